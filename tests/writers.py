"""A networkx graph on the vertices 0…n−1, as the bytes of each format, written without ColorLab."""

import gzip
import io
import json

import networkx as nx
import numpy as np
import openpyxl
import scipy.io


def _by(write):
    def to_bytes(graph):
        write(graph, file := io.BytesIO())
        return file.getvalue()

    return to_bytes


def _lines(*rows, gap=" "):
    return "".join(gap.join(map(str, row)) + "\n" for row in rows).encode()


def _matrix(graph):
    return nx.to_numpy_array(graph, sorted(graph), dtype=int)


def _named_matrix(graph):
    return [["", *sorted(graph)], *([vertex, *row] for vertex, row in enumerate(_matrix(graph).tolist()))]


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def _dimacs(graph):
    return _lines(("p edge", len(graph), graph.size()), *(("e", u + 1, v + 1) for u, v in graph.edges))


def _dimacs_binary(graph):
    preamble = _lines(["c binary"], ("p edge", len(graph), graph.size()))
    rows = (np.packbits(row[: vertex + 1]).tobytes() for vertex, row in enumerate(_matrix(graph)))
    return _lines([len(preamble)]) + preamble + b"".join(rows)


def _edge_rows(graph):
    return [("source", "target"), *graph.edges, *([vertex] for vertex in nx.isolates(graph))]


def _dot(graph):
    return _lines(
        ["graph {"], *([vertex, ";"] for vertex in graph), *((u, "--", v) for u, v in graph.edges), "}"
    )


WRITERS = {
    "dimacs": _dimacs,
    "dimacs, gzipped": lambda graph: gzip.compress(_dimacs(graph), mtime=0),
    "dimacs-binary": _dimacs_binary,
    "csv": lambda graph: _lines(*_edge_rows(graph), gap=","),
    "xlsx edges": lambda graph: workbook(_edge_rows(graph)),
    "xlsx matrix": lambda graph: workbook(_named_matrix(graph)),
    "tsv matrix": lambda graph: _lines(*_named_matrix(graph), gap="\t"),
    "numpy matrix": _by(lambda graph, file: np.savetxt(file, _matrix(graph))),
    "adjlist": lambda graph: _lines(*([line] for line in nx.generate_adjlist(graph))),
    "metis": lambda graph: _lines(
        (len(graph), graph.size()), *([u + 1 for u in graph[v]] for v in sorted(graph))
    ),
    "mtx": _by(lambda graph, file: scipy.io.mmwrite(file, nx.to_scipy_sparse_array(graph, sorted(graph)))),
    "mtx array": _by(lambda graph, file: scipy.io.mmwrite(file, _matrix(graph))),
    "graphml": _by(nx.write_graphml),
    "gexf": _by(nx.write_gexf),
    "gml": _by(nx.write_gml),
    "pajek": _by(nx.write_pajek),
    "dot": _dot,
    "graph6": lambda graph: nx.to_graph6_bytes(graph, header=False),
    "sparse6": nx.to_sparse6_bytes,
    "json": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")).encode(),
}
