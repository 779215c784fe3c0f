"""Finding where in nested data the graph is, by its keys and by what they hold."""

import re
from itertools import islice
from typing import Any

from colorlab.graphs import titles

_EDGES = re.compile(r".*(edge|link|arcs|matri[xz]|graph|graf|aresta|arista|enrol).*|e")
_VERTICES = re.compile(
    f"(n|nb|num|numberof|total)?({titles.VERTICES}|regions|variables|states|countries)(count)?"
    "|(node|vertex)(count|num|list)|[vn]|order"
)
_LISTS_SAMPLED = 100


def names_vertices(key: Any) -> bool:
    """Whether a key is one for the list of the vertices, or for their number."""
    return bool(_VERTICES.fullmatch(titles.folded(str(key))))


def names_edges(key: Any) -> bool:
    title = titles.folded(str(key))
    return bool(_EDGES.fullmatch(title) or titles.NEIGHBOR.search(title))


def key_of_graph(data: dict[Any, Any]) -> Any:
    """The key that the graph is under, if the dict is a wrapper and its keys are no vertices."""

    def holds_rows(value: Any) -> bool:
        items = value.values() if isinstance(value, dict) else value
        return any(
            isinstance(item, list | dict) or re.fullmatch(r"\w+ ?-+>? ?\w+", str(item)) for item in items
        )

    nested = [key for key, value in data.items() if is_nested(value)]
    if set(data) == set(nested) == {"V", "E"} and "V" not in list(data["E"]):
        return "E"
    if not _lists_own_keys(data) and (own := [key for key in nested if _lists_own_keys(data[key])]):
        return own[0]
    for key in nested:
        is_tuples = len(data) < 4 and all(isinstance(item, tuple) for item in data[key])
        if (
            names_edges(key)
            and len(data) < 12
            and (is_tuples or holds_rows(data[key]))
            and not _is_weighted(data, key)
        ):
            return key
    if linking := [key for key in nested if key_of_ends(data, key) is not None]:
        return linking[0]
    if students := [key for key in nested if lists_exams(key, data[key])]:
        return students[0]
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


def key_of_ends(data: dict[Any, Any], key: Any) -> Any:
    """The key of the vertices, if this one's value is pairs of them, or records with "from" and "to"."""
    links = data[key][:_LISTS_SAMPLED] if isinstance(data[key], list) and len(data) < 12 else []
    if (
        links
        and isinstance(links[0], dict)
        and titles.named_ends([titles.folded(str(name)) for name in links[0]])
    ):
        return next((other for other in data if names_vertices(other) and is_nested(data[other])), None)
    if not links or not all(isinstance(link, list | tuple) and len(link) == 2 for link in links):
        return None
    ends = {name_of(end) for link in links for end in link}
    lists = (other for other in data if other != key and isinstance(data[other], list))
    return next((other for other in lists if ends <= set(map(name_of, data[other]))), None)


def lists_exams(key: Any, value: Any) -> bool:
    """Whether a key such as "students" holds a plain list for each of them."""
    is_lists = isinstance(value, dict) and all(isinstance(each, list) for each in value.values())
    return is_lists and bool(titles.STUDENT.search(titles.folded(str(key)))) and not _lists_own_keys(value)


def _lists_own_keys(data: Any) -> bool:
    """Whether a dict's values are lists of its own keys, as neighbors are."""
    if not isinstance(data, dict):
        return False
    keys, lists = set(map(name_of, data)), islice(data.values(), _LISTS_SAMPLED)
    known = [
        name_of(item) in keys for each in lists if isinstance(each, list | tuple | dict) for item in each
    ]
    return 2 * sum(known) > len(known) > 1


def _is_weighted(data: dict[Any, Any], key: Any) -> bool:
    """Whether a value's items are vertices of this very dict, each with more beside it."""
    return all(neighbor_in(item, data) in map(name_of, data) for item in list(data[key])[:3])


def list_title(record: Any) -> Any:
    """The field of a record that lists neighbors or exams."""
    lists = (
        [key for key, value in record.items() if isinstance(value, list)] if isinstance(record, dict) else []
    )
    kinds = (titles.NEIGHBOR, _EDGES, titles.COURSE, titles.STUDENT)
    return next((key for kind in kinds for key in lists if kind.search(titles.folded(str(key)))), None)


def is_nested(value: Any) -> bool:
    return isinstance(value, list | tuple | dict) and bool(value)


def name_of(value: Any) -> str:
    if isinstance(value, dict):
        known = (value[key] for key in ("id", "name", "node", "to", "target", "vertex") if key in value)
        return name_of(next(known, next(iter(value.values()), None)))
    if isinstance(value, list | tuple):
        return f"({', '.join(map(name_of, value))})"
    return "" if value is None else str(value).encode(errors="backslashreplace").decode()


def neighbor_in(item: Any, vertices: dict[Any, Any]) -> str:
    """The neighbor's name in an item such as (neighbor, weight). A pair can be a vertex too."""
    if isinstance(item, list | tuple) and len(item) == 2 and not isinstance(next(iter(vertices)), tuple):
        return name_of(item[0]) if not str(next(iter(vertices))).startswith("(") else name_of(item)
    return name_of(item)
