"""Separations and demands come in from every kind of source, and go wherever a graph goes."""

import io
import json
from itertools import combinations, product

import networkx as nx
import pandas as pd
import pytest

import colorlab
from colorlab import as_graph, parse_graph
from colorlab.graphs.attributes import carried_over
from colorlab.graphs.formats.writing import format_graph
from colorlab.graphs.queens import queen_board
from colorlab.graphs.reading import Loss

BAND = "p band 3 5\ne 2 3 4\ne 1 1 7\ne 1 2 2\ne 3 1 3\ne 2 1 1\nn 1 5\nn 3 2\n"
TRIPLES = [("a", "b", 2), ("b", "c", 4), ("c", "a", 3)]
ROWS = "".join(f"{u},{v},{d}\n" for u, v, d in TRIPLES)


def network(key="separation"):
    graph = nx.Graph()
    graph.add_weighted_edges_from(TRIPLES, weight=key)
    graph.nodes["a"]["demand"] = 5
    return graph


def written(write):
    file = io.BytesIO()
    write(network(), file)
    return file.getvalue()


def needs(graph):
    return [
        None if each is None else each.tolist()
        for each in (graph.separations, graph.demands, graph.own_separations)
    ]


def test_a_band_file_keeps_everything_and_points_to_channels():
    graph = parse_graph(BAND)
    assert needs(graph) == [[2, 3, 4], [5, 1, 2], [7, 1, 1]]
    assert any("colorlab channels" in note for note in graph.notes)
    assert not any(isinstance(note, Loss) for note in graph.notes)
    assert colorlab.solve(graph, seed=1).n_colors == 3


@pytest.mark.parametrize(
    "source",
    [
        "from,to,separation\n" + ROWS,
        "mast 1,mast 2,Min. separation\n" + ROWS,
        "source,target,weight\n" + ROWS,
        ROWS,
        ",a,b,c\na,0,2,3\nb,2,0,4\nc,3,4,0\n",
        "p edge 3 3\ne 1 2 2\ne 2 3 4\ne 1 3 3\n",
        network("weight"),
        TRIPLES,
        [(u, v, {"separation": d}) for u, v, d in TRIPLES],
        pd.DataFrame(TRIPLES, columns=["u", "v", "separation"]),
    ],
    ids=range(10),
)
def test_a_column_or_a_weight_gives_separations(source):
    graph = parse_graph(source) if isinstance(source, str) else as_graph(source)
    assert graph.separations.tolist() == [2, 3, 4]


@pytest.mark.parametrize(
    "source",
    [
        network(),
        written(nx.write_gml),
        written(nx.write_graphml),
        written(nx.write_gexf),
        json.dumps(nx.node_link_data(network(), edges="edges")),
        "graph { a [demand=5]; a -- b [separation=2]; b -- c [separation=4]; c -- a [separation=3] }",
    ],
    ids=range(6),
)
def test_attributes_give_separations_and_demands(source):
    graph = parse_graph(source) if isinstance(source, str | bytes) else as_graph(source)
    assert needs(graph) == [[2, 3, 4], [5, 1, 1], None]


@pytest.mark.parametrize("value", ["2.5", "-1", "far", "1e9"])
def test_what_is_no_separation_is_a_loss_but_no_refusal(value):
    graph = parse_graph(f"from,to,separation\na,b,{value}\nb,c,2\n")
    assert (graph.n_edges, graph.separations) == (2, None)
    assert any(isinstance(note, Loss) and "separations" in note for note in graph.notes)


def test_they_survive_saving_writing_and_editing(tmp_path):
    graph = parse_graph(BAND)
    colorlab.save_run(graph, colorlab.Settings(seed=1), tmp_path / "run")
    assert needs(colorlab.open_run(tmp_path / "run")[0]) == needs(graph)
    assert needs(parse_graph(format_graph(graph, "json"))) == needs(graph)
    edited = carried_over(graph, colorlab.Graph.from_edges("xyz", [(0, 1), (1, 2)]), [2, 0, None])
    assert needs(edited) == [[3, 1], [2, 5, 1], [1, 7, 1]]


def test_a_queen_graph_is_known_by_its_edges():
    assert [queen_board(colorlab.generate("queen", n=n)) for n in (2, 3, 8)] == [None, (3, 3), (8, 8)]
    edges = colorlab.generate("queen:5").edges().tolist()
    assert queen_board(colorlab.Graph.from_edges(range(25), [*edges[1:], (0, 7)])) is None


def test_an_oblong_board_is_told_from_its_transpose():
    squares = list(enumerate(product(range(8), range(12))))
    attacks = [
        (u, v)
        for (u, (a, b)), (v, (c, d)) in combinations(squares, 2)
        if a == c or b == d or abs(a - c) == abs(b - d)
    ]
    assert queen_board(colorlab.Graph.from_edges(range(96), attacks)) == (8, 12)
