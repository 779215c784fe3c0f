"""Where files and modules are looked for."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
#: The app's top-level files are beside the package in a checkout, and inside it in a wheel.
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
#: For every Python that we start, lest a `random.py` in the working folder be run as the real one.
SAFE_PATH = {"PYTHONSAFEPATH": "1"}
