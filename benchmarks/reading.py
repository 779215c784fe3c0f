"""Reading 5,000,000 edges, against `networkx.read_edgelist`, and against a tenth as many."""

from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

import networkx as nx
import numpy as np

import colorlab
from benchmarks.common import in_own_process, report

EDGES = 5_000_000
VERTICES = (1_000_000, 10_000)
LINES = {"DIMACS": "e %d %d", "edge list": "%d %d"}


def _write(path: Path, kind: str, n_vertices: int, n_edges: int) -> None:
    edges = np.random.RandomState(1).randint(1, n_vertices + 1, size=(n_edges, 2))
    header = f"p edge {n_vertices} {n_edges}" if kind == "DIMACS" else ""
    np.savetxt(path, edges, fmt=LINES[kind], header=header, comments="")


def _seconds(read: Any, path: Path) -> float:
    began = perf_counter()
    graph = read(path)
    seconds = perf_counter() - began
    del graph  # After the clock has stopped: freeing a networkx graph takes seconds.
    return seconds


def _compare(path: Path, n_vertices: int) -> list[bool]:
    _write(path, "edge list", n_vertices, EDGES)
    peer, memory = in_own_process(partial(_seconds, nx.read_edgelist, path))
    print(f"networkx, {n_vertices:,} vertices: {peer:.1f} s, {memory:.2f} GB", flush=True)
    met = []
    for kind in LINES:
        for share in (10, 1):
            _write(path, kind, n_vertices // share, EDGES // share)
            seconds, memory = in_own_process(partial(_seconds, colorlab.read_graph, path))
            print(f"{kind}, {EDGES // share:,} edges: {seconds:.2f} s, {memory:.2f} GB", flush=True)
        met.append(report(f"{kind}, times as fast as networkx", peer / seconds, at_least=3))
    return met


def measure() -> list[bool]:
    with TemporaryDirectory() as folder:
        return [met for n_vertices in VERTICES for met in _compare(Path(folder) / "graph", n_vertices)]
