"""The search for the narrowest band, its bounds, and plans as files."""

import json
import random
from dataclasses import replace
from itertools import islice

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.errors import ColoringError, GraphError, SettingsError
from colorlab.graphs.subjects.channels import as_channels
from colorlab.problems.channels import search
from colorlab.problems.channels.bounds import raise_bound
from colorlab.problems.channels.evolution import _new_descent, evolve
from colorlab.problems.channels.kernels import weighting
from colorlab.problems.channels.network import Network
from colorlab.problems.channels.prover import question_for
from colorlab.problems.channels.serving import repeat_patterns, serve_demands
from tests.radio import is_valid, masts, narrowest_band

SMALL = [masts(6, 0.7, seed, least=seed % 2, most=3) for seed in range(6)]
DEMANDING = [masts(4, 0.7, seed, most=3, demands=(0, 1, 2, 2)) for seed in range(10)]
BAND_FILE = "p band 3 5\ne 1 1 4\ne 1 2 2\ne 2 3 3\ne 1 3 1\ne 3 3 1\nn 1 2\nn 2 1\nn 3 1\n"


def findings_for(network):
    return search._first_findings(Network.of(as_channels(colorlab.as_graph(network)), True))


@pytest.mark.parametrize("network", SMALL + DEMANDING)
def test_the_band_and_its_proof_agree_with_brute_force(network):
    band, plan = narrowest_band(network), colorlab.assign_channels(network, time_limit=120, seed=1)
    assert (plan.band, plan.lower_bound, plan.optimal) == (band, band, True)
    assert max(channel for own in plan.channels.values() for channel in own) == band
    assert [len(plan.channels[v]) for v in network] == [network.nodes[v].get("demand", 1) for v in network]
    assert is_valid(network, plan.channels)
    assert colorlab.verify(network, plan).proper

    findings = findings_for(network)
    list(raise_bound(findings))
    assert findings.lower_bound <= narrowest_band(network.subgraph(findings.witness))
    assert question_for(findings.network, band - 1).formula().work() is False or band == 1
    channels = question_for(findings.network, band).formula().work()
    assert channels.max() < band
    assert is_valid(network, dict(enumerate(np.split(channels, findings.network.starts[1:-1]))))


@pytest.mark.parametrize("network", SMALL + DEMANDING)
def test_the_searches_reach_the_optimum_without_sat(network):
    findings = findings_for(network)
    findings.offer_bound(narrowest_band(network), findings.proof, ())
    list(islice(serve_demands(findings, 1) if findings.network.has_demands else evolve(findings, 4, 1), 200))
    assert findings.band == findings.lower_bound


def test_the_descents_table_stays_true():
    network = masts(20, 0.5, 1, most=40)
    graph = as_channels(colorlab.as_graph(network))
    descent = _new_descent(graph, 70, 1)
    weighting.begin(descent, 70)
    weighting.descend(descent, 3000)
    charges, n_bad = np.zeros((20, 70), dtype=np.int64), 0
    for (u, v), apart, weight in zip(graph.edges(), graph.separations, descent.weights, strict=True):
        n_bad += abs(descent.channels[u] - descent.channels[v]) < apart
        for end, other in ((u, v), (v, u)):
            lack = apart - abs(np.arange(70) - descent.channels[other])
            charges[end] += weight * np.where(lack > 0, np.minimum(lack, 32) + 3, 0)
    assert descent.charges[:, :70].tolist() == charges.tolist()
    assert descent.tally[weighting.N_BAD] == n_bad > 0


def test_a_pattern_is_repeated_for_equal_demands():
    network = masts(8, 0.6, 0, most=2, demands=(30,))
    findings = findings_for(network)
    list(islice(repeat_patterns(findings, 1), 60))
    assert findings.method == "pattern"
    assert is_valid(network, dict(enumerate(findings.plan.reshape(8, 30))))


def test_a_clique_with_demands_bounds_the_band():
    """Each channel of the hub needs an empty one on both sides, but for one side at each end of the band."""
    clique = nx.complete_graph(4)
    nx.set_edge_attributes(clique, {edge: 2 if 0 in edge else 1 for edge in clique.edges}, "separation")
    nx.set_node_attributes(clique, 20, "demand")
    nx.set_node_attributes(clique, 4, "own_separation")
    findings = findings_for(clique)
    list(raise_bound(findings))
    assert findings.lower_bound == 80 + 2 * 20 - 2


def test_without_time_the_plan_is_valid_and_not_called_optimal_and_more_time_goes_on_from_it():
    network = masts(40, 0.4, 1, demands=(1, 2, 3))
    plan = colorlab.assign_channels(network, time_limit=0)
    assert is_valid(network, plan.channels)
    assert not plan.optimal
    assert "optimal" not in plan.summary
    assert plan.bounds == f"{plan.lower_bound} ≤ band ≤ {plan.band}"
    assert not plan._bounds_the_walk
    graph = as_channels(colorlab.as_graph(network))
    going = search.BandSearch(graph, True, 120, 1)
    better = going.run(lambda _: going.stop() if going.findings.band < plan.band else None)
    again = search.BandSearch(graph, True, 0, 2, earlier=better).run()
    assert again.band <= better.band < plan.band
    assert again.lower_bound == better.lower_bound


def test_a_network_too_large_for_tables_is_left_to_the_walk(monkeypatch):
    monkeypatch.setattr(search, "_MAX_TABLES", 0)
    monkeypatch.setattr(search.BandProver, "share", lambda _: 0)
    network = masts(30, 0.3, 1)
    going = search.BandSearch(as_channels(colorlab.as_graph(network)), True, 120, 1)
    plan = going.run(lambda _: going.stop() if going.findings.method == "walk" else None)
    assert plan.method == "walk"
    assert is_valid(network, plan.channels)


def test_edge_cases_and_refusals():
    assert colorlab.assign_channels(nx.Graph()).summary == "No channels are needed."
    assert colorlab.assign_channels(nx.empty_graph(2)).channels == {0: [1], 1: [1]}
    assert colorlab.assign_channels(nx.cycle_graph(5), time_limit=120).bounds == "band = 3"
    path = colorlab.as_graph(nx.path_graph(30))
    with pytest.raises(GraphError, match="3,000,000"):
        colorlab.assign_channels(replace(path, demands=np.full(30, 100_000, dtype=np.int32)))
    for options in ({"demands": {0: 2}}, {"time_limit": -1}, {"time_limit": None}, {"workers": 0}):
        with pytest.raises(SettingsError):
            colorlab.assign_channels(path, **options)
    with pytest.raises(SettingsError, match="pin"):
        colorlab.assign_channels(colorlab.with_pins(path, {0: 1}))


def test_verify_agrees_with_plain_python_on_random_plans():
    network, rng = masts(4, 0.6, 2, least=0, most=3, demands=(2,)), random.Random(1)
    plans = [{vertex: [rng.randint(1, 25) for _ in range(2)] for vertex in network} for _ in range(200)]
    verdicts = [colorlab.verify(network, plan).proper for plan in plans]
    assert verdicts == [is_valid(network, plan) for plan in plans]
    assert 20 < sum(verdicts) < 180


def test_verify_names_what_is_wrong(tmp_path):
    (tmp_path / "masts.col").write_text(BAND_FILE)
    graph = colorlab.read_graph(tmp_path / "masts.col")
    assert colorlab.verify(graph, {1: [1, 3], 2: [4], 3: []}).summary == (
        "The plan, in a band of 4 channels, breaks 2 separations (1 – 2, 1 – itself), "
        "and gives too few channels to 1 transmitter (3)."
    )
    one_each = {1: [2], 2: [4], 3: [1]}
    assert not colorlab.verify(graph, one_each).proper
    assert colorlab.verify(graph, one_each, demands=False).proper
    assert colorlab.verify(graph, colorlab.assign_channels(graph, demands=False, time_limit=120)).proper
    assert colorlab.verify(graph, colorlab.solve(colorlab.pose(graph, "channels"), seed=1)).proper
    assert colorlab.verify(graph, [1, 2, 3]).proper
    assert not colorlab.verify(colorlab.pose(graph, "channels"), [1, 2, 3], demands=False).proper
    with pytest.raises(ColoringError, match="no whole number"):
        colorlab.verify(graph, {1: [1.5], 2: [4], 3: [9]})


@pytest.mark.parametrize("ending", ["csv", "json"])
def test_the_command_writes_a_plan_that_verify_accepts(ending, tmp_path, cli):
    (tmp_path / "masts.col").write_text(BAND_FILE)
    graph, plan = "masts.col", f"plan.{ending}"
    status, out, err = cli("channels", graph, "--time-limit", "120", "-o", plan)
    assert (status, "in a band of 6" in out, "It is optimal" in out, "ignores" in err) == (
        0,
        True,
        True,
        False,
    )
    assert cli("verify", graph, plan)[:2] == (0, "The plan is valid, in a band of 6 channels.\n")


@pytest.mark.parametrize(
    ("text", "flags", "is_valid"),
    [
        ("transmitter,channel\n1,1\n1,5\n2,7\n3,2\n", [], True),
        ("transmitter,channel\n1,1\n1,5\n2,6\n3,2\n", [], False),
        ("Channels;Mast;Height\n1 5;1;30\n7;2;31\n2;3;31\n", [], True),
        ("mast,channel 1,channel 2\n1,1,5\n2,7,\n3,2,\n", [], True),
        ("1 1 5\n2 7\n3 2\n", ["--channels"], True),
        ('{"1": [1, 5], "2": [7], "3": [2]}', ["--channels"], True),
        ("mast,channel\n1,2\n2,4\n3,1\n", [], False),
        ("mast,channel\n1,2\n2,4\n3,1\n", ["--no-demands"], True),
        ("mast,channel\n1,1\n2,2\n3,3\n", ["--no-demands"], False),
    ],
)
def test_plans_are_read_as_people_write_them(text, flags, is_valid, tmp_path, cli):
    (tmp_path / "masts.col").write_text(BAND_FILE)
    (tmp_path / "plan").write_text(text)
    status, out, _ = cli("verify", "masts.col", "plan", "--json", *flags)
    assert (status, json.loads(out)["proper"], "band" in out) == (int(not is_valid), is_valid, True)


def test_channels_without_names_are_not_taken_for_a_coloring(tmp_path, cli):
    (tmp_path / "plan.csv").write_text("channel\n1\n2\n3\n")
    status, _, err = cli("verify", "cycle:3", "plan.csv")
    assert (status, "no column that names" in err) == (2, True)


def test_the_command_for_communities_lists_and_writes_the_groups(tmp_path, cli):
    status, out, _ = cli("communities", "radio_channels", "--seed", "1")
    assert status == 0
    assert out.startswith("Found 3 groups")
    assert "Group 3: C1, C2," in out
    assert not any(word in out for word in ("color", "proper", "χ"))
    cli("communities", "radio_channels", "--seed", "1", "-o", "groups.csv")
    assert (tmp_path / "groups.csv").read_text().splitlines()[:2] == ["vertex,group", '"A1",1']
