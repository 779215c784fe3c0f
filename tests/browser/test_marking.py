"""Drawing a graph from nothing, and pinning by hand."""

import re

from playwright.sync_api import expect


def test_a_graph_is_drawn_from_nothing_and_play_runs_what_is_drawn(app):
    with app.changing_run():
        app.choose("Sample", "Draw your own")
    editor = app.player.locator(".editor")
    vertices, board = editor.locator(".vertex"), editor.locator("svg")
    expect(editor.get_by_role("button", name="Run this graph")).to_be_disabled()
    board.click(position={"x": 50, "y": 50})
    app.press("Clear")
    expect(vertices).to_have_count(0)
    for x, y in ((100, 100), (400, 100), (250, 300)):
        board.click(position={"x": x, "y": y})
    for vertex in (0, 1, 1, 2, 2, 0):
        vertices.nth(vertex).click()
    app.page.keyboard.press("n")  # The run behind the editor takes no keys.
    with app.changing_run():
        app.press("Play")
    expect(app.part("sentence")).to_contain_text("Found a proper coloring with 3 colors")
    expect(app.part("size")).to_have_text("3 vertices · 3 edges")
    expect(app.sidebar.get_by_label("Seed", exact=True)).to_have_value("1")
    expect(editor).to_have_count(0)


def test_play_closes_an_editor_that_changed_nothing(open_app):
    app = open_app("?graph=petersen").settle()
    app.press("Edit")
    expect(app.player.locator(".editor")).to_be_visible()
    app.page.keyboard.press("Space")
    app.wait_past(0)
    expect(app.player.locator(".editor")).to_have_count(0)
    expect(app.part("name")).to_have_text("Petersen graph")


def test_a_vertex_is_pinned_and_set_free_by_clicking_it(app):
    with app.changing_run():
        app.paste("TX OK\nOK KS\nKS NM\nNM LA\nLA TX")
    app.press("Debug")  # The drawing keeps this size from here on.
    app.settle().press("Edit")
    spots = {}
    for name in ("TX", "OK"):
        place = app.player.locator(f".vertex[aria-label={name}]").get_attribute("transform")
        spots[name] = dict(zip("xy", map(float, re.findall(r"[\d.]+", place)), strict=True))
    app.press("Cancel")
    pins = app.sidebar.get_by_label("Pins", exact=True)

    app.part("graph").click(position=spots["TX"])
    with app.changing_run():
        app.part("panel").get_by_role("button", name=re.compile("^Pin to color")).click()
    expect(pins).to_have_value(re.compile(r"^TX=\d$"))
    color = pins.input_value()[-1]
    expect(app.part("sentence")).to_contain_text(f"TX is pinned to color {color}")
    expect(app.part("numbers")).to_have_attribute("aria-pressed", "false")

    app.settle().go_to(20)
    app.part("graph").click(position=spots["OK"])
    expect(app.part("panel")).to_contain_text("OK: 2 neighbors")
    app.settle().part("panel").get_by_role("button", name=re.compile(f"^Pin (it )?to color {color}$")).click()
    expect(app.part("sentence")).to_contain_text(f"giving neighbors one color: TX and OK ({color})")
    expect(app.part("sentence")).to_be_in_viewport(ratio=1)

    with app.changing_run():
        app.part("graph").click(position=spots["TX"], modifiers=["Shift"])
    expect(pins).to_have_value("")
    expect(app.part("pinnedKey")).to_be_hidden()
