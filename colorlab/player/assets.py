"""The browser code, as files for a host to serve or embed."""

from pathlib import Path

WEB_FOLDER = Path(__file__).resolve().parent / "web"
