"""Binary DIMACS (`.col.b`): a length, a text preamble that long, then the lower triangle as rows of bits."""

import re
from dataclasses import replace

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import build, note_edge_count
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.splitting import split_on_spaces
from colorlab.graphs.formats.standard.dimacs import read_problem_line
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss

_LENGTH_LINE = re.compile(rb" *(\d{1,9}) *\r?\n")


def _parts(data: bytes) -> tuple[bytes, bytes] | None:
    length = _LENGTH_LINE.match(data)
    if not length:
        return None
    end = length.end() + int(length[1])
    preamble = data[length.end() : end]
    return (preamble, data[end:]) if re.search(rb"(?mi)^p +[a-z]+ +\d+ +\d+", preamble) else None


def recognize(source: Source) -> bool:
    parts = _parts(source.data)
    return parts is not None and not re.search(rb"(?m)^e \d", parts[0])


def read(source: Source) -> Graph:
    parts = _parts(source.data)
    if parts is None:
        raise GraphError('Line 1: expected the length of a preamble that has a line such as "p edge 5 4".')
    preamble = replace(source, data=b"\n" + parts[0], encoding="latin-1", notes=[])
    n, n_declared, _ = read_problem_line(preamble, split_on_spaces(preamble.text))
    whole, rest = divmod(n, 8)
    size = (4 * whole + rest) * (whole + 1)  # Row i takes i // 8 + 1 bytes.
    if len(parts[1]) < size:
        raise GraphError(f"The file is cut off: {n:,} vertices take {size:,} bytes, not {len(parts[1]):,}.")
    if parts[1][size:].strip():
        source.notes.append(Loss("Ignored the bytes after the last row."))

    packed = np.frombuffer(parts[1], dtype=np.uint8, count=size)
    source.limits.check_size(edges=int(np.bitwise_count(packed).sum()) - n)
    filled = np.flatnonzero(packed)
    which, bits = np.nonzero(np.unpackbits(packed[filled, None], axis=1))
    lengths = np.arange(n) // 8 + 1
    starts = np.cumsum(lengths) - lengths
    rows = np.searchsorted(starts, filled[which], side="right") - 1
    columns = 8 * (filled[which] - starts[rows]) + bits
    if (columns > rows).any():
        raise GraphError(f"Row {rows[np.argmax(columns > rows)] + 1:,} has a bit set past the diagonal.")
    graph = build(source, range(1, n + 1), np.column_stack([rows, columns]))
    if n_declared != 2 * graph.n_edges + 2 * int((rows == columns).sum()):
        note_edge_count(source, n_declared, len(rows), graph)
    return graph
