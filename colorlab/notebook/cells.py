"""Closing what a cell showed when the cell is run again or deleted. Jupyter would keep a widget for ever."""

import sys
from collections.abc import Callable
from typing import Any

_closers: dict[str, list[Callable[[], None]]] = {}


def close_with_cell(close: Callable[[], None]) -> None:
    """It does nothing where the kernel is not told which cell it runs. Marimo closes its widgets itself."""
    shell: Any = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if cell := _request_of(shell).get("cellId"):
        if _before_a_cell not in shell.events.callbacks["pre_run_cell"]:
            shell.events.register("pre_run_cell", _before_a_cell)
        _closers.setdefault(cell, []).append(close)


def _before_a_cell(_info: object) -> None:
    request = _request_of(sys.modules["IPython"].get_ipython())
    for cell in [request.get("cellId", ""), *request.get("deletedCells", ())]:
        for close in _closers.pop(cell, ()):
            close()


def _request_of(shell: Any) -> dict[str, Any]:
    return shell.get_parent().get("metadata", {}) if hasattr(shell, "get_parent") else {}
