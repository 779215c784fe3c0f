"""The sentence that says how a file was read, and the other readings behind it."""

from playwright.sync_api import expect


def test_another_reading_is_a_click_away(app):
    with app.changing_run():
        app.paste("student,course\nAnn,Math\nAnn,<b>Art</b>\nBob,<b>Art</b>\nBob,Law\nCy,#N/A\n")
    sentence = app.page.locator(".st-key-reading")
    expect(sentence).to_contain_text("Read each row as a student and an exam: Math clashes with <b>Art</b>.")
    sentence.get_by_role("button", name="1 warning").click()
    expect(app.page.locator(".colorlab-rows td.ignored")).to_have_text(["#N/A"])
    with app.changing_run():
        app.press("6 vertices and 4 edges")
    expect(sentence).to_contain_text("Read each row as an edge")
