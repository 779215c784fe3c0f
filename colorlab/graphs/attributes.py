"""How each attribute of a graph is carried: into a saved run and back, through an edit, and to a worker."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from colorlab.errors import ColoringError, GraphError
from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.graph import Graph, Ints, Points, as_points
from colorlab.graphs.labels import label_from_json, label_to_json
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.graphs.precoloring import MAX_COLOR, check_pins
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import amounts
from colorlab.graphs.subject import Subject
from colorlab.graphs.subjects import SUBJECTS, Checked
from colorlab.graphs.subjects.edges import Edges, edge_labels

Olds = Sequence[int | None]


class Edit(NamedTuple):
    old: Graph
    new: Graph
    #: Each new vertex's old number, or None.
    olds: Olds


class Opening(NamedTuple):
    """What an attribute is restored to."""

    graph: Graph
    limits: Limits

    @property
    def n(self) -> int:
        return self.graph.n_vertices


@dataclass(frozen=True)
class Attribute:
    #: Its value from JSON data. None if it is never saved.
    restore: Callable[[Any, Opening], Any] | None = None
    save: Callable[[Any], Any] = lambda value: value.tolist() if isinstance(value, np.ndarray) else value
    #: Its value after an edit. None if an edit makes it untrue.
    carry: Callable[[Any, Edit], Any] | None = None
    #: Whether a worker's solver has a use for it.
    is_sent: Callable[[Graph], bool] = lambda _: False
    #: The first version of saved runs whose readers make the same run of it.
    since: int = 1


def _of_type(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError
    return value


def _each(items: Any, kind: type, length: int | None = None) -> list[Any]:
    if length not in (None, len(_of_type(items, list))):
        raise ValueError
    return [_of_type(item, kind) for item in items]


def _text(value: Any, _to: Opening) -> Any:
    return _of_type(value, str)


def _count(value: Any, to: Opening) -> int | None:
    return value if 0 <= _of_type(value, int) <= to.n else None


def _positions(value: Any, to: Opening) -> Points | None:
    return as_points(_each(value, list, to.n))


def _parts(value: Any, to: Opening) -> Ints:
    return np.array(_each(value, int, to.n), dtype=np.int32)


def _colors(value: Any, to: Opening) -> Ints | None:
    colors = np.maximum(_parts(value, to), -1)
    if colors.max(initial=0) > MAX_COLOR:
        raise ValueError
    return colors if (colors >= 0).any() else None


def _amounts(value: Any, length: int) -> Ints:
    if (found := amounts(_each(value, int, length))) is None:
        raise ValueError
    return found


def _carried_numbers(numbers: Ints, edit: Edit, default: int = 1) -> Ints:
    return np.array([default if old is None else numbers[old] for old in edit.olds], dtype=np.int32)


def _carried_colors(colors: Ints, edit: Edit) -> Ints | None:
    return carried if ((carried := _carried_numbers(colors, edit, -1)) >= 0).any() else None


def _carried_positions(points: Points, edit: Edit) -> Points | None:
    return None if None in edit.olds else points[np.array(edit.olds, dtype=np.int64)]


def _carried_separations(separations: Ints, edit: Edit) -> Ints:
    known = dict(zip(map(frozenset, edit.old.edges().tolist()), separations.tolist(), strict=True))
    pairs = (frozenset((edit.olds[u], edit.olds[v])) for u, v in edit.new.edges().tolist())
    return np.array([known.get(pair, 1) for pair in pairs], dtype=np.int32)


# Notes are saved as plain text, so a loss is marked by a character that shows nothing.
_LOSS_MARK = "\u2060"


def _saved_notes(notes: Sequence[str]) -> list[str]:
    return [note + _LOSS_MARK * isinstance(note, Loss) for note in notes]


def _notes(value: Any, _to: Opening) -> tuple[str, ...]:
    return tuple(Loss(note[:-1]) if note.endswith(_LOSS_MARK) else note for note in _each(value, str))


def _subject(value: Any, to: Opening) -> Subject:
    subject = SUBJECTS[value["kind"]].restored(value, to.n)
    if isinstance(subject, Checked):
        subject.check(to.graph, to.limits)
    return subject


def _always(_graph: Graph) -> bool:
    return True


def _has_own_walk(graph: Graph) -> bool:
    return conflict_rule(graph) != "same"


#: A row for each field of `Graph` but its labels and edges.
ATTRIBUTES = {
    "name": Attribute(_text, carry=lambda name, _: name, is_sent=_always),
    "description": Attribute(_text),
    "chi_at_least": Attribute(_count),
    "chi_at_most": Attribute(_count),
    "notes": Attribute(_notes, _saved_notes),
    "positions": Attribute(_positions, carry=_carried_positions),
    "parts": Attribute(_parts),
    "captions": Attribute(
        lambda value, to: _each(value, str, to.n),
        list,
        carry=lambda captions, edit: ["" if old is None else captions[old] for old in edit.olds],
    ),
    "pins": Attribute(_colors, carry=_carried_colors, is_sent=_always),
    "start": Attribute(_colors, is_sent=_always),
    "separations": Attribute(
        lambda value, to: _amounts(value, to.graph.n_edges), carry=_carried_separations, is_sent=_has_own_walk
    ),
    "demands": Attribute(lambda value, to: _amounts(value, to.n), carry=_carried_numbers),
    "own_separations": Attribute(lambda value, to: _amounts(value, to.n), carry=_carried_numbers),
    "subject": Attribute(
        _subject, lambda subject: {"kind": subject.kind} | subject.saved(), is_sent=_has_own_walk, since=2
    ),
    # It quotes the file, which may name students.
    "reading": Attribute(),
}
#: The attributes that describe the whole graph, which node-link JSON keeps too.
FACTS = ("name", "description", "chi_at_least", "chi_at_most")


def _values(graph: Graph) -> dict[str, Any]:
    """The attributes that are set."""
    values = {name: getattr(graph, name) for name in ATTRIBUTES}
    return {name: value for name, value in values.items() if isinstance(value, np.ndarray) or value}


def saved_attributes(graph: Graph, names: Sequence[str] = tuple(ATTRIBUTES)) -> dict[str, Any]:
    """The graph's attributes as JSON data."""
    values = _values(graph).items()
    return {
        key: ATTRIBUTES[key].save(value) for key, value in values if key in names and ATTRIBUTES[key].restore
    }


def with_saved_attributes(graph: Graph, saved: Mapping[str, Any], limits: Limits = LIBRARY_LIMITS) -> Graph:
    """The graph with the attributes that `saved_attributes` gave."""
    values = {}
    for name, attribute in ATTRIBUTES.items():
        if attribute.restore and saved.get(name) is not None:
            try:
                values[name] = attribute.restore(saved[name], Opening(graph, limits))
            except GraphError:
                raise
            except (LookupError, TypeError, ValueError, OverflowError, RecursionError):
                raise GraphError(f"The saved run is damaged, in its {name}.") from None
    return with_checked_pins(replace(graph, **values))


def saved_graph(graph: Graph) -> dict[str, Any]:
    """The whole graph as JSON data."""
    labels = [label_to_json(label) for label in graph.labels]
    return saved_attributes(graph) | {"labels": labels, "edges": graph.edges().ravel().tolist()}


def restored_graph(saved: Any, limits: Limits) -> Graph:
    """The graph that `saved_graph` gave."""
    if not isinstance(saved, dict) or not isinstance(saved.get("labels"), list):
        raise GraphError("The saved run is damaged, in its graph.")
    labels, ends = [label_from_json(label, limits) for label in saved["labels"]], saved.get("edges")
    n = len(labels)
    has_edges = isinstance(ends, list) and all(type(end) is int and 0 <= end < n for end in ends)
    if len(set(labels)) < n or not has_edges or len(saved["edges"]) % 2:
        raise GraphError("The saved run is damaged, in its labels or edges.")
    limits.check_size(vertices=n, edges=len(saved["edges"]) // 2)
    bare = Graph.from_edges(tuple(labels), saved["edges"])
    graph = with_saved_attributes(replace(bare, notes=()), saved, limits)
    if isinstance(graph.subject, Edges):  # JSON has made plain tuples of its labels.
        graph = replace(graph, labels=edge_labels(graph.subject.original))
    return replace(graph, notes=(*graph.notes, *bare.notes))


def carried_over(old: Graph, new: Graph, olds: Olds) -> Graph:
    """An edited graph with what is still true of the old one. `olds` has each vertex's old number or None."""
    values, edit = _values(old).items(), Edit(old, new, olds)
    carried = {name: carry(value, edit) for name, value in values if (carry := ATTRIBUTES[name].carry)}
    return with_checked_pins(replace(new, **carried))


def for_workers(graph: Graph) -> Graph:
    """The graph without what a solver has no use for, such as labels, whose class a worker may lack."""
    sent = {name: value for name, value in _values(graph).items() if ATTRIBUTES[name].is_sent(graph)}
    return Graph(range(graph.n_vertices), graph.offsets, graph.neighbors, **sent)


def with_checked_pins(graph: Graph) -> Graph:
    """The graph with the pins that came with it. Pins that contradict each other are a fault of the graph."""
    try:
        check_pins(graph)
    except ColoringError as error:
        raise GraphError(str(error)) from None
    return graph
