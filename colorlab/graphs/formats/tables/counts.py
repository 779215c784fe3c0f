"""Lines above the data that count its vertices and edges, and whether the data bears them out."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.graph import Ints

_VERTICES = (
    r"v[eé]rt|node|nodo|sommet|knoten|region|states|countries|size|dimension|orde[rmn]|ordre|^\W*[nv]\W*$"
)
_EDGES = r"edge|arcs|link|ar[eiê]s?t|kanten|^\W*[me]\W*$"
_COLORS = r"colou?r|couleur|cores|farben|^\W*k\W*$"
_COUNT = re.compile(r"(?<![\w.-])(?:0|[1-9]\d{0,11})(?![\w.])")
_MAX_LINES = 4
_TITLE_LINES = 8


class Tally(NamedTuple):
    #: What a reading's fit is multiplied by.
    weight: float = 1.0
    n_vertices: int | None = None
    n_edges: int | None = None


@dataclass(frozen=True)
class Counts:
    lines: tuple[int, ...] = ()
    numbers: tuple[int, ...] = ()
    #: Whether words say what the numbers are, in which case the vertices come first.
    is_labeled: bool = False
    #: Whether the last of the lines has the shape of a row of data.
    looks_like_data: bool = False

    def tally(
        self, table: Table, names: Ints, edge_counts: Collection[int], *, is_odd: bool = False
    ) -> Tally:
        """How well the numbers fit these names, and any of these ways to count the edges.

        `is_odd` says that the last line would be out of place as data, whatever its numbers.
        """
        if not self.lines:
            return Tally()
        values = table.integers[np.flatnonzero(table.among(names))]
        is_numbered = len(values) > 0 and values.min() >= 0
        needed = int(values.max()) + (values.min() == 0) if is_numbered else len(values)
        numbers = list(self.numbers)
        # On a few rows anything may agree by chance, so only the usual "n m" is believed.
        is_short = len(table) < 6 and (self.looks_like_data or len(numbers) > len(self.lines))
        n_edges = next(
            (number for number in numbers[::-1][: 1 if is_short else 3] if number in edge_counts), None
        )
        if is_short and len(numbers) == 3 and numbers[1] == numbers[2] and numbers[0] in edge_counts:
            n_edges = numbers[0]
        if n_edges is not None and (n_edges not in (len(values), needed) or len(numbers) > 1):
            del numbers[-1 - numbers[::-1].index(n_edges)]
        if self.is_labeled or is_short:
            numbers = numbers[:1]
        is_exact = len(values) in numbers and not (is_short and needed > len(values))
        roomy = 10 * needed + 10 if n_edges is None and not self.is_labeled else np.inf
        fitting = (number for number in numbers if needed <= number <= roomy)
        if self.looks_like_data:  # Its last number may be a weight.
            fitting = (number for number in fitting if number in self.numbers[:2] or number <= needed + 2)
        n_vertices = len(values) if is_exact else next(fitting, None)

        if n_edges is not None and n_vertices is not None and len(self.numbers) > 1:
            is_sure = is_exact or len(table) > 2 or not self.looks_like_data
            return Tally(1.25 if is_sure else 0.8, n_vertices, n_edges)
        announced = numbers[1] if len(numbers) == 2 and numbers[0] == n_vertices and is_exact else None
        if announced is not None and announced < max(edge_counts, default=0) / 4:
            announced = None  # Rather the number of colors.
        if not self.looks_like_data:
            agrees = (
                n_vertices is not None
                or (n_edges and len(self.numbers) == 1)
                or not is_numbered
                or self.is_labeled
            )
            return Tally(
                1.15 if agrees or (len(self.numbers) > 2 and not is_short) else 0.85, n_vertices, announced
            )
        # It may well be an edge, unless it names a vertex that nothing else does.
        is_new = not is_numbered or not np.isin(self.numbers, values).all()
        is_vertex_count = is_exact and len(table) > 3 and self.numbers[0] == len(values)
        is_vertex_count |= is_odd and self.numbers[0] == needed
        is_vertex_count &= len(self.numbers) != 3 or table.usual_width != 3  # Else an edge with its weight.
        if is_vertex_count and len(self.lines) == 1 and (is_new or is_odd):
            return Tally(1.15, n_vertices, announced)
        return Tally(0.75 if is_vertex_count and len(self.lines) == 1 else 0.4, n_vertices)


def possible_counts(table: Table, header: bool | None, first_line: int | None) -> Iterator[Counts]:
    """Each way to take the first rows for count lines, starting with none, unless words rule that out."""
    counts = Counts()
    counts_up = table.counts_rows(0) or (table[:5].counts_rows(0) and table.widths[:5].max() == 1)
    if header is None and len(table) > 4 and counts_up and table.row(0)[0] in ("0", "1"):
        header = False  # Each vertex has its row, from the first on.
    if header is not False and (leading := _leading_counts(table)):
        yield leading
    for place in range(0 if header is False else min(_MAX_LINES, len(table) - 1)):
        text = re.sub(r"\s(#|//|%).*", "", " ".join(table.row(place)[:20]))
        numbers = [int(number) for number in _COUNT.findall(text)]
        words = [word.strip(" ,;:=") for word in _COUNT.split(text)]
        labels = [word for word in words if word]
        is_labeled = bool(labels) and len(labels) == len(numbers) and all(map(_is_label, labels))
        are_numbers_below = bool((table.integers[table[_MAX_LINES:][:20].cells_from(0)[2]] >= 0).all())
        are_numbers_below &= len(table) > _MAX_LINES + 1
        is_labeled &= "=" in text or min(map(len, labels), default=0) > 3 or are_numbers_below
        is_labeled &= not table.among(table[place + 1 :][:50].column(0))[table[place:].column(0)[0]]
        is_labeled &= not any(_is_label(row) for row in table.texts(table[_MAX_LINES:][:3].column(0)))
        has_remark = len(numbers) == len(labels) == 1 and not words[0] and labels[0][0].isalpha()
        n_below = len(table) - place - 1
        is_setting = len(numbers) == 1 and not words[-1] and text.count(" ") < 5 and re.search("[:=]", text)
        has_remark |= bool(are_numbers_below and is_setting and _edges_are_counted(table))
        has_remark |= are_numbers_below and bool({n_below, n_below / 2, 2 * n_below} & set(numbers[1:]))
        # A lone 0 beside a count says "undirected", or the like.
        is_flag = numbers == [0] and are_numbers_below and _is_flag(table, place)
        if (
            not 0 < len(numbers) < 5
            or (labels and not is_labeled and not has_remark)
            or counts.looks_like_data
        ):
            break
        if not is_labeled and ((numbers[0] == 0 and not is_flag) or len(counts.numbers) > len(counts.lines)):
            break
        if not is_labeled and first_line is not None and table.lines[place] >= first_line:
            break
        if not is_labeled and not (header and place == 0):
            yield counts
        known = list(counts.numbers)
        for number, label in zip(numbers, labels if is_labeled else [""] * len(numbers), strict=True):
            if not re.search(_COLORS, label, re.IGNORECASE):
                known.insert(0 if re.search(_VERTICES, label, re.IGNORECASE) else len(known), number)
        below = table[place + 1 :]
        is_like_rows = table.widths[place] > 1 and (
            table.widths[place] in below.widths
            or below.widths.max() > 4
            or len(np.unique(below.widths[:1000])) > 2
            or (below.widths[-1000:-1] == 1).any()
        )
        is_like_rows &= bool(table.is_number[below.column(0)[:5]].any()) and not is_labeled
        is_like_rows &= not (labels and are_numbers_below)
        lines = (*counts.lines, int(table.lines[place]))
        # Such a line must agree on its own. A number above it would be that of the graphs in the file.
        known = numbers if is_like_rows else known
        counts = Counts(lines, tuple(known), counts.is_labeled or is_labeled, bool(is_like_rows))
    yield counts


def counts_below_title(table: Table, first_line: int | None) -> list[Counts]:
    """Count lines that follow a few lines of words, which are then no data."""
    top = table[: _TITLE_LINES + 1]
    n_worded = int(top.is_number[top.column(0)].argmax()) if len(top) else 0
    if n_worded == 0 or len(table) < n_worded + 4:
        return []
    found = [
        counts
        for row in range(1, n_worded)
        for counts in possible_counts(table[row:], None, first_line)
        if counts.is_labeled and not _is_label(top.row(0)[0])
    ]
    is_like_header = top.widths[n_worded - 1] == top.widths[n_worded] > 1
    if not is_like_header or re.search(_EDGES, top.row(n_worded - 1)[1], re.IGNORECASE):
        found += [counts for counts in possible_counts(table[n_worded:], None, first_line) if counts.lines]
    return found


def _leading_counts(table: Table) -> Counts | None:
    """A long first line may begin with `n m`, and go on with the density, the degrees and the like."""
    if len(table) < 3 or table.widths[0] < 5 or table.widths[1:].max() > 3:
        return None
    n, m = (int(table.integers[table[:1].column(column)[0]]) for column in (0, 1))
    if n > 0 and m in (len(table) - 1, (len(table) - 1) / 2):
        return Counts((int(table.lines[0]),), (n, m))
    highest = table.integers[np.append(table[1:].column(0), table[1:].column(1))].max()
    return (
        Counts((int(table.lines[0]),), (n,)) if len(table) > 10 and n - highest in (0, 1) and n > 0 else None
    )


def _is_flag(table: Table, place: int) -> bool:
    other = table.integers[table[1 - min(place, 1) :][:1].cells_from(0)[2]]
    rest = table[_MAX_LINES:]
    highest = table.integers[np.append(rest.column(0), rest.column(1))].max()
    is_count = other[0] - highest in (0, 1) and (len(other) == 1 or other[1] == len(table) - 2)
    return bool(is_count and rest.widths.min() > 1)


def _edges_are_counted(table: Table) -> bool:
    """Whether one of the first rows ends in the number of rows of numbers below them."""
    top = table[:_MAX_LINES]
    n_worded = np.count_nonzero(~top.is_number[top.column(0)])
    return any(top.row(row)[-1] == str(len(table) - n_worded) for row in range(n_worded))


def _is_label(text: str) -> bool:
    return len(text) < 40 and bool(re.search(f"{_VERTICES}|{_EDGES}|{_COLORS}", text, re.IGNORECASE))
