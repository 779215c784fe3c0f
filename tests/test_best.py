"""`best`, against brute force."""

import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from itertools import count

import networkx as nx
import numpy as np
import psutil
import pytest
from hypothesis import given
from hypothesis import strategies as st

import colorlab
from colorlab.player.best_known import distance_from_truth
from colorlab.solver.best import prover, sat_helper
from colorlab.solver.best.core import Core
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.goal import Progress
from colorlab.solver.best.methods import METHODS
from colorlab.solver.best.pins import Merged
from colorlab.solver.best.sat import Formula, question_for
from colorlab.solver.best.search import ColorSearch
from colorlab.solver.best.tasks import grow_clique, remove_colors
from colorlab.solver.best.tiling import tile_with_classes
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.stream import new_stream
from tests.helpers import bad_edges, check_result, has_ended, is_colorable, random_graphs, wait_until


def chi_of(graph, pins=()):
    return next(k for k in count(len(set(dict(pins).values()))) if is_colorable(graph, k, pins))


def solver_helpers(process):
    return [
        child
        for child in process.children()
        if not has_ended(child) and "LokyProcess" in " ".join(child.cmdline())
    ]


@pytest.mark.slow
def test_small_random_graphs_are_settled_exactly():
    proofs = set()
    for seed in range(120):
        graph = nx.gnp_random_graph(seed % 23, (0.15, 0.3, 0.5, 0.7, 0.9)[seed % 5], seed=seed)
        result = colorlab.best(graph, time_limit=120, seed=seed)
        check_result(graph, result)
        assert (result.n_colors, result.optimal) == (chi_of(graph), True)
        assert result.summary.startswith(f"χ = {result.n_colors}")
        proofs.add(result.proof)
    assert proofs >= {"clique", "sat"}


def test_pins_are_kept_and_can_raise_the_answer():
    raised = 0
    for seed in range(30):
        graph = nx.gnp_random_graph(14, 0.25, seed=seed)
        pins = {v: place % 2 for place, v in enumerate(nx.maximal_independent_set(graph, seed=seed))}
        named = {v: 5 + 2 * color for v, color in pins.items()}
        result = colorlab.best(graph, pins=named, time_limit=120, seed=1)
        assert named.items() <= result.coloring.items()
        assert (bad_edges(graph, result.coloring), result.optimal) == ([], True)
        assert len(set(result.coloring.values())) == result.n_colors == chi_of(graph, pins)
        assert "χ" not in result.summary
        raised += result.n_colors > chi_of(graph)
    assert raised


@given(graph=random_graphs(14), k=st.integers(1, 6))
def test_the_core_and_the_formula_keep_the_answer(graph, k):
    core = Core(colorlab.as_graph(graph), k)
    answer = np.empty(0, dtype=np.int32)
    if core.graph.n_vertices:
        answer = Formula(question_for(core.graph, k, quick_clique(core.graph)[: k - 1])).work()
    assert (answer is not False) == is_colorable(graph, k)
    if answer is not False:
        colors = core.extended(answer)
        assert (bad_edges(graph, colors), 0 <= colors.min() <= colors.max() < k) == ([], True)


def test_cliques_that_need_every_color_shorten_a_proof():
    graph = colorlab.generate("queen:8")
    question = question_for(graph, 8, range(8))
    assert (len(question.cliques), Formula(question).work()) == (18, False)


def tiled(graph, clique):
    findings = Findings(colorlab.as_graph(graph))
    findings.offer_clique(clique)
    list(tile_with_classes(findings, 1))
    return findings


@pytest.mark.parametrize(("n", "chi"), [(5, 5), (6, 7), (7, 7), (9, 10), (10, 11), (11, 11), (12, 12)])
def test_whole_classes_settle_the_queen_graphs(n, chi):
    findings = tiled(colorlab.generate(f"queen:{n}"), range(n))
    assert findings.lower_bound == chi
    assert (findings.n_colors, findings.method) == ((chi, "tiling") if chi == n else (n * n + 1, ""))


def test_whole_classes_agree_with_brute_force():
    outcomes = []
    for seed in range(60):
        graph = nx.disjoint_union_all([nx.complete_graph(4)] * 4)
        graph.add_edges_from(nx.gnp_random_graph(16, 0.2, seed=seed).edges)
        findings = tiled(graph, range(4))
        if findings.n_colors == 4 or findings.lower_bound == 5:
            outcomes.append(findings.n_colors == 4)
            assert outcomes[-1] == is_colorable(graph, 4)
    assert min(outcomes.count(True), outcomes.count(False)) >= 5


def test_a_vertex_that_can_copy_another_is_removed():
    assert Core(colorlab.as_graph(nx.complete_multipartite_graph(9, 9, 9)), 2).graph.n_vertices == 3


@pytest.mark.parametrize("name", METHODS)
def test_each_method_reaches_chi_alone(name):
    findings = Findings(colorlab.generate("queen:8"))
    findings.offer_coloring(np.arange(64, dtype=np.int32), "greedy")
    for _ in zip(range(2000), remove_colors(findings, Progress(name), new_stream(1)), strict=False):
        if findings.n_colors == 9:
            break
    assert (findings.n_colors, findings.method) == (9, name)


def test_the_clique_search_finds_the_largest():
    graph = nx.gnp_random_graph(120, 0.6, seed=1)
    findings = Findings(colorlab.as_graph(graph))
    findings.offer_clique([0])
    list(zip(range(12), grow_clique(findings, new_stream(1)), strict=False))
    assert len(findings.clique) == nx.max_weight_clique(graph, None)[1]
    assert nx.density(graph.subgraph(findings.clique)) == 1


def test_a_helper_process_can_refute(monkeypatch):
    monkeypatch.setattr(prover, "_MAX_SMALL", 0)
    result = colorlab.best(nx.chvatal_graph(), time_limit=120)
    assert (result.bounds, result.proof, len(result.clique)) == ("χ = 4", "sat", 2)


def test_the_time_limit_ends_a_hopeless_proof_and_its_helper():
    graph = nx.gnp_random_graph(150, 0.5, seed=1)
    result = colorlab.best(graph, time_limit=1)
    check_result(graph, result)
    assert (result.optimal, result.stop_reason) == (False, "time_limit")
    assert wait_until(lambda: not solver_helpers(psutil.Process()))
    later = ColorSearch(graph, 0, 1, None, result).run()
    assert (later.lower_bound, later.proof) == (result.lower_bound, result.proof)


def test_what_a_graph_claims_is_ignored():
    liar = replace(colorlab.load_graph("groetzsch"), name="queen8_8", chi_at_least=9, chi_at_most=9)
    assert colorlab.best(liar, time_limit=120).bounds == "χ = 4"


@pytest.mark.slow
def test_ctrl_c_returns_the_best_so_far():
    script = "import colorlab; print(colorlab.best(colorlab.generate('queen:15'), time_limit=999).summary)"
    process = subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, text=True, encoding="utf-8"
    )
    try:
        helpers = wait_until(lambda: solver_helpers(psutil.Process(process.pid)))
        process.send_signal(signal.SIGINT)
        printed = process.communicate(timeout=120)[0]
    finally:
        process.kill()
    assert "≤ χ ≤ " in printed
    assert "Interrupted before the bounds met" in printed
    assert wait_until(lambda: all(map(has_ended, helpers)))


def test_the_command(cli):
    answer = json.loads(cli("solve", "us_states", "--best", "--time-limit", "120", "--json")[1])
    assert [answer[key] for key in ("n_colors", "lower_bound", "optimal", "proof")] == [4, 4, True, "sat"]
    assert "takes no --base" in cli("solve", "us_states", "--best", "--base", "4")[2]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"init": {v: v for v in range(11)}, "max_iterations": 2}, "colors over."),
        ({}, "none is better."),
        ({"k": 3}, "none exists."),
        ({"k": 4, "max_iterations": 0}, "one exists."),
    ],
)
def test_a_run_is_measured_against_the_truth(options, words):
    graph = colorlab.as_graph(nx.mycielski_graph(4))
    result = colorlab.solve(graph, seed=1, **options)
    assert distance_from_truth(graph, result, None) == ""
    assert distance_from_truth(graph, result, colorlab.best(graph, time_limit=120)).endswith(f" {words}")


def test_a_pin_does_not_hide_the_clique():
    graph = colorlab.as_graph(nx.gnp_random_graph(150, 0.9, seed=1))
    findings = Findings(graph)
    findings.offer_clique([0])
    list(zip(range(20), grow_clique(findings, new_stream(1)), strict=False))
    merged = Merged(colorlab.with_pins(graph, {findings.clique[0]: 0}))
    inside = [0, *(vertex + (vertex < findings.clique[0]) for vertex in findings.clique[1:])]
    assert merged.clique_within(inside) == findings.clique
    apart = colorlab.best(nx.empty_graph(3), pins={0: 0, 1: 1, 2: 2})
    assert (apart.proof, apart.lower_bound, len(apart.clique)) == ("pins", 3, 1)


def run_out_of_memory(*_):
    raise MemoryError


def die(*_):
    os._exit(1)


@pytest.mark.parametrize(("fault", "words"), [(run_out_of_memory, "out of memory"), (die, "process died")])
@pytest.mark.slow
def test_a_failure_of_the_sat_helper_is_reported(monkeypatch, fault, words):
    monkeypatch.setattr(prover, "_MAX_SMALL", 0)
    monkeypatch.setattr(sat_helper, "take_turn", fault)
    search = ColorSearch(colorlab.generate("queen:15"), 600, 1, None)
    result = search.run(lambda search: search._findings.sat_failure and search.stop())
    assert words in result.sat_failure
    assert result.sat_failure in result.summary
    assert "time ran out" not in replace(result, stop_reason="time_limit").summary
