"""The notebook's player and previews, without a browser."""

import gc
import io
import pickle
import re
import weakref
from base64 import b64decode
from dataclasses import asdict, replace

import nbformat
import pytest
from nbclient import NotebookClient
from PIL import Image, ImageColor

import colorlab
from colorlab.drawing.palette import color_of
from tests.helpers import ROOT
from tests.test_feed import header

QUEENS = colorlab.generate("queen:6")


def coloring_at(iteration, graph=QUEENS, **options):
    run = colorlab.Run(graph, colorlab.Settings(**{"seed": 1} | options))
    run.advance(iteration)
    return run.coloring


def asked(player, **change):
    """Ask for a change as the page does. Returns the replies, of which a new run's opening is not one."""
    replies = []
    player.send = lambda _content, buffers: replies.append(header(buffers[0]))
    request = {"run": header(player._opening)["run"], "id": 1, "change": change}
    player._handle_custom_msg({"view": 1, "request": request}, [])
    return replies


def test_python_moves_the_playhead_and_reads_the_coloring_there():
    player = colorlab.show(QUEENS, seed=1, base=4, max_iterations=2000)
    for iteration in (1500, 7, 0):
        player.iteration = iteration
        assert player.coloring == coloring_at(iteration, base=4)
    player.iteration = 10**30
    assert player.iteration == 2000
    with pytest.raises(colorlab.SettingsError, match="whole number from 0"):
        player.iteration = -1
    with pytest.raises(colorlab.GraphError, match="no vertex '7'"):
        player.selected = "7"


def test_a_result_opens_at_its_coloring():
    for result in (colorlab.solve(QUEENS, seed=1), colorlab.best(QUEENS, seed=1, time_limit=120)):
        player = colorlab.show(QUEENS, result)
        assert player.coloring == result.coloring
        player.iteration = 1
        assert player.coloring == coloring_at(1)


def test_a_race_shares_its_options_and_its_seed():
    rules = [lambda state, _: (state.bad_vertices[0], 0), lambda state, _: (state.bad_vertices[-1], 0)]
    race = colorlab.show(QUEENS, [{"base": 2}, {}, *({"rule": rule} for rule in rules)], base=4)
    race.iteration, seed = 30, race.settings.seed
    lanes = [{"base": 2}, {"base": 4}, *({"rule": rule} for rule in rules)]
    assert race.colorings == [coloring_at(30, seed=seed, **lane) for lane in lanes]
    assert len({name[3:] for name in header(race._opening)["names"]}) == 4
    asked(race, kind="seed")
    assert race.settings.seed != seed


@pytest.mark.parametrize(
    ("what", "options", "words"),
    [
        ([{}], {}, "2 to 4 runs"),
        ("tabu", {}, "Expected a result"),
        (None, {"bass": 4}, "no option 'bass'"),
        ([{}, {"pins": {1: 0}}], {}, "give them to show itself"),
        (None, {"height": "tall"}, "whole number of pixels"),
    ],
)
def test_what_cannot_be_shown_is_refused(what, options, words):
    with pytest.raises(colorlab.SettingsError, match=words):
        colorlab.show(QUEENS, what, **options)


def test_pins_edits_and_interventions_reach_python():
    player = colorlab.show([("a", "b"), ("b", "c"), ("c", "a")], seed=1, k=2)
    assert asked(player, kind="base", at=3, base=2) == []
    assert player.settings.interventions == "3:base=2"
    asked(player, kind="pin", vertex=0, color=0)
    asked(player, kind="pin", vertex=1, color=1)
    (reply,) = asked(player, kind="pin", vertex=2, color=2)
    assert "k = 2 is too few" in reply["refusal"]
    assert player.graph.pins.tolist() == [0, 1, -1]
    asked(player, kind="edit", draft={"vertices": [[0, "a", 0, 0], [1, "b", 9, 9]], "edges": [[0, 1]]})
    assert player.coloring == {"a": 0, "b": 1}


def test_a_closed_player_frees_its_run():
    player = colorlab.show(QUEENS)
    run = weakref.ref(player._feed.recording)
    player.close()
    gc.collect()
    assert run() is None
    with pytest.raises(colorlab.ColorLabError, match="closed"):
        _ = player.coloring


def paints_in(preview):
    picture = Image.open(io.BytesIO(b64decode(re.search(r'base64,([^"]*)', preview)[1]))).convert("RGB")
    paints = {paint for count, paint in picture.getcolors(10**6) if count > 100}
    return [color for color in range(6) if ImageColor.getrgb(color_of(color)) in paints]


def test_a_graph_and_a_result_show_a_picture_and_a_summary():
    graph = replace(colorlab.generate("cycle:3"), name="<b>")
    result = colorlab.solve(graph, seed=1)
    assert "3 vertices · 3 edges" in graph._repr_html_()
    assert result.summary in result._repr_html_()
    assert (paints_in(graph._repr_html_()), paints_in(result._repr_html_())) == ([], [0, 1, 2])
    assert "&lt;b&gt;" in result._repr_html_()
    assert "<img" not in colorlab.generate("cycle:6000")._repr_html_()


def test_a_result_does_not_carry_its_graph_away():
    result = colorlab.solve(QUEENS, seed=1, max_iterations=10)
    assert b"Graph" not in pickle.dumps([result, asdict(result)])
    assert result.summary in pickle.loads(pickle.dumps(result))._repr_html_()


@pytest.mark.slow
def test_the_first_notebook_runs_without_streamlit():
    notebook = nbformat.read(ROOT / "examples/first_notebook.ipynb", 4)
    notebook.cells.append(nbformat.v4.new_code_cell("import sys; assert 'streamlit' not in sys.modules"))
    NotebookClient(notebook, timeout=600, store_widget_state=False).execute()
    kinds = [
        kind for cell in notebook.cells for each in cell.get("outputs", []) for kind in each.get("data", {})
    ]
    assert (kinds.count("application/vnd.jupyter.widget-view+json"), kinds.count("text/html")) == (3, 2)


def test_the_widget_has_no_export_that_anywidget_would_call_without_the_styles():
    source = colorlab.show([("a", "b")])._esm
    names = re.search(r"^export const \{(.*)\} = \$modules", source, re.MULTILINE)[1]
    assert not re.search(r"\b(render|initialize)\b", names)
    assert f"{names.strip()}(view, styles)" in source
