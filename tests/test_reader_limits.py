"""Hostile and damaged files: a refusal in our own words, and no allocation to speak of."""

import contextlib
import gzip
import io
import random
import tracemalloc
import zipfile

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import colorlab
from colorlab import GraphError, Limits, parse_graph
from colorlab.graphs.formats import FORMATS
from colorlab.graphs.formats.standard import run_file
from colorlab.graphs.formats.writing import format_graph
from tests.helpers import HOSTILE_LABELS, edge_set, random_graphs
from tests.writers import WRITERS

MUTATIONS = 200
HUGE = 4_000_000_000
ENTITIES = "".join(f'<!ENTITY e{level} "{f"&e{level - 1};" * 10}">' for level in range(1, 12))


def zip_bomb():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(60_000_000))
    return file.getvalue()


BOMBS = {
    "dimacs": (f"p edge {HUGE} 0", "too many vertices"),
    "binary": (f"20\np edge {HUGE} 0\n", "too many vertices"),
    "pajek": (f"*Vertices {HUGE}", "too many vertices"),
    "mtx": (f"%%MatrixMarket matrix coordinate real general\n{HUGE} {HUGE} 0", "too many vertices"),
    "mtx array": (
        "%%MatrixMarket matrix array real symmetric\n1000000 1000000\n1",
        "Expected 500,000,500,000",
    ),
    "sparse6": (":~~~~~~~~", "too many vertices"),
    "graph6": (">>graph6<<~~??~~~~", "Line 1"),
    "entities": (f'<!DOCTYPE graphml [<!ENTITY e0 "x">{ENTITIES}]><graphml>&e11;</graphml>', "entities"),
    "outside entity": ('<!DOCTYPE gexf [<!ENTITY e SYSTEM "other.txt">]><gexf>&e;</gexf>', "entities"),
    "xml depth": ("<graphml>" + "<graph>" * 100_000, "nests"),
    "gml depth": ("graph [ " * 100_000, "nests"),
    "dot depth": ("graph " + "{" * 100_000, "nests"),
    "json depth": ("[" * 100_000, "nests"),
    "dot product": ("graph { {%s} -- {%s} }" % ((" ".join(map(str, range(20_000))),) * 2), "too many edges"),
    "gzip": (gzip.compress(bytes(60_000_000)), "Unpacked, the file is larger"),
    "xlsx": (zip_bomb(), "Unpacked, the file is larger"),
}


@pytest.mark.parametrize("name", BOMBS)
@pytest.mark.slow
def test_a_bomb_is_refused_without_allocating(name):
    content, message = BOMBS[name]
    tracemalloc.start()
    try:
        with pytest.raises(GraphError, match=message):
            parse_graph(content, limits=Limits(bytes=50_000_000))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 30_000_000


@pytest.mark.parametrize("format", WRITERS)
def test_every_format_keeps_to_the_limits(format):
    content = WRITERS[format](nx.complete_graph(12))
    assert parse_graph(content, limits=Limits(vertices=12, edges=66)).n_edges == 66
    for limits in (Limits(vertices=11), Limits(edges=65), Limits(bytes=10)):
        with pytest.raises(GraphError, match="limit"):
            parse_graph(content, limits=limits)


def mutated(content, rng):
    content = bytearray(content)
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(content) + 1)
        junk = [
            b"",
            b"\n",
            b" ",
            b",",
            b'"',
            b"0",
            b"-1",
            b"9" * 30,
            b"null",
            b"[]",
            b"{}",
            b"\xff",
            b"\\ud800",
        ]
        piece = rng.choice([*junk, bytes([rng.randrange(256)]), content[start // 2 :][:20]])
        content[start : start + rng.choice([0, 1, 1, 3, 12, 10**6])] = piece
    return bytes(content)


def saved_run(graph):
    return run_file.write(colorlab.as_graph(graph), {}).encode()


@pytest.mark.parametrize("format", [*WRITERS, "run"])
@pytest.mark.slow
def test_a_mutated_file_is_read_or_refused_in_our_own_words(format):
    rng = random.Random(format)
    content = WRITERS.get(format, saved_run)(nx.bull_graph())
    refused = 0
    for _ in range(MUTATIONS):
        damaged, limits = mutated(content, rng), Limits(vertices=10_000)
        with contextlib.suppress(GraphError):
            parse_graph(damaged, format=rng.choice(list(FORMATS)), limits=limits)
        try:
            graph = parse_graph(damaged, limits=limits)
        except GraphError:
            refused += 1
        else:
            assert len(set(graph.labels)) == graph.n_vertices == len(graph.offsets) - 1
    assert refused > 0


awkward_labels = st.sampled_from(
    [
        *HOSTILE_LABELS,
        "01",
        "NA",
        "# x",
        "#",
        "a,b",
        "a;b",
        'a"b',
        "'=x",
        "-x",
        "source",
        "Total",
        "a: b",
        "--",
    ]
) | st.text("abXY1 ,;|\t#%'\"=é", min_size=1, max_size=5).filter(lambda text: text == text.strip())


@pytest.mark.parametrize("format", ["edgelist", "json"])
@given(random_graphs(max_vertices=8), st.lists(awkward_labels, min_size=8, max_size=8, unique=True))
@pytest.mark.slow
def test_writing_then_reading_is_the_identity(format, graph, labels):
    labels[0] = "first"
    graph = colorlab.as_graph(nx.relabel_nodes(graph, dict(enumerate(labels))))
    read = parse_graph(format_graph(graph, format))
    assert (set(read.labels), edge_set(read)) == (set(graph.labels), edge_set(graph))


@pytest.mark.parametrize("format", ["dimacs", "edgelist", "json"])
@given(random_graphs(max_vertices=12))
@pytest.mark.slow
def test_numbered_graphs_come_back_in_the_same_order(format, graph):
    graph = colorlab.as_graph(graph)
    assert parse_graph(format_graph(graph, format)).fingerprint == graph.fingerprint
