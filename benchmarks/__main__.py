"""`python -m benchmarks [NAME ...]`. Exits with 1 if a target is missed."""

import sys
from importlib import import_module

NAMES = (
    "speed",
    "scale",
    "fidelity",
    "reading",
    "player",
    "sweep",
    "paper",
    "tabu",
    "auto",
    "own_rule",
    "scan",
    "best",
    "conflicts",
    "classroom",
    "endurance",
)

names = sys.argv[1:] or NAMES
if not set(names) <= set(NAMES):
    sys.exit(f"Choose among {', '.join(NAMES)}.")
met = []
for name in names:
    print(f"\n## {name}", flush=True)
    met += import_module(f"benchmarks.{name}").measure()
sys.exit(not all(met))
