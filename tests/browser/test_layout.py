"""No words or controls overlap or are cut off, on any page or panel, from a phone to a desktop."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from colorlab.views.lessons import LESSONS

SCREENS = {1920: 1080, 1024: 768, 820: 1180, 390: 844, 1366: 768}
_FAULTS = Path(__file__).with_name("layout_faults.js").read_text(encoding="utf-8")


def faults_on_each_screen(app, state):
    expect(app.page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    faults = []
    for width, height in SCREENS.items():
        app.page.set_viewport_size({"width": width, "height": height})
        faults += [f"{state}, {width} px: {fault}" for fault in app.page.evaluate(_FAULTS)]
    # A phone's width may fold the sidebar away, and a tablet is most cramped with it open.
    if (unfold := app.page.get_by_test_id("stExpandSidebarButton")).is_visible():
        unfold.click()
    return faults


def test_the_run_page_and_each_panel(open_app):
    app = open_app("?rule=parallel&schedule=geometric&max_iterations=3000&pins=TX=1").settle()
    app.press("Run to end")
    expect(app.part("showLast")).to_be_visible()
    faults = faults_on_each_screen(app.settle(), "finished")
    app.go_to(2000)
    app.page.keyboard.type("/Ohio\n")
    for tab in app.part("tabs").get_by_role("button").all():
        tab.click()
        faults += faults_on_each_screen(app.settle(), tab.inner_text())
    assert not faults, "\n".join(faults)

    # The check can fail.
    app.player.locator("h2[data-part=name]").evaluate("(name) => name.style.width = '3em'")
    app.part("jumpToBest").evaluate("(button) => button.style.marginLeft = '-3em'")
    assert {fault.endswith("cut off") for fault in app.page.evaluate(_FAULTS)} == {True, False}


@pytest.mark.parametrize("link", ["graph=exam_timetable", "graph=radio_channels&problem=channels"])
def test_the_problems_with_the_longest_words(open_app, link):
    app = open_app(f"?{link}&max_iterations=2000").settle()
    app.press("Run to end")
    faults = faults_on_each_screen(app.settle(), "finished")
    app.go_to(2)
    app.page.keyboard.press("l")
    faults += faults_on_each_screen(app.settle(), "Step")
    app.page.keyboard.type("/a\n")
    faults += faults_on_each_screen(app.settle(), "Vertex")
    assert not faults, "\n".join(faults)


def test_the_sidebars_panels_and_the_menus(open_app):
    app, faults = open_app().settle(), []
    for panel in ("More settings", "Pins and your own coloring"):
        app.sidebar.get_by_text(panel).click()
    for source in ("Upload", "Paste", "Generate"):
        app.source(source)
        faults += faults_on_each_screen(app.settle(), source)
    app.press("Edit")
    expect(app.player.locator(".editor")).to_be_visible()
    faults += faults_on_each_screen(app, "editor")
    app.press("Cancel")
    app.enter("Vertices", 100_000)
    expect(app.sidebar.get_by_role("alert")).to_contain_text("It fits if you lower")
    faults += faults_on_each_screen(app, "too large")
    app.source("Sample")
    expect(app.part("name")).to_have_text("Map of the United States")
    for menu, sign in (("Export", "The whole run"), ("Find the best coloring", "several searches")):
        app.page.get_by_role("button", name=menu).click()
        expect(app.page.get_by_text(sign)).to_be_visible()
        faults += faults_on_each_screen(app, menu)
        if menu != "Export":  # Its option has outlasted the reruns, and it leaves the answer in view.
            expect(app.page.get_by_role("checkbox", name="equally often")).to_be_checked()
            drawing = app.settle().part("graph").bounding_box()
            assert app.page.get_by_text(sign).bounding_box()["x"] > drawing["x"] + drawing["width"]
        app.page.keyboard.press("Escape")
    assert not faults, "\n".join(faults)


def test_each_lesson(open_app):
    app, faults = open_app("/Learn"), []
    for place, (name, lesson) in enumerate(LESSONS.items()):
        if place:
            app.press("Next lesson")
        expect(app.page.locator(".st-key-words")).to_contain_text(lesson.title)
        expect(app.player).to_have_count(1)
        faults += faults_on_each_screen(app, name)
        app.page.set_viewport_size({"width": 1366, "height": 650})
        expect(app.player).to_be_in_viewport(ratio=1)
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize(
    ("page", "views"),
    [
        ("Compare", {"": "to start the race", "Many seeds": "of 100", "Which base?": "Run at base"}),
        ("Experiments", dict.fromkeys(["", "Hardness", "The paper"], "Run the experiment")),
        ("Graph", {"": "How many colors?"}),
    ],
)
def test_the_other_pages(open_app, page, views):
    app, faults = open_app(f"/{page}"), []
    for view, sign in views.items():
        if view:
            app.page.get_by_role("radio", name=view).click()
        expect(app.page.get_by_text(sign).first).to_be_visible()
        faults += faults_on_each_screen(app, f"{page} {view}")
    assert not faults, "\n".join(faults)


def test_a_phone_shows_the_whole_of_the_first_lessons_map(open_app):
    app = open_app("/Learn", viewport={"width": 390, "height": 844})
    expect(app.player.locator(".vertex")).to_have_count(49)
    app.player.locator(".board").scroll_into_view_if_needed()
    for name in ("WA", "ME", "FL", "CA"):
        expect(app.player.get_by_role("button", name=name)).to_be_in_viewport(ratio=1)


def test_debug_opens_where_a_phone_shows_it(open_app):
    app = open_app(viewport={"width": 390, "height": 664}).settle()
    app.press("Debug")
    for name in ("tabs", "panel", "forward"):
        expect(app.part(name)).to_be_in_viewport(ratio=0.99)
