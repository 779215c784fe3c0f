"""A result is exported as it is, whoever found it."""

import json
from dataclasses import replace

import networkx as nx
import pytest

import colorlab
from colorlab.drawing import fonts
from colorlab.solver import run
from colorlab.views.exports import EXPORTS
from colorlab.views.exports.pictures import font_notes

GRAPH = colorlab.load_graph("us_states")
OF_A_RUN = [kind for kind, each in EXPORTS.items() if each.needs_run]
OF_A_COLORING = [kind for kind in EXPORTS if kind not in OF_A_RUN]


@pytest.fixture(scope="module")
def best():
    return colorlab.best(GRAPH, time_limit=60, seed=1)


@pytest.fixture
def exported(tmp_path):
    def export(given, kind, graph=GRAPH, **options):
        colorlab.export(graph, given, tmp_path / "out", kind=kind, **options)
        return (tmp_path / "out").read_bytes()

    return export


def as_text(coloring):
    return {label: str(color) for label, color in coloring.items()}


@pytest.mark.parametrize("kind", OF_A_COLORING)
def test_a_result_is_written_without_solving_again(kind, best, exported, monkeypatch):
    swapped = replace(best, coloring={label: (color + 1) % 4 for label, color in best.coloring.items()})
    monkeypatch.delattr(run, "Run")
    assert exported(best, kind) == exported(best, kind) != exported(swapped, kind)


@pytest.mark.parametrize("name", ["c.csv", "c.json", "c.graphml"])
def test_the_best_coloring_comes_back(name, best, tmp_path):
    colorlab.export(GRAPH, best, tmp_path / name)
    assert colorlab.read_coloring(tmp_path / name, GRAPH) == as_text(best.coloring)


@pytest.mark.parametrize("kind", EXPORTS)
@pytest.mark.slow
def test_a_runs_result_and_its_settings_give_one_file(kind, exported):
    graph = colorlab.with_pins(
        colorlab.load_graph("petersen"), {colorlab.load_graph("petersen").labels[0]: 5}
    )
    result = colorlab.solve(graph, seed=2, max_iterations=30)
    assert exported(result, kind, graph) == exported(result.settings, kind, graph)


@pytest.mark.parametrize("kind", OF_A_RUN)
def test_the_search_has_no_run_to_export(kind, best, exported):
    with pytest.raises(colorlab.ColorLabError, match="no single run"):
        exported(best, kind)


def test_the_settings_of_the_search_are_not_taken_for_a_run(best, exported):
    with pytest.raises(colorlab.SettingsError, match="Export the result itself"):
        exported(best.settings, "csv")
    assert best.settings == colorlab.Settings(seed=1, time_limit=60)
    assert json.loads(exported(replace(best.settings, base=4), "json"))["settings"]["base"] == 4


def test_an_interrupted_run_is_exported_as_far_as_it_got(exported):
    unfinished = colorlab.Run(GRAPH, colorlab.Settings(seed=1))
    unfinished.advance(25)
    assert exported(unfinished.result(), "trace").splitlines()[-1].startswith(b"25,")


def test_a_run_that_cannot_be_made_again_is_refused_but_its_coloring_is_not(exported):
    result = colorlab.solve(GRAPH, seed=1, pins={"TX": 7})
    assert b'"TX",7' in exported(result, "csv")
    with pytest.raises(colorlab.ColorLabError, match="with_pins"):
        exported(result, "trace")


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (nx.path_graph(5), "same vertices"),
        (nx.complete_graph(4), "would have 2"),
        (colorlab.with_pins(nx.path_graph(4), {0: 9}), "pins"),
    ],
)
def test_a_result_for_another_graph_is_refused(other, cause, exported):
    with pytest.raises(colorlab.ColoringError, match=cause):
        exported(colorlab.solve(nx.path_graph(4), seed=1), "csv", other)


def test_the_order_of_the_vertices_may_differ(exported):
    result = colorlab.solve(nx.Graph(["ab", "bc", "cd"]), seed=1)
    assert json.loads(exported(result, "json", nx.Graph(["dc", "cb", "ba"])))["coloring"] == result.coloring


def test_a_mere_coloring_is_refused_by_name(exported):
    with pytest.raises(colorlab.SettingsError, match="Result or Settings to export, not dict"):
        exported({"TX": 0}, "csv")


@pytest.mark.parametrize(
    "flags", [["--best"], ["--seed", "4"], ["--time-limit", "0.01", "--max-iterations", "999999999"]]
)
def test_solve_writes_the_result_that_it_prints(flags, cli, tmp_path):
    code, printed, _ = cli("solve", "us_states", *flags, "--json", "-o", "out.json")
    assert (code, json.loads(printed)) == (0, json.loads((tmp_path / "out.json").read_text()))


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--best", "-o", "out.gif"], "csv, json, graphml"),
        (["-o", "out.xyz"], "what kind of file"),
        (["-o", "nowhere/out.csv"], "no folder"),
        (["--as", "csv"], "--output"),
    ],
)
def test_solve_refuses_a_file_before_it_solves(flags, cause, cli):
    code, printed, told = cli("solve", "us_states", *flags)
    assert (code, printed, cause in told) == (2, "", True)


def test_the_note_on_fonts_is_known_before_the_picture_is_made(tmp_path, monkeypatch):
    monkeypatch.setattr(fonts, "_first_with", lambda character: 0 if character.isascii() else None)
    graph = colorlab.parse_graph("图,b\nb,c\nc,图\n")
    notes = colorlab.export(graph, colorlab.Settings(seed=1), tmp_path / "out.gif")
    assert font_notes(graph) == notes != font_notes(GRAPH)
