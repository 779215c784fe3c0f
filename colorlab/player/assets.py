"""The browser code, as a folder for a host to serve or as one module for a host to embed."""

import json
import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

WEB_FOLDER = Path(__file__).resolve().parent / "web"
#: In the order in which they apply.
STYLE_SHEETS = ("player.css", "debugger/debugger.css", "editor.css", "race.css", "lessons/lessons.css")

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "(\.[./\w]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:const|class|(?:async )?function\*?) (\w+))", re.MULTILINE)
_OTHER_MODULE_SYNTAX = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)


@cache
def bundle(entry: str = "mount.js") -> str:
    """One module that imports nothing. It exports what `entry` does, and `styles` to hand to `mount`."""
    first = WEB_FOLDER / entry
    imports: dict[Path, list[Path]] = {}
    waiting = [first]
    while waiting:
        if (module := waiting.pop()) not in imports:
            imports[module] = [(module.parent / path).resolve() for _, path in _IMPORT.findall(_read(module))]
            waiting += imports[module]
    styles = "\n".join(_read(WEB_FOLDER / name) for name in STYLE_SHEETS)
    return "\n".join(
        [
            "const $modules = {};",
            *map(_enclosed, TopologicalSorter(imports).static_order()),
            f"export const {_exported_names(first)} = {_slot(first)};",
            f"export const styles = {json.dumps(styles)};",
        ]
    )


def _enclosed(module: Path) -> str:
    """The module as a function call, so that its names stay its own."""

    def as_lookup(found: re.Match[str]) -> str:
        return f"const {found[1].replace(' as ', ': ')} = {_slot((module.parent / found[2]).resolve())};"

    body = _EXPORT.sub("", _IMPORT.sub(as_lookup, _read(module)))
    if other := _OTHER_MODULE_SYNTAX.search(body):
        raise ValueError(f"{module.name} cannot be bundled, as it has the line {other[0]!r}.")
    return f"{_slot(module)} = (() => {{\n{body}\nreturn {_exported_names(module)};\n}})();"


def _exported_names(module: Path) -> str:
    return f"{{ {', '.join(_EXPORT.findall(_read(module)))} }}"


def _slot(module: Path) -> str:
    return f'$modules["{module.relative_to(WEB_FOLDER).as_posix()}"]'


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")
