"""Coloring edges, against brute force and the theorems of König and Vizing."""

import csv
import json

import networkx as nx
import pytest

import colorlab
from colorlab.graphs.subjects.edges import Edges
from colorlab.problems import problem_of
from colorlab.problems.edges import search
from colorlab.problems.edges.vizing import Vizing
from colorlab.problems.problem import Request
from tests.helpers import HOSTILE_LABELS, is_colorable


def check_edges(graph, result):
    assert {frozenset(edge) for edge in result.coloring} == {frozenset(edge) for edge in graph.edges}
    assert set(result.coloring.values()) == set(range(result.n_colors))
    assert all(len({result.coloring[v, u] for u in graph[v]}) == graph.degree[v] for v in graph)


def highest_degree(graph):
    return max((degree for _, degree in graph.degree), default=0)


def test_the_line_graph_is_that_of_networkx():
    graph = nx.relabel_nodes(nx.gnp_random_graph(30, 0.2, seed=1), lambda v: f"v{v}")
    line = colorlab.pose(graph, "edges")
    theirs = {frozenset(map(frozenset, pair)) for pair in nx.line_graph(graph).edges}
    assert {frozenset(map(frozenset, pair)) for pair in colorlab.to_networkx(line).edges} == theirs
    assert line.labels == tuple(graph.edges)


@pytest.mark.slow
def test_small_graphs_get_their_chromatic_index():
    proofs = set()
    for graph in [*nx.graph_atlas_g()[:209:2], nx.petersen_graph()]:
        result = colorlab.color_edges(graph, time_limit=600, seed=1)
        check_edges(graph, result)
        degree = highest_degree(graph)
        assert (result.n_colors, result.optimal) == (
            degree + (not is_colorable(nx.line_graph(graph), degree)),
            True,
        )
        assert not result.witness or not is_colorable(
            nx.line_graph(nx.Graph(list(result.witness))), result.n_colors - 1
        )
        assert result.summary.startswith(f"χ′ = {result.n_colors}")
        proofs.add(result.proof)
    assert proofs >= {"clique", "overfull", "sat"}


def test_with_no_time_it_keeps_to_vizing_and_to_koenig():
    for seed in range(27):
        dense = nx.random_regular_graph(4 + 2 * (seed % 9), 23 + seed % 2, seed=seed)
        dense.add_edges_from((0, f"leaf {leaf}") for leaf in range(seed % 3 * 20))
        for graph, spare in ((dense, 1), (nx.tensor_product(dense, nx.path_graph(2)), 0)):
            colors = Vizing(colorlab.as_graph(graph), seed).colors
            ends = colorlab.as_graph(graph).edges()
            assert len({(end, c) for pair, c in zip(ends, colors, strict=True) for end in pair}) == ends.size
            assert 0 <= colors.min() <= colors.max() < highest_degree(graph) + spare


def test_the_first_coloring_leaves_no_color_unused():
    for graph in map(colorlab.as_graph, nx.graph_atlas_g()[:53]):
        for seed in range(40):
            used = set(Vizing(graph, seed).colors.tolist())
            assert used == set(range(len(used)))


def test_a_graph_that_is_posed_for_edges_stands_for_its_original():
    line = colorlab.with_pins(colorlab.pose(nx.star_graph(4), "edges"), {(0, 1): 3})
    result = colorlab.color_edges(line, time_limit=600)
    assert (len(result.coloring), result.n_colors, result.coloring[0, 1]) == (4, 4, 3)
    assert colorlab.verify(line, result).proper


def test_a_graph_without_edges_needs_no_color():
    result = colorlab.color_edges(nx.empty_graph(3))
    assert (result.n_colors, result.optimal, result.evidence) == (0, True, "the graph has no edges")


@pytest.mark.parametrize(("n", "words"), [(60, "0 has 59 edges"), (61, "a color can hold only 30 of those")])
def test_a_league_needs_a_round_more_if_its_teams_are_odd(n, words):
    result = colorlab.color_edges(graph := nx.complete_graph(n), time_limit=600, seed=1)
    check_edges(graph, result)
    assert (result.n_colors, result.optimal) == (n - 1 + n % 2, True)
    assert words in result.summary


def test_an_overfull_part_is_found_inside_a_larger_graph():
    graph = nx.disjoint_union(nx.complete_graph(21), nx.random_regular_graph(19, 100, seed=1))
    graph.remove_edge(0, 1)
    graph.add_edges_from([(0, 30), (1, 40)])
    result = colorlab.color_edges(graph, time_limit=600, seed=1)
    assert (result.bounds, result.proof) == ("χ′ = 21", "overfull")
    assert {end for edge in result.witness for end in edge} == set(range(21))


def test_too_large_a_line_graph_is_refused_but_the_edges_are_colored():
    star = nx.star_graph(3000)
    with pytest.raises(colorlab.GraphError, match="4,498,500 pairs of them share an end"):
        colorlab.pose(star, "edges")
    assert colorlab.color_edges(star).bounds == "χ′ = 3000"


def test_an_open_question_is_left_open(monkeypatch):
    monkeypatch.setattr(search, "_MAX_PREVIEWED", 0)
    result = colorlab.color_edges(nx.petersen_graph(), time_limit=0)
    assert (result.bounds, result.optimal, result.stop_reason) == ("3 ≤ χ′ ≤ 4", False, "time_limit")


def test_balance_evens_out_the_rounds():
    graph = nx.gnp_random_graph(40, 0.2, seed=1)
    result = colorlab.color_edges(graph, balance=True, time_limit=600)
    check_edges(graph, result)
    assert result.n_colors == highest_degree(graph)
    assert max(result.sizes.values()) - min(result.sizes.values()) <= 1


def test_pins_on_edges_are_kept():
    line = colorlab.with_pins(colorlab.pose(nx.path_graph(4), "edges"), {(0, 1): 0, (2, 3): 1})
    result = problem_of(line).search(Request(line, {}, 600, 1)).run(lambda _: None)
    assert (result.coloring, result.optimal) == ({(0, 1): 0, (1, 2): 2, (2, 3): 1}, True)


def test_the_file_and_the_table_name_both_ends(tmp_path):
    graph = nx.cycle_graph(HOSTILE_LABELS)
    line, result = colorlab.pose(graph, "edges"), colorlab.color_edges(graph, seed=1)
    colorlab.export(line, result, tmp_path / "edges.csv")
    with (tmp_path / "edges.csv").open(encoding="utf-8-sig") as file:
        header, *rows = csv.reader(file)
    assert header == ["source", "target", "color"]
    assert not any(cell.startswith("=") for row in rows for cell in row)
    assert {(u, v.lstrip("'")): int(color) - 1 for u, v, color in rows} == result.coloring
    table = problem_of(line).table(line, result)
    assert table["color"].tolist() == [1, 2, 3]
    assert "A & B's – **x**" in table["edges"][result.coloring["A & B's", "**x**"]]


def test_the_subject_survives_saving():
    original = colorlab.load_graph("petersen")
    saved = json.loads(json.dumps(Edges(original).saved()))
    again = Edges.restored(saved, 15).original
    assert (again.fingerprint, again.positions.tolist()) == (
        original.fingerprint,
        original.positions.tolist(),
    )
    for damage in ({"edges": [[0, 99]]}, {"names": [[]] * 10}, {"positions": []}, {"edges": []}):
        with pytest.raises(ValueError):  # noqa: PT011
            Edges.restored(saved | damage, 15)


def test_the_command(cli):
    assert cli("solve", "petersen", "--problem", "edges", "--best", "--time-limit", "600")[1].startswith(
        "χ′ = 4."
    )
