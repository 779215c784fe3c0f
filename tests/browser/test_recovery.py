"""Dropped connections, a restarted server, and viewers who share one."""

from playwright.sync_api import expect

import colorlab
from tests.browser.checks import assert_figures_match
from tests.browser_tools import free_port, serving

LINK = "?graph=queen:8&base=7&seed=3&max_iterations=900000"
QUEEN, OPTIONS = colorlab.generate("queen:8"), {"base": 7, "seed": 3, "max_iterations": 900_000}
_KEEP_SOCKETS = """
window.sockets = [];
window.WebSocket = class extends WebSocket {
  constructor(...given) { super(...given); sockets.push(this); }
};"""
# Streamlit doubles its wait after each try to reconnect, up to a minute.
_SHORTEN_WAITS = """() => {
  const wait = setTimeout;
  window.setTimeout = (act, time = 0, ...rest) => wait(act, Math.min(time, 5000), ...rest);
}"""


def test_a_dropped_connection_loses_nothing_and_others_see_nothing(open_app):
    app, other = open_app(), open_app(locale="en-US")  # An option gives it a browser profile of its own.
    app.page.add_init_script(_KEEP_SOCKETS)
    app.page.reload()
    text = "".join(f"secret{u} secret{v}\n" for u, v in QUEEN.edges().tolist())
    with app.settle().changing_run():
        app.paste(text)
    app.go_to(100)
    app.page.evaluate("sockets.at(-1).close()")
    app.go_to(20_000)
    assert_figures_match(app, colorlab.parse_graph(text))
    assert app.page.evaluate("sockets.length") > 1

    other.settle().source("Paste")
    expect(other.sidebar.get_by_label("Edges")).to_have_value("")
    assert other.part("name").inner_text() == "Map of the United States"


def test_the_player_says_that_the_server_is_gone_and_goes_on_when_it_is_back(open_app):
    port = free_port()
    with serving(port) as address:
        app = open_app(LINK, address).settle()
        app.go_to(100)
        app.page.evaluate(_SHORTEN_WAITS)
    # Streamlit soon covers the page with a dialog of its own, which typing would have to beat.
    app.part("iteration").evaluate(
        "(field) => (field.value = 500000, field.dispatchEvent(new Event('change')))"
    )
    expect(app.part("sentence")).to_contain_text("Waiting for the server")
    with serving(port):
        expect(app.player).to_have_attribute("data-iteration", "500000")
        assert_figures_match(app.settle(), QUEEN, **OPTIONS)
        expect(app.sidebar.get_by_label("Base", exact=True)).to_have_value("7")
