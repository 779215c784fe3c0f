"""Checks that share no code with the solver, and the way to the reference data."""

import csv
import sys
import time
from pathlib import Path

import networkx as nx
import psutil
import pytest
from hypothesis import strategies as st

import colorlab

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT.parent / "shared"
needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="the published graphs and results are not in ../shared"
)
HOSTILE_LABELS = ["</script><b>x", "A & B's", "**x**", "[red]x", "Žerovnik", "图", "=1+1"]


def reference_rows(name, delimiter=","):
    if not REFERENCE.is_dir():
        return []
    with (REFERENCE / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def bad_edges(graph, coloring):
    return [(u, v) for u, v in graph.edges if coloring[u] == coloring[v]]


def check_result(graph, result):
    """Everything that a result claims about a networkx graph, recounted."""
    assert set(result.coloring) == set(graph)
    assert set(result.coloring.values()) == set(range(result.n_colors))
    assert result.energy == len(bad_edges(graph, result.coloring))
    assert result.proper == (result.energy == 0)
    assert result.iterations_to_best <= result.iterations
    clique = result.clique
    assert len(set(clique)) == len(clique) <= result.lower_bound
    assert (len(clique) == result.lower_bound) == (result.proof == "clique")
    assert all(graph.has_edge(u, v) for u in clique for v in clique if u != v)
    assert result.optimal == (result.proper and result.n_colors == result.lower_bound)


def is_colorable(graph, k, pins=()):
    """By backtracking, the most constrained vertex first. Pinned colors must be 0, 1, 2, …"""

    def extend(colors):
        free = {v: set(range(k)) - {colors.get(u) for u in graph[v]} for v in graph if v not in colors}
        if not free:
            return True
        v = min(free, key=lambda v: (len(free[v]), -len(graph[v])))
        first_unused = len(set(colors.values()))
        return any(extend(colors | {v: color}) for color in free[v] if color <= first_unused)

    return extend(dict(pins))


def edge_set(graph):
    return {frozenset(edge) for edge in colorlab.to_networkx(graph).edges}


def edges_of(*pairs):
    return {frozenset(pair) for pair in pairs}


@st.composite
def random_graphs(draw, max_vertices=90):
    n = draw(st.integers(2, max_vertices))
    graph = nx.gnp_random_graph(
        n, draw(st.sampled_from([0.02, 0.1, 0.4, 0.9])), seed=draw(st.integers(0, 999))
    )
    graph.add_edge(0, 1)
    return graph


solver_options = st.fixed_dictionaries(
    {
        "base": st.sampled_from([1, 1.5, 4, 10, 80, 1e6]),
        "init": st.sampled_from(["random2", "greedy", "greedyprop2"]),
        "seed": st.integers(0, 2**53 - 1),
        "k": st.sampled_from([None, None, None, 1, 2, 5, 70]),
    }
)


def command(*arguments):
    return [sys.executable, "-m", "colorlab", *map(str, arguments)]


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return value


def has_ended(process):
    """Of a psutil process, which nobody may be left to reap."""
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
