"""McKay's graph6 and sparse6: a graph a line, six bits a character."""

import re
from typing import Any

import numpy as np

from colorlab.graphs.formats.intake.building import build, note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph, pairs_at_ranks

_FIRST_LINE = re.compile(r"\s*+(>>(?:graph|sparse)6<<)?\s*+(:?)([?-~]++)[ \t]*+$", re.MULTILINE)


def _size(code: str) -> tuple[int, str]:
    """The number of vertices, and the characters after it."""
    start, end = (2, 8) if code.startswith("~~") else (1, 4) if code.startswith("~") else (0, 1)
    return sum(ord(char) - 63 << 6 * place for place, char in enumerate(code[start:end][::-1])), code[end:]


def _dense_length(n: int) -> int:
    return (n * (n - 1) // 2 + 5) // 6


def recognize(source: Source) -> bool:
    if re.fullmatch(r"([A-Z]{2}\s+){3,}", source.beginning + "\n"):
        return False  # Edges between vertices of one letter.
    line = _FIRST_LINE.match(source.text)
    if source.extension in (".g6", ".s6") or (line and line[1]):
        return True
    if not line or re.search(r"\S[ \t,;]+\S", source.beginning):
        return False
    n, rest = _size(line[3])
    return bool(line[2]) or len(rest) == _dense_length(n)


def read(source: Source) -> Graph:
    line = _FIRST_LINE.match(source.text)
    line_number = source.line_at(len(source.text) - len(source.text.lstrip()))
    if not line:
        raise source.error_at(line_number, "a graph6 or sparse6 code, in the characters ? to ~")
    n, rest = _size(line[3])
    source.limits.check_size(vertices=n)
    note_further_graphs(source, len(source.text[line.end() :].split()))
    if line[2]:
        import networkx as nx

        try:
            code: Any = f":{line[3]}".encode()  # networkx's stubs ask for text, but it takes bytes.
            edges = list(nx.from_sparse6_bytes(code).edges()) if rest else []
        except (nx.NetworkXError, IndexError):
            raise source.error_at(line_number, "a whole sparse6 code") from None
        return build(source, range(n), edges)

    # networkx would visit each pair of vertices in Python.
    if len(rest) != _dense_length(n):
        raise source.error_at(line_number, f"{_dense_length(n):,} characters of edges for {n:,} vertices")
    values = np.frombuffer(rest.encode(), dtype=np.uint8) - 63
    source.limits.check_size(edges=int(np.bitwise_count(values).sum()))
    filled = np.flatnonzero(values)
    which, bits = np.nonzero(np.unpackbits(values[filled, None], axis=1)[:, 2:])
    ranks = 6 * filled[which] + bits
    return build(source, range(n), pairs_at_ranks(n, ranks[ranks < n * (n - 1) // 2]))
