"""The walks for channels and for communities, against plain Python that follows their rules."""

import random
from collections import Counter
from dataclasses import replace
from statistics import mean, pvariance

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab import Run, Settings, pose
from colorlab.errors import ColoringError, GraphError, SettingsError
from colorlab.graphs.conflicts import penalties
from colorlab.solver.inspection import answer_of
from colorlab.solver.inspection.activity import activity
from colorlab.solver.recording import Recording
from colorlab.solver.variants import variant_of
from tests.radio import masts

PROBLEMS = ["channels", "communities"]


def cost(problem, network, u, v, colors):
    if problem == "communities":
        return int(colors[u] != colors[v])
    return max(network.edges[u, v]["separation"] - abs(colors[u] - colors[v]), 0)


def figures_of(problem, network, colors):
    costs = {(u, v): cost(problem, network, u, v, colors) for u, v in network.edges}
    used = set(colors.values())
    n_colors = len(used) if problem == "communities" else max(used) - min(used) + 1
    return sum(costs.values()), {end for edge in costs if costs[edge] for end in edge}, n_colors


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("seed", range(3))
def test_every_step_moves_a_bad_vertex_and_reports_the_truth(problem, seed):
    network = masts(25, 0.25, seed)
    graph = pose(network, problem)
    run = Run(graph, Settings(base=3, seed=seed, max_iterations=400))
    colors, band = run.coloring, None
    for step in run.steps():
        energy, bad, _ = figures_of(problem, network, colors)
        movers = [label for label, _, _ in step.moves]
        if energy:
            assert len(movers) == 1
            assert movers[0] in bad
        else:
            assert band in (None, step.max_color + 1)
            assert movers == [label for label in colors if colors[label] == step.max_color]
        for label, old, new in step.moves:
            offered = (
                {colors[each] for each in network[label]}
                if problem == "communities"
                else range(step.max_color)
            )
            assert colors[label] == old
            assert new in offered
            colors[label] = new
        energy, bad, n_colors = figures_of(problem, network, colors)
        assert (step.energy, step.bad_vertices, step.n_colors) == (energy, len(bad), n_colors)
        band = step.max_color
    assert penalties(graph, run.colors).sum() == energy
    result = run.result()
    assert figures_of(problem, network, result.coloring)[::2] == (result.energy, result.n_colors)


@pytest.mark.slow
@pytest.mark.parametrize("problem", PROBLEMS)
def test_draws_follow_the_law(problem):
    """Over many draws, each rank of choice is taken as often as the weights foretell."""
    network, base, expected, seen = masts(30, 0.3, 1), 1.7, Counter(), Counter()
    graph, fixed = pose(network, problem), {"k": 7} if problem == "channels" else {}
    for seed in range(25):
        run = Run(graph, Settings(base=base, seed=seed, max_iterations=120, **fixed))
        colors = run.coloring
        for step in run.steps():
            ((label, _, new),) = step.moves
            offered = range(7) if fixed else sorted({colors[each] for each in network[label]})
            weights = {
                color: base
                ** -sum(cost(problem, network, label, u, colors | {label: color}) for u in network[label])
                for color in offered
            }
            for rank, color in enumerate(sorted(weights, key=weights.get, reverse=True)):
                expected[rank] += weights[color] / sum(weights.values())
                seen[rank] += color == new
            colors[label] = new
    assert expected[3] > 30
    assert all(abs(seen[rank] - count) < 4 * count**0.5 + 1 for rank, count in expected.items())


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_run_is_the_same_however_it_is_cut_or_wound_back(problem):
    graph = pose(masts(60, 0.08, 2), problem)
    settings = Settings(base=3, seed=5, max_iterations=3000, interventions="20:@3=1,40:base=5")
    whole = Run(graph, settings).record(3000)
    run = Run(graph, settings)
    run.advance(70)
    snapshot = run.snapshot()
    run.advance()
    result = run.result()
    run.restore(snapshot)
    rest = run.record(3000)
    assert whole.end == rest.end > 100
    assert rest.rows[:, :5].tolist() == whole.rows[70:, :5].tolist()
    assert run.result() == result
    assert whole.moves[whole.rows[20, 5]].tolist()[::2] == [3, 1]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_heat_counts_the_problems_own_conflicts(problem):
    network = masts(30, 0.2, 3)
    graph, settings = pose(network, problem), Settings(base=3, seed=1, max_iterations=80)
    run, time_bad, uphill = Run(graph, settings), Counter(), 0
    colors = run.coloring
    for step in run.steps():
        before = figures_of(problem, network, colors)[0]
        colors |= {label: new for label, _, new in step.moves}
        time_bad.update(figures_of(problem, network, colors)[1])
        uphill += 0 < before < step.energy
    seen = answer_of(activity(Recording(graph, settings), 0, 80))
    assert seen.time_bad.tolist() == [time_bad[label] for label in graph.labels]
    assert seen.directions["uphill"] == uphill


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_saved_run_makes_the_same_run(problem, tmp_path):
    graph = pose(masts(20, 0.3, 4), problem)
    result = colorlab.solve(graph, seed=1)
    colorlab.save_run(graph, result.settings, tmp_path / "run.colorlab")
    assert colorlab.solve(colorlab.open_run(tmp_path / "run.colorlab")[0], seed=1) == result


@pytest.mark.parametrize("problem", PROBLEMS)
def test_what_belongs_to_coloring_is_refused(problem):
    graph = pose(masts(8, 0.5, 1), problem)
    own_rule = {"rule": lambda state, _: (state.bad_vertices[0], 0)}
    for options in ({"rule": "tabu"}, own_rule, {"init": "dsatur"}, {"init": {0: 1}}, {"pins": {0: 1}}):
        with pytest.raises(SettingsError, match=problem):
            colorlab.solve(graph, **options)
    for ask in (
        lambda: colorlab.diagnose(graph, Settings()),
        lambda: colorlab.scan(graph),
        lambda: colorlab.best(graph),
    ):
        with pytest.raises(SettingsError, match="only for coloring"):
            ask()
    Run(graph, variant_of(graph).fitted(Settings(rule="tabu", init="rlf", k=9)))


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("n", [0, 1, 3])
def test_a_graph_without_edges_ends_at_once(problem, n):
    graph = replace(colorlab.as_graph(nx.empty_graph(n)), separations=np.empty(0, dtype=np.int32))
    result = colorlab.solve(pose(graph, problem), seed=1)
    assert (result.iterations, result.n_colors) == (0, n if problem == "communities" else min(n, 1))
    assert result.succeeded
    assert "color" not in result.summary


def test_a_result_is_verified_as_its_own_problem_on_the_graph_that_the_user_has():
    network = masts(10, 0.5, 1, least=2)
    too_close = colorlab.solve(pose(network, "channels"), k=2, seed=1)
    assert len(colorlab.verify(network, too_close).bad_edges) == network.number_of_edges()
    with pytest.raises(ColoringError, match="nothing to verify"):
        colorlab.verify(network, colorlab.solve(pose(network, "communities"), seed=1))


def test_a_fixed_band_that_is_too_narrow_is_said_to_be():
    triangle = nx.cycle_graph(3)
    nx.set_edge_attributes(triangle, 3, "separation")
    graph = pose(triangle, "channels")
    assert colorlab.solve(graph, k=6, seed=1).summary.startswith("No valid plan in 6 channels exists.")
    result = colorlab.solve(graph, seed=1)
    assert result.optimal
    assert sorted(result.channels.values()) == [[1], [4], [7]]
    nx.set_edge_attributes(triangle, 50_000, "separation")
    with pytest.raises(GraphError, match="too large"):
        colorlab.solve(pose(triangle, "channels"))


@pytest.mark.parametrize("network", [nx.karate_club_graph(), nx.planted_partition_graph(6, 30, 0.5, 0.04, 1)])
def test_communities_stop_at_the_first_window_of_low_variance(network):
    n, m = len(network), network.number_of_edges()
    cuts = [step.energy for step in colorlab.steps(pose(network, "communities"), base=6, seed=3)]
    is_calm = [pvariance(cuts[end - n : end]) < (0.001 * m) ** 2 for end in range(n, len(cuts) + 1)]
    assert is_calm == [False] * (len(is_calm) - 1) + [True]


def test_groups_are_the_connected_pieces_of_the_colors():
    network = nx.disjoint_union(nx.path_graph(40), nx.empty_graph(3))
    run = Run(pose(network, "communities"), Settings(seed=1, max_iterations=20))
    run.advance()
    colors, result = run.coloring, run.result()
    inside = nx.restricted_view(network, [], [(u, v) for u, v in network.edges if colors[u] != colors[v]])
    groups = [
        {label for label in colors if result.coloring[label] == group} for group in range(result.n_colors)
    ]
    assert groups == sorted(nx.connected_components(inside), key=len, reverse=True)
    assert result.modularity == pytest.approx(nx.community.modularity(network, groups))
    assert result.n_colors > len(set(colors.values()))
    assert "connected pieces" in result.summary
    assert "had not settled" in result.summary


def plain_communities(network, rng):
    """The published rule, as it is written. Returns the number of steps, and the cut edges at the end."""
    n, m, cuts = len(network), network.number_of_edges(), []
    colors = {vertex: rng.randrange(n) for vertex in network}
    cut = [edge for edge in network.edges if colors[edge[0]] != colors[edge[1]]]
    while cut and (len(cuts) < n or np.var(cuts[-n:]) >= (0.001 * m) ** 2):
        vertex = rng.choice(sorted({end for edge in cut for end in edge}))
        counts = Counter(colors[each] for each in network[vertex])
        (colors[vertex],) = rng.choices(list(counts), [6**count for count in counts.values()])
        cut = [edge for edge in network.edges if colors[edge[0]] != colors[edge[1]]]
        cuts.append(len(cut))
    return len(cuts), len(cut)


@pytest.mark.slow
def test_runs_are_as_long_and_cut_as_much_as_those_of_plain_python():
    network = nx.ring_of_cliques(5, 4)
    graph = pose(network, "communities")
    results = [colorlab.solve(graph, base=6, seed=seed) for seed in range(150)]
    theirs = [plain_communities(network, random.Random(seed)) for seed in range(150)]
    assert mean(each.iterations for each in results) == pytest.approx(mean(n for n, _ in theirs), rel=0.12)
    assert mean(each.energy for each in results) == pytest.approx(mean(cut for _, cut in theirs), rel=0.12)


def test_planted_groups_are_found_and_named_by_their_labels():
    network = nx.relabel_nodes(nx.planted_partition_graph(4, 25, 0.6, 0.01, seed=1), lambda v: (v // 25, v))
    groups = colorlab.communities(network, seed=1)
    assert sorted(({part for part, _ in group} for group in groups), key=min) == [{0}, {1}, {2}, {3}]
    assert nx.community.is_partition(network, groups)


@pytest.mark.parametrize("problem", ["channels", "communities", "edges", "timetable"])
def test_a_graph_may_be_asked_the_problem_that_it_already_is(problem):
    graph = pose(masts(8, 0.5, 1), problem)
    assert pose(graph, problem) is graph
