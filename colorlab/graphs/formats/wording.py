"""The sentence that says how a file was read."""

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.subjects import Enrollments, Map, Sudoku
from colorlab.phrases import all_of, counted

_NEIGHBORS_NAMED = 3
_LONGEST_NAME = 40


def sentence_for(graph: Graph, phrase: str, verb: str = "is joined to") -> str:
    """The sentence for a reading: its phrase, and then one vertex with its neighbors as an example."""
    if isinstance(graph.subject, Sudoku):
        n_clues = sum(map(bool, graph.subject.clues))
        return f"Read {phrase}, with {counted(n_clues, 'clue')}: A1 must differ from its row, column and box."
    if isinstance(graph.subject, Map | Enrollments):
        verb = "borders" if isinstance(graph.subject, Map) else "clashes with"
    if graph.n_edges == 0:
        return f"Read {phrase}: it has {counted(graph.n_vertices, 'vertex')} and no edge."
    vertex = int((graph.degrees > 0).argmax())
    neighbors = graph.neighbors[graph.offsets[vertex] : graph.offsets[vertex + 1]]
    shown = neighbors[: _NEIGHBORS_NAMED + (len(neighbors) == _NEIGHBORS_NAMED + 1)].tolist()
    names = [_name(graph, other) for other in shown]
    if len(neighbors) > len(shown):
        names.append(f"{len(neighbors) - len(shown):,} more")
    return f"Read {phrase}: {_name(graph, vertex)} {verb} {all_of(names)}."


def _name(graph: Graph, vertex: int) -> str:
    is_captioned = isinstance(graph.subject, Map) and graph.captions and graph.captions[vertex]
    name = graph.captions[vertex] if graph.captions and is_captioned else label_text(graph.labels[vertex])
    return name if len(name) <= _LONGEST_NAME else name[:_LONGEST_NAME] + "…"
