"""Each problem with each feature that is not its own: it works, or is plainly not offered."""

import json
import shlex
from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

import colorlab
from colorlab.problems import PROBLEMS, USUAL, problem_of
from colorlab.problems.problem import Request
from colorlab.solver.variants import variant_of
from colorlab.ui.frame import PAGES
from colorlab.views import recipes
from colorlab.views.exports import exports_for
from tests.helpers import ROOT

#: For each problem, a sample and what has to be posed of it.
CASES = {
    "coloring": ("petersen", ""),
    "map": ("europe", ""),
    "timetable": ("exam_timetable", ""),
    "sudoku": ("sudoku_clues", ""),
    "edges": ("fixtures", "edges"),
    "channels": ("radio_channels", "channels"),
    "communities": ("radio_masts", "communities"),
}
SETTINGS = colorlab.Settings(base=5, seed=2, max_iterations=4)
each_problem = pytest.mark.parametrize("name", PROBLEMS)


@pytest.fixture(autouse=True)
def without_compiling_ahead(monkeypatch):
    monkeypatch.setattr("colorlab.ui.warm_up._prepare_the_rest", lambda: None)


def graph_for(name):
    sample, posed = CASES[name]
    graph = colorlab.pose(colorlab.load_graph(sample), posed or USUAL)
    assert problem_of(graph) is PROBLEMS[name]
    return graph


def app_at(**link):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=600)
    app.query_params.update({key: value for key, value in link.items() if value})
    return app.run()


def texts_of(app):
    return " ".join(each.proto.body for each in app.get("html") if "colorlab-text" in each.proto.body[:30])


@pytest.mark.slow
@each_problem
def test_a_run_and_a_best_answer_go_into_every_file(name, tmp_path):
    graph, problem = graph_for(name), PROBLEMS[name]
    results = [colorlab.solve(graph, **SETTINGS.given())]
    if problem.search:
        options = {each.name: each.default for each in problem.options}
        results.append(problem.search(Request(graph, options, 0.2, 1)).run(lambda _: None))
    for result in results:
        for kind, export in exports_for(graph).items():
            path = tmp_path / f"{kind}{export.ending}"
            if export.refusal(graph) or (export.needs_run and result is not results[0]):
                with pytest.raises(colorlab.ColorLabError):
                    colorlab.export(graph, result, path, kind=kind)
            else:
                colorlab.export(graph, result, path, kind=kind)
                assert path.stat().st_size
        assert json.loads((tmp_path / "json.json").read_text())["summary"] == result.summary


@each_problem
def test_a_saved_run_comes_back_as_its_problem(name, tmp_path):
    graph = graph_for(name)
    colorlab.save_run(graph, SETTINGS, tmp_path / "run.colorlab")
    again, settings = colorlab.open_run(tmp_path / "run.colorlab")
    assert problem_of(again) is PROBLEMS[name]
    assert colorlab.solve(again, **settings.given()) == colorlab.solve(graph, **SETTINGS.given())


@each_problem
def test_the_python_and_the_command_repeat_the_run(name, cli, capfd):
    graph, origin = graph_for(name), recipes.Origin(CASES[name][0], problem=CASES[name][1])
    if name in ("timetable", "map"):
        graph, origin = colorlab.with_pins(graph, {graph.labels[0]: 2}), replace(origin, pins="as typed")
    expected = colorlab.solve(graph, **SETTINGS.given())
    made = {}
    exec(recipes.as_python(origin, graph, SETTINGS), made)
    assert made["result"] == expected
    capfd.readouterr()
    _, printed, _ = cli(*shlex.split(recipes.as_command(origin, graph, SETTINGS))[1:], "--json")
    assert list(json.loads(printed)["coloring"].values()) == list(expected.coloring.values())


@pytest.mark.parametrize("name", ["channels", "communities"])
@pytest.mark.parametrize("feature", [colorlab.sweep, colorlab.scan, colorlab.best, colorlab.diagnose])
def test_what_is_only_for_coloring_says_so(name, feature):
    arguments = (SETTINGS,) if feature is colorlab.diagnose else ()
    with pytest.raises(colorlab.SettingsError, match="only for coloring"):
        feature(graph_for(name), *arguments)


@pytest.mark.slow
@each_problem
def test_every_page_opens_and_keeps_the_problem(name):
    sample, posed = CASES[name]
    app = app_at(graph=sample, problem=posed)
    assert app.number_input(key="base").value == variant_of(graph_for(name)).usual_base
    for script, _ in [*PAGES.values(), PAGES["Run"]]:
        app.switch_page(script).run()
        assert not app.exception
        assert 'role="alert"' not in texts_of(app)
    assert (f"Problem: {PROBLEMS[name].title}." in texts_of(app)) == bool(posed)


@pytest.mark.slow
def test_a_sample_opens_as_its_problem_and_the_next_does_not_inherit_it():
    app = app_at(graph="petersen")
    app.selectbox(key="sample").set_value("radio_channels").run()
    assert (app.selectbox(key="problem").value, app.number_input(key="base").value) == ("channels", 4)
    assert "init" not in [each.key for each in app.selectbox]
    app.selectbox(key="sample").set_value("crown").run()
    assert (app.selectbox(key="problem").value, app.number_input(key="base").value) == (USUAL, 10)

    app.number_input(key="base").set_value(7).run()
    app.selectbox(key="problem").set_value("communities").run()
    app.selectbox(key="sample").set_value("petersen").run()
    assert (app.selectbox(key="problem").value, app.number_input(key="base").value) == ("communities", 7)


@pytest.mark.parametrize(
    ("search", "sample", "header"),
    [
        (colorlab.color_edges, "fixtures", "source,target,color"),
        (colorlab.assign_channels, "radio_channels", "transmitter,channel"),
        (colorlab.timetable, "petersen", "exam,slot"),
    ],
)
@pytest.mark.slow
def test_an_answer_goes_with_the_graph_that_its_search_was_given(search, sample, header, tmp_path):
    graph = colorlab.load_graph(sample)
    result = search(graph, time_limit=0.2, seed=1)
    assert colorlab.verify(graph, result).proper
    colorlab.export(graph, result, tmp_path / "answer.csv")
    assert (tmp_path / "answer.csv").read_text(encoding="utf-8-sig").startswith(header)
