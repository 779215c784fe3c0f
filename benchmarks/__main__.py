"""`python -m benchmarks [NAME ...]`. Exits with 1 if a target is missed."""

import pkgutil
import sys
from importlib import import_module

import benchmarks

_HELPERS = {"__main__", "common", "peers", "viewer"}
NAMES = [module.name for module in pkgutil.iter_modules(benchmarks.__path__) if module.name not in _HELPERS]

names = sys.argv[1:] or NAMES
if not set(names) <= set(NAMES):
    sys.exit(f"Choose among {', '.join(NAMES)}.")
met = []
for name in names:
    print(f"\n## {name}", flush=True)
    met += import_module(f"benchmarks.{name}").measure()
sys.exit(not all(met))
