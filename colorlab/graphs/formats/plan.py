"""Reading a channel plan: a table of transmitters and their channels, or JSON."""

import re
from collections.abc import Hashable, Iterator
from typing import Any

from colorlab.errors import ColoringError
from colorlab.graphs.formats.coloring import labels_by_text
from colorlab.graphs.formats.intake.json_text import opening, parse_json
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.spreadsheet import unguarded
from colorlab.graphs.formats.standard.xml_tree import root_name
from colorlab.graphs.graph import Graph

_CHANNEL_TITLE = re.compile(r"(channel|frequency|frequencie|freq|kanal|canal)s?([ _]?\d+)?", re.IGNORECASE)
_ROWS_SEARCHED = 10


def names_channels(source: Source) -> bool:
    """Whether the file says that it is a plan, by a column's title or a key."""
    if root_name(source) is not None:
        return False
    if opening(source).startswith(("{", "[")):
        return opening(source).startswith("{") and isinstance(parse_json(source).get("channels"), dict)
    return _header_of(source) is not None


def plan_in(source: Source, graph: Graph) -> dict[Hashable, list[Any]]:
    """Each transmitter's channels, as they are written. One that the file leaves out has none."""
    label_of = labels_by_text(graph)
    plan: dict[Hashable, list[Any]] = {label: [] for label in graph.labels}
    if opening(source).startswith("{"):
        listing = _listing_in(parse_json(source)).items()
        entries = [(name, own if isinstance(own, list) else [own]) for name, own in listing]
    else:
        entries = list(_from_table(source, label_of))
    if not entries and graph.n_vertices:
        raise ColoringError("The file lists no transmitter with a channel.")
    for name, channels in entries:
        plan.setdefault(label_of.get(unguarded(name), label_of.get(name, name)), []).extend(channels)
    return plan


def _listing_in(document: dict[str, Any]) -> dict[str, Any]:
    inner = (document.get(key) for key in ("channels", "coloring"))
    return next((each for each in inner if isinstance(each, dict)), document)


def _header_of(source: Source) -> tuple[int, list[int]] | None:
    """The header's row, and its columns of channels."""
    table, _ = source.table
    for number in range(min(len(table), _ROWS_SEARCHED)):
        row = table.row(number)
        # A vertex may be called Channel 4, so a title counts only in a row without numbers.
        columns = [column for column, cell in enumerate(row) if _CHANNEL_TITLE.fullmatch(cell)]
        if any(cell.isdigit() for cell in row):
            return None
        if columns:
            return number, columns
    return None


def _from_table(source: Source, label_of: dict[str, Hashable]) -> Iterator[tuple[str, list[Any]]]:
    table, _ = source.table
    rows = [table.row(number) for number in range(len(table))]
    if header := _header_of(source):
        titles, first, columns = rows[header[0]], header[0] + 1, header[1]
        unused = [place for place in range(len(titles)) if place not in columns]
        if not unused:
            raise ColoringError("The file has channels, but no column that names the transmitters.")
        name_column = next((place for place in unused if titles[place]), unused[0])
        # A row may go on past the header with more channels.
        others = set(unused)
    else:
        name_column, others = 0, {0}
        first = int(bool(rows) and rows[0][0] not in label_of and not rows[0][-1].isdigit())
    for line, row in zip(table.lines[first:].tolist(), rows[first:], strict=True):
        if len(row) <= name_column:
            raise source.error_at(line, "a transmitter and its channels")
        cells = " ".join(cell for place, cell in enumerate(row) if place not in others)
        yield row[name_column], re.findall(r"[^\s,;\[\]]+", cells)
