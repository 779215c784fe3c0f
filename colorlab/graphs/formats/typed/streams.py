"""Whole numbers as a program reads them one by one, with no regard for lines. The counts give the rows."""

import re
from collections.abc import Iterator
from itertools import pairwise

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.typed.lines import Lines, Rows, table_of

_NUMBERS = re.compile(r"[\d\s,;]+")
_MOST_NUMBERS = 500_000


def streamed(lines: Lines) -> Iterator[Sheet]:
    """A title, such as Ligra's "AdjacencyGraph", may come first."""
    lines = lines[not _NUMBERS.fullmatch(lines[0][1]) :]
    if not lines or not all(_NUMBERS.fullmatch(line) for _, line in lines):
        return
    cells = [cell for _, line in lines for cell in re.findall(r"\d+", line)]
    if not 6 < len(cells) < _MOST_NUMBERS or max(map(len, cells)) > 9:
        return
    numbers = list(map(int, cells))
    is_one_run = len(lines) < 3 or len(lines) > len(cells) - 2
    for rows in (
        _offsets_and_neighbors(numbers),
        *((_matrix(numbers), _edges(numbers)) if is_one_run else ()),
    ):
        if rows:
            numbered: Rows = [(line, list(map(str, row))) for line, row in enumerate(rows, lines[0][0])]
            yield Sheet(table_of(numbered))


def _matrix(numbers: list[int]) -> list[list[int]] | None:
    n = int(len(numbers) ** 0.5)
    counts, entries = numbers[: -n * n], numbers[-n * n :]
    if max(entries) > 1 or len(counts) > 2 or counts[:1] not in ([], [n]):
        return None
    return [entries[row * n : (row + 1) * n] for row in range(n)]


def _edges(numbers: list[int]) -> list[list[int]] | None:
    """`n m` and then m pairs, or `n` and then any number of them."""
    n_counts = 2 - len(numbers) % 2
    counts, ends = numbers[:n_counts], numbers[n_counts:]
    pairs = [ends[at : at + 2] for at in range(0, len(ends), 2)]
    is_simple = all(tail != head for tail, head in pairs) and len(set(map(tuple, pairs))) == len(pairs)
    if not is_simple or counts[1:] not in ([], [len(pairs)]) or not counts[0] - 2 <= max(ends) <= counts[0]:
        return None
    return [[counts[0], len(pairs)], *pairs] if counts[1:] or len(pairs) >= counts[0] else None


def _offsets_and_neighbors(numbers: list[int]) -> list[list[int]] | None:
    """Compressed rows: where each vertex's neighbors begin, and then all the neighbors."""
    n = numbers[0]
    if n < 3 or len(numbers) < n + 4:
        return None
    if numbers[1] == n + 1:  # The offsets count themselves.
        offsets, neighbors = [*(offset - n - 1 for offset in numbers[1 : n + 1])], numbers[n + 1 :]
    else:
        offsets, neighbors = numbers[2 : n + 2], numbers[n + 2 :]
        neighbors = neighbors[neighbors[0] == len(neighbors) - 1 >= n :]
    if offsets[0] != 0 or offsets != sorted(offsets) or offsets[-1] > len(neighbors) or max(neighbors) > n:
        return None
    first = int(max(neighbors) == n or (min(neighbors) > 0 and offsets[1] > 0))
    spans = enumerate(pairwise([*offsets, len(neighbors)]), first)
    return [[vertex, *neighbors[start:end]] for vertex, (start, end) in spans]
