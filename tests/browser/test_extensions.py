"""What goes beyond the paper, in the app."""

from playwright.sync_api import expect

import colorlab
from tests.browser.checks import assert_figures_match

STATES = colorlab.load_graph("us_states")


def test_a_rule_and_a_schedule_reach_the_player(open_app):
    app = open_app("?rule=parallel&schedule=geometric&base=2&final_base=32&max_iterations=650").settle()
    expect(app.part("size")).to_contain_text("Beyond the paper: parallel rule, geometric schedule")
    app.go_to(320)
    assert_figures_match(
        app, STATES, rule="parallel", schedule="geometric", base=2, final_base=32, max_iterations=650
    )
    expect(app.part("temperatureTitle")).to_contain_text("0.48")
    expect(app.part("temperatureTitle")).to_contain_text("base 8")

    app.sidebar.get_by_text("More settings").click()
    with app.changing_run():
        app.choose("Rule", "tabu (extension)")
    app.go_to(30)
    assert_figures_match(app, STATES, rule="tabu")
    expect(app.part("temperatureTitle")).to_be_hidden()
    expect(app.sidebar.get_by_label("Base", exact=True)).to_be_disabled()


def test_pins_and_an_uploaded_start(open_app, tmp_path):
    app = open_app("?pins=TX=2,OK=2").settle()
    expect(app.sidebar.get_by_role("alert")).to_contain_text("contradict each other")
    app.sidebar.get_by_text("Pins and your own coloring").click()
    with app.changing_run():
        app.sidebar.get_by_role("textbox", name="Pins").fill("TX=2, CA=5")
        app.page.keyboard.press("Control+Enter")
    (tmp_path / "start.csv").write_text("".join(f"{label},1\n" for label in STATES.labels))
    with app.changing_run():
        app.sidebar.locator("input[type=file]").set_input_files(tmp_path / "start.csv")
    expect(app.part("size")).to_contain_text("own start")
    app.go_to(25)
    graph = colorlab.with_start(
        colorlab.with_pins(STATES, {"TX": 2, "CA": 5}), dict.fromkeys(STATES.labels, 1)
    )
    assert_figures_match(app, graph, init="own")


def test_the_best_coloring_measures_a_run_on_the_users_graph(open_app):
    app = open_app("?graph=gnp:n=30,p=0.5&base=1.5&max_iterations=600").settle()
    graph = colorlab.generate("gnp:n=30,p=0.5")
    best, result = (
        colorlab.best(graph, time_limit=120),
        colorlab.solve(graph, base=1.5, max_iterations=600, seed=1),
    )
    app.press("Run to end")
    app.settle().page.get_by_role("button", name="Find the best coloring").click()
    expect(app.page.get_by_text("It is optimal")).to_be_visible()
    expect(app.page.get_by_role("row")).to_have_count(1 + best.n_colors)
    app.page.keyboard.press("Escape")
    expect(app.part("sentence")).to_contain_text(f"this run is {result.n_colors - best.n_colors} colors over")
    expect(app.part("goal")).to_have_text(best.bounds)
    expect(app.part("headline")).to_contain_text(f"that the search found, with {best.n_colors} colors")
    pictures = {app.picture()}
    for part in ("showBestKnown", "showWitness"):
        app.part(part).click()
        pictures.add(app.picture())
    assert len(pictures) == 3
    expect(app.part("headline")).to_contain_text(f"No fewer than {best.n_colors} colors will do")
    with app.changing_run():
        app.press("New seed")
    expect(app.part("sentence")).to_contain_text("The first coloring")
