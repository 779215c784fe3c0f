"""A random graph, written in each dress, reads back the same or is refused. It is never another graph."""

import random
import re

import networkx as nx
import pytest

from colorlab import GraphError, parse_graph
from tests.dresses import COUNTED, EDGES_ONLY, WHOLE, WHOLE_WITHOUT_SPACES
from tests.helpers import edge_set

GRAPHS = 6
PLACES = re.findall(r"\w+", "Avon Bute Cork Derry Essex Fife Gwent Hull Islay Jura Kent Leith Mayo Neath")
NUMBERS = [lambda vertex: vertex, lambda vertex: vertex + 1]
WORDS = [*NUMBERS, PLACES.__getitem__, lambda vertex: f"v{vertex}", lambda vertex: chr(65 + vertex)]
ANY = [*WORDS, lambda vertex: "New " * (vertex % 2) + PLACES[vertex]]
DRESSES = {
    name: (write, namings, group is not EDGES_ONLY)
    for group, namings in (
        (WHOLE, ANY),
        (WHOLE_WITHOUT_SPACES, WORDS),
        (COUNTED, NUMBERS[:1]),
        (EDGES_ONLY, WORDS),
    )
    for name, write in group.items()
}


def outcomes(dress, seeds):
    """For each seed, "same", "refused", or the text that was misread."""
    write, namings, has_islands = DRESSES[dress]
    for seed in seeds:
        rng = random.Random(f"{dress} {seed}")
        graph = nx.gnp_random_graph(rng.randint(7, len(PLACES)), rng.choice([0.25, 0.4, 0.6]), seed=rng)
        nx.add_cycle(graph, [0, 1, 2])
        graph.add_edges_from([(0, 3), (3, len(graph) - 1)])
        name = namings[seed % len(namings)]
        text = write(graph, name)
        try:
            read = parse_graph(text)
        except GraphError:
            yield "refused"
            continue
        if "matrix" in dress:
            name = NUMBERS[1]
        vertices = {name(vertex) for vertex in graph if has_islands or graph[vertex]}
        edges = {frozenset(map(name, edge)) for edge in graph.edges}
        yield "same" if (set(read.labels), edge_set(read)) == (vertices, edges) else text


@pytest.mark.parametrize("dress", DRESSES)
@pytest.mark.slow
def test_a_graph_in_any_dress_is_never_another_graph(dress):
    found = list(outcomes(dress, range(GRAPHS)))
    assert set(found) <= {"same", "refused"}
    assert found.count("refused") <= 1
