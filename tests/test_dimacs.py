import pytest

import colorlab
from colorlab import GraphError, parse_graph
from tests.helpers import REFERENCE, edge_set, edges_of, needs_reference, reference_rows

PATH = "c a path and a lone vertex\np edge 4 2\ne 1 2\ne 2 3\n"


@pytest.mark.parametrize(
    "content",
    [
        PATH,
        PATH.upper(),
        PATH.replace("\n", "\r"),
        PATH.replace("\n", "  \r\n\r\n"),
        PATH.replace(" ", "\t"),
        PATH.replace("edge", "col").strip(),
        PATH.replace("4 2", "4 4"),
        PATH + "c the end\n\x1a",
        PATH.encode("utf-8-sig"),
        PATH.encode("utf-16"),
        PATH.encode("utf-16-be"),
        "c filler\n" * 10_000 + PATH,
    ],
    ids=range(12),
)
def test_ways_of_saving_make_no_difference(content):
    graph = parse_graph(content)
    assert (list(graph.labels), edge_set(graph), graph.notes) == ([1, 2, 3, 4], edges_of((1, 2), (2, 3)), ())


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (PATH + "e 2 1\n", "Merged 1 duplicate"),
        (PATH + "e 4 4\n", "self-loop on 1 vertex, since no coloring can satisfy one: 4"),
        (PATH.replace("4 2", "4 9"), "announces 9 edges, but the file has 2. It may be cut off"),
        (PATH.replace("e 1 2", "e 1 2 7"), "weights"),
        (PATH + "n 1 5\n", "vertex weights"),
        (PATH + "f 1 1 2\n", "allowed colors"),
        (PATH.replace("e 1 2", "e 0 2"), "numbered from 0"),
        (PATH.replace("e 1", "a 1"), "directed"),
        ("My graph\n" + PATH, "above the problem line"),
        (PATH + "Saved on Monday\n", "after the last edge"),
    ],
)
def test_changes_are_noted(content, note):
    graph = parse_graph(content)
    assert (graph.n_vertices, graph.n_edges) == (4, 2)
    assert note in " ".join(graph.notes)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PATH + "e 1 5\n", 'Line 5: expected two vertex numbers from 1 to 4, but found "e 1 5"'),
        (PATH + "e 1\n", "Line 5"),
        (PATH + "e 1 x\n", "Line 5"),
        (PATH + "e 0 4\n", "Line 5"),
        (PATH.replace("e 1 2", "3 1 2"), "Line 3: expected an edge"),
        (PATH + PATH, "only one problem line"),
        ("p edge\ne 1 2\ne 2 3\n", "problem line"),
        ("e 1 2\np edge 2 1\n", "Line 1"),
        ("p edge four 2\ne 1 2\n", "Line 1"),
        ("p cnf 3 1\n1 -2 3 0\n", "problem line"),
        ("p edge 4000000000 0\n", "too many vertices: 4,000,000,000"),
    ],
)
def test_errors_give_the_line_and_what_was_expected(content, message):
    with pytest.raises(GraphError, match=message):
        parse_graph(content)


@needs_reference
@pytest.mark.parametrize("row", reference_rows("dimacs/catalog.csv"), ids=lambda row: row["graph"])
@pytest.mark.slow
def test_published_graphs_have_their_counts_and_a_true_lower_bound(row):
    graph = colorlab.read_graph(REFERENCE / "dimacs" / f"{row['graph']}.col")
    assert (graph.n_vertices, graph.n_edges) == (int(row["vertices"]), int(row["edges"]))
    assert "announces" not in " ".join(graph.notes)
    assert colorlab.solve(graph, max_iterations=0).lower_bound <= int(row["best_known"])


def test_vertices_may_have_any_numbers_if_they_are_as_many_as_announced():
    graph = parse_graph("p edge 3 2\ne 700 4\ne 4 4000000000\n")
    assert (list(graph.labels), graph.edges().tolist()) == ([4, 700, 4_000_000_000], [[0, 1], [0, 2]])
