"""Lower bounds from cliques. In the order of their channels, a clique's demands make a path."""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.problems.channels.findings import BandFindings
from colorlab.problems.channels.network import Network
from colorlab.solver.result import Proof
from colorlab.solver.variants.channels.bands import lightest_tree, loads, quick_bound, separations_among

_MAX_ROOTS, _MAX_MEMBERS = 200, 60


def offer_first_bound(findings: BandFindings) -> None:
    network = findings.network
    if network.demands.all():
        bound, clique = quick_bound(network.graph)
        findings.offer_bound(bound, Proof.CLIQUE, clique)
    if network.has_demands:
        alone = (network.demands - 1) * network.own_separations + 1
        findings.offer_bound(int(alone.max()), Proof.CLIQUE, [int(alone.argmax())])


def raise_bound(findings: BandFindings) -> Iterator[int]:
    """Offer the bound of each stage of each clique, since a further member may offer a shortcut."""
    network, tried = findings.network, set()
    for root in np.argsort(-loads(network.graph) * network.demands, kind="stable")[:_MAX_ROOTS].tolist():
        clique = _clique_around(root, network)
        table = separations_among(network.graph, clique)
        np.fill_diagonal(table, network.own_separations[clique])
        for size in range(len(clique), 1, -1):
            members, among = tuple(sorted(clique[:size].tolist())), table[:size, :size]
            if members not in tried:
                tried.add(members)
                findings.offer_bound(lightest_tree(among) + 1, Proof.CLIQUE, members)
                demands = network.demands[clique[:size]]
                if network.has_demands and demands @ among.max(axis=1) >= findings.lower_bound:
                    findings.offer_bound(lightest_succession(among, demands) + 1, Proof.CLIQUE, members)
                yield 0


def lightest_succession(table: Longs, demands: Longs) -> int:
    """The least sum of separations when every channel but one has a next, and every one but one a previous.

    That is a transportation problem, with one more place that comes before the first and after the last.
    """
    from scipy import sparse
    from scipy.optimize import Bounds, LinearConstraint, milp

    size = len(demands) + 1
    costs, amounts = np.pad(table, (0, 1)), np.append(demands, 1)
    limits = np.minimum.outer(amounts, amounts) - np.eye(size, dtype=np.int64)
    each, every = sparse.eye(size), np.ones((1, size))
    sums = sparse.csr_array(sparse.vstack([sparse.kron(each, every), sparse.kron(every, each)]))
    totals = np.tile(amounts, 2)
    answer = milp(
        costs.ravel(), bounds=Bounds(0, limits.ravel()), constraints=LinearConstraint(sums, totals, totals)
    )
    return round(answer.fun or 0) if answer.success else 0


def _clique_around(root: int, network: Network) -> Longs:
    """A clique, grown by the candidate that must keep farthest from the root, and then from all members."""
    graph, demands = network.graph, network.demands
    members = [root]
    arcs = slice(graph.offsets[root], graph.offsets[root + 1])
    is_needed = demands[graph.neighbors[arcs]] > 0
    candidates, from_root = graph.neighbors[arcs][is_needed], network.separations[arcs][is_needed]
    from_all = from_root.astype(np.int64)
    while len(candidates) and demands[root] and len(members) < _MAX_MEMBERS:
        keys = (demands[candidates], from_all, from_root * network.has_demands)
        members.append(member := int(candidates[np.lexsort(keys)[-1]]))
        arcs = slice(graph.offsets[member], graph.offsets[member + 1])
        candidates, stay, theirs = np.intersect1d(candidates, graph.neighbors[arcs], return_indices=True)
        from_root, from_all = from_root[stay], from_all[stay] + network.separations[arcs][theirs]
    return np.array(members)
