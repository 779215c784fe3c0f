import csv
import io
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image

import colorlab
from colorlab.drawing import fonts
from colorlab.drawing.palette import CONFLICT, color_of
from colorlab.files import write_atomically
from colorlab.views import recipes
from colorlab.views.exports import EXPORTS, replay
from tests.helpers import HOSTILE_LABELS, check_result, edge_set

SETTINGS = colorlab.Settings(seed=3)
ODD_LABELS = [(0, np.int64(1)), np.int64(5), np.float64(2.5), "01", "'=x", "@x", "# y", "a\nb", "color"]
LABEL_TEXTS = [*HOSTILE_LABELS, "(0, 1)", "5", "2.5", *ODD_LABELS[3:]]
GRAPH = nx.wheel_graph(len(LABEL_TEXTS))
GRAPH = nx.relabel_nodes(GRAPH, dict(enumerate([*HOSTILE_LABELS, *ODD_LABELS])))
COLORS = list(colorlab.solve(GRAPH, seed=3).coloring.values())


@pytest.fixture
def exported(tmp_path):
    def export(name, graph=GRAPH, settings=SETTINGS, **options):
        colorlab.export(graph, settings, tmp_path / name, **options)
        return tmp_path / name

    return export


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("kind", EXPORTS)
@pytest.mark.parametrize("graph", [GRAPH, nx.Graph(), nx.empty_graph(1)], ids=["labels", "empty", "single"])
@pytest.mark.slow
def test_an_export_writes_its_one_file_and_nothing_else(kind, graph, exported, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = exported("out" + EXPORTS[kind].ending, graph)
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == exported("again", graph, kind=kind).read_bytes()


@pytest.mark.parametrize("name", ["c.csv", "c.json", "c.graphml"])
def test_a_coloring_comes_back_whole(name, exported):
    coloring = colorlab.read_coloring(exported(name), GRAPH)
    assert coloring == dict(zip(GRAPH, map(str, COLORS), strict=True))


def test_no_cell_is_a_formula(exported):
    for name in ("c.csv", "c.trace.csv"):
        cells = {row["vertex"] for row in rows_of(exported(name))}
        assert {"'=1+1", "'@x", "''=x", "Žerovnik", "(0, 1)"} <= cells
        assert not any(cell.startswith(("=", "+", "@")) for cell in cells)


def test_other_programs_read_the_json_and_the_graphml(exported):
    assert json.loads(exported("c.json").read_text())["coloring"] == dict(
        zip(LABEL_TEXTS, COLORS, strict=True)
    )
    read = nx.read_graphml(exported("c.graphml"))
    assert (list(read), read.size()) == (LABEL_TEXTS, GRAPH.size())
    for (_, data), color in zip(read.nodes(data=True), COLORS, strict=True):
        assert (data["color_class"], "#{r:02x}{g:02x}{b:02x}".format(**data)) == (color, color_of(color))


def test_labels_that_read_alike_are_refused(exported):
    with pytest.raises(colorlab.GraphError, match='both be written as "1"'):
        exported("c.csv", nx.Graph([(1, "1")]))


def test_the_trace_replays_the_run(exported):
    graph = colorlab.generate("queen:5")
    run = colorlab.Run(graph, SETTINGS)
    first = run.coloring
    steps = list(run.steps())
    rows = rows_of(exported("trace.csv", graph))
    assert {int(row["vertex"]): int(row["new_color"]) for row in rows[:25]} == first
    assert [tuple(map(int, row.values())) for row in rows[25:]] == [
        (step.iteration, step.phase, step.bad_vertices, step.energy, step.max_color, step.n_colors, *move)
        for step in steps
        for move in step.moves
    ]


@pytest.mark.parametrize("view", ["forces", "groups"])
def test_the_svg_shows_labels_colors_and_conflicts(exported, view):
    root = ElementTree.parse(exported("d.svg", iteration=2, view=view)).getroot()
    step = list(colorlab.steps(GRAPH, seed=3, max_iterations=2))[-1]
    assert [text.text for text in root.findall("{*}text")][-len(GRAPH) :] == LABEL_TEXTS
    assert len(root.findall(f"{{*}}path[@stroke='{CONFLICT}']")) == step.energy > 0
    assert len(root.findall(f"{{*}}polygon[@fill='{CONFLICT}']")) == step.bad_vertices


@pytest.mark.slow
def test_the_png_and_the_gif_end_on_the_best_coloring(exported):
    def shows(image, color):
        gaps = np.abs(np.asarray(image.convert("RGB"), dtype=int) - list(bytes.fromhex(color[1:])))
        return (gaps.sum(axis=2) < 12).sum() > 200

    graph = colorlab.load_graph("queen_5")
    with Image.open(exported("d.png", graph)) as still, Image.open(exported("d.gif", graph)) as film:
        assert shows(film, CONFLICT)
        assert film.n_frames > 40
        film.seek(film.n_frames - 1)
        for image in (still, film):
            assert [shows(image, color) for color in (CONFLICT, *map(color_of, range(6)))] == [
                0,
                1,
                1,
                1,
                1,
                1,
                0,
            ]


def test_a_character_with_no_font_is_spelled_out_and_noted(tmp_path):
    assert "".join(run for run, _ in fonts.pieces("a\U0010fffdb", 12, set())) == "a[U+10FFFD]b"
    assert "No font here" in colorlab.export(nx.Graph([("a", "\U0010fffd")]), SETTINGS, tmp_path / "d.png")[0]


def test_a_replay_that_is_cut_short_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(replay, "MAX_REPLAYED", 100)
    notes = colorlab.export(nx.cycle_graph(5), SETTINGS, tmp_path / "r.html")
    assert notes == ["The replay stops after 100 of 2,500 iterations."]


def test_a_failed_write_leaves_the_old_file(tmp_path):
    def pieces():
        yield b"half"
        raise KeyboardInterrupt

    (tmp_path / "f").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_atomically(tmp_path / "f", pieces())
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_an_export_never_replaces_its_own_graph(cli, tmp_path):
    (tmp_path / "g.csv").write_text("a,b\n")
    assert cli("export", "g.csv", "-o", "./g.csv")[0] == 2
    assert (tmp_path / "g.csv").read_text() == "a,b\n"


def test_a_saved_run_reopens_as_the_same_run(exported, cli):
    settings = colorlab.Settings(base=3.5, init="greedyprop2", seed=8, max_iterations=99)
    graph, reopened = colorlab.open_run(exported("r.colorlab", settings=settings))
    assert (reopened, graph.labels, edge_set(graph)) == (
        settings,
        tuple(GRAPH),
        edge_set(colorlab.as_graph(GRAPH)),
    )
    printed = json.loads(cli("solve", "r.colorlab", "--seed", "9", "--json")[1])
    assert colorlab.Settings(**printed["settings"]) == replace(settings, seed=9)


def test_a_time_limit_is_saved_as_the_iterations_it_allowed(exported):
    limited = colorlab.Settings(seed=1, time_limit=0.01, max_iterations=10**14)
    _, settings = colorlab.open_run(exported("r.colorlab", nx.cycle_graph(5), limited))
    assert settings.time_limit is None
    assert 0 < settings.max_iterations < 10**14


def test_a_version_1_file_opens_whole():
    graph, settings = colorlab.open_run(Path(__file__).parent / "released/version_1.colorlab")
    assert graph.labels == ("hub", (1, 2), 7, "07", "Žerovnik", "=1+1", "图")
    assert (graph.name, graph.n_edges, graph.chi, graph.notes) == ("A wheel", 10, 4, ("A note.",))
    assert (graph.positions[6].tolist(), graph.parts[5], graph.captions[6]) == ([144, 169], 3, "G")
    assert settings == colorlab.Settings(base=2.5, seed=12, max_iterations=40, stop_at_bound=False)
    run = colorlab.Run(graph, settings)
    run.advance()
    check_result(colorlab.to_networkx(graph), run.result())
    assert (run.result().iterations_to_best, run.colors.tolist()) == (3, [1, 1, 0, 2, 1, 2, 0])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version":1', '"version":99', "newer ColorLab"),
        ('"base":10.0', '"base":0', "base must be"),
        ('"base"', '"spin"', "settings that this ColorLab lacks: spin"),
        ('"edges":[0', '"edges":[99', "damaged"),
    ],
)
def test_a_saved_run_that_cannot_be_honored_is_refused(exported, old, new, message):
    path = exported("r.colorlab")
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(colorlab.ColorLabError, match=message):
        colorlab.open_run(path)


@pytest.mark.skipif(os.name != "posix", reason="the command is for a POSIX shell")
@pytest.mark.parametrize(
    "origin",
    [
        recipes.Origin("gnp:n=30,p=0.2,seed=4"),
        recipes.Origin(file_name="-it's $x.csv", options={"header": False, "columns": "2,3"}),
        recipes.Origin(text="100% it's\nit's \\n\n\\n 100%\n\\n $HOME\n"),
        recipes.Origin("us_states", pins="TX=4, CA=0", start=("-it's $x.txt", b"")),
    ],
    ids=["name", "file", "text", "given colors"],
)
@pytest.mark.slow
def test_copied_code_and_commands_make_the_same_run(origin, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("-it's $x.csv").write_text("0,from,to\n0,a,b\n0,b,c\n0,c,a\n")
    Path("-it's $x.txt").write_text("NY,1\nNJ,1\n")
    init = "own" if origin.start else "greedyprop2"
    settings = colorlab.Settings(
        base=2.25, init=init, seed=7, max_iterations=321, stop_at_bound=False, rule="parallel"
    )
    graph = colorlab.with_pins(colorlab.load_graph("us_states"), {"TX": 4, "CA": 0})
    exec(recipes.as_python(origin, graph, settings), names := {})
    assert names["result"].settings == settings
    path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    command = recipes.as_command(origin, graph, settings) + " --json"
    printed = json.load(
        io.BytesIO(subprocess.check_output(command, shell=True, env=os.environ | {"PATH": path}))
    )
    assert printed["summary"] == capsys.readouterr().out.strip()
    assert printed["coloring"] == {str(label): color for label, color in names["result"].coloring.items()}


@pytest.mark.parametrize("base", [1, 0.1 + 2.2, 1e6, 1e300])
def test_settings_survive_a_link(base):
    settings = colorlab.Settings(
        base=base, init="greedy", seed=2**53 - 1, k=4, max_iterations=0, stop_at_bound=False
    )
    values, faults = recipes.settings_in_link(recipes.link_parameters(recipes.Origin("x"), settings))
    assert (colorlab.Settings(**values), faults) == (settings, [])
