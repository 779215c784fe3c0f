"""Finding the published graphs, and reporting against a target."""

import os
import sys
from pathlib import Path


def published_graph(name: str) -> Path:
    folder = Path(os.environ.get("COLORLAB_GRAPHS") or Path(__file__).parents[2] / "shared" / "dimacs")
    path = folder / f"{name}.col"
    if not path.is_file():
        sys.exit(f"This benchmark needs {name}.col. Set COLORLAB_GRAPHS to the folder that has it.")
    return path


def report(what: str, value: float, *, at_least: float | None = None, at_most: float | None = None) -> bool:
    met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    target = f"at least {at_least:g}" if at_least is not None else f"at most {at_most:g}"
    print(f"{what}: {value:.3g} ({target}: {'met' if met else 'MISSED'})", flush=True)
    return met
