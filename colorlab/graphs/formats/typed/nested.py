"""From nested data, as JSON, Python and YAML give it, to a sheet: dicts of lists, lists of lists, records."""

import re
from dataclasses import replace
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.formats.typed.lines import split_names
from colorlab.graphs.formats.typed.nested_keys import (
    is_nested,
    key_of_ends,
    key_of_graph,
    list_title,
    lists_exams,
    name_of,
    names_edges,
    names_vertices,
    neighbor_in,
)
from colorlab.graphs.reading import Loss
from colorlab.phrases import excerpt, first_few

Rows = list[list[str]]

_ENDS = re.compile(r"(\D+)1 \1[2]|u v")
_EXPECTED = (
    'Expected a list of "nodes" and one of "edges" or "links", a dict of lists of neighbors, or a matrix.'
)


def sheet_of_data(source: Source, data: Any, vertices: Any = None, depth: int = 1) -> Sheet:
    """Nested data as a sheet. `vertices` is their number or their list, if an outer level has it."""
    source.limits.check_nesting(depth)
    data = as_dict_of_lists(data) or _with_ends_paired(data)
    if isinstance(data, dict) and (key := key_of_graph(data)) is not None:
        listed = [name for name in data if names_vertices(name) and name != key]
        listed.sort(key=lambda name: name == "order" or not is_nested(data[name]))
        listed = listed or [name for name in [key_of_ends(data, key)] if name is not None]
        if others := [name for name in data if name not in (key, *listed) and is_nested(data[name])]:
            source.notes.append(Loss(f"Read {excerpt(key)}, and ignored {first_few(others)}."))
        if lists_exams(key, data[key]):
            data = data | {key: [{"id": id, "courses": exams} for id, exams in data[key].items()]}
        sheet = _groups_of_exams(data, key) or sheet_of_data(
            source, data[key], data[listed[0]] if listed else vertices, depth + 1
        )
        return replace(sheet, is_titled=sheet.is_titled or names_edges(key))
    if (
        isinstance(data, list)
        and isinstance(vertices, list)
        and len(data) == len(vertices)
        and _is_adjacency(data)
    ):
        data, vertices = dict(zip(map(name_of, vertices), data, strict=True)), None
    if isinstance(data, dict) and data:
        rows, marked = _rows_of_dict(data), True
    elif isinstance(data, list) and data and all(isinstance(item, dict) for item in data):
        rows, marked = _rows_of_records(data)
    elif isinstance(data, list) and data and all(isinstance(item, list | tuple) for item in data):
        rows, marked = [[name_of(cell) for cell in row] for row in data], False
    elif (
        isinstance(data, list)
        and data
        and all(re.fullmatch(r"\w+ ?(-+>?|,) ?\w+", str(item)) for item in data)
    ):
        rows, marked = [re.split(" ?(?:-+>?|,) ?", item) for item in data], False
    elif (
        isinstance(data, list) and vertices and all(isinstance(item, str) and len(item) == 2 for item in data)
    ):
        rows, marked = list(map(list, data)), False
    else:
        raise GraphError(_EXPECTED)
    rows = _with_vertices(rows, vertices, is_lists=marked)
    if not any(map(any, rows)):
        raise GraphError(_EXPECTED)
    table = Table.from_rows(rows, range(1, len(rows) + 1))
    has_header = isinstance(data, list) and isinstance(data[0], dict)
    return Sheet(
        table, marked_as="lists" if marked else None, first_line=1, last_line=len(rows), has_header=has_header
    )


def _with_ends_paired(data: Any) -> Any:
    """A list of the edges' first ends and one of their second ends, as a list of edges."""
    if not isinstance(data, dict) or len(data) > 11:
        return data
    flat = [key for key, ends in data.items() if isinstance(ends, list) and not any(map(is_nested, ends))]
    named = [titles.folded(str(key)) for key in flat]
    numbered = [(at, at + 1) for at in range(len(flat) - 1) if _ENDS.fullmatch(" ".join(named[at : at + 2]))]
    for first, second in filter(None, [titles.named_ends(named), *numbered[:1]]):
        tails, heads = data[flat[first]], data[flat[second]]
        is_paired = len(tails) == len(heads) > 2 and not {*map(name_of, tails + heads)} & {
            *map(name_of, data)
        }
        # Two vertices called v1 and v2 may have lists of one length, but list no neighbor twice.
        if is_paired and (not numbered or len({*map(name_of, tails)}) < len(tails)):
            others = {key: value for key, value in data.items() if key not in (flat[first], flat[second])}
            return {
                f"edges in {flat[first]} and {flat[second]}": list(map(list, zip(tails, heads, strict=True)))
            } | others
    return data


def _groups_of_exams(data: dict[Any, Any], key: Any) -> Sheet | None:
    """Lists that hold nothing but names from the file's list of exams. Those of one list all clash."""
    groups = data[key]
    if not isinstance(groups, list) or not all(isinstance(group, list | tuple) for group in groups):
        return None
    rows = [[name_of(exam) for exam in group] for group in groups]
    named = {exam for row in rows for exam in row}
    for title, listed in data.items():
        if title != key and isinstance(listed, list) and titles.COURSE.search(titles.folded(str(title))):
            exams = [name_of(exam) for exam in listed]
            if named and named <= set(exams) and not all(map(str.isdigit, exams)):
                rows += [[exam] for exam in exams if exam not in named]
                return Sheet(Table.from_rows(rows, range(1, len(rows) + 1)), marked_as="groups", first_line=1)
    return None


def as_dict_of_lists(data: Any) -> dict[Any, Any] | None:
    """A list of `{name: [...]}` or of `[name, [...]]`, as the dict that it stands for."""
    if not isinstance(data, list):
        return None
    items = [next(iter(item.items())) if isinstance(item, dict) and len(item) == 1 else item for item in data]
    are_lists = all(
        isinstance(item, list | tuple)
        and len(item) == 2
        and isinstance(item[0], str | int)
        and isinstance(item[1], list)
        for item in items
    )
    return dict(items) if are_lists and len(dict(items)) == len(items) else None


def _is_adjacency(data: list[Any]) -> bool:
    """Whether each node has a list of its neighbors as records, as networkx writes it."""
    return all(isinstance(row, list) and all(isinstance(item, dict) for item in row) for row in data)


def _rows_of_dict(data: dict[Any, Any]) -> Rows:
    names, rows = set(map(name_of, data)), []
    for vertex, value in data.items():
        if (title := list_title(value)) is not None and name_of(title) not in names:
            value = value[title]
        if isinstance(value, dict):
            others = [name_of(key) for key, weight in value.items() if weight not in (0, False, "0")]
        elif isinstance(value, list | tuple):
            others = [neighbor_in(item, data) for item in value]
        else:
            others = [name_of(value)] if name_of(value) in names else split_names(name_of(value))
        rows.append([name_of(vertex), *others])
    is_lists = any(isinstance(value, list | tuple) for value in data.values()) or list_title(
        next(iter(data.values()))
    )
    named = [name in names for row in rows for name in row[1:] if name]
    if (
        not any(named)
        and sum(isinstance(value, list) and any(map(is_nested, value)) for value in data.values())
        > len(data) / 2
        and not list_title(next(iter(data.values())))
        and len(data) < 4
    ):
        raise GraphError(_EXPECTED)  # Several lists of records.
    is_flat = all(isinstance(value, list | tuple) for value in data.values())
    if 2 * sum(named) <= len(named) and not (
        is_lists and (is_flat or any(named) or list_title(next(iter(data.values()))))
    ):
        raise GraphError(_EXPECTED)
    return rows


def _rows_of_records(records: list[dict[Any, Any]]) -> tuple[Rows, bool]:
    if all(isinstance(record.get("data"), dict) for record in records):  # As Cytoscape.js has its elements.
        records = [record["data"] | record for record in records]
    fields = list(dict.fromkeys(key for record in records for key in record))
    listed = next(filter(None, map(list_title, records)), None)
    if listed is None and len(fields) == 2 and isinstance(records[0].get(fields[1]), list):
        listed = fields[1]
    if listed is None:
        plain = [key for key in fields if not isinstance(records[0].get(key), list)]
        return [
            list(map(name_of, plain)),
            *([name_of(record.get(key)) for key in plain] for record in records),
        ], False
    lists = [
        [name_of(item) for item in each] if isinstance(each := record.get(listed), list) else []
        for record in records
    ]
    members = {name for names in lists for name in names}
    plain = [key for key in fields if not is_nested(records[0].get(key)) and key != listed]
    if not plain:
        raise GraphError(f"The records with {excerpt(listed)} have no id or name.")
    key = max(plain, key=lambda key: len(members & {name_of(record.get(key)) for record in records}))
    title = titles.folded(str(listed))
    header = ["vertex", "neighbors"]
    if not titles.NEIGHBOR.search(title) and (titles.STUDENT.search(title) or titles.COURSE.search(title)):
        header = ["course", "students"] if titles.STUDENT.search(title) else ["student", "courses"]
    return [
        header,
        *([name_of(record.get(key)), *names] for record, names in zip(records, lists, strict=True)),
    ], True


def _ids_of(records: list[dict[Any, Any]], named: set[str]) -> list[str] | int:
    """The field whose values the edges name, or else the number of records, which go by their places."""
    fields = [key for key in records[0] if not re.fullmatch("(?i)[xyz]|colou?r|weight|size", str(key))]
    columns = [[name_of(record.get(key)) for record in records] for key in fields]
    ids = max(
        (ids for ids in columns if len(set(ids)) == len(ids)),
        key=lambda ids: len(named & set(ids)),
        default=[],
    )
    return ids if 2 * len(named & set(ids)) > min(len(ids), len(named)) else len(records)


def _with_vertices(rows: Rows, vertices: Any, *, is_lists: bool) -> Rows:
    """A count goes above the rows, and vertices that no row names go below."""
    if isinstance(vertices, list) and vertices and all(isinstance(item, dict) for item in vertices):
        vertices = _ids_of(vertices, {name for row in rows[1:] for name in row})
    if isinstance(vertices, int) or (isinstance(vertices, str) and vertices.isdigit()):
        return [[f"vertices = {vertices}"], *rows]
    if isinstance(vertices, list | tuple | dict):
        # The first cell of a record may be the edge's own id, which names no vertex.
        named = {name for row in rows for name in row[rows[0][:1] == ["id"] :]}
        listed = [name_of(vertex) for vertex in vertices]
        if named & set(listed) and (is_lists or len(rows[0]) != len(listed)):
            return rows + [[name] for name in listed if name not in named]
    return rows
