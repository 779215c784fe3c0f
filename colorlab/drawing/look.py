"""The sizes, marks and colors that both painters read. Lengths are in pixels, or shares of what they name."""

import json
from pathlib import Path
from types import SimpleNamespace

_TEXT = Path(__file__).with_name("look.json").read_text(encoding="utf-8")

#: For the browser, which gets it with each scene.
LOOK_TABLE = json.loads(_TEXT)
LOOK = json.loads(_TEXT, object_hook=lambda entries: SimpleNamespace(**entries))

#: The colors of a picture that is made without a page to take them from.
INK, PAPER = "#1b2430", "#ffffff"
