"""The player in a bare page, as any host has it; and what the Streamlit host adds to its page."""

import re

from playwright.sync_api import expect

import colorlab
from colorlab.player.feed import Feed
from colorlab.solver.rules import RULES
from colorlab.solver.rules.rule import Rule
from tests.browser_tools import CLASSROOM

STATES = colorlab.load_graph("us_states")


def test_two_players_disturb_neither_each_other_nor_the_page(mounted):
    page, first, second = mounted(**{name: Feed(STATES, colorlab.Settings(seed=1)) for name in "ab"})
    page.keyboard.press("ArrowRight")  # Nobody has the focus, so it is the page's.
    first.get_by_role("button", name="Step forward").click()
    page.keyboard.press("Shift+ArrowRight")
    second.get_by_role("heading").click()
    page.keyboard.press("ArrowRight")
    expect(first).to_have_attribute("data-iteration", "11")
    expect(second).to_have_attribute("data-iteration", "1")

    markup = page.content()
    page.keyboard.press("p")
    page.wait_for_function("document.fullscreenElement !== null")
    expect(first).to_have_css("font-size", "16px")
    expect(second).not_to_have_css("font-size", "16px")
    assert page.content() == markup
    page.keyboard.press("Escape")
    page.wait_for_function("document.fullscreenElement === null")
    expect(page.get_by_role("button", name="Ours")).to_have_css("border-radius", "0px")


def test_a_player_asks_for_no_frames_when_idle_or_disposed_of(mounted):
    endless = colorlab.Settings(seed=1, max_iterations=10**12)
    page, first, second = mounted(a=Feed(STATES, endless), b=Feed(STATES, endless))
    page.evaluate("rest()")
    first.get_by_role("button", name="Play").click()
    expect(first).not_to_have_attribute("data-iteration", "0")
    page.evaluate("players.a.dispose()")
    page.evaluate("rest()")
    assert page.locator("#a").inner_html() == ""
    second.get_by_role("button", name="Step forward").click()
    expect(second).to_have_attribute("data-iteration", "1")


def test_a_rule_that_says_nothing_is_not_explained_as_the_papers(mounted, monkeypatch):
    engine = RULES["petford-welsh"].load_engine
    monkeypatch.setitem(RULES, "mine", Rule(title="Mine", summary="", settings=("base",), load_engine=engine))
    page, player = mounted(a=Feed(STATES, colorlab.Settings(seed=1, rule="mine")))
    steps = list(colorlab.steps(STATES, seed=1, rule="mine", max_iterations=60))
    removal = next(step for step in steps if step.phase == 2)
    (_, old, new), seen = steps[0].moves[0], []

    player.get_by_role("button", name="Debug").click()
    page.keyboard.press("ArrowRight")
    expect(player).to_contain_text(f"went from color {old} to color {new}.")
    expect(player.locator(".drawn .swatch")).to_have_text(str(new))
    seen.append(player.inner_text())
    player.get_by_label("Iteration", exact=True).fill(str(removal.iteration))
    page.keyboard.press("Enter")
    expect(player).to_contain_text("is removed")
    seen.append(player.inner_text())
    page.keyboard.type("/Texas\n")
    expect(player).to_contain_text("Its moves now")
    seen.append(player.inner_text())
    assert not re.search(r"dr[ae]w|Probability|%|ChooseColor|random|was bad", " ".join(seen))


def test_keys_reach_the_player_after_a_click_on_any_control(app):
    keys, seed = app.page.keyboard, app.sidebar.get_by_label("Seed", exact=True)

    def steps_once():
        before = app.settle().iteration
        keys.press("ArrowRight")
        return app.settle().iteration == before + 1

    with app.changing_run():
        app.sidebar.locator(".st-key-seed").get_by_role("button", name="Increment").click()
    keys.press("Space")
    app.wait_past(0)
    keys.press("Space")
    expect(seed).to_have_value("2")
    with app.changing_run():
        app.choose("Initializer", "greedyprop2")
    assert steps_once()
    with app.changing_run():
        app.enter("Base", 4)
    assert steps_once()
    for control in ("More settings", "Paste"):
        app.source(control)
        assert steps_once(), control

    app.sidebar.get_by_label("Edges").click()
    keys.type("a e\n")
    assert not steps_once()
    expect(app.sidebar.get_by_label("Edges")).to_have_value("a e\n")
    seed.click()
    assert not steps_once()
    app.sidebar.get_by_text("More settings").click()
    keys.press("Tab")
    assert not steps_once()
    assert sum(url.endswith("/streamlit.js") for url in app.requests) == 1


def test_the_copy_buttons_work_over_plain_http(open_app, address):
    app = open_app(address=address.replace("127.0.0.1", CLASSROOM)).settle()
    assert app.page.evaluate("[isSecureContext, 'clipboard' in navigator]") == [False, False]
    app.source("Paste")
    pad = app.sidebar.get_by_label("Edges")
    for tab in ("Link", "Copy as Python", "Copy as command"):
        app.page.get_by_role("button", name="Export").click()
        app.page.get_by_role("tab", name=tab).click()
        panel = app.page.get_by_role("tabpanel", name=tab)
        text = panel.locator("code").text_content()
        panel.locator("code").hover()
        panel.get_by_role("button", name="Copy to clipboard").click()
        app.page.keyboard.press("Escape")
        expect(panel).to_be_hidden()
        pad.fill("")
        pad.press("Control+v")
        expect(pad).to_have_value(text)
