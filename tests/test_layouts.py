"""A graph is found among whatever stands around it, and a plain list is never too odd to be read."""

import json
import random
from itertools import accumulate, combinations, pairwise

import networkx as nx
import pytest

import colorlab
from colorlab import GraphError, parse_graph
from colorlab.graphs.reading import Loss
from tests.helpers import edge_set, edges_of
from tests.layouts import BARE, NAMED, NAMES, NUMBERED, NUMBERS, PLACES, written

RING = list(pairwise([1, 2, 3, 4, 5, 6, 7, 8, 1]))
RING_TEXT = "".join(f"{u} {v}\n" for u, v in RING)


def random_graph(rng, *, has_island):
    graph = nx.gnp_random_graph(rng.randint(9, len(PLACES)), 0.4, seed=rng)
    nx.add_cycle(graph, range(len(graph)))
    graph.remove_edges_from(list(graph.edges(4)) if has_island else [])
    return graph


def losses(graph):
    return " ".join(note for note in graph.notes if isinstance(note, Loss))


@pytest.mark.parametrize("layout", NUMBERED + NAMED + BARE)
@pytest.mark.slow
def test_a_graph_is_found_in_each_layout(layout):
    for seed in range(4):
        rng = random.Random(f"{layout} {seed}")
        graph = random_graph(rng, has_island=seed > 1 and layout not in BARE)
        text = written(layout, graph, (NAMES if layout in NAMED else NUMBERS)[seed % 2], rng)
        assert nx.is_isomorphic(colorlab.to_networkx(parse_graph(text)), graph), text


SHAPES = {
    "star": [(0, leaf) for leaf in range(1, 12)],
    "star, leaves first": [(leaf, 0) for leaf in range(1, 12)],
    "matching": [(2 * pair, 2 * pair + 1) for pair in range(6)],
    "parents": [(child, (child - 1) // 3) for child in range(1, 14)],
    "sun": [(vertex, vertex + 7) for vertex in range(7)] + list(pairwise([*range(7), 0])),
    "complete, column by column": sorted(combinations(range(8), 2), key=lambda edge: edge[::-1]),
    "short path": [(1, 0), (2, 1), (3, 2)],
    "a loop": [(0, 1), (1, 1), (2, 3)],
}


@pytest.mark.parametrize("detail", ["", ",0.5", ",road"])
@pytest.mark.parametrize("name", [NUMBERS[1], NAMES[1]], ids=["numbers", "letters"])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_plain_list_of_any_shape_is_its_edges(shape, name, detail):
    graph = parse_graph("".join(f"{name(u)},{name(v)}{detail}\n" for u, v in SHAPES[shape]))
    assert {frozenset(map(str, edge)) for edge in edge_set(graph)} == edges_of(
        *((name(u), name(v)) for u, v in SHAPES[shape] if u != v)
    )


def test_odd_names_may_each_be_listed_beside_themselves():
    names = ["<b>", "a=1", "x.png", "**y**"]
    graph = parse_graph("".join(f"{name},{name}\n{name},hub\n" for name in names))
    assert edge_set(graph) == edges_of(*((name, "hub") for name in names))


def test_a_flow_keeps_its_source_and_sink():
    assert edge_set(parse_graph(f"s 1\n{RING_TEXT}8 t\n")) >= edges_of(("s", "1"), ("8", "t"))


def test_a_weighted_edge_is_no_line_of_counts():
    assert parse_graph("8 2 96\n" + RING_TEXT.replace("\n", " 30\n")).n_edges == 9


def test_further_graphs_are_named_in_a_warning():
    graph = parse_graph(f"8 8\n{RING_TEXT}3 3\n1 2\n2 3\n1 3\n")
    assert edge_set(graph) == edges_of(*RING)
    assert "ignored 1 further graph" in losses(graph)
    matrix = "0 1 1\n1 0 0\n1 0 0\n"
    assert "lines 1 to 3, and ignored the rest" in losses(parse_graph(f"{matrix}\n{matrix}"))


def test_uncounted_edges_are_kept_with_a_warning():
    graph = parse_graph(f"8 8\n{RING_TEXT}2 6\n")
    assert edge_set(graph) == edges_of(*RING, (2, 6))
    assert "announces 8 edges, but the file has 9" in losses(graph)


def test_a_date_in_a_comment_counts_nothing():
    edges = "1 2\n2 3\n3 1\n5 6\n6 7\n8 9\n9 2\n"
    assert parse_graph(f"# 9 towns\n{edges}").n_vertices == 9
    assert parse_graph(f"# Made on 9 May 2021 at 13:47\n{edges}").n_vertices == 8


@pytest.mark.parametrize("first", [0, 1])
def test_offsets_and_then_all_neighbors(first):
    graph = nx.petersen_graph()
    offsets = accumulate((len(graph[vertex]) for vertex in range(9)), initial=0)
    numbers = [10, 30, *offsets, *(other + first for vertex in graph for other in graph[vertex])]
    read = parse_graph("AdjacencyGraph\n" + "\n".join(map(str, numbers)))
    assert edge_set(read) == edges_of(*((u + first, v + first) for u, v in graph.edges))


def test_edges_below_a_long_list_of_vertices():
    vertices = "".join(f"{vertex}\n" for vertex in range(1, 401))
    graph = parse_graph(f"Nom: ring\n--- Liste des sommets\n{vertices}--- Liste des aretes\n{RING_TEXT}")
    assert (graph.n_vertices, edge_set(graph)) == (400, edges_of(*RING))


PAW = {"A": ["B", "C"], "B": ["A", "C"], "C": ["A", "B", "D"], "D": ["C"], "E": []}
PAW_EDGES = [("A", "B"), ("A", "C"), ("B", "C"), ("C", "D")]
ELEMENTS = [{"id": name} for name in PAW] + [{"id": u + v, "source": u, "target": v} for u, v in PAW_EDGES]


@pytest.mark.parametrize(
    "data",
    [
        {"nodes": PAW, "colors": ["#f00", "#0f0", "#00f"]},
        {"variables": list(PAW), "domains": {name: ["r", "g"] for name in PAW}, "constraints": PAW_EDGES},
        {"nodes": [{"v": name} for name in PAW], "edges": [{"v": u, "w": v} for u, v in PAW_EDGES]},
        {"nodes": [{"name": name} for name in PAW], "paths": [{"from": u, "to": v} for u, v in PAW_EDGES]},
        ELEMENTS,
        [{"data": element} for element in ELEMENTS],
    ],
)
def test_a_graph_among_other_nested_data(data):
    graph = parse_graph(json.dumps(data))
    assert (set(graph.labels), edge_set(graph)) == (set(PAW), edges_of(*PAW_EDGES))


def test_variables_domains_and_constraints():
    graph = parse_graph("map\nX={A,B,C,D,E}\nD={rojo,verde}\nC={(A,B),(A,C),(B,C),(C,D)}\n")
    assert (set(graph.labels), edge_set(graph)) == (set(PAW), edges_of(*PAW_EDGES))


def test_unknown_titles_above_lists_with_a_slip():
    graph = parse_graph('Okres,Sousede\nA,"B, C"\nB,"A, C"\nC,"A, B, D"\nD,"C, E"\nE,X\n')
    assert set(graph.labels) == set("ABCDEX")


def test_students_among_other_nested_data():
    data = {"exams": {"0": ["e0", "hard"]}, "students": {"0": ["e0", "e1"], "1": ["e1", "e2"], "2": ["e0"]}}
    assert edge_set(parse_graph(json.dumps(data))) == edges_of(("e0", "e1"), ("e1", "e2"))


def test_exams_of_the_timetabling_competition():
    text = "[Exams:4]\n120, 7, 8\n90, 8, 9\n90, 7\n60\n[Periods:1]\n15:04:2005, 09:30:00, 210, 0\n"
    graph = parse_graph(text)
    assert (graph.n_vertices, edge_set(graph)) == (4, edges_of((0, 1), (0, 2)))
    assert graph.subject.n_students == 3
    assert "periods" in losses(graph)
    with pytest.raises(GraphError, match="announces 5 exams, but has 4"):
        parse_graph(text.replace(":4", ":5", 1))
    with pytest.raises(GraphError, match="Line 3: expected a duration"):
        parse_graph(text.replace("8, 9", "8, x"))


def test_many_dimacs_edges_below_a_bare_count():
    graph = parse_graph("200\n" + "".join(f"e {u} {v}\n" for u, v in combinations(range(1, 200), 2)))
    assert (graph.n_vertices, graph.n_edges) == (200, 199 * 99)


def test_a_triangle_of_distances_below_its_count():
    assert edge_set(parse_graph("4\n30 0 25\n12 40\n0\n")) == edges_of((1, 2), (1, 4), (2, 3), (2, 4))


def test_a_name_before_a_colon_is_the_rows_own():
    graph = parse_graph("Ann Lee: MA101,CS100,MA259\nBob Roy: ST253,MA259\nCy Fox: MA259,HI111,ST253\n")
    assert (graph.reading.format, graph.n_vertices, graph.n_edges) == ("enrollments", 5, 6)


def test_a_sudoku_with_few_clues_is_no_matrix():
    rows = [
        "6XXX4XX2X",
        "X" * 9,
        "XXXX9XXXX",
        "XXXXX2X6X",
        "XXXXX47XX",
        "X" * 9,
        "1X2XXXXXX",
        "X" * 9,
        "X" * 9,
    ]
    assert parse_graph("\n".join(map(",".join, rows))).reading.format == "sudoku"


def test_a_problem_line_with_the_edges_first():
    graph = parse_graph("p edge 9 8\ne 2 6\n" + "".join(f"e {u} {v}\n" for u, v in RING))
    assert (graph.n_vertices, graph.n_edges) == (8, 9)


@pytest.mark.parametrize("text", ["p edge 4 0.75e 1 2\ne 2 3\n", "p edge 4 3\ne 1 2 e 2 3 e 3 4\n"])
def test_dimacs_edges_that_share_a_line_are_not_lost(text):
    with pytest.raises(GraphError, match=r"Line [12]: expected"):
        parse_graph(text)
