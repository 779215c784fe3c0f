"""Files of rules and initializers."""

import json
import shlex

import pytest

import colorlab
from colorlab.processes import ProcessPool
from colorlab.solver.rules import RULES
from colorlab.views import recipes
from tests.helpers import ROOT

PLUGIN = """
from dataclasses import dataclass
from random import choice

calls = []

def counting(state, rng):
    calls.append(1)
    return state.bad_vertices[len(calls) % len(state.bad_vertices)], rng.randrange(state.n_colors)

@dataclass
class Stubborn:
    color: int = 0

    def __call__(self, state, rng):
        return state.bad_vertices[0], self.color

def one_color(graph, rng):
    return dict.fromkeys(graph.labels, 0)

def helper(state, vertex): ...
def _private(state, rng): ...
"""
GRAPH = colorlab.load_graph("petersen")


@pytest.fixture
def plugin(tmp_path):
    (tmp_path / "mine.py").write_text(PLUGIN)
    return tmp_path / "mine.py"


def outcome(settings):
    run = colorlab.Run(GRAPH, settings)
    return run.record(50).moves.tolist()


def test_rules_and_initializers_are_told_from_the_rest(plugin):
    assert colorlab.load_plugin(plugin) == ["counting", "Stubborn", "one_color"]
    assert list(RULES)[-2:] == ["counting", "Stubborn"]


def test_each_run_has_the_files_variables_to_itself(plugin):
    colorlab.load_plugin(plugin)
    settings = colorlab.Settings(rule="counting", init="one_color", seed=1)
    assert outcome(settings) == outcome(settings)


@pytest.mark.slow
def test_a_plugin_reaches_a_helper_that_never_saw_the_file(plugin):
    colorlab.load_plugin(plugin)
    plugin.unlink()
    settings, pool = colorlab.Settings(rule="counting", init="one_color", seed=1), ProcessPool(1)
    try:
        assert pool.submit(outcome, settings).result() == outcome(settings)
    finally:
        pool.kill()


def test_an_edit_is_picked_up_and_makes_another_run(plugin):
    colorlab.load_plugin(plugin)
    before = colorlab.Settings(rule="Stubborn", seed=1)
    plugin.write_text(PLUGIN.replace("int = 0", "int = 1").replace("def counting", "def _counting"))
    assert colorlab.load_plugin(plugin) == ["Stubborn", "one_color"]
    after = colorlab.Settings(rule="Stubborn", seed=1)
    assert (outcome(before)[0][2], outcome(after)[0][2]) == (0, 1)
    assert before != after
    assert repr(before) != repr(after)
    assert "counting" not in RULES


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("x = 1\ndef f(:\n", r"SyntaxError.*Line 2 of mine.py: def f\(:"),
        ("x = 1\ny = z\n", "NameError.*Line 2 of mine.py: y = z"),
        ("def rule(s, r): ...", r"no rule.*\(state, rng\)"),
    ],
)
def test_a_fault_names_its_line_and_the_old_rules_stay(plugin, text, fault):
    colorlab.load_plugin(plugin)
    plugin.write_text(text)
    with pytest.raises(colorlab.SettingsError, match=fault):
        colorlab.load_plugin(plugin)
    assert "counting" in RULES


def test_an_endless_loop_is_stopped_at_its_line(plugin):
    plugin.write_text("def endless(state, rng):\n    while True: state.energy\n")
    colorlab.load_plugin(plugin, patience=0.2)
    with pytest.raises(colorlab.RuleError, match=r"At iteration 1,.*0.2 seconds.*Line 2 of mine.py: while"):
        colorlab.solve(GRAPH, rule="endless", seed=1)


def test_the_commands_take_a_plugin_and_a_saved_run_only_names_it(plugin, cli):
    flags = ["--rule", "counting", "--seed", "1", "--max-iterations", "40"]
    _, printed, _ = cli("solve", "petersen", *flags, "--plugin", "mine.py", "--json")
    assert json.loads(printed)["settings"]["rule"] == "counting"
    assert cli("export", "petersen", *flags, "--plugin", "mine.py", "-o", "run.colorlab")[0] == 0
    assert cli("solve", "run.colorlab", "--plugin", "mine.py", "--json")[1] == printed
    swept = cli("sweep", "petersen", "--plugin", "mine.py", "--rule", "counting,tabu", "--runs", "2")
    assert (swept[0], "counting" in swept[1]) == (0, True)

    colorlab.solver.plugins.forget_plugins()
    code, _, told = cli("solve", "run.colorlab")
    assert (code, "'counting'" in told, "--plugin" in told) == (2, True, True)


def test_a_rule_that_fails_ends_the_command_with_its_line(plugin, cli):
    plugin.write_text("def broken(state, rng):\n    return state.nothing\n")
    code, _, told = cli("solve", "petersen", "--plugin", "mine.py", "--rule", "broken", "--seed", "1")
    assert (code, told.strip().endswith("Line 2 of mine.py: return state.nothing")) == (2, True)


def test_the_recipes_repeat_a_plugins_run(plugin, cli, capfd):
    colorlab.load_plugin(plugin)
    settings, origin = colorlab.Settings(rule="counting", seed=1), recipes.Origin("petersen")
    summary = colorlab.solve(GRAPH, rule="counting", seed=1).summary
    colorlab.solver.plugins.forget_plugins()
    exec(recipes.as_python(origin, GRAPH, settings), {})
    assert capfd.readouterr().out.strip() == summary
    colorlab.solver.plugins.forget_plugins()
    assert summary in cli(*shlex.split(recipes.as_command(origin, GRAPH, settings))[1:])[1]


def test_a_link_cannot_name_a_file(plugin):
    values, faults = recipes.settings_in_link({"rule": str(plugin), "plugin": str(plugin)})
    assert (values, len(faults), "counting" in RULES) == ({}, 1, False)


def test_the_example_is_a_plugin():
    assert colorlab.load_plugin(ROOT / "examples" / "min_conflicts.py") == ["min_conflicts", "SimpleTabu"]


@pytest.mark.slow
def test_the_homework_goes_as_the_teachers_notes_say():
    def ties_at_random(state, rng):
        vertex = rng.choice(state.bad_vertices)
        counts = state.counts(vertex)
        return vertex, rng.choice([color for color, count in enumerate(counts) if count == min(counts)])

    colorlab.load_plugin(ROOT / "examples" / "min_conflicts.py")
    rules = ["min_conflicts", ties_at_random, "petford-welsh", "SimpleTabu"]
    runs = colorlab.sweep("queen_8", rule=rules, runs=2, max_iterations=5000, workers=1)
    assert runs.groupby("rule", sort=False)["n_colors"].mean().round().tolist() == [12, 10, 10, 9]
