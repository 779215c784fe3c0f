"""Several graphs in one table, each below its counts, as programming contests have them."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from colorlab.graphs.formats.intake.building import further_graphs
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.table import Table

_MOST_GRAPHS = 10_000


def first_of_several(sheet: Sheet) -> Sheet:
    """The first graph, if counts and the edges that they announce follow each other to the very end."""
    table = sheet.table
    if len(table) < 7 or len(table) - 1 in _numbers(table, 0):
        return sheet
    for start in (0, 1) if table.widths[0] == 1 else (0,):
        ends = _ends_of_graphs(table, start)
        is_announced = start == 0 or _numbers(table, 0) == [len(ends)]
        if len(ends) > 1 and is_announced:
            notes = (further_graphs(len(ends) - 1), *sheet.notes)
            return replace(sheet, table=table[start : ends[0]], notes=notes, last_line=None)
    if ends := _ends_below_vertex_counts(table):
        notes = (further_graphs(len(ends)), *sheet.notes)
        return replace(sheet, table=table[: ends[0]], notes=notes, last_line=None)
    return sheet


def _ends_below_vertex_counts(table: Table) -> list[int]:
    """Where further graphs begin, if each number that stands alone is that of the vertices below it."""
    starts = np.flatnonzero(table.widths[:-1] == 1).tolist() if table.widths[0] == 1 else []
    if not 1 < len(starts) < _MOST_GRAPHS:
        return []
    for start, end in pairwise([*starts, len(table)]):
        edges = table[start + 1 : end]
        ends = table.integers[np.append(edges.column(0), edges.column(1))]
        if len(edges) < 2 or edges.widths.max() > 3 or ends.min() < 0:
            return []
        if _numbers(table, start) != [ends.max() + (ends.min() == 0)]:
            return []
    return starts[1:]


def _numbers(table: Table, row: int) -> list[int]:
    return [int(number) for number in table.integers[table[row : row + 1].cells_from(0)[2][:5]]]


def _ends_of_graphs(table: Table, row: int) -> list[int]:
    ends: list[int] = []
    n_edges = 0
    while row < len(table) and len(ends) < _MOST_GRAPHS:
        counts = _numbers(table, row)
        if row == len(table) - 1 and not any(counts):
            break  # An end mark.
        if len(counts) == 1 and len(below := _numbers(table, row + 1)) == 1:
            counts, row = counts + below, row + 1
        if not 1 < len(counts) < 4 or min(counts) < 0 or counts[0] == 0 or row + counts[1] >= len(table):
            return []
        n, m = counts[:2]
        edges = table[row + 1 : row + 1 + m]
        if row + 1 + m >= len(table) - 1 and not ends:
            return []
        tails, heads = (table.integers[edges.column(column)] for column in (0, 1))
        if m > n * n or ((tails < 0) | (heads < 0) | (tails > n) | (heads > n) | (tails == heads)).any():
            return []
        row += 1 + m
        ends.append(row)
        n_edges += m
    # A few short runs of small numbers can agree by chance.
    return ends if n_edges >= 3 * len(ends) and row >= len(table) - 1 else []
