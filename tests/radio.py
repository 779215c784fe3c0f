"""Small problems of channels, and their answers by brute force."""

import random
from itertools import combinations

import networkx as nx


def masts(n, density, seed, *, least=1, most=4, demands=None):
    network, rng = nx.gnp_random_graph(n, density, seed), random.Random(seed)
    for edge in network.edges:
        network.edges[edge]["separation"] = rng.randint(least, most)
    for vertex in network if demands else ():
        network.nodes[vertex].update(demand=rng.choice(demands), own_separation=rng.randint(1, most))
    return network


def separation(network, u, v):
    if u == v:
        return network.nodes[u].get("own_separation", 1)
    return network.edges[u, v]["separation"] if network.has_edge(u, v) else 0


def is_valid(network, channels):
    given = [(vertex, channel) for vertex in network for channel in channels[vertex]]
    return all(abs(a - b) >= separation(network, u, v) for (u, a), (v, b) in combinations(given, 2))


def narrowest_band(network):
    needs = [vertex for vertex in network for _ in range(network.nodes[vertex].get("demand", 1))]

    def fits(band, given):
        if len(given) == len(needs):
            return True
        vertex = needs[len(given)]
        first = given[-1][1] if given and given[-1][0] == vertex else 0
        return any(
            fits(band, [*given, (vertex, channel)])
            for channel in range(first, band)
            if all(abs(channel - theirs) >= separation(network, vertex, other) for other, theirs in given)
        )

    return next(band for band in range(1000) if fits(band, []))
