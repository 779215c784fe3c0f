"""The rules and initializers in the files that the server was started with. No viewer can add to them."""

import argparse

from colorlab.errors import ColorLabError
from colorlab.solver.plugins import load_plugin
from colorlab.ui.showing import show_text

# An endless loop in a rule would otherwise hold its viewer's page, and a core, for good.
_PATIENCE_SECONDS = 20


def refresh_plugins() -> None:
    """Load each file that has changed. If it has a fault, the page says so, and the old version stays."""
    arguments = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    arguments.add_argument("--plugin", action="append", default=[])
    for path in arguments.parse_known_args()[0].plugin:
        try:
            load_plugin(path, patience=_PATIENCE_SECONDS)
        except ColorLabError as error:
            show_text(str(error), "error")
