"""A run as a link, as Python and as a command. Each makes the very same run."""

import shlex
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.formats import ReadOptions
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.numbering import shown_numbers
from colorlab.solver.own_code import OwnCode
from colorlab.solver.settings import GENERAL, PORTABLE, Settings, value_in

#: A link's graph when the graph is the sender's own, and so not in the link.
OWN_GRAPH = "upload"
MAX_LINKED_TEXT = 2000
_MAX_SETTING = 20_000
#: In a comparison's link, these come before the names of each configuration's settings.
LANES = ("a.", "b.", "c.", "d.")


@dataclass(frozen=True)
class Origin:
    """Where a graph came from: a name that `load_graph` knows, an uploaded file, or pasted text."""

    name: str | None = None
    file_name: str | None = None
    content: bytes = field(default=b"", repr=False)
    text: str | None = None
    options: ReadOptions = field(default_factory=ReadOptions)
    #: The problem that was asked of the graph, if it is not the usual one.
    problem: str = ""
    #: Pins as they were typed, and the name and content of a file with a coloring to start from.
    pins: str = ""
    start: tuple[str, bytes] | None = field(default=None, repr=False)

    @property
    def is_in_link(self) -> bool:
        return self.name is not None and self.start is None and len(self.pins) <= MAX_LINKED_TEXT


def link_parameters(origin: Origin, settings: Settings) -> dict[str, str]:
    return graph_as_link(origin) | settings_as_link(settings)


def graph_as_link(origin: Origin) -> dict[str, str]:
    pins = {"pins": origin.pins} if 0 < len(origin.pins) <= MAX_LINKED_TEXT else {}
    return (
        {"graph": origin.name or OWN_GRAPH} | ({"problem": origin.problem} if origin.problem else {}) | pins
    )


def settings_as_link(settings: Settings, prefix: str = "") -> dict[str, str]:
    return {
        prefix + name: str(value) if isinstance(value, str) else str(value).lower()
        for name, value in settings.given().items()
    }


def settings_in_link(parameters: Mapping[str, str], prefix: str = "") -> tuple[dict[str, Any], list[str]]:
    """The link's valid settings, and a message for each of the others."""
    values, faults = {}, []
    for name in GENERAL if prefix else PORTABLE:
        if (key := prefix + name) in parameters:
            try:
                values[key] = getattr(Settings(**{name: value_in(parameters[key][:_MAX_SETTING])}), name)
            except SettingsError as error:
                faults.append(str(error))
    return values, faults


def _overrides(origin: Origin) -> dict[str, object]:
    return {name: value for name, value in origin.options.items() if value is not None}


def _pins(origin: Origin, graph: Graph) -> dict[Hashable, int]:
    if not origin.pins or graph.pins is None:
        return {}
    return {label: pin for label, pin in zip(graph.labels, graph.pins.tolist(), strict=True) if pin >= 0}


def _plugin_files(settings: Settings) -> list[str]:
    """Their names alone, since a server's folders are no business of its viewers."""
    codes = (each for each in (settings.init, settings.rule) if isinstance(each, OwnCode))
    return list(dict.fromkeys(PurePath(code.plugin_path).name for code in codes if code.plugin_path))


def as_python(origin: Origin, graph: Graph, settings: Settings) -> str:
    function = "load_graph" if origin.name else "read_graph" if origin.file_name else "parse_graph"

    def arguments(first: str, keywords: Mapping[str, object]) -> str:
        return ", ".join([first, *(f"{name}={value!r}" for name, value in keywords.items())])

    source = arguments(repr(origin.name or origin.file_name or origin.text), _overrides(origin))
    lines = ["import colorlab", "", f"graph = colorlab.{function}({source})"]
    if origin.problem:
        lines.append(f"graph = colorlab.pose(graph, {origin.problem!r})")
    if pins := _pins(origin, graph):
        lines.append(f"graph = colorlab.with_pins(graph, {pins!r})")
    if origin.start:
        lines.append(
            f"graph = colorlab.with_start(graph, colorlab.read_coloring({origin.start[0]!r}, graph))"
        )
    lines += [f"colorlab.load_plugin({file!r})" for file in _plugin_files(settings)]
    given = {
        name: str(value) if isinstance(value, str) else value for name, value in settings.given().items()
    }
    lines += [f"result = colorlab.solve({arguments('graph', given)})", "print(result.summary)"]
    return "\n".join(lines)


def as_command(origin: Origin, graph: Graph, settings: Settings) -> str:
    """For a POSIX shell."""
    words = ["colorlab", "solve", origin.name or (f"./{origin.file_name}" if origin.file_name else "-")]
    if origin.problem:
        words += ["--problem", origin.problem]
    if pins := _pins(origin, graph):
        shown = shown_numbers(graph, np.array(list(pins.values()), dtype=np.int32))
        words += ["--pins", ", ".join(f"{label_text(v)}={pin}" for v, pin in zip(pins, shown, strict=True))]
    if origin.start:
        words += ["--start", f"./{origin.start[0]}"]
    for file in _plugin_files(settings):
        words += ["--plugin", f"./{file}"]
    for name, value in (settings.given() | _overrides(origin)).items():
        flag = name.replace("_", "-")
        words += (
            [f"--{flag}" if value else f"--no-{flag}"]
            if isinstance(value, bool)
            else [f"--{flag}", str(value)]
        )
    command = shlex.join(words)
    return command if origin.text is None else f"printf %s {shlex.quote(origin.text)} | {command}"
