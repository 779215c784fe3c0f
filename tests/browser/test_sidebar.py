"""Choosing graphs and settings."""

import pytest
from playwright.sync_api import expect

import colorlab
from tests.helpers import HOSTILE_LABELS


def test_bad_input_is_explained_and_loses_nothing(app):
    app.go_to(10)
    app.paste("p edge 3 1\ne 1 9")
    expect(app.sidebar.get_by_role("alert")).to_contain_text(
        "Line 2: expected two vertex numbers from 1 to 3"
    )
    expect(app.sidebar.get_by_label("Edges")).to_have_value("p edge 3 1\ne 1 9")
    assert (app.settle().iteration, app.part("name").inner_text()) == (10, "Map of the United States")

    with app.changing_run():
        app.source("Generate")
    app.enter("Vertices", 100_000)
    expect(app.sidebar.get_by_role("alert")).to_contain_text("too many edges")


def test_names_stay_text(app):
    labels = [*HOSTILE_LABELS, "![x](http://127.0.0.1:9/x.png)"]
    with app.changing_run():
        app.paste("".join(f"{label},{label}\n{label},hub\n" for label in labels))
    expect(app.sidebar).to_contain_text(", ".join(labels))
    graph = colorlab.parse_graph("".join(f"{label},hub\n" for label in labels))
    step = next(step for step in colorlab.steps(graph, seed=1) if step.moves[0][0] != "hub")
    app.go_to(step.iteration)
    expect(app.part("sentence")).to_contain_text(f"{step.moves[0][0]} was bad")


@pytest.mark.parametrize(("text", "words"), [("p edge 0 0", "no vertices"), ("p edge 1 0", "1 color")])
def test_graphs_with_nothing_to_do(app, text, words):
    with app.changing_run():
        app.paste(text)
    if words == "no vertices":
        app.press("Cancel")  # An empty graph opens in the editor.
    app.press("Play")
    expect(app.settle().part("sentence")).to_contain_text(words)
    app.press("Debug")
    expect(app.part("panel")).to_contain_text("so nothing is wrong")


def test_fixed_k_reports_its_closest_coloring(app):
    app.sidebar.get_by_text("More settings").click()
    with app.changing_run():
        app.enter("Fixed number of colors", 3)
    app.press("Run to end")
    expect(app.part("sentence")).to_contain_text("No proper 3-coloring found")
    expect(app.part("headline")).to_contain_text("best coloring")
    assert (
        app.settle().number("energy") == colorlab.solve(colorlab.load_graph("us_states"), k=3, seed=1).energy
    )


def test_an_upload_and_its_settings_follow_across_pages(app, tmp_path):
    (tmp_path / "mine.txt").write_text("a b\nb c\nc a\nc d\n")
    with app.changing_run():
        app.upload(tmp_path / "mine.txt")
    with app.changing_run():
        app.enter("Base", 2.5)
    run = app.player.get_attribute("data-run")
    app.page.get_by_role("link", name="Graph").click()
    expect(app.page.get_by_text("clique of 3 vertices (a, b, c)")).to_be_visible()
    expect(app.page.locator(".js-plotly-plot .bars .point")).to_have_count(3)
    expect(app.sidebar.get_by_label("Base", exact=True)).to_have_value("2.5")
    app.page.get_by_role("link", name="Run").click()
    expect(app.settle().player).to_have_attribute("data-run", run)
