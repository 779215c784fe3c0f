"""Finding the published graphs, and reporting against a target."""

import os
import resource
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import TypeVar

import psutil

import colorlab
from colorlab.graphs.catalog import catalog

Value = TypeVar("Value")


def in_own_process(work: Callable[[], Value]) -> tuple[Value, float]:
    """The work's value, and the peak memory in GB of a fresh process that did it."""
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        return pool.submit(work).result(), pool.submit(_peak_gigabytes).result()


def _peak_gigabytes() -> float:
    return (
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    )


def server_megabytes(address: str) -> float:
    """The memory of the server that this process started at an address, without any helpers of its own."""
    flag = f"--server.port={address.rpartition(':')[2]}"
    (server,) = (child for child in psutil.Process().children(recursive=True) if flag in _command_of(child))
    return server.memory_info().rss / 1e6


def _command_of(process: psutil.Process) -> list[str]:
    try:
        return process.cmdline()
    except psutil.Error:
        return []


def published_folder() -> Path:
    return Path(
        os.environ.setdefault("COLORLAB_GRAPHS", str(Path(__file__).parents[2] / "shared" / "dimacs"))
    )


def published_graph(name: str) -> Path:
    path = published_folder() / f"{name}.col"
    if not path.is_file():
        sys.exit(f"This benchmark needs {name}.col. Set COLORLAB_GRAPHS to the folder that has it.")
    return path


def papers_graphs() -> Iterator[tuple[str, colorlab.Graph, int]]:
    """Name, graph and χ. The graph is read from its file, and so does not know its χ."""
    for name, entry in catalog().items():
        if entry.in_paper:
            yield name, colorlab.read_graph(published_graph(name)), entry.best_known


def report(what: str, value: float, *, at_least: float | None = None, at_most: float | None = None) -> bool:
    met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    target = f"at least {at_least:g}" if at_least is not None else f"at most {at_most:g}"
    print(f"{what}: {value:.4g} ({target}: {'met' if met else 'MISSED'})", flush=True)
    return met
