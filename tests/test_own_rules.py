"""Rules and initializers in plain Python."""

import itertools
import json
import pickle
import time
from dataclasses import replace
from functools import partial

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.experiments.ensemble import Ensemble
from colorlab.experiments.sweeping import Executor
from colorlab.player.rule_text import rule_text
from colorlab.solver.recording import Recording
from colorlab.solver.rules import RULES
from colorlab.solver.trace import Column
from tests.helpers import check_result

MAP = colorlab.load_graph("us_states")
QUEENS = colorlab.generate("queen:6")


def min_conflicts(state, rng):
    vertex = rng.choice(state.bad_vertices)
    counts = state.counts(vertex)
    return vertex, counts.index(min(counts))


class Cycling:
    """Its moves depend on how often it was called."""

    def __init__(self, stride=1):
        self.calls, self.stride = 0, stride

    def __call__(self, state, rng):
        self.calls += self.stride
        vertex = state.bad_vertices[self.calls % len(state.bad_vertices)]
        counts = state.counts(vertex)
        return vertex, rng.choice([color for color, count in enumerate(counts) if count == min(counts)])


def moves_of(graph, **options):
    return [step.moves for step in colorlab.steps(graph, **options)]


@pytest.mark.parametrize("k", [None, 5])
@pytest.mark.parametrize(
    "graph", [MAP, colorlab.with_pins(MAP, {"TX": 3, "CA": 0}), colorlab.generate("planar:600")], ids=str
)
def test_the_state_is_true_at_every_call(graph, k):
    other, asked = colorlab.to_networkx(graph), []
    pinned = set() if graph.pins is None else {"TX", "CA"}

    def checking(state, rng):
        coloring = dict(state.coloring)
        bad_edges = [(u, v) for u, v in other.edges if coloring[u] == coloring[v]]
        bad = {end for edge in bad_edges for end in edge} - pinned
        listed = [vertex for vertex in graph.labels if vertex in bad]
        assert list(state.bad_vertices) == listed == [v for v in graph.labels if v in state.bad_vertices]
        assert (state.bad_vertices[-1], state.bad_vertices[:2]) == (listed[-1], listed[:2])
        assert state.energy == len(bad_edges)
        vertex, color = min_conflicts(state, rng)
        assert set(state.neighbors(vertex)) == set(other[vertex])
        around = [coloring[neighbor] for neighbor in other[vertex]]
        assert state.counts(vertex) == [around.count(each) for each in range(state.n_colors)]
        asked.append((state.iteration + 1, vertex, state.n_colors))
        return vertex, color

    steps = list(colorlab.steps(graph, rule=checking, k=k, seed=1, max_iterations=120))
    assert len(asked) > 5
    for iteration, vertex, n_colors in asked:
        step, before = steps[iteration - 1], steps[max(iteration - 2, 0)]
        assert step.moves[0][0] == vertex
        assert iteration == 1 or n_colors == before.max_color + (k is None and step.phase == 1)


def test_the_phases_and_reductions_are_the_papers():
    steps = list(colorlab.steps(QUEENS, rule=Cycling(), seed=1, max_iterations=2000))
    removals = [after for before, after in itertools.pairwise(steps) if before.energy == 0]
    assert removals
    assert all(
        step.phase == 2 and all(old == step.max_color for _, old, _ in step.moves) for step in removals
    )
    check_result(
        colorlab.to_networkx(QUEENS), colorlab.solve(QUEENS, rule=Cycling(), seed=1, max_iterations=2000)
    )


def test_a_seed_repeats_the_run_of_an_object_that_remembers():
    rule, options = Cycling(), {"max_iterations": 300}
    first = moves_of(QUEENS, rule=rule, seed=1, **options)
    assert (
        first
        == moves_of(QUEENS, rule=rule, seed=1, **options)
        != moves_of(QUEENS, rule=rule, seed=2, **options)
    )


def test_going_back_shows_what_happened_and_asks_nothing_again():
    calls = []

    def unrepeatable(state, rng):
        calls.append(state.iteration)
        return state.bad_vertices[
            len(calls) % len(state.bad_vertices)
        ], time.perf_counter_ns() % state.n_colors

    recording = Recording(QUEENS, colorlab.Settings(rule=unrepeatable, k=6, seed=1, max_iterations=3000))
    whole = recording.window(0, 3000, np.inf).trace
    assert np.array_equal(recording.window(1500, 100, np.inf).trace.moves, whole.moves[1500:1600])
    assert np.array_equal(
        np.concatenate([each.trace.moves for each in recording.replay(0, 3000)]), whole.moves
    )
    assert calls == list(range(3000))


def test_the_palette_may_outgrow_its_first_arrays():
    def always_new(state, rng):
        return state.bad_vertices[0], state.n_colors - 1

    result = colorlab.solve(nx.complete_graph(90), rule=always_new, seed=1)
    assert (result.proper, result.n_colors) == (True, 90)


def test_a_recoloring_by_hand_is_not_the_rules_turn():
    options = {"rule": Cycling(), "seed": 1, "max_iterations": 30}
    plain, changed = moves_of(MAP, **options), moves_of(MAP, interventions="5:@TX=1", **options)
    assert (changed[:5], changed[5][0][::2]) == (plain[:5], ("TX", 1))


def test_the_state_cannot_be_changed():
    def meddling(state, rng):
        state.coloring["TX"] = 0

    with pytest.raises(colorlab.RuleError, match=r"TypeError.*state.coloring\["):
        colorlab.solve(MAP, rule=meddling, seed=1)


def failing_at_ten(answer):
    def rule(state, rng):
        vertex, color = min_conflicts(state, rng)
        if state.iteration == 9 and state.bad_vertices:
            return answer(vertex)  # the tenth
        return vertex, color

    return rule


@pytest.mark.parametrize(
    ("answer", "fault"),
    [
        (lambda vertex: None, "returned None, and not a vertex and a color"),
        (lambda vertex: ("Narnia", 0), "returned the vertex 'Narnia', which the graph lacks"),
        (lambda vertex: ([], 0), "which the graph lacks"),
        (lambda vertex: ("TX", 0), "which is pinned"),
        (lambda vertex: (vertex, 99), "returned the color 99, but the colors on offer are 0 to"),
        (lambda vertex: (vertex, -1), "the color -1"),
        (lambda vertex: (vertex, 1.0), "the color 1.0"),
        (lambda vertex: (vertex, "red"), "the color 'red'"),
        (partial(divmod, 1), "raised TypeError"),
        (__import__("sys").exit, "raised SystemExit"),
    ],
)
def test_a_failure_names_the_iteration_and_the_line(answer, fault):
    with pytest.raises(colorlab.RuleError) as raised:
        colorlab.solve(MAP, rule=failing_at_ten(answer), pins={"TX": 0}, seed=1)
    message = str(raised.value)
    assert message.startswith("At iteration 10, the rule rule ")
    assert fault in message
    assert message.endswith("of test_own_rules.py: return answer(vertex)  # the tenth")


def test_the_run_before_a_failure_is_kept(tmp_path):
    settings = colorlab.Settings(rule=failing_at_ten(lambda vertex: 1 / 0), seed=1)
    seen = []
    with pytest.raises(colorlab.RuleError) as raised:
        seen.extend(colorlab.Run(MAP, settings).steps())
    assert (len(seen), type(raised.value.__cause__)) == (9, ZeroDivisionError)

    recording = Recording(MAP, settings)
    assert len(recording.window(0, 100, np.inf).trace) == len(recording.window(0, 100, np.inf).trace) == 9
    assert recording.result.stop_reason == "rule_failed"
    assert str(raised.value) in recording.result.summary
    for name in ("run.html", "run.trace.csv", "run.png"):
        assert str(raised.value) in " ".join(colorlab.export(MAP, settings, tmp_path / name))


def test_a_slow_rule_hands_back_after_each_call():
    def slow(state, rng):
        time.sleep(0.02)
        return min_conflicts(state, rng)

    assert len(colorlab.Run(MAP, colorlab.Settings(rule=slow, seed=1)).record(1000, seconds=0)) == 1


def test_the_debugger_gets_the_source_and_no_probabilities():
    settings = colorlab.Settings(rule=min_conflicts)
    text = rule_text(RULES[settings.rule], settings)
    assert "    counts = state.counts(vertex)" in text["source"]["lines"]
    assert not text["drawsByWeight"]
    assert "ChooseColor" not in json.dumps(text)


def test_a_function_is_never_taken_for_one_of_our_rules(tmp_path):
    def tabu(state, rng):
        return min_conflicts(state, rng)

    colorlab.save_run(MAP, colorlab.Settings(rule=tabu), tmp_path / "run.colorlab")
    assert "min_conflicts" not in (tmp_path / "run.colorlab").read_text()
    with pytest.raises(colorlab.SettingsError, match=r"not 'my_tabu'.*--plugin"):
        colorlab.open_run(tmp_path / "run.colorlab")


def test_a_class_is_not_a_rule():
    with pytest.raises(colorlab.SettingsError, match=r"Cycling\(\)"):
        colorlab.Settings(rule=Cycling)


def test_settings_carry_their_function_to_other_processes():
    settings = colorlab.Settings(rule=Cycling(3), seed=1)
    copied = pickle.loads(pickle.dumps(settings))
    assert copied == settings != replace(settings, rule=Cycling(4))
    assert copied.rule.function.stride == 3


def test_a_sweep_tells_functions_of_one_name_apart():
    rules = [Cycling(1), Cycling(2), "petford-welsh"]
    runs = colorlab.sweep(QUEENS, rule=rules, runs=2, max_iterations=200)
    assert runs["rule"].unique().tolist() == ["Cycling", "Cycling_2", "petford-welsh"]
    alone = [
        colorlab.solve(QUEENS, rule=rule, seed=seed, max_iterations=200) for rule in rules for seed in (1, 2)
    ]
    assert runs["iterations_to_best"].tolist() == [each.iterations_to_best for each in alone]


def test_a_sweep_is_not_resumed_with_other_code(tmp_path):
    options = {"runs": 1, "max_iterations": 20, "output": tmp_path / "runs.csv"}
    assert colorlab.sweep(QUEENS, rule=Cycling(1), **options).equals(
        colorlab.sweep(QUEENS, rule=Cycling(1), **options)
    )
    with pytest.raises(colorlab.ColorLabError, match="other settings"):
        colorlab.sweep(QUEENS, rule=Cycling(2), **options)


def test_a_diagnosis_leaves_the_run_alone():
    settings = colorlab.Settings(rule=min_conflicts, seed=1, k=6, max_iterations=300)
    assert colorlab.diagnose(QUEENS, settings).evidence


def random_start(graph, rng):
    return {label: rng.choice("abc") for label in graph.labels}


def first_coloring(graph, **options):
    return colorlab.Run(graph, colorlab.Settings(**options)).coloring


def test_an_initializer_gives_the_first_coloring():
    first = first_coloring(MAP, init=random_start, seed=1)
    assert (
        first
        == first_coloring(MAP, init=random_start, seed=1)
        != first_coloring(MAP, init=random_start, seed=2)
    )
    assert set(first.values()) == {0, 1, 2}
    assert first_coloring(MAP, init=random_start, seed=1, k=4) == first
    assert first_coloring(colorlab.with_pins(MAP, {"TX": 9}), init=random_start)["TX"] == 9


@pytest.mark.parametrize(
    ("start", "fault"),
    [
        (lambda graph, rng: [0, 1], "returned list"),
        (lambda graph, rng: {"Narnia": 0}, "graph lacks: Narnia"),
        (lambda graph, rng: graph.nodes, "raised AttributeError.*graph.nodes"),
    ],
)
def test_an_initializer_that_fails_is_named(start, fault):
    with pytest.raises(colorlab.RuleError, match=f"The initializer lambda .*{fault}"):
        colorlab.solve(MAP, init=start)


def first_free_color(state, rng):
    """It fails once a reduction leaves some vertex no free color."""
    vertex = rng.choice(state.bad_vertices)
    return vertex, state.counts(vertex).index(0)


def test_a_replay_fails_at_the_same_iteration_though_a_reduction_came_just_before():
    run = colorlab.Run(colorlab.load_graph("queen_8"), colorlab.Settings(rule=first_free_color, seed=1))
    start, first = run.snapshot(), run.record(1000)
    assert (run.stop_reason, first.rows[-2, Column.ENERGY]) == ("rule_failed", 0)
    run.restore(start)
    assert (run.record(1000).end, run.stop_reason) == (first.end, "rule_failed")


def test_many_seeds_do_not_count_a_failed_run_as_a_loser():
    settings = colorlab.Settings(rule=first_free_color, seed=1)
    with pytest.raises(colorlab.RuleError, match="first_free_color raised ValueError"):
        list(Ensemble(colorlab.load_graph("queen_8"), [settings], 2).fill(Executor(1)))


def test_a_diagnosis_tells_of_a_failure_in_the_run_or_in_its_trials():
    graph, settings = colorlab.load_graph("queen_8"), colorlab.Settings(rule=first_free_color, seed=1)
    assert "raised ValueError" in colorlab.diagnose(graph, settings).evidence[0]
    assert "the rule failed in 3 of them" in " ".join(colorlab.diagnose(graph, settings, 5).evidence)
