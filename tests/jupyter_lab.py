"""A real JupyterLab on loopback, and what a user does with the player in it."""

import json
import os
import secrets
import sys
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import nbformat
from playwright.sync_api import expect

import colorlab
from tests.browser_tools import PATIENCE_MS, free_port, running

CELLS = {
    "first": 'import colorlab\ngraph = colorlab.generate("queen:6")\n'
    "first = colorlab.show(graph, seed=1, max_iterations=10**9, height=480)\nfirst",
    "second": "def stubborn(state, rng):\n    vertex = rng.choice(state.bad_vertices)\n"
    "    return vertex, 1 // (5 - state.iteration) * 0\n\n"
    "second = colorlab.show(graph, rule=stubborn, seed=1, height=480)\nsecond",
    "scratch": "colorlab.solve(graph, seed=1)",
}
_NOTHING_FROM_OUTSIDE = (
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    "--LabApp.news_url=",
    "--ServerApp.tornado_settings={'page_config_data': {'buildAvailable': False, 'buildCheck': False}}",
)


@contextmanager
def jupyter_lab(folder, cells, python=sys.executable):
    """Serve a notebook with these cells, and give its address."""
    folder, port, token = Path(folder), free_port(), secrets.token_hex()
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in cells])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, folder / "try.ipynb")
    notifications = folder / "settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings"
    notifications.parent.mkdir(parents=True)
    notifications.write_text(json.dumps({"fetchNews": "false"}))
    folders = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTERLAB_WORKSPACES_DIR", "IPYTHONDIR"]
    environment = {name: str(folder / name) for name in folders} | {
        "JUPYTERLAB_SETTINGS_DIR": str(folder / "settings"),
        "JUPYTER_TOKEN": token,
        "PATH": f"{Path(python).parent}{os.pathsep}{os.environ['PATH']}",
    }
    command = [python, "-m", "jupyterlab", "--no-browser", "--allow-root", "--log-level=ERROR"]
    command += ["--ip=127.0.0.1", f"--port={port}", *_NOTHING_FROM_OUTSIDE]
    with running(command, f"http://127.0.0.1:{port}/api", folder, environment):
        yield f"http://127.0.0.1:{port}/lab/tree/try.ipynb?token={token}"


class Notebook:
    def __init__(self, page, address):
        self.page, self.errors, self.requests = page, [], []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("request", lambda request: self.requests.append(request.url))
        page.goto(address)
        self.cells = page.locator(".jp-Notebook .jp-CodeCell")
        expect(page.get_by_text("| Idle")).to_be_visible()

    def run(self, place, source=None):
        cell = self.cells.nth(place)
        prompt, editor = cell.locator(".jp-InputPrompt"), cell.locator(".cm-content")
        before = prompt.inner_text()
        editor.click()
        if source is not None:
            editor.fill(source)
        self.page.keyboard.press("Control+Enter")
        expect(prompt).not_to_have_text(before)
        expect(prompt).not_to_contain_text("*")
        return cell.locator(".jp-OutputArea")

    def says(self, expression):
        """What Python makes of an expression, in the last cell."""
        output = self.run(len(CELLS) - 1, f"print({expression})")
        return output.inner_text().strip()


def use_players(browser, address, folder):
    page = browser.new_page(viewport={"width": 1366, "height": 1900})
    notebook, keys = Notebook(page, address), page.keyboard
    first, second = (notebook.run(place).locator(".player") for place in (0, 1))
    graph = colorlab.generate("queen:6")

    def stands_at(player, iteration):
        expect(player).to_have_attribute("data-iteration", str(iteration))
        expect(player).to_have_attribute("aria-busy", "false")

    expect(first).to_have_css("display", "grid")  # Its styles have arrived.
    # It plays past what came with it, and steps back. The other player stands still.
    first.get_by_role("combobox", name="Speed").select_option("100")
    first.get_by_role("button", name="Play").click()
    page.wait_for_function("(player) => player.dataset.iteration > 100", arg=first.element_handle())
    keys.press("Space")
    expect(first).to_have_attribute("aria-busy", "false")
    at = int(first.get_attribute("data-iteration")) - 1
    keys.press("ArrowLeft")
    stands_at(first, at)
    stands_at(second, 0)
    run = colorlab.Run(graph, colorlab.Settings(seed=1))
    run.advance(at)

    # D D would delete a cell, and A and B add one.
    keys.type("dd/")
    keys.type("abdd")
    first.get_by_role("searchbox").fill("7")
    keys.press("Enter")
    expect(first).to_contain_text("Vertex 7:")
    assert notebook.says("first.iteration, first.selected, first.coloring") == f"{at} 7 {run.coloring}"
    expect(notebook.cells).to_have_count(3)
    notebook.says("setattr(first, 'iteration', 5000), setattr(first, 'selected', 9)")
    stands_at(first, 5000)
    expect(first).to_contain_text("Vertex 9:")

    # A rule from a cell shows its source, and where it fails.
    second.get_by_role("button", name="Run to end").click()
    expect(second).to_contain_text("At iteration 6, the rule stubborn raised ZeroDivisionError")
    expect(second).to_contain_text("Line 3: return vertex")
    keys.type("d")
    keys.press("ArrowLeft")
    stands_at(second, 4)
    expect(second.get_by_role("list", name="The rule's source")).to_contain_text("def stubborn(state, rng):")

    # The notebook keeps the keys that the player has no use for, and all of them outside it.
    keys.press("a")
    expect(notebook.cells).to_have_count(4)
    notebook.cells.nth(1).locator(".jp-InputPrompt").click()
    keys.type("dd")
    expect(notebook.cells).to_have_count(3)

    notebook.says("(old := first)")
    stands_at(notebook.run(0).locator(".player"), 0)
    assert notebook.says("old, 'streamlit' in __import__('sys').modules") == "<Player, closed> False"
    expect(page.locator(".player")).to_have_count(2)

    expect(notebook.run(2, CELLS["scratch"]).get_by_role("img")).to_be_visible()
    with page.expect_response(lambda response: response.request.method == "PUT" and "ipynb" in response.url):
        keys.press("Control+s")
    saved = nbformat.read(Path(folder) / "try.ipynb", 4).cells[2].outputs[0].data["text/html"]
    assert "data:image/png" in saved
    assert "Found a proper coloring" in saved
    hosts = {urlsplit(url).netloc for url in notebook.requests if not url.startswith(("blob:", "data:"))}
    assert (notebook.errors, hosts) == ([], {urlsplit(address).netloc})
    page.close()
