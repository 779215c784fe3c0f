"""Changing a run by hand, and editing its graph."""

import json
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import colorlab
from colorlab.player.changes import edited, intervened, undone
from colorlab.solver.interventions import (
    NewBase,
    Recoloring,
    branched,
    format_interventions,
    parse_interventions,
)
from colorlab.solver.rules import RULES
from colorlab.views import recipes
from tests.helpers import HOSTILE_LABELS, bad_edges, check_result, edge_set, edges_of
from tests.oracle import Oracle, neighbor_lists

GRAPH = nx.convert_node_labels_to_integers(colorlab.to_networkx(colorlab.generate("queen:6")))


def test_a_new_base_goes_on_from_exactly_there():
    oracle = Oracle(neighbor_lists(colorlab.as_graph(GRAPH)), base=2, seed=1)
    expected = oracle.iterations(600)
    for step in colorlab.steps(
        GRAPH, base=2, seed=1, max_iterations=600, interventions="400:base=3.5,250:base=30"
    ):
        assert list(step.moves) == next(expected)[1]
        if base := {250: 30, 400: 3.5}.get(step.iteration):
            oracle.set_base(base)


@given(
    rule=st.sampled_from(list(RULES)),
    at=st.integers(0, 150),
    vertex=st.integers(0, 35),
    color=st.integers(0, 30),
)
@pytest.mark.slow
def test_a_recoloring_is_one_iteration_and_changes_nothing_before_it(rule, at, vertex, color):
    options = {"rule": rule, "seed": 1, "max_iterations": 200}
    settings = colorlab.Settings(interventions=f"{at}:@{vertex}={color}", **options)
    run = colorlab.Run(GRAPH, settings)
    coloring, steps = run.coloring, list(run.steps())
    assert steps[:at] == list(colorlab.steps(GRAPH, **options))[:at]
    assert [(v, new) for v, _, new in steps[at].moves] == [(vertex, min(color, steps[at].max_color - 1))]
    for step in steps:
        for v, old, new in step.moves:
            assert coloring[v] == old
            coloring[v] = new
        assert step.energy == len(bad_edges(GRAPH, coloring))
    check_result(GRAPH, run.result())
    assert run.result() == colorlab.solve(GRAPH, interventions=settings.interventions, **options)


def test_a_coloring_mended_by_hand_is_saved():
    result = colorlab.solve(nx.path_graph("ab"), init={"a": 0, "b": 0}, interventions="0:@b=1")
    assert (result.coloring, result.iterations_to_best, result.optimal) == ({"a": 0, "b": 1}, 1, True)


def test_links_saved_runs_and_commands_replay_them(cli, tmp_path):
    labels = [*HOSTILE_LABELS, "a,b=c:d%20", "base"]
    graph = nx.relabel_nodes(GRAPH, dict(enumerate(labels)))
    changes = [NewBase(3, 1e21), *(Recoloring(5 + place, label, 1) for place, label in enumerate(labels))]
    settings = colorlab.Settings(seed=1, interventions=format_interventions(changes), max_iterations=500)
    assert list(parse_interventions(settings.interventions)) == changes
    steps = list(colorlab.Run(graph, settings).steps())
    assert [step.moves[0][0] for step in steps[5 : 5 + len(labels)]] == labels

    assert colorlab.Settings(**recipes.settings_in_link(recipes.settings_as_link(settings))[0]) == settings
    colorlab.save_run(graph, settings, tmp_path / "run.colorlab")
    assert list(colorlab.Run(*colorlab.open_run(tmp_path / "run.colorlab")).steps()) == steps
    printed = json.loads(cli("solve", "us_states", "--seed", "1", "--interventions", "9:@TX=0", "--json")[1])
    assert (
        printed["coloring"]
        == colorlab.solve(colorlab.load_graph("us_states"), seed=1, interventions="9:@TX=0").coloring
    )


def test_a_branch_drops_what_came_later():
    assert branched("5:base=2,9:@a=1,20:base=3", NewBase(9, 7)) == "5:base=2,9:base=7"
    assert branched("5:base=2,9:base=3", Recoloring(9, "a", 0)) == "5:base=2,9:base=3,9:@a=0"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"interventions": "5:base=0.5"}, "at least 1"),
        ({"interventions": "5:base=1e999"}, "at least 1"),
        ({"interventions": "5:base=2", "rule": "tabu"}, "has no base"),
        ({"interventions": "soon"}, "ITERATION"),
        ({"interventions": [5]}, "must be text"),
        ({"interventions": "5:base=2,5:base=3"}, "same iteration"),
        ({"interventions": "5:@nobody=1"}, "graph lacks"),
        ({"interventions": "5:@0=1", "pins": {0: 0}}, "is pinned"),
        ({"interventions": "5:@0=3", "k": 3}, "leaves out"),
    ],
)
def test_bad_interventions_are_explained(options, words):
    with pytest.raises(colorlab.SettingsError, match=words):
        colorlab.solve(GRAPH, **options)


def test_the_players_change_at_the_end_of_the_budget_gets_more_of_it():
    graph, settings = colorlab.with_pins(GRAPH, {0: 4}), colorlab.Settings(seed=1, max_iterations=50)
    assert intervened(graph, settings, {"at": 50, "base": 3}).max_iterations == 18_050
    for before in (settings, colorlab.Settings(seed=1)):
        for at in (7, before.budget(graph)):
            assert undone(graph, intervened(graph, before, {"at": at, "base": 3})) == before
    assert intervened(graph, settings, {"at": 7, "vertex": 9, "color": 0}).interventions == "7:@9=4"


def test_an_edited_graph_keeps_its_labels_and_pins_and_drops_its_chi():
    network = replace(colorlab.load_graph("us_states"), subject=None)  # A map cannot be edited.
    graph = colorlab.with_pins(network, {"TX": 2, "CA": 2})
    texas, california = (graph.labels.index(label) for label in ("TX", "CA"))
    vertices = [[texas, "", 0, 0], [None, "1", 5, 10], [california, "", 9, 9]]
    made = edited(graph, {"vertices": vertices, "edges": [[0, 1], [1, 2]]})
    assert (edge_set(made), made.pins.tolist(), made.chi) == (
        edges_of(("TX", 1), (1, "CA")),
        [2, -1, 2],
        None,
    )
    assert made.positions[1].tolist() == [5, -10]
    for draft in (
        None,
        {"vertices": [[999, "", 0, 0]], "edges": []},
        {"vertices": vertices, "edges": [[0, 2]]},
    ):
        with pytest.raises(colorlab.GraphError):
            edited(graph, draft)
