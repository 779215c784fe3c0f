"""The DIMACS `.col` format: `p edge N M`, then `e U V` for each edge. `p band` adds separations."""

import re
from collections.abc import Sequence

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import build, note_edge_count, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.splitting import split_on_spaces
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.graph import Graph, Longs
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import with_demands
from colorlab.phrases import counted

_PROBLEM_LINE = re.compile(r"^[^\S\n]*p[^\S\n]+[a-z]+[^\S\n]+\S+[^\S\n]+\d+", re.IGNORECASE | re.MULTILINE)
_EDGE_LINE = re.compile(r"^[^\S\n]*e[^\S\n]+\d+[^\S\n]+\d+", re.IGNORECASE | re.MULTILINE)
_EXPECTED_PROBLEM = 'a problem line such as "p edge 5 4" (vertices, then edges)'
_IGNORED_LINES = {
    "n": "vertex weights",
    "f": "lists of allowed colors",
    "[dvx]": "generator parameters",
}


def recognize(source: Source) -> bool:
    text = source.beginning
    lines = [line for line in text.splitlines()[:200] if line.strip() and line.split()[0] not in "cC"]
    has_problem = re.search(r"(?im)^\s*p\s", text)
    mostly_edges = len(_EDGE_LINE.findall("\n".join(lines))) > len(lines) / 2
    is_cut = mostly_edges and (has_problem or "\np" in source.text)
    return bool(is_cut or _PROBLEM_LINE.search(text if lines else source.text))


def read(source: Source) -> Graph:
    table = split_on_spaces(source.text)
    table = table[~table.matching("c|c[^a-z].*|[#%].*")[table.column(0)]]
    n_vertices, n_declared, body = read_problem_line(source, table)

    if (
        len(body)
        and body.widths[0] in (2, 3)
        and np.ptp(body.widths) == 0
        and (body.integers[body.column(0)] >= 0).all()
    ):
        # As PACE has them, with no e.
        if body.widths[0] == 3:
            note_weights(source)
        labels, pairs = _numbered(source, body.without_columns(-1), n_vertices)
        graph = build(source, labels, pairs)
        note_edge_count(source, n_declared, len(body), graph)
        return graph

    keywords = body.column(0)
    is_known = is_edge = body.matching("[ea]")[keywords]
    is_band = bool(table.matching("band")[table.column(1)[len(table) - len(body) - 1]])
    for keyword, meaning in _IGNORED_LINES.items():
        is_ignored = body.matching(keyword)[keywords]
        if is_ignored.any() and not (is_band and keyword == "n"):
            source.notes.append(Loss(f"Ignored {counted(int(is_ignored.sum()), 'line')} of {meaning}."))
        is_known = is_known | is_ignored
    if not is_known.all():
        first = int(np.argmin(is_known))
        # Text after the last announced edge is a footer. Anywhere else it may be a damaged edge.
        if is_known[first:].any() or is_edge.sum() not in (n_declared, n_declared / 2, 2 * n_declared):
            raise source.error_at(body.lines[first], 'an edge such as "e 1 2"')
        source.notes.append(
            Loss(f"Ignored the text after the last edge, from line {body.lines[first]:,} on.")
        )

    edges = body[is_edge]
    if len(edges) < n_declared / 2 and (is_long := edges.widths > 4).any():
        raise source.error_at(edges.lines[is_long.argmax()], 'just one edge, such as "e 1 2"')
    if len(edges) == n_vertices != n_declared > 2 and _highest(edges) == n_declared:
        source.notes.append("The problem line counts the edges first, where DIMACS has the vertices.")
        n_vertices, n_declared = n_declared, n_vertices
    labels, pairs = _numbered(source, edges, n_vertices)
    values = edges.column(3)
    has_values = edges.is_number[values].any()
    graph = build(
        source,
        labels,
        pairs,
        directed=bool(body.matching("a")[keywords].any()),
        separations=np.where(values == EMPTY, 1, edges.integers[values]) if is_band or has_values else None,
        are_weights=not is_band,
    )
    if is_band:
        graph = with_demands(graph, _demands(source, body[body.matching("n")[keywords]], labels))
        source.notes.extend(graph.notes)
    elif has_values:
        note_weights(source, graph)
    note_edge_count(source, n_declared, len(edges), graph)
    return graph


def read_problem_line(source: Source, table: Table) -> tuple[int, int, Table]:
    """The numbers of vertices and edges, and the rows that follow."""
    keywords = table.column(0)
    found = np.flatnonzero(table.matching("p")[keywords])
    if len(found) == 0:
        raise GraphError(f"Expected {_EXPECTED_PROBLEM} before the edges, but the file has none.")
    row = int(found[0])
    if len(found) > 1:
        raise source.error_at(table.lines[found[1]], "only one problem line")
    early = table.matching("[ea]")[keywords[:row]] & table.is_number[table[:row].column(1)]
    if early.any():
        raise source.error_at(table.lines[early.argmax()], f"{_EXPECTED_PROBLEM} first")
    if row:
        source.notes.append(f"Ignored {counted(row, 'line')} of text above the problem line.")

    cells = table.row(row)
    sizes = re.fullmatch(
        r"(?:(?!cnf)[a-z]+ )?([0-9]{1,99})(?:,? ([0-9]{1,99})\b.*| -1|)", " ".join(cells[1:]).lower()
    )
    if not sizes or re.search(r"\d ?e \d+ \d+", sizes[0]):  # An edge may have been run into the line.
        raise source.error_at(table.lines[row], _EXPECTED_PROBLEM)
    source.limits.check_size(vertices=int(sizes[1]))
    body = table[row + 1 :]
    n_edges = int(sizes[2]) if sizes[2] else int(body.matching("[ea]")[body.column(0)].sum())
    return int(sizes[1]), n_edges, body


def _highest(edges: Table) -> int:
    return int(edges.integers[np.append(edges.column(1), edges.column(2))].max())


def _numbered(source: Source, edges: Table, n_vertices: int) -> tuple[Sequence[int], Longs]:
    pairs = edges.integers[np.column_stack([edges.column(1), edges.column(2)])]
    first = 0 if (pairs == 0).any() and not (pairs == n_vertices).any() else 1
    is_outside = (pairs < first) | (pairs >= first + n_vertices)
    if is_outside.any():
        # Some courses give the vertices any numbers. One number out of range is rather a slip.
        numbers, places = np.unique(pairs, return_inverse=True)
        if len(numbers) == n_vertices > 1 and numbers[0] >= 0 and numbers[-2] > n_vertices:
            source.notes.append("Took the vertices' numbers for names, as they do not count from 1.")
            return numbers.tolist(), places.reshape(-1, 2)
        line = edges.lines[is_outside.argmax() // 2]
        raise source.error_at(line, f"two vertex numbers from {first} to {first + n_vertices - 1:,}")
    if first == 0:
        source.notes.append("The vertices are numbered from 0, where DIMACS starts at 1.")
    return range(first, first + n_vertices), pairs - first


def _demands(source: Source, rows: Table, labels: Sequence[int]) -> list[int | None]:
    demands: dict[int, int | None] = dict.fromkeys(labels)
    vertices, counts = (rows.integers[rows.column(column)].tolist() for column in (1, 2))
    for line, vertex, count in zip(rows.lines.tolist(), vertices, counts, strict=True):
        if vertex not in demands:
            raise source.error_at(line, 'a vertex and its demand, such as "n 1 5"')
        demands[vertex] = count
    return list(demands.values())


def write(graph: Graph) -> str:
    remarks = [line for text in (graph.name, graph.chi_statement) for line in text.splitlines()]
    lines = [f"c {remark}" for remark in remarks] + [f"p edge {graph.n_vertices} {graph.n_edges}"]
    lines += [f"e {u} {v}" for u, v in zip(*(graph.edges() + 1).T.tolist(), strict=True)]
    return "\n".join(lines) + "\n"
