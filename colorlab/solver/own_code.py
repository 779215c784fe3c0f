"""A rule or an initializer that the user wrote."""

import copy
import hashlib
import inspect
import textwrap
from collections.abc import Callable
from functools import cached_property, partial
from types import CodeType
from typing import Any, Generic, Self, TypeVar

from colorlab.errors import SettingsError

Function = Callable[..., Any]
Entry = TypeVar("Entry")


class OwnCode(str):
    """A function's name, which carries the function.

    Settings hold it where they hold any rule's name. So links, tables and saved runs get the name alone, and
    helper processes get the code.
    """

    function: Function
    #: The function's own lines as they were when it was given, their file, and the number of the first.
    lines: list[str]
    file: str
    first_line: int
    #: For a plug-in: the whole of its file, and its path as the user gave it.
    plugin_text: str = ""
    plugin_path: str = ""
    #: The seconds after which one call is taken to be endless. None waits for ever.
    patience: float | None = None

    @classmethod
    def of(cls, function: Function, name: str | None = None) -> Self:
        body = _body_of(function)
        usual = (
            getattr(function, "__name__", None)
            or (body if isinstance(function, partial) else type(function)).__name__
        )
        self = cls((name or usual).strip("<>"))
        self.function, self.lines, self.file, self.first_line = function, [], "", 0
        if (code := self.code) is not None:
            self.file, self.first_line = code.co_filename, code.co_firstlineno
            try:
                self.lines = textwrap.dedent("".join(inspect.getsourcelines(code)[0])).splitlines()
            except (OSError, SyntaxError):
                self.lines = []  # Typed at a prompt that keeps no source.
        return self

    def renamed(self, name: str) -> Self:
        other = type(self)(name)
        vars(other).update(vars(self))
        return other

    @property
    def code(self) -> CodeType | None:
        return getattr(_body_of(self.function), "__code__", None)

    @property
    def summary(self) -> str:
        """The first line of the function's docstring, or nothing."""
        described = _body_of(self.function) if isinstance(self.function, partial) else self.function
        first = (described.__doc__ or "").strip().partition("\n")[0][:200]
        return first and f"{first.rstrip('.')}."

    def fresh(self) -> Self:
        """A copy for one run. What the function remembers stays in that run, so that a seed repeats it."""
        import cloudpickle

        copied = self.renamed(self)
        try:
            # Pickling copies a plug-in's variables too, which all of the app's viewers would share.
            copied.function = (
                cloudpickle.loads(cloudpickle.dumps(self.function))
                if self.plugin_text
                else copy.deepcopy(self.function)
            )
        except Exception as error:
            raise SettingsError(
                f"Each run gets its own copy of {self}, and copying failed: {error}."
            ) from error
        return copied

    @cached_property
    def version(self) -> str:
        """A digest of the source, and of the numbers and words that the function was set up with."""
        function, body = self.function, _body_of(self.function)
        values = [*getattr(function, "__dict__", {}).values(), *(getattr(body, "__defaults__", None) or ())]
        values += inspect.getclosurevars(body).nonlocals.values() if inspect.isfunction(body) else ()
        values += [*function.args, *function.keywords.values()] if isinstance(function, partial) else ()
        plain = [each for each in values if isinstance(each, int | float | str)]
        source = self.plugin_text or self.lines or (self.code.co_code if self.code else b"")
        return hashlib.sha256(ascii((source, plain)).encode()).hexdigest()[:8]

    def __eq__(self, other: object) -> bool:
        is_other_code = isinstance(other, OwnCode) and other.version != self.version
        return str.__eq__(self, other) is True and not is_other_code

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__

    def __repr__(self) -> str:
        return f"<{self} {self.version}>"

    def __deepcopy__(self, _memo: object) -> Self:
        return self


class NameTable(dict[str, Entry], Generic[Entry]):
    """Our entries by name, and those of plug-ins. It also makes an entry for any `OwnCode`."""

    def __init__(self, ours: dict[str, Entry], entry_for: Callable[[OwnCode], Entry]) -> None:
        super().__init__(ours)
        self.ours, self._entry_for = frozenset(ours), entry_for
        self._plugged: dict[str, OwnCode] = {}

    def __getitem__(self, name: str) -> Entry:
        return self._entry_for(name) if isinstance(name, OwnCode) else super().__getitem__(name)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, OwnCode) or super().__contains__(name)

    def resolved(self, given: Any) -> Any:
        """A function, or the name of a plug-in's, as `OwnCode`. Anything else as it is."""
        if inspect.isclass(given):
            raise SettingsError(f"Give an object and not its class: {given.__name__}(), with the brackets.")
        if callable(given):
            return self._unmistakable(OwnCode.of(given))
        return self._plugged.get(given, given) if type(given) is str else given

    def plug(self, path: str, codes: list[OwnCode]) -> list[str]:
        """List a plug-in's functions, in place of those that its file had before. Returns their names."""
        new = {str(code): code for code in map(self._unmistakable, codes)}
        for name, code in self._plugged.items():
            if name in new and code.plugin_path != path:
                raise SettingsError(f"Both {code.plugin_path} and {path} define {name}. Rename one.")
        gone = [name for name, code in self._plugged.items() if code.plugin_path == path and name not in new]
        self._plugged.update(new)
        self.update({name: self._entry_for(code) for name, code in new.items()})
        for name in gone:
            del self[name], self._plugged[name]
        return list(new)

    def _unmistakable(self, code: OwnCode) -> OwnCode:
        """The code, renamed if it has one of our names: a link or a saved run would come back as ours."""
        return code.renamed(f"my_{code}") if str(code) in self.ours else code


def named_apart(values: list[Any]) -> list[Any]:
    """The values, with a number after the name of any function that shares it with another."""
    seen: dict[str, dict[int, int]] = {}

    def apart(code: OwnCode) -> OwnCode:
        places = seen.setdefault(str(code), {})
        place = places.setdefault(id(code.function), len(places))
        return code.renamed(f"{code}_{place + 1}") if place else code

    return [apart(value) if isinstance(value, OwnCode) else value for value in values]


def _body_of(function: Function) -> Any:
    """The plain function behind a partial, a decorator, a method or a callable object."""
    function = inspect.unwrap(function)
    if isinstance(function, partial):
        return _body_of(function.func)
    if inspect.ismethod(function):
        return _body_of(function.__func__)
    return function if inspect.isroutine(function) else inspect.unwrap(type(function).__call__)
