"""The graphs in `sample_graphs/`. A file put there appears in the app and on the command line."""

import json
from functools import cache

from colorlab.errors import GraphError
from colorlab.graphs.formats import read_graph
from colorlab.graphs.graph import Graph
from colorlab.paths import APP_FOLDER
from colorlab.phrases import excerpt, one_of

_FOLDER = APP_FOLDER / "sample_graphs"


def sample_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.json"))


@cache
def sample(name: str) -> Graph:
    if name not in sample_names():
        raise GraphError(f"There is no sample {excerpt(name)}. Choose {one_of(sample_names())}.")
    return read_graph(_FOLDER / f"{name}.json")


@cache
def sample_problem(name: str) -> str:
    """The problem that the app poses of a sample as it opens it, or "" for the sample as it is."""
    if name not in sample_names():
        return ""
    stated = json.loads((_FOLDER / f"{name}.json").read_bytes()).get("graph")
    return str(stated.get("problem", "")) if isinstance(stated, dict) else ""
