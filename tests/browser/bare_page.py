"""The player in a page that has nothing but its bundle, which is far quicker to open than the app."""

import json
from base64 import b64encode
from contextlib import contextmanager

from playwright.sync_api import expect

import colorlab
from colorlab.player.assets import bundle
from colorlab.player.feed import Feed
from tests.browser_tools import App

_PAGE = '<button>Ours</button><div id="a"></div><div id="b"></div><div style="height: 200vh"></div>'
_MOUNT = """async ([source, names]) => {
  window.frameCount = 0;
  const ask = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => (frameCount++, ask(callback));
  // Resolves when a few frames have gone by in which no player asked for one.
  window.rest = async () => {
    for (let [calm, tries] = [0, 0]; calm < 10; tries++) {
      const before = frameCount;
      await new Promise(ask);
      calm = frameCount === before ? calm + 1 : 0;
      if (tries > 600) throw new Error("The frames go on.");
    }
  };
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const { mount, styles } = await import(address);
  window.players = {};
  for (const name of names) {
    const send = async (request) => {
      const reply = await askFeed(name, JSON.stringify(request));
      players[name].receive(Uint8Array.from(atob(reply), (character) => character.charCodeAt(0)));
    };
    players[name] = mount(document.getElementById(name), { styles, send });
  }
}"""


class Bare(App):
    """A mounted player, handled as the app's is."""

    def __init__(self, player):
        self.page, self.player = player.page, player


def alone(mounted, graph, **options):
    """A run at the app's first seed, for a test that needs no sidebar."""
    _, player = mounted(a=Feed(graph, colorlab.Settings(**{"seed": 1} | options)))
    player.focus()
    return Bare(player).settle()


@contextmanager
def bare_page(browser):
    """Gives a function that mounts feeds, and returns the page and their players."""
    page, errors = browser.new_page(viewport={"width": 1100, "height": 1300}, offline=True), []
    page.on("pageerror", lambda error: errors.append(str(error)))

    def mounted(**feeds):
        page.expose_function(
            "askFeed", lambda name, request: b64encode(feeds[name].reply(json.loads(request))).decode()
        )
        page.set_content(_PAGE)
        page.evaluate(_MOUNT, [bundle(), list(feeds)])
        players = [page.locator(f"#{name} .player") for name in feeds]
        for player in players:
            expect(player).to_have_attribute("aria-busy", "false")
        return page, *players

    yield mounted
    page.close()
    assert errors == []
