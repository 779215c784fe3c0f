"""The Learn page and presentation mode."""

import re

from playwright.sync_api import expect

from colorlab.views.lessons import LESSONS


def open_lesson(app, name):
    app.page.get_by_role("combobox", name="Lessons").click()
    app.page.get_by_role("option", name=LESSONS[name].title).click()
    expect(app.page.locator(".st-key-words")).to_contain_text(LESSONS[name].title)
    # Until the script ends, the last lesson's figure is on the page too.
    expect(app.page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(app.player).to_have_count(1)


def test_every_lesson_has_a_live_figure_a_question_and_a_link(open_app):
    app = open_app("/Learn")
    for name in ("NV", "UT"):
        app.player.get_by_role("button", name=name).click()
    expect(app.player).to_contain_text("1 color, 1 bad edge, 47 to go")
    app.page.get_by_role("radio", name="3", exact=True).click()
    app.page.get_by_text("Answer", exact=True).click()
    expect(app.page.get_by_text("Not so. Four.")).to_be_visible()

    open_lesson(app, "ising")
    expect(app.player).to_have_attribute("data-bad", re.compile(r"^[34]\d$"))
    app.player.get_by_label("Temperature").fill("0.3")
    expect(app.player).to_have_attribute("data-bad", re.compile(r"^\d$"))

    endings = {
        "choose": "with 4 colors",
        "temperature": "First to 3 colors: B (base 4)",
        "phases": "with 4 colors",
        "greedy": "First to 2 colors: B (dsatur)",
        "parallel": "First to 5 colors: B (participation 0.6)",
        "proof": "with 4 colors",
    }
    for name, ending in endings.items():
        open_lesson(app, name)
        expect(app.player).to_have_attribute("data-iteration", "0")
        expect(app.settle().part("sentence")).to_contain_text("Press Play")  # It names no winner yet.
        assert app.part("graph").first.bounding_box()["height"] > 450
        app.press("Run to end")
        expect(app.part("sentence")).to_contain_text(ending)
    sentence = app.settle().part("sentence").inner_text()
    app.page.goto(app.page.get_by_role("link", name="Open this run").evaluate("(link) => link.href"))
    app.settle().press("Run to end")
    expect(app.part("sentence")).to_have_text(sentence)


def test_a_lecture_needs_only_the_keyboard(open_app):
    app = open_app(reduced_motion="reduce").settle()
    keys, size = app.page.keyboard, "(player) => parseFloat(getComputedStyle(player).fontSize)"
    keys.press("p")
    expect(app.player.get_by_role("dialog", name="Keys")).to_contain_text("The number of each color")
    app.page.wait_for_function("document.fullscreenElement !== null")
    assert app.player.evaluate(size) > 20
    keys.press("ArrowRight")
    expect(app.player.get_by_role("dialog", name="Keys")).to_be_hidden()
    expect(app.part("play")).to_be_in_viewport(ratio=1)
    named = app.picture()
    keys.press("c")
    assert app.picture() != named
    keys.press("v")
    expect(app.player).to_have_attribute("data-view", "own")
    with app.changing_run():
        keys.press("n")
    keys.press("e")
    expect(app.part("sentence")).to_contain_text("Found a proper coloring")
    assert app.player.bounding_box()["width"] > 1300
    keys.press("Escape")
    app.page.wait_for_function("document.fullscreenElement === null")
    assert app.player.evaluate(size) == 16


def test_lessons_can_be_presented_and_fit_a_short_screen(open_app):
    app = open_app("/Learn", viewport={"width": 1366, "height": 650})
    for name in ("purpose", "ising", "choose"):
        if name != "purpose":
            app.press("Next lesson")
        expect(app.page.locator(".st-key-words")).to_contain_text(LESSONS[name].title)
        expect(app.page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
        expect(app.player).to_have_count(1)
        expect(app.player).to_be_in_viewport(ratio=1)
        app.page.keyboard.press("p")  # Straight after the click on Next lesson.
        app.page.wait_for_function("document.fullscreenElement !== null")
        assert app.player.bounding_box()["width"] > 1300
        app.page.keyboard.press("Escape")
        app.page.wait_for_function("document.fullscreenElement === null")

    captions = []
    for _ in range(4):
        app.page.keyboard.press("l")
        captions.append(app.settle().part("sentence").inner_text())
    assert ["to color" in caption for caption in captions] == [False, False, False, True]
