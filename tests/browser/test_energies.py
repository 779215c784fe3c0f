"""The lesson that shows one graph as three problems."""

from playwright.sync_api import expect


def test_the_lesson_plays_each_problem_and_links_to_it(open_app):
    app = open_app("/Learn?lesson=energies").settle()
    endings = {"Channels": "in a band of 10 channels", "Colors": "with 6 colors", "Communities": "3 groups"}
    for title, ending in endings.items():
        with app.changing_run():
            app.page.get_by_role("radio", name=title, exact=True).click()
        app.settle().press("Run to end")
        expect(app.part("sentence")).to_contain_text(ending)
    assert not any(word in app.player.inner_text() for word in ("χ", "proper", "color"))
    sentence = app.settle().part("sentence").inner_text()
    app.page.goto(app.page.get_by_role("link", name="Open this run").evaluate("(link) => link.href"))
    app.settle().press("Run to end")
    expect(app.part("sentence")).to_have_text(sentence)
