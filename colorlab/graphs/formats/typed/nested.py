"""From nested data, as JSON, Python and YAML give it, to a sheet: dicts of lists, lists of lists, records."""

import re
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.formats.typed.lines import split_names
from colorlab.graphs.reading import Loss
from colorlab.phrases import excerpt, first_few

Rows = list[list[str]]

_EDGES = re.compile(r".*(edge|link|arcs|matri[xz]|graph|graf|aresta|arista|enrol).*|e")
_VERTICES = re.compile(r"(n|num|numberof)?(nodes|vertices|vertexes|regions|variables|states|countries)|[vn]")
_EXPECTED = (
    'Expected a list of "nodes" and one of "edges" or "links", a dict of lists of neighbors, or a matrix.'
)


def sheet_of_data(source: Source, data: Any, vertices: Any = None, depth: int = 1) -> Sheet:
    """Nested data as a sheet. `vertices` is their number or their list, if an outer level has it."""
    source.limits.check_nesting(depth)
    data = as_dict_of_lists(data) or data
    if isinstance(data, dict) and (key := _key_of_graph(data)) is not None:
        listed = [name for name in data if _VERTICES.fullmatch(titles.folded(str(name))) and name != key]
        if others := [name for name in data if name not in (key, *listed) and _is_nested(data[name])]:
            source.notes.append(Loss(f"Read {excerpt(key)}, and ignored {first_few(others)}."))
        return _groups_of_exams(data, key) or sheet_of_data(
            source, data[key], data[listed[0]] if listed else vertices, depth + 1
        )
    if (
        isinstance(data, list)
        and isinstance(vertices, list)
        and len(data) == len(vertices)
        and _is_adjacency(data)
    ):
        data, vertices = dict(zip(map(_name, vertices), data, strict=True)), None
    if isinstance(data, dict) and data:
        rows, marked = _rows_of_dict(data), True
    elif isinstance(data, list) and data and all(isinstance(item, dict) for item in data):
        rows, marked = _rows_of_records(data)
    elif isinstance(data, list) and data and all(isinstance(item, list | tuple) for item in data):
        rows, marked = [[_name(cell) for cell in row] for row in data], False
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
    return Sheet(table, marked_as="lists" if marked else None, first_line=1, last_line=len(rows))


def _groups_of_exams(data: dict[Any, Any], key: Any) -> Sheet | None:
    """Lists that hold nothing but names from the file's list of exams. Those of one list all clash."""
    groups = data[key]
    if not isinstance(groups, list) or not all(isinstance(group, list | tuple) for group in groups):
        return None
    rows = [[_name(exam) for exam in group] for group in groups]
    named = {exam for row in rows for exam in row}
    for title, listed in data.items():
        if title != key and isinstance(listed, list) and titles.COURSE.search(titles.folded(str(title))):
            exams = [_name(exam) for exam in listed]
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


def _is_nested(value: Any) -> bool:
    return isinstance(value, list | tuple | dict) and bool(value)


def _key_of_graph(data: dict[Any, Any]) -> Any:
    """The key that the graph is under, if the dict is a wrapper and its keys are no vertices."""

    def holds_rows(value: Any) -> bool:
        items = value.values() if isinstance(value, dict) else value
        return any(
            isinstance(item, list | dict) or re.fullmatch(r"\w+ ?-+>? ?\w+", str(item)) for item in items
        )

    nested = [key for key, value in data.items() if _is_nested(value)]
    if set(data) == set(nested) == {"V", "E"} and "V" not in list(data["E"]):
        return "E"
    for key in nested:
        title = titles.folded(str(key))
        is_titled = _EDGES.fullmatch(title) or titles.NEIGHBOR.search(title)
        is_tuples = len(data) < 4 and all(isinstance(item, tuple) for item in data[key])
        if (
            is_titled
            and len(data) < 12
            and (is_tuples or holds_rows(data[key]))
            and not _is_weighted(data, key)
        ):
            return key
    listing = [key for key in nested if isinstance(data[key], list) and list_title(data[key][0]) is not None]
    if listing and len(data) < 12:
        # Teachers and rooms may list courses too, but it is the students' that clash.
        return next((key for key in listing if titles.STUDENT.search(titles.folded(str(key)))), listing[0])
    deep = [key for key in nested if holds_rows(data[key]) and not _is_weighted(data, key)]
    is_alone = (
        len(nested) == 1
        and isinstance(data[nested[0]], list)
        and all(isinstance(item, tuple) for item in data[nested[0]])
    )
    if (
        len(deep) == 1 and len(nested) < 4 and (len(nested) == 1 or not list_title(data[deep[0]]))
    ) or is_alone:
        return nested[0] if is_alone else deep[0]
    return None


def _is_weighted(data: dict[Any, Any], key: Any) -> bool:
    """Whether a value's items are vertices of this very dict, each with more beside it."""
    return all(_neighbor(item, data) in map(_name, data) for item in list(data[key])[:3])


def list_title(record: Any) -> Any:
    """The field of a record that lists neighbors or exams."""
    lists = (
        [key for key, value in record.items() if isinstance(value, list)] if isinstance(record, dict) else []
    )
    kinds = (titles.NEIGHBOR, _EDGES, titles.COURSE, titles.STUDENT)
    return next((key for kind in kinds for key in lists if kind.search(titles.folded(str(key)))), None)


def _name(value: Any) -> str:
    if isinstance(value, dict):
        known = (value[key] for key in ("id", "name", "node", "to", "target", "vertex") if key in value)
        return _name(next(known, next(iter(value.values()), None)))
    if isinstance(value, list | tuple):
        return f"({', '.join(map(_name, value))})"
    return "" if value is None else str(value).encode(errors="backslashreplace").decode()


def _neighbor(item: Any, vertices: dict[Any, Any]) -> str:
    """The neighbor's name in an item such as (neighbor, weight). A pair can be a vertex too."""
    if isinstance(item, list | tuple) and len(item) == 2 and not isinstance(next(iter(vertices)), tuple):
        return _name(item[0]) if not str(next(iter(vertices))).startswith("(") else _name(item)
    return _name(item)


def _rows_of_dict(data: dict[Any, Any]) -> Rows:
    names, rows = set(map(_name, data)), []
    for vertex, value in data.items():
        if (title := list_title(value)) is not None and _name(title) not in names:
            value = value[title]
        if isinstance(value, dict):
            others = [_name(key) for key, weight in value.items() if weight not in (0, False, "0")]
        elif isinstance(value, list | tuple):
            others = [_neighbor(item, data) for item in value]
        else:
            others = [_name(value)] if _name(value) in names else split_names(_name(value))
        rows.append([_name(vertex), *others])
    is_lists = any(isinstance(value, list | tuple) for value in data.values()) or list_title(
        next(iter(data.values()))
    )
    named = [name in names for row in rows for name in row[1:] if name]
    is_flat = all(isinstance(value, list | tuple) for value in data.values())
    if 2 * sum(named) <= len(named) and not (
        is_lists and (is_flat or any(named) or list_title(next(iter(data.values()))))
    ):
        raise GraphError(_EXPECTED)
    return rows


def _rows_of_records(records: list[dict[Any, Any]]) -> tuple[Rows, bool]:
    fields = list(dict.fromkeys(key for record in records[:100] for key in record))
    listed = next(filter(None, map(list_title, records)), None)
    if listed is None and len(fields) == 2 and isinstance(records[0].get(fields[1]), list):
        listed = fields[1]
    if listed is None:
        plain = [key for key in fields if not isinstance(records[0].get(key), list)]
        return [
            list(map(_name, plain)),
            *([_name(record.get(key)) for key in plain] for record in records),
        ], False
    lists = [
        [_name(item) for item in each] if isinstance(each := record.get(listed), list) else []
        for record in records
    ]
    members = {name for names in lists for name in names}
    plain = [key for key in fields if not _is_nested(records[0].get(key)) and key != listed]
    if not plain:
        raise GraphError(f"The records with {excerpt(listed)} have no id or name.")
    key = max(plain, key=lambda key: len(members & {_name(record.get(key)) for record in records}))
    title = titles.folded(str(listed))
    header = ["vertex", "neighbors"]
    if not titles.NEIGHBOR.search(title) and (titles.STUDENT.search(title) or titles.COURSE.search(title)):
        header = ["course", "students"] if titles.STUDENT.search(title) else ["student", "courses"]
    return [
        header,
        *([_name(record.get(key)), *names] for record, names in zip(records, lists, strict=True)),
    ], True


def _with_vertices(rows: Rows, vertices: Any, *, is_lists: bool) -> Rows:
    """A count goes above the rows, and vertices that no row names go below."""
    if (
        isinstance(vertices, list)
        and vertices
        and all(isinstance(item, dict) and not {"id", "name"} & set(item) for item in vertices)
    ):
        vertices = len(vertices)
    if isinstance(vertices, int) or (isinstance(vertices, str) and vertices.isdigit()):
        return [[f"vertices = {vertices}"], *rows]
    if isinstance(vertices, list | tuple | dict):
        named = {name for row in rows for name in row}
        listed = [_name(vertex) for vertex in vertices]
        if named & set(listed) and (is_lists or len(rows[0]) != len(listed)):
            return rows + [[name] for name in listed if name not in named]
    return rows
