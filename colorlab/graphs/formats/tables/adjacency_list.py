"""A row a vertex, followed by its neighbors: `a b c`, `a,b,c` or `a: b, c`."""

import re

import numpy as np

from colorlab.graphs.formats.intake.building import build_from_cells, build_from_matrix
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.formats.tables.edge_list import without_marked_comments
from colorlab.graphs.graph import Graph

_COLON_ROW = re.compile(r"([^:,;\t{\"]++):(?:\s+(.*)|(\d[\d,; ]*))?")


def _colon_rows(text: str) -> Table | None:
    rows, lines = [], []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line or re.match(r"(#|%|//)(\s|$)", line):
            continue
        row = _COLON_ROW.fullmatch(line)
        if not row or (row[3] and not row[1].isdigit()):
            return None
        rows.append((row[1].strip(), (row[2] or row[3] or "").strip("[]{}")))
        lines.append(number)
    has_commas = any(" " in head or "," in rest or ";" in rest for head, rest in rows)
    cells = [[head, *re.split("[,;]" if has_commas else r"\s+", rest)] for head, rest in rows]
    return Table.from_rows(cells, lines) if rows else None


def recognize(source: Source) -> bool:
    if source.columns or source.header:
        return False
    if source.extension in (".adj", ".adjlist"):
        return True
    has_colons = _colon_rows(source.beginning.rpartition("\n")[0] or source.beginning) is not None
    table = _colon_rows(source.text) if has_colons else source.table[0]
    if table is None or len(table) == 0:
        return False
    table = table[~table.matching("[#%].*")[table.column(0)]]
    heads = table.column(0)
    if len(table) == 0 or np.bincount(heads).max() > 1 or (table.widths.max() < 3 and not has_colons):
        return False

    rows, columns, codes = table.cells_from(1)
    is_head, is_whole = np.isin(codes, heads), table.integers[codes] >= 0
    if has_colons:
        return bool(is_head.any() or is_whole.all() or table.widths.max() <= 4)
    if (heads[rows] == codes).mean() > 0.2:
        return False
    if len(set(table.widths[table.widths > 1].tolist())) == 1:
        # As even as a list of weighted edges, which however would not name each edge from both ends.
        arcs = set(zip(heads[rows].tolist(), codes.tolist(), strict=True))
        is_mutual = arcs == {(v, u) for u, v in arcs}
        return bool(is_head.all() and (is_mutual or (table.widths == 1).any() or not is_whole.any()))
    return bool((is_whole.all() and table.integers[heads].min() >= 0) or is_head[columns > 1].mean() >= 0.5)


def read(source: Source) -> Graph:
    table = _colon_rows(source.text)
    if table is None:
        table = without_marked_comments(source, source.table[0])
        if source.format is None and source.extension not in (".adj", ".adjlist"):
            source.notes.append(
                "Read each line as a vertex and its neighbors. If they are edges, set the format to edgelist."
            )
    table = table[1:] if source.header else table
    rows, _, codes = table.cells_from(1)
    heads = table.column(0)
    alone = np.column_stack([heads, np.full_like(heads, EMPTY)])
    pairs = np.vstack([alone, np.column_stack([heads[rows], codes])])
    return build_from_cells(source, table, pairs, build_from_matrix)
