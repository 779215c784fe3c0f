"""Run the tests with every requirement at the lowest version that it allows.

`python -m tests.floors [PYTEST ARGUMENTS]`. It is not among the tests, as it needs a package index.
"""

import re
import subprocess
import sys
import tomllib

from tests.helpers import ROOT

FOLDER = ROOT / "build" / "floors"
TOOLS = ["pytest", "pytest-xdist", "hypothesis", "playwright", "geopandas", "jupyterlab", "nbclient"]


def floors():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    lines += project["optional-dependencies"]["cluster"]
    return [f"{found[1]}=={found[2]}" for line in lines if (found := re.match(r"([^#>]+)>=([^,;]+)", line))]


def main(*arguments):
    python = FOLDER / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", FOLDER], check=True)
    pip = [sys.executable, "-m", "pip", "--quiet", "--python", python, "install", "--no-compile"]
    subprocess.run([*pip, *floors(), *TOOLS, "--editable", ROOT], check=True)
    return subprocess.run([python, "-m", "pytest", "--numprocesses=2", *arguments], cwd=ROOT).returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
