"""How each attribute of a graph is carried: into a saved run and back, through an edit, and to a worker."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from colorlab.errors import ColoringError, GraphError
from colorlab.graphs.graph import Graph, Ints, Points, as_points
from colorlab.graphs.precoloring import MAX_COLOR, check_pins
from colorlab.graphs.reading import Loss
from colorlab.graphs.subject import Subject
from colorlab.graphs.subjects import SUBJECTS

Olds = Sequence[int | None]


@dataclass(frozen=True)
class Attribute:
    #: Its value from JSON data and the number of vertices. None if it is never saved.
    restore: Callable[[Any, int], Any] | None = None
    save: Callable[[Any], Any] = lambda value: value.tolist() if isinstance(value, np.ndarray) else value
    #: Its value after an edit, from each vertex's old number. None if an edit makes it untrue.
    carry: Callable[[Any, Olds], Any] | None = None
    #: Whether a worker's solver has a use for it.
    is_sent: bool = False
    #: The first version of saved runs that has it.
    since: int = 1


def _of_type(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError
    return value


def _each(items: Any, kind: type, length: int | None = None) -> list[Any]:
    if length not in (None, len(_of_type(items, list))):
        raise ValueError
    return [_of_type(item, kind) for item in items]


def _text(value: Any, _n: int) -> Any:
    return _of_type(value, str)


def _count(value: Any, n: int) -> int | None:
    return value if 0 <= _of_type(value, int) <= n else None


def _positions(value: Any, n: int) -> Points | None:
    return as_points(_each(value, list, n))


def _parts(value: Any, n: int) -> Ints:
    return np.array(_each(value, int, n), dtype=np.int32)


def _colors(value: Any, n: int) -> Ints | None:
    colors = np.maximum(_parts(value, n), -1)
    if colors.max(initial=0) > MAX_COLOR:
        raise ValueError
    return colors if (colors >= 0).any() else None


def _carried_colors(colors: Ints, olds: Olds) -> Ints | None:
    return _colors([-1 if old is None else int(colors[old]) for old in olds], len(olds))


def _carried_positions(points: Points, olds: Olds) -> Points | None:
    return None if None in olds else points[np.array(olds, dtype=np.int64)]


# Notes are saved as plain text, so a loss is marked by a character that shows nothing.
_LOSS_MARK = "\u2060"


def _saved_notes(notes: Sequence[str]) -> list[str]:
    return [note + _LOSS_MARK * isinstance(note, Loss) for note in notes]


def _notes(value: Any, _n: int) -> tuple[str, ...]:
    return tuple(Loss(note[:-1]) if note.endswith(_LOSS_MARK) else note for note in _each(value, str))


def _subject(value: Any, n: int) -> Subject:
    return SUBJECTS[value["kind"]].restored(value, n)


#: A row for each field of `Graph` but its labels and edges.
ATTRIBUTES = {
    "name": Attribute(_text, carry=lambda name, _: name, is_sent=True),
    "description": Attribute(_text),
    "chi_at_least": Attribute(_count),
    "chi_at_most": Attribute(_count),
    "notes": Attribute(_notes, _saved_notes),
    "positions": Attribute(_positions, carry=_carried_positions),
    "parts": Attribute(_parts),
    "captions": Attribute(
        lambda value, n: _each(value, str, n),
        list,
        carry=lambda captions, olds: ["" if old is None else captions[old] for old in olds],
    ),
    "pins": Attribute(_colors, carry=_carried_colors, is_sent=True),
    "start": Attribute(_colors, is_sent=True),
    "subject": Attribute(_subject, lambda subject: {"kind": subject.kind} | subject.saved(), since=2),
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


def with_saved_attributes(graph: Graph, saved: Mapping[str, Any]) -> Graph:
    """The graph with the attributes that `saved_attributes` gave."""
    values = {}
    for name, attribute in ATTRIBUTES.items():
        if attribute.restore and saved.get(name) is not None:
            try:
                values[name] = attribute.restore(saved[name], graph.n_vertices)
            except (LookupError, TypeError, ValueError, OverflowError):
                raise GraphError(f"The saved run is damaged, in its {name}.") from None
    return with_checked_pins(replace(graph, **values))


def carried_over(old: Graph, new: Graph, olds: Olds) -> Graph:
    """An edited graph with what is still true of the old one. `olds` has each vertex's old number or None."""
    values = _values(old).items()
    carried = {name: carry(value, olds) for name, value in values if (carry := ATTRIBUTES[name].carry)}
    return with_checked_pins(replace(new, **carried))


def for_workers(graph: Graph) -> Graph:
    """Without what a solver has no use for. Labels can be any object, and a worker may lack its class."""
    sent = {name: value for name, value in _values(graph).items() if ATTRIBUTES[name].is_sent}
    return Graph(range(graph.n_vertices), graph.offsets, graph.neighbors, **sent)


def with_checked_pins(graph: Graph) -> Graph:
    """Pins that come with a graph and contradict each other are a fault of the graph."""
    try:
        check_pins(graph)
    except ColoringError as error:
        raise GraphError(str(error)) from None
    return graph
