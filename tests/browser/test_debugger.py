"""Seeing why, intervening and editing."""

import re
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pytest
from playwright.sync_api import expect

import colorlab
from tests.browser.bare_page import alone
from tests.browser.checks import assert_figures_match

STATES = colorlab.load_graph("us_states")


def tab(app, name):
    if not app.part("tabs").is_visible():
        app.press("Debug")
    app.part("tabs").get_by_role("button", name=name).click()
    return app.settle().part("panel")


def find_vertex(app, name):
    app.page.keyboard.press("/")
    app.page.keyboard.type(name)
    app.page.keyboard.press("Enter")
    return app.settle().part("panel")


def shown_chances(app):
    figures = app.settle().part("panel").locator("table").first.locator(".bar b").all_inner_texts()
    return [float(text.removesuffix("%")) / 100 for text in figures]


def kernels_chances(graph, iteration, **options):
    """The running sums of weights from which the kernel made an iteration's last draw."""
    run = colorlab.Run(graph, colorlab.Settings(**{"seed": 1} | options))
    run.advance(iteration - 1)
    _, (phase, _, _, palette, *_) = rows = run.record(1).rows
    choices = min(palette, rows[0][3]) + (phase == 1 and "k" not in options)
    sums = run._engine.state.cumulative[:choices]
    return (np.diff(sums, prepend=0) / sums[-1]).tolist()


@pytest.mark.parametrize(
    "options", [{"base": 4}, {"rule": "parallel", "schedule": "geometric", "max_iterations": 130}]
)
def test_a_steps_probabilities_are_the_kernels(mounted, options):
    app = alone(mounted, STATES, **options)
    steps = list(colorlab.steps(STATES, seed=1, **{"max_iterations": 130} | options))
    reduction = next(step for step in steps if step.phase == 2 and len(step.moves) > 1)
    panel = tab(app, "Step")
    for step in (steps[0], steps[2], reduction, steps[99]):
        app.go_to(step.iteration)
        if len(step.moves) > 1:
            expect(panel.locator(".chip")).to_have_text([label for label, _, _ in step.moves])
            panel.locator(".chip").last.click()
        assert shown_chances(app) == pytest.approx(
            kernels_chances(STATES, step.iteration, **options), rel=0.006
        )
        expect(panel.locator(".drawn .swatch")).to_have_text(str(step.moves[-1][2]))


def test_a_step_is_told_line_by_line(mounted):
    app = alone(mounted, STATES, init="greedy")
    panel, lit = tab(app, "Step"), []
    for _ in range(7):
        app.page.keyboard.press("l")
        lit.append((app.settle().iteration, panel.locator("[aria-current]").inner_text().split()[0]))
    assert lit == [*((1, word) for word in ("save", "remove", "its", "Sᵢ", "wᵢ", "draw")), (2, "v")]


def test_a_step_of_tabu_search_is_told_in_its_own_words(mounted):
    app = alone(mounted, STATES, rule="tabu", k=3)
    app.go_to(5)
    expect(tab(app, "Step")).to_contain_text("no move that is not banned does better")


def test_a_vertex_shows_its_next_draw_and_its_history(mounted):
    app = alone(mounted, STATES)
    steps = list(colorlab.steps(STATES, seed=1, max_iterations=400))
    label = steps[299].moves[0][0]
    app.go_to(299)
    panel = find_vertex(app, label)
    assert shown_chances(app) == pytest.approx(kernels_chances(STATES, 300), rel=0.006)
    changes = [
        step.iteration for step in steps[:299] for v, old, new in step.moves if v == label and old != new
    ]
    expect(panel).to_contain_text(f"It changed color {len(changes)} times")
    panel.get_by_title(f"Go to iteration {changes[0]}", exact=True).click()
    assert app.settle().iteration == changes[0]

    app.part("condition").select_option("vertex")
    app.press("Go")
    expect(app.player).to_have_attribute("data-iteration", str(changes[1]))
    app.part("condition").select_option("proper")
    app.press("Go")
    app.settle().go_to(1000)
    app.press("Go")
    expect(app.part("sentence")).to_have_text("The run ended before: the next proper coloring.")


def test_heat_and_the_matrix(mounted):
    app = alone(mounted, STATES)
    app.go_to(2000)
    plain = app.picture()
    panel = tab(app, "Heat")
    expect(panel).to_contain_text("Iterations 1,001 to 2,000")
    assert sum(shown_chances(app)) == pytest.approx(1, abs=0.005)
    spent = panel.locator(".bars").last.locator("b").all_inner_texts()
    assert sum(int(text.replace(",", "")) for text in spent) == 2000
    assert app.picture() != plain
    red = """(canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.some((value, at) => at % 4 === 0 && value === 0xee && data[at + 1] === 0x1f);
    }"""
    assert tab(app, "Matrix").locator("canvas").evaluate(red)
    app.press("Jump to best")
    assert not app.settle().part("panel").locator("canvas").evaluate(red)


def test_a_diagnosis_is_one_click_from_its_cure(open_app):
    app = open_app("?graph=queen_8&base=1.2&max_iterations=3000").settle()
    app.press("Run to end")
    app.settle().press("Debug")
    expect(app.part("panel").get_by_role("heading", name="too hot")).to_be_visible()
    graph = colorlab.load_graph("queen_8")
    told = colorlab.diagnose(graph, colorlab.Settings(base=1.2, max_iterations=3000, seed=1))
    assert told.advice.startswith("Go on from here at base")
    with app.changing_run():
        app.press(told.advice)
    app.wait_past(3500)
    app.press("Pause")
    options = {"base": 1.2, "max_iterations": 35_000, "interventions": told.settings.interventions}
    assert_figures_match(app.settle(), graph, **options)
    expect(app.part("ghostKey")).to_be_visible()


def test_interventions_follow_the_link_and_leave_with_the_run(app):
    app.go_to(500)
    app.go_to(200)
    with app.changing_run():
        find_vertex(app, "Texas").locator("button[title^='Give it']").first.click()
    expect(app.part("sentence")).to_contain_text("Texas was given color")
    assert app.settle().iteration == 201
    app.part("newBase").fill("2.5")
    with app.changing_run():
        app.press("Go on")
    app.wait_past(201)
    app.go_to(400)
    app.page.wait_for_url(re.compile("base%3D2.5"))
    interventions = dict(parse_qsl(urlsplit(app.page.url).query))["interventions"]
    assert re.fullmatch(r"200:@TX=\d,201:base=2.5", interventions)
    assert_figures_match(app, STATES, interventions=interventions)

    app.page.reload()
    app.settle().go_to(400)
    assert_figures_match(app, STATES, interventions=interventions)
    app.press("Debug")
    with app.changing_run():
        app.press("Undo intervention")
    expect(app.part("size")).to_contain_text("1 intervention")
    with app.changing_run():
        app.enter("Seed", 2)
    expect(app.part("size")).not_to_contain_text("intervention")


def test_one_more_edge_costs_a_color(open_app):
    app = open_app("?graph=cycle:6&pins=5=0").settle()
    app.press("Edit")
    editor = app.player.locator(".editor")
    vertices, hint = editor.locator(".vertex"), editor.locator(".aside")
    editor.locator("svg").click()
    expect(hint).to_contain_text("7 vertices, 6 edges")
    vertices.nth(6).click()
    vertices.nth(0).click()
    expect(hint).to_contain_text("7 vertices, 7 edges")
    vertices.nth(1).click()
    app.page.keyboard.press("Delete")
    expect(hint).to_contain_text("6 vertices, 5 edges")
    app.page.keyboard.press("Control+z")
    place = vertices.nth(6).get_attribute("transform")
    vertices.nth(6).drag_to(editor.locator("svg"), target_position={"x": 30, "y": 30})
    assert vertices.nth(6).get_attribute("transform") != place
    vertices.nth(0).click()
    vertices.nth(2).click()
    with app.changing_run():
        app.enter("Base", 4)  # The draft outlasts a change of settings.
    with app.changing_run():
        app.press("Run this graph")
    expect(app.part("size")).to_have_text("7 vertices · 8 edges")
    expect(app.sidebar.get_by_label("Pins", exact=True)).to_have_value("5=0")
    app.press("Run to end")
    expect(app.part("sentence")).to_contain_text("with 3 colors")

    app.settle().press("Edit")
    spot = vertices.nth(3).get_attribute("transform")
    app.press("Cancel")
    x, y = map(float, re.findall(r"[\d.]+", spot))
    app.part("graph").click(position={"x": x, "y": y})
    expect(app.part("panel")).to_contain_text("2 neighbors")


def test_a_links_interventions_wait_for_the_graph_that_it_could_not_carry(open_app):
    app = open_app("?graph=upload&interventions=0:@b=1").settle()
    with app.changing_run():
        app.paste("a b\nb c\nc d\nd e\ne a")
    expect(app.part("size")).to_contain_text("1 intervention")
    app = open_app("?interventions=5:@ZZ=1").settle()
    expect(app.sidebar.get_by_role("alert")).to_contain_text("The interventions were dropped")
