"""The textbook initializers against their definitions, and the user's own colors."""

import json

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import colorlab
from colorlab.graphs.formats.pin_list import parse_pins
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.rules import RULES
from tests.helpers import HOSTILE_LABELS, bad_edges, random_graphs


def first_fit(graph, next_vertex):
    colors = {}
    while rest := [v for v in graph if v not in colors]:
        v = next_vertex(colors, rest)
        colors[v] = min(set(range(len(graph))) - {colors.get(u) for u in graph[v]})
    return colors


def dsatur(graph):
    def urgency(colors, v):
        return len({colors[u] for u in graph[v] if u in colors}), sum(u not in colors for u in graph[v])

    return first_fit(graph, lambda colors, rest: max(rest, key=lambda v: urgency(colors, v)))


def connected(graph, sign):
    def urgency(colors, v):
        return any(u in colors for u in graph[v]), sign * len(graph[v])

    return first_fit(graph, lambda colors, rest: max(rest, key=lambda v: urgency(colors, v)))


def smallest_last(graph):
    left, order = graph.copy(), []
    while left:
        order.append(min(left, key=left.degree))
        left.remove_node(order[-1])
    return first_fit(graph, lambda *_: order.pop())


def rlf(graph):
    colors = {}
    while candidates := set(graph) - set(colors):
        color, shut_out = len(set(colors.values())), set()
        v = max(sorted(candidates), key=lambda v: len(candidates & set(graph[v])))
        while v is not None:
            colors[v] = color
            shut_out |= candidates & set(graph[v])
            candidates -= {v, *graph[v]}
            merit = {
                v: (len(shut_out & set(graph[v])), -len(candidates & set(graph[v])))
                for v in sorted(candidates)
            }
            v = max(merit, key=merit.get, default=None)
    return colors


DEFINITIONS = {
    "dsatur": dsatur,
    "rlf": rlf,
    "smallest-last": smallest_last,
    "connected-max-degree": lambda graph: connected(graph, 1),
    "connected-min-degree": lambda graph: connected(graph, -1),
}


@pytest.mark.parametrize("init", DEFINITIONS)
@given(graph=random_graphs(40))
@pytest.mark.slow
def test_a_textbook_initializer_follows_its_definition(init, graph):
    assert colorlab.Run(graph, colorlab.Settings(init=init)).coloring == DEFINITIONS[init](graph)


def test_a_run_starts_from_the_users_coloring():
    path = nx.path_graph("abcd")

    def start(coloring, **options):
        settings = colorlab.Settings(init="own", seed=1, **options)
        return list(colorlab.Run(colorlab.with_start(path, coloring), settings).coloring.values())

    assert start({"a": 2, "b": 2, "c": 0, "d": 1}) == [2, 2, 0, 1]
    assert start({"a": "red", "b": "red", "c": "blue"}) == [0, 0, 1, 0]
    assert start({"a": 1, "b": 0, "c": 1, "d": 7}, k=2)[:3] == [1, 0, 1]
    assert colorlab.solve(path, init=dict(zip("abcd", range(4), strict=True)), seed=1).n_colors == 2
    with pytest.raises(colorlab.SettingsError, match="none was given"):
        colorlab.solve(path, init="own")
    with pytest.raises(colorlab.ColoringError, match="graph lacks: z"):
        colorlab.solve(path, init={"z": 1})


@given(
    graph=random_graphs(25),
    init=st.sampled_from(list(INITIALIZERS)),
    rule=st.sampled_from(list(RULES)),
    k=st.sampled_from([None, None, 9]),
    wishes=st.dictionaries(st.integers(0, 24), st.integers(0, 8)),
    stop_at_bound=st.booleans(),
)
def test_pins_never_move(graph, init, rule, k, wishes, stop_at_bound):
    pins = {}
    for v, color in wishes.items():
        if v in graph and all(pins.get(u) != color for u in graph[v]):
            pins[v] = color
    pinned = colorlab.with_start(colorlab.with_pins(graph, pins), {0: 3, 1: 20})
    run = colorlab.Run(
        pinned,
        colorlab.Settings(init=init, rule=rule, k=k, seed=1, max_iterations=400, stop_at_bound=stop_at_bound),
    )
    coloring = run.coloring
    if init in ("greedy", *DEFINITIONS) and k is None:
        assert bad_edges(graph, coloring) == []
    for step in run.steps():
        for v, old, new in step.moves:
            assert (v not in pins, coloring[v]) == (True, old)
            coloring[v] = new
        assert step.energy == len(bad_edges(graph, coloring))
    result = run.result()
    assert pins.items() <= coloring.items()
    assert pins.items() <= result.coloring.items()
    assert (result.energy, result.n_colors) == (
        len(bad_edges(graph, result.coloring)),
        len(set(result.coloring.values())),
    )


@pytest.mark.parametrize("seed", range(1, 21))
def test_the_sudoku_is_solved(seed):
    graph = colorlab.load_graph("sudoku_clues")
    result = colorlab.solve(graph, seed=seed)
    assert result.optimal
    assert set(result.coloring.values()) == set(range(1, 10))
    assert result.coloring == colorlab.solve(graph, seed=0, rule="tabu").coloring
    assert all(pin in (-1, color) for pin, color in zip(graph.pins, result.coloring.values(), strict=True))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"pins": {"a": 1, "b": 1}}, r"contradict each other, giving neighbors one color: a and b \(1\)"),
        ({"pins": {"z": 1}}, "graph lacks: z"),
        ({"pins": {"a": "red"}}, "whole number"),
        ({"pins": {"a": -1}}, "whole number"),
        ({"pins": [1]}, "must map vertices"),
        ({"pins": {"a": 0, "b": 1, "c": 2}, "k": 2}, "k = 2 is too few"),
        ({"pins": {"a": 7}, "k": 3}, "k = 3 is too few"),
    ],
)
def test_bad_pins_are_explained(options, words):
    with pytest.raises(colorlab.ColorLabError, match=words):
        colorlab.solve(nx.path_graph("abc"), **options)


def test_typed_pins():
    graph = colorlab.as_graph(nx.empty_graph([*HOSTILE_LABELS, "New York, NY", 7]))
    pins = {label: str(place) for place, label in enumerate(graph.labels)}
    for between in (", ", "\n", ";", " "):
        assert parse_pins(between.join(f"{label}={color}" for label, color in pins.items()), graph) == pins
    assert parse_pins("7\t3\n图\t4", graph) == {7: "3", "图": "4"}
    for text in ("7=1, 7=2", "7=1, 图"):
        with pytest.raises(colorlab.ColoringError):
            parse_pins(text, graph)


def test_pins_and_a_start_on_the_command_line_and_in_a_saved_run(cli, tmp_path):
    (tmp_path / "start.csv").write_text("vertex,color\nTX,2\nCA,2\n")
    (tmp_path / "pins.csv").write_text("NY,3\nFL,0\n")
    expected = colorlab.solve(
        colorlab.load_graph("us_states"), init={"TX": 2, "CA": 2}, pins={"NY": 3, "FL": 0}, seed=3
    )
    for pins in ("NY=3,FL=0", "pins.csv"):
        flags = ("us_states", "--pins", pins, "--start", "start.csv", "--seed", "3")
        assert json.loads(cli("solve", *flags, "--json")[1])["coloring"] == expected.coloring
    cli("export", *flags, "-o", "run.colorlab")
    assert json.loads(cli("solve", "run.colorlab", "--json")[1])["coloring"] == expected.coloring
    (cell,) = json.loads(cli("sweep", *flags, "--runs", "1", "--json")[1])["cells"]
    assert (cell["init"], cell["mean_iterations"]) == ("own", expected.iterations_to_best)
    assert cli("solve", "us_states", "--pins", "NY=1,NJ=1")[0] == 2
