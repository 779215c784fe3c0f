"""The browser's Back and Forward."""

from playwright.sync_api import expect


def run_of(app):
    return app.player.get_attribute("data-run")


def test_back_undoes_each_change_and_then_leaves(app):
    changes = [
        lambda: app.enter("Base", 4),
        lambda: app.choose("Sample", "Petersen graph"),
        lambda: app.paste("a b\nb c\nc a"),
        lambda: app.paste("x y\ny z"),
        lambda: app.enter("Seed", 7),
    ]
    runs = []
    for change in changes:
        runs.append(run_of(app))
        with app.changing_run():
            change()
    for run in reversed(runs):
        app.page.evaluate("history.back()")
        expect(app.player).to_have_attribute("data-run", run)
    expect(app.sidebar.get_by_label("Base", exact=True)).to_have_value("10")
    app.page.evaluate("history.go(3)")
    expect(app.player).to_have_attribute("data-run", runs[3])
    expect(app.sidebar.get_by_label("Edges")).to_have_value("a b\nb c\nc a")
    app.page.evaluate("history.go(-4)")
    app.page.wait_for_url("about:blank")


def test_back_goes_through_pages_and_their_own_choices(app):
    run = run_of(app)
    app.page.get_by_role("link", name="Compare").click()
    app.page.wait_for_url("**/Compare?*a.base=*")
    app.page.get_by_text("Many seeds").click()
    app.page.wait_for_url("**view=seeds*")
    app.page.evaluate("history.back()")
    expect(app.page.get_by_text("to start the race")).to_be_visible()
    app.page.evaluate("history.back()")
    expect(app.player).to_have_attribute("data-run", run)
