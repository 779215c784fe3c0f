"""Other libraries' objects as graphs, and how a graph's attributes are carried."""

import json
from dataclasses import fields, replace

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
import shapely

import colorlab
from colorlab import Graph, GraphError, as_graph
from colorlab.graphs.attributes import ATTRIBUTES, carried_over, for_workers
from colorlab.graphs.convert import is_one_graph
from colorlab.graphs.reading import Loss
from colorlab.graphs.subjects import Sudoku
from tests.helpers import edge_set, edges_of

PAIRS = [(0, 1), (1, 2), (2, 0), (2, 3)]
MATRIX = nx.to_numpy_array(nx.Graph(PAIRS), dtype=int)
ENROLLED = pd.DataFrame(
    {"Student ID": ["Zelda", "Zelda", "Yuri", "Yuri", "Xia", "Xia"], "Course": [*"abbcab"]}
)
SQUARES = [shapely.box(x, y, x + 1, y + 1) for y in (0, 1) for x in (0, 1)]


def stand_in(library, **members):
    return type("Graph", (), {"__module__": library, **members})()


OBJECTS = {
    "pairs": PAIRS,
    "sets": [set(pair) for pair in PAIRS],
    "weighted": [(u, v, 0.5) for u, v in PAIRS],
    "edge view": nx.Graph(PAIRS).edges,
    "lists": {0: [1, 2], 1: [2], 2: {3}},
    "weighted lists": {0: [(1, 5), (2, 5)], 1: [(2, 1)], 2: [(3, 1)], 3: []},
    "dicts": nx.to_dict_of_dicts(nx.Graph(PAIRS)),
    "array": MATRIX,
    "array of pairs": np.array(PAIRS),
    "nested lists": MATRIX.tolist(),
    "sparse": scipy.sparse.csr_array(np.triu(MATRIX)),
    "frame of edges": pd.DataFrame(PAIRS),
    "named ends": pd.DataFrame([(9, v, u) for u, v in PAIRS], columns=["km", "target", "source"]),
    "frame with a blank": pd.DataFrame([*PAIRS, (3, None)], columns=["a", "b"]),
    "frame of a matrix": pd.DataFrame(MATRIX)[[3, 1, 2, 0]],
    "igraph": stand_in(
        "igraph",
        vs=stand_in("igraph", attributes=lambda _: []),
        vcount=lambda _: 4,
        get_edgelist=lambda _: PAIRS,
        is_directed=lambda _: False,
    ),
    "rustworkx": stand_in("rustworkx", node_indices=lambda _: range(4), edge_list=lambda _: PAIRS),
}


@pytest.mark.parametrize("name", OBJECTS)
def test_an_object_is_the_graph_that_it_describes(name):
    graph = as_graph(OBJECTS[name])
    assert (list(graph.labels), edge_set(graph)) == ([0, 1, 2, 3], edges_of(*PAIRS))
    assert is_one_graph(OBJECTS[name])
    assert not is_one_graph([OBJECTS[name]] * 2)


@pytest.mark.parametrize(
    ("thing", "message"),
    [
        ("a.col", "read_graph"),
        (7, "not int"),
        (["ab", "bc"], "pair of vertices"),
        ([[1, 2], [0, 2, 3], [1]], "enumerate"),
        ({"a": "b"}, "list of neighbors"),
        ([(1, None)], "None or NaN"),
        (np.ones((5, 3)), "5 × 3"),
        (pd.DataFrame([[1, 2, 3]], columns=[*"xyz"]), "which two"),
        ([shapely.Point(0, 0)], "points or lines"),
    ],
)
def test_what_is_no_graph_is_refused(thing, message):
    with pytest.raises(GraphError, match=message):
        as_graph(thing)


@pytest.mark.parametrize("looped", [nx.Graph([(0, 1), (1, 1)]), {0: [1], 1: [1]}, [(0, 1), (1, 1)]])
def test_a_self_loop_gives_a_warning_at_the_callers_line(looped):
    with pytest.warns(UserWarning, match="self-loop on 1 vertex") as caught:
        colorlab.verify(looped, [0, 1])
    assert caught[0].filename == __file__


def test_polygons_are_neighbors_along_a_border_and_not_at_a_corner():
    for regions in (SQUARES, shapely.GeometryCollection(SQUARES)):
        assert edge_set(as_graph(regions)) == edges_of((1, 2), (1, 3), (2, 4), (3, 4))


def test_a_frame_of_enrollments_is_its_conflict_graph():
    graph = as_graph(ENROLLED)
    assert (graph.labels, graph.subject.sizes.tolist()) == (("a", "b", "c"), [2, 3, 1])
    assert graph.subject.clashes.tolist() == [[0, 1, 2], [1, 2, 1]]


def test_a_networkx_graph_is_written_and_a_path_is_loaded(tmp_path):
    colorlab.write_graph(nx.Graph(PAIRS), tmp_path / "paw.csv")
    assert edge_set(colorlab.load_graph(tmp_path / "paw.csv")) == edges_of(*PAIRS)


def test_every_attribute_says_how_it_is_carried():
    assert set(ATTRIBUTES) == {field.name for field in fields(Graph) if field.kw_only}


def reopened(graph, folder):
    colorlab.save_run(graph, colorlab.Settings(seed=1), folder / "run")
    return colorlab.open_run(folder / "run")[0], (folder / "run").read_text()


def test_a_plain_graph_is_saved_as_version_1_with_its_losses(tmp_path):
    graph, text = reopened(Graph.from_edges("ab", [(0, 0), (0, 1), (1, 0)]), tmp_path)
    assert json.loads(text)["version"] == 1
    assert [(isinstance(note, Loss), note[-1]) for note in graph.notes] == [(True, "."), (False, ".")]


@pytest.mark.parametrize("thing", [ENROLLED, SQUARES, Sudoku((1, 2, *[0] * 14)).graph()], ids=type)
def test_a_subject_is_saved_without_students_ids_and_is_not_sent(thing, tmp_path):
    graph = as_graph(thing)
    again, text = reopened(graph, tmp_path)
    assert (json.loads(text)["version"], "Zelda" in text) == (2, False)
    assert json.dumps(again.subject.saved()) == json.dumps(graph.subject.saved())
    assert (for_workers(graph).subject, for_workers(graph).fingerprint) == (None, again.fingerprint)


def test_an_edit_keeps_what_is_still_true():
    old = replace(colorlab.with_pins(SQUARES, {4: 7}), captions=[*"wxyz"], chi_at_most=2)
    new = carried_over(old, Graph.from_edges([4, 1, 5], [(0, 1)]), [3, 0, None])
    assert (new.pins.tolist(), new.captions) == ([7, -1, -1], ["z", "w", ""])
    assert (new.subject, new.chi_at_most, new.positions) == (None, None, None)
