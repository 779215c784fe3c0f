"""A real server and a real Chromium, for the browser tests and the browser benchmark."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

PROJECTOR = {"width": 1366, "height": 768}
PATIENCE_MS = 60_000
#: A name for loopback, to which the browser grants no more than to a machine on the local network.
CLASSROOM = "classroom.test"
expect.set_options(timeout=PATIENCE_MS)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def serving(port=None, cwd=None, program=(sys.executable, "-m", "colorlab"), flags=(), **environment):
    """Run `colorlab app` on loopback, and give its address."""
    port = port or free_port()
    command, address = (
        [*program, "app", "--no-browser", "--port", str(port), *flags],
        f"http://127.0.0.1:{port}",
    )
    with running(command, f"{address}/_stcore/health", cwd, environment):
        yield address


@contextmanager
def running(command, sign_of_life, cwd, environment):
    """Run a server, from when an address of its answers."""
    server = subprocess.Popen(command, cwd=cwd, env=os.environ | environment, stdout=subprocess.DEVNULL)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while True:
            try:
                direct.open(sign_of_life, timeout=5).close()
                break
            except OSError:
                if server.poll() is not None or time.monotonic() > deadline:
                    raise
                time.sleep(0.1)
        yield
    finally:
        server.terminate()
        server.wait()


def system_chromium():
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    """The system's Chromium, else Playwright's own. With neither this raises, so that no test is skipped."""
    with sync_playwright() as playwright:
        flags = ["--disable-quic", "--no-proxy-server", f"--host-resolver-rules=MAP {CLASSROOM} 127.0.0.1"]
        browser = playwright.chromium.launch(executable_path=system_chromium(), args=flags)
        try:
            yield browser
        finally:
            browser.close()


class App:
    """The app, as its user handles it."""

    def __init__(self, context, address, path="", viewport=PROJECTOR):
        self.page = context.new_page()
        self.page.set_viewport_size(viewport)
        self.page.set_default_timeout(PATIENCE_MS)
        self.address, self.errors, self.requests = address, [], []
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("websocket", lambda websocket: self.requests.append(websocket.url))
        self.player = self.page.locator(".player")
        self.sidebar = self.page.get_by_test_id("stSidebar")
        self.page.goto(address + path)

    def part(self, name):
        return self.player.locator(f'[data-part="{name}"]')

    def number(self, name):
        return int(self.part(name).inner_text().replace(",", ""))

    @property
    def iteration(self):
        return int(self.player.get_attribute("data-iteration"))

    def settle(self):
        """Wait until the picture is final."""
        self.player.evaluate(
            "() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )
        expect(self.player).to_have_attribute("aria-busy", "false")
        return self

    def wait_past(self, iteration):
        self.page.wait_for_function(
            "([player, iteration]) => Number(player.dataset.iteration) > iteration",
            arg=[self.player.element_handle(), iteration],
        )

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def go_to(self, iteration):
        self.part("iteration").fill(str(iteration))
        self.part("iteration").press("Enter")
        expect(self.player).to_have_attribute("data-iteration", str(iteration))
        self.settle()

    def picture(self):
        return self.settle().part("graph").evaluate("(canvas) => canvas.toDataURL()")

    @contextmanager
    def changing_run(self):
        before = self.player.get_attribute("data-run")
        yield
        expect(self.player).not_to_have_attribute("data-run", before)

    def source(self, name):
        self.sidebar.get_by_text(name, exact=True).first.click()

    def choose(self, label, option):
        box = self.sidebar.get_by_role("combobox", name=label)
        # Scrolling closes the list, and so does an expander that is still opening.
        box.wait_for()
        self.page.wait_for_function(
            "[...document.querySelectorAll('details')].every((each) => !each.getAnimations().length)"
        )
        box.scroll_into_view_if_needed()
        self.settle()
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option, exact=True).click()

    def enter(self, label, value):
        field = self.sidebar.get_by_label(label, exact=True)
        field.fill(str(value))
        field.press("Enter")

    def upload(self, path):
        self.source("Upload")
        self.sidebar.locator(".st-key-uploader input[type=file]").set_input_files(path)

    def paste(self, text):
        self.source("Paste")
        self.sidebar.get_by_label("Edges").fill(text)
        self.press("Use this graph")
