"""The Run page's player, in Chromium against the real server."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

import colorlab
from colorlab.drawing.palette import color_of
from tests.browser.bare_page import alone
from tests.browser.checks import assert_figures_match

MAP = colorlab.load_graph("us_states")


def test_stepping_changes_the_picture_and_stepping_back_restores_it(mounted):
    app = alone(mounted, MAP)
    for view in ("Map", "Own layout", "By color"):
        app.press(view)
        app.go_to(27)  # The next steps cross into Phase II.
        pictures = [app.picture()]
        for _ in range(4):
            app.press("Step forward")
            pictures.append(app.picture())
            assert_figures_match(app, MAP)
        assert len(set(pictures)) == 5
        for earlier in reversed(pictures[:-1]):
            app.press("Step back")
            assert app.picture() == earlier


def test_playing_a_dense_upload_shows_the_librarys_run(app, tmp_path):
    graph = colorlab.generate("gnp:200,0.2")
    colorlab.write_graph(graph, tmp_path / "dense.col")
    with app.changing_run():
        app.upload(tmp_path / "dense.col")
    with app.changing_run():
        app.enter("Base", 4)
    with app.changing_run():
        app.choose("Initializer", "greedyprop2")
    expect(app.player).to_have_attribute("data-view", "groups")
    first = app.picture()
    app.press("Play")
    app.wait_past(100)
    app.press("Pause")
    assert app.picture() != first
    assert_figures_match(app, graph, base=4, init="greedyprop2")
    for iteration in (90_000, 777, 65_536):
        app.go_to(iteration)
        assert_figures_match(app, graph, base=4, init="greedyprop2")
    app.press("Restart")
    assert app.picture() == first


def test_the_pixels_are_the_librarys_colors_and_conflicts_are_marked(app):
    with app.changing_run():
        app.choose("Sample", "Queens on 5 × 5")
    app.press("Own layout")
    graph = colorlab.load_graph("queen_5")
    box = app.settle().part("graph").bounding_box()
    # The board is a centered square, with a margin of 36 pixels.
    spots = (graph.positions * [1, -1] - 2) / 4 * (box["height"] - 72) + [box["width"] / 2, box["height"] / 2]

    def colors_at(points):
        read = "(c, ps) => ps.map(([x, y]) => [...c.getContext('2d').getImageData(x, y, 1, 1).data])"
        return ["#" + bytes(pixel[:3]).hex() for pixel in app.part("graph").evaluate(read, points.tolist())]

    for iteration in (90, 12):
        app.go_to(iteration)
        run = colorlab.Run(graph, colorlab.Settings(seed=1))
        run.advance(iteration)
        colors, edges = run.colors, graph.edges()
        bad = set(edges[colors[edges[:, 0]] == colors[edges[:, 1]]].ravel().tolist())
        assert bad
        inner, rim = colors_at(spots + np.array([6, 11])), colors_at(spots + np.array([13, 12]))
        # A bad edge may pass over a good vertex.
        assert sum(inner[v] == color_of(colors[v]) for v in range(25)) >= 22
        assert all(inner[v] == color_of(colors[v]) and rim[v] == "#ee1f3b" for v in bad)

    app.part("graph").hover(position=dict(zip("xy", spots[12].tolist(), strict=True)))
    expect(app.part("tooltip")).to_contain_text(f"13Color {colors[12]} · 16 neighbors")


def test_a_finished_run_shows_its_best_coloring_and_the_last_is_a_step_away(mounted):
    app = alone(mounted, MAP)

    def saved_name():
        with app.page.expect_download() as started:
            app.press("PNG")
        return started.value.suggested_filename

    result = colorlab.solve(MAP, seed=1)
    app.press("Run to end")
    summary = result.summary.replace("graph", "map").replace("vertices", "regions")
    expect(app.part("status")).to_contain_text(f"This is the best coloring seen. {summary}")
    assert (app.settle().iteration, app.number("energy")) == (result.iterations_to_best, 0)
    assert (app.number("maxColor"), saved_name()) == (4, "Map-of-the-United-States-best.png")
    best = app.picture()
    for way_on in ("Step forward", "Last iteration"):
        app.press(way_on)
        assert app.settle().iteration == result.iterations
        assert_figures_match(app, MAP)
        assert saved_name().endswith(f"-iteration-{result.iterations}.png")
        app.press("Show the best")
        assert app.picture() == best


def test_keys_drive_the_player_but_not_while_typing(app):
    keys = app.page.keyboard
    app.press("Step forward")
    for key in ("ArrowRight", "Shift+ArrowRight", "ArrowLeft"):
        keys.press(key)
    assert app.settle().iteration == 11
    keys.press("Space")
    app.wait_past(13)
    keys.press("Space")
    paused_at = app.settle().iteration
    app.sidebar.get_by_label("Seed", exact=True).focus()
    keys.press("ArrowLeft")
    assert app.settle().iteration == paused_at


def test_scrubbing_by_slider_and_on_the_curves(mounted):
    app = alone(mounted, MAP)
    app.part("slider").fill("700")
    ahead = app.settle().iteration
    assert 1000 < ahead < 24_500
    assert_figures_match(app, MAP)
    app.part("curves").click(position={"x": 200, "y": 150})
    assert 29 < app.settle().iteration < ahead
    assert_figures_match(app, MAP)


def test_full_speed_can_be_paused_on_an_endless_run(app):
    app.sidebar.get_by_text("More settings").click()
    with app.changing_run():
        app.enter("Iteration budget", 10**13)
    app.part("speed").select_option("Full speed")
    app.press("Play")
    app.wait_past(1_000_000)
    app.press("Pause")
    app.settle()
    assert_figures_match(app, MAP, max_iterations=10**13)
    app.press("Step back")
    app.settle()
    assert_figures_match(app, MAP, max_iterations=10**13)


def test_a_new_seed_is_shown_and_gives_its_own_run(app):
    field = app.sidebar.get_by_label("Seed", exact=True)
    with app.changing_run():
        app.press("New seed")
    expect(field).not_to_have_value("1")
    app.go_to(15)
    assert_figures_match(app, MAP, seed=int(field.input_value()))
    with app.changing_run():
        app.enter("Seed", 1)
    app.go_to(15)
    assert_figures_match(app, MAP)


def test_zoom_and_playhead_survive_other_widgets_and_pages(app):
    app.go_to(40)
    whole = app.picture()
    app.part("graph").hover(position={"x": 200, "y": 200})
    app.page.mouse.wheel(0, -300)
    app.page.mouse.down()
    app.page.mouse.move(600, 400)
    app.page.mouse.up()
    app.page.mouse.move(5, 5)
    zoomed = app.picture()
    assert zoomed != whole
    app.source("Paste")
    expect(app.sidebar.get_by_label("Edges")).to_be_visible()
    assert (app.picture(), app.iteration) == (zoomed, 40)
    app.page.get_by_role("link", name="Graph").click()
    expect(app.page.get_by_text("How many colors?")).to_be_visible()
    app.page.get_by_role("link", name="Run").click()
    assert (app.picture(), app.iteration) == (zoomed, 40)
    app.press("Fit to view")
    assert app.picture() == whole


def test_no_frame_is_blank_or_dimmed_while_the_page_reruns(app):
    app.player.evaluate(
        """(player) => {
        const canvas = player.querySelector('[data-part="graph"]');
        window.frameIsGood = [];
        const check = () => {
          const row = canvas.getContext("2d").getImageData(0, canvas.height / 2, canvas.width, 1).data;
          const host = player.getRootNode().host?.closest(".stElementContainer");
          frameIsGood.push(row.some(Boolean) && Boolean(host) && getComputedStyle(host).opacity === "1");
          requestAnimationFrame(check);
        };
        check();
        }"""
    )
    app.press("Play")
    app.wait_past(20)
    app.source("Upload")
    expect(app.sidebar.locator(".st-key-uploader")).to_be_visible()
    with app.changing_run():
        app.enter("Base", 5)
    app.wait_past(25)
    assert set(app.page.evaluate("frameIsGood")) == {True}


@pytest.mark.parametrize(("scheme", "background"), [("light", "255, 255, 255"), ("dark", "16, 21, 28")])
def test_everything_fits_a_projector_in_both_themes(open_app, scheme, background):
    app = open_app(color_scheme=scheme).settle()
    expect(app.player).to_have_css("background-color", re.compile(background))
    for name in ("graph", "curves", "iteration", "sentence", "play", "newSeed"):
        expect(app.part(name)).to_be_in_viewport(ratio=1)
    expect(app.sidebar.get_by_text("More settings")).to_be_in_viewport(ratio=1)
