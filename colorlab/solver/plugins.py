"""Files of the user's own rules and initializers. Only a command line or a program may name one."""

import inspect
import linecache
import os
import sys
import threading
import tokenize
import traceback
from pathlib import Path
from types import ModuleType
from typing import Any

from colorlab.errors import SettingsError
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.own_code import NameTable, OwnCode
from colorlab.solver.own_failures import place_in
from colorlab.solver.rules import RULES

#: A function is told by the name of its first parameter.
_TABLES: dict[str, NameTable[Any]] = {"state": RULES, "graph": INITIALIZERS}
_MODULE_NAME = "colorlab_plugin"

_lock = threading.Lock()
#: For each file: the text that was last loaded, and the names that it gave.
_loaded: dict[str, tuple[str, list[str]]] = {}


def load_plugin(path: str | os.PathLike[str], *, patience: float | None = None) -> list[str]:
    """Run a Python file, and offer its rules and initializers by name beside ColorLab's own.

    A rule is a function or callable object that takes `(state, rng)`, and an initializer one that takes
    `(graph, rng)`. Names that start with an underscore are left out.
    The file runs again only if it has changed.

    Args:
        path: The file. It is run as any program would be, so it must be one that you trust.
        patience: The seconds after which a single call is stopped as endless. By default it never is.

    Returns:
        The names that `rule=` and `init=` now take, as do links and saved runs.

    Raises:
        SettingsError: The file cannot be read or run, or it has no rule or initializer.

    Example:
        >>> _ = Path("mine.py").write_text("def all_alike(graph, rng): return dict.fromkeys(graph.labels, 0)")
        >>> load_plugin("mine.py")
        ['all_alike']
    """
    file = str(Path(path).absolute())
    text = _text_of(file)
    with _lock:
        if file not in _loaded or _loaded[file][0] != text:
            found = _functions_in(_run(file, text), file)
            if not any(found.values()):
                raise SettingsError(
                    f"{Path(file).name} has no rule and no initializer. A rule is a function of "
                    "(state, rng), and an initializer a function of (graph, rng)."
                )
            names = []
            for kind, codes in found.items():
                for code in codes:
                    code.plugin_text, code.plugin_path, code.patience = text, file, patience
                names += _TABLES[kind].plug(file, codes)
            _loaded[file] = text, names
        return list(_loaded[file][1])


def forget_plugins() -> None:
    with _lock:
        for file in _loaded:
            for table in _TABLES.values():
                table.plug(file, [])
        _loaded.clear()


def _text_of(file: str) -> str:
    try:
        with tokenize.open(file) as stream:
            return stream.read()
    except OSError as error:
        raise SettingsError(f"Cannot read the plug-in {file}: {error.strerror}.") from None
    except (SyntaxError, UnicodeDecodeError):
        raise SettingsError(f"The plug-in {Path(file).name} is not Python text in UTF-8.") from None


def _run(file: str, text: str) -> ModuleType:
    module = ModuleType(_MODULE_NAME)
    module.__file__ = file
    linecache.cache[file] = (len(text), None, text.splitlines(keepends=True), file)
    if (folder := str(Path(file).parent)) not in sys.path:
        sys.path.append(folder)  # Last, so that it can import its neighbors, and they hide nothing.
    # Dataclasses look their module up. Once it is gone again, its code is pickled by value.
    sys.modules[_MODULE_NAME] = module
    try:
        exec(compile(text, file, "exec"), vars(module))
    except (Exception, SystemExit) as error:
        numbers = [
            n for frame, n in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == file
        ]
        fault = f"{type(error).__name__}: {error}"
        if isinstance(error, SyntaxError) and error.filename == file:
            numbers, fault = [error.lineno or 1], f"SyntaxError: {error.msg}"
        place = place_in(file, text.splitlines(), 1, numbers[-1]) if numbers else ""
        raise SettingsError(f"The plug-in {Path(file).name} raised {fault.rstrip('.: ')}. {place}") from error
    finally:
        del sys.modules[_MODULE_NAME]
    return module


def _functions_in(module: ModuleType, file: str) -> dict[str, list[OwnCode]]:
    public = {name: value for name, value in vars(module).items() if callable(value) and name[0] != "_"}
    found: dict[str, list[OwnCode]] = {kind: [] for kind in _TABLES}
    for name, value in public.items():
        if inspect.isclass(value):
            value = _object_of(value, public) if value.__module__ == _MODULE_NAME else None
        if callable(value) and (kind := _first_of_two(value)) in found:
            code = OwnCode.of(value, name)
            found[kind] += [code] if code.file == file else []
    return found


def _object_of(kind: type, public: dict[str, Any]) -> object:
    """A class stands for an object of it, if it needs no arguments and the file makes none itself."""
    if "__call__" not in dir(kind) or any(isinstance(value, kind) for value in public.values()):
        return None
    try:
        return kind()
    except Exception:
        return None


def _first_of_two(function: Any) -> str:
    """The name of the first parameter, if the second is `rng` and no other is needed."""
    try:
        signature = inspect.signature(function)
        first, second = signature.bind(None, None).arguments
    except (TypeError, ValueError):
        return ""
    return first if second in ("rng", "_rng", "_", "random") else ""
