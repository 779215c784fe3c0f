"""A run as a link, as Python and as a command. Each makes the very same run."""

import shlex
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from colorlab.errors import SettingsError
from colorlab.graphs.formats import ReadOptions
from colorlab.solver.settings import Settings

#: A link's graph when the graph is the sender's own, and so not in the link.
OWN_GRAPH = "upload"
_ALWAYS_GIVEN = ("base", "init", "seed")
_LINK_SETTINGS = [each.name for each in fields(Settings) if each.name != "time_limit"]


@dataclass(frozen=True)
class Origin:
    """Where a graph came from: a name that `load_graph` knows, a file's name, or pasted text."""

    name: str | None = None
    file_name: str | None = None
    text: str | None = None
    options: ReadOptions = field(default_factory=ReadOptions)


def _given(settings: Settings) -> dict[str, Any]:
    values = asdict(settings)
    if settings.base.is_integer() and settings.base < 1e15:
        values["base"] = int(settings.base)
    return {
        name: value
        for name, value in values.items()
        if name in _ALWAYS_GIVEN or value != getattr(Settings, name)
    }


def link_parameters(origin: Origin, settings: Settings) -> dict[str, str]:
    return {"graph": origin.name or OWN_GRAPH} | {
        name: str(value).lower() for name, value in _given(settings).items()
    }


def settings_in_link(parameters: Mapping[str, str]) -> tuple[dict[str, Any], list[str]]:
    """The link's valid settings, and a message for each of the others."""
    values, faults = {}, []
    for name in _LINK_SETTINGS:
        if name in parameters:
            try:
                values[name] = getattr(Settings(**{name: _parsed(parameters[name][:100])}), name)
            except SettingsError as error:
                faults.append(str(error))
    return values, faults


def _parsed(text: str) -> Any:
    for kind in (int, float):
        try:
            return kind(text)
        except ValueError:
            continue
    return {"true": True, "false": False}.get(text.lower(), text)


def _overrides(origin: Origin) -> dict[str, object]:
    return {name: value for name, value in origin.options.items() if value is not None}


def as_python(origin: Origin, settings: Settings) -> str:
    function = "load_graph" if origin.name else "read_graph" if origin.file_name else "parse_graph"

    def arguments(first: str, keywords: Mapping[str, object]) -> str:
        return ", ".join([first, *(f"{name}={value!r}" for name, value in keywords.items())])

    graph = arguments(repr(origin.name or origin.file_name or origin.text), _overrides(origin))
    return (
        f"import colorlab\n\ngraph = colorlab.{function}({graph})\n"
        f"result = colorlab.solve({arguments('graph', _given(settings))})\nprint(result.summary)"
    )


def as_command(origin: Origin, settings: Settings) -> str:
    """For a POSIX shell."""
    graph = origin.name or (f"./{origin.file_name}" if origin.file_name else "-")
    words = ["colorlab", "solve", graph]
    for name, value in (_given(settings) | _overrides(origin)).items():
        flag = name.replace("_", "-")
        words += (
            [f"--{flag}" if value else f"--no-{flag}"]
            if isinstance(value, bool)
            else [f"--{flag}", str(value)]
        )
    command = shlex.join(words)
    return command if origin.text is None else f"printf %s {shlex.quote(origin.text)} | {command}"
