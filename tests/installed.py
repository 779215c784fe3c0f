"""Install ColorLab into a clean environment outside the checkout, and use it there.

`python -m tests.installed [wheel|git] [PYTHON]`. It is not among the tests, as it needs a package index.
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import expect

from tests.browser_tools import App, chromium, serving
from tests.helpers import ROOT
from tests.jupyter_lab import CELLS, jupyter_lab, use_players


def install(source, python, folder):
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([python, "-m", "venv", "--without-pip", folder / "environment"], check=True)
    programs = folder / "environment" / ("Scripts" if sys.platform == "win32" else "bin")
    package = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", folder, ROOT], check=True)
        (package,) = folder.glob("*.whl")
    installing = [*pip, "--python", programs / "python", "install", "--no-compile"]
    subprocess.run([*installing, package, "jupyterlab"], check=True)
    return programs / "colorlab"


def use(colorlab, folder):
    def printed(*arguments):
        return json.loads(subprocess.check_output([colorlab, *arguments, "--json"], cwd=folder))

    with serving(cwd=folder, program=[colorlab]) as address, chromium() as browser:
        app = App(browser.new_context(color_scheme="dark"), address)
        expect(app.page.get_by_text("Compiling the solver")).to_be_visible()
        app.settle().go_to(100)
        expect(app.player).to_have_css("background-color", "rgb(16, 21, 28)")
        for page, words in {
            "Compare": "Press Play or Space to start the race",
            "Experiments": "Run the experiment",
            "Learn": "Pick a color",
            "Graph": "How many colors?",
        }.items():
            app.page.get_by_role("link", name=page).click()
            expect(app.page.get_by_text(words)).to_be_visible()
            expect(app.page.get_by_test_id("stException")).to_have_count(0)
        assert app.errors == []
    with jupyter_lab(folder, CELLS.values(), colorlab.with_name("python")) as address, chromium() as browser:
        use_players(browser, address, folder)
    assert printed("solve", "petersen", "--seed", "1")["n_colors"] == 3
    assert "report.html" in printed("reproduce", "figure-1", "--offline")["files"]


def main(source="wheel", python=sys.executable):
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Else each command would compile its imports anew.
    os.environ.pop("PYTHONPATH", None)  # It could lead back to the checkout.
    with TemporaryDirectory() as folder:
        use(install(source, python, Path(folder)), folder)
    print(f"Installed from {source}, ColorLab works.")


if __name__ == "__main__":
    main(*sys.argv[1:])
