"""UCINET's DL, as a full matrix, a list of edges or lists of neighbors."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import as_labels, build_from_matrix, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import NUMBER, ZERO
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted, excerpt

_WAY_OUT = "Export it from UCINET as an edge list or as a Pajek file."


def recognize(source: Source) -> bool:
    return bool(re.match(r"(?is)\s*dl\b.{0,200}?\bn[rc]?\s*=\s*\d", source.beginning))


def _words(text: str) -> list[str]:
    return [quoted or plain for quoted, plain in re.findall(r'"([^"]*)"|([^\s,]+)', text)]


def read(source: Source) -> Graph:
    head, *data = re.split(r"(?i)\bdata\s*:", source.text, maxsplit=1)
    size = re.search(r"(?i)\bn\s*=\s*([0-9]{1,18})", head)
    layout = re.search(r"(?i)\bformat\s*=?\s*(\w+)", head)
    format = layout[1].lower() if layout else "fullmatrix"
    is_other = re.search(r"(?i)\bnm\s*=\s*(?!1\b)|diagonal\s*=?\s*absent", head)
    if (
        not data
        or not size
        or is_other
        or format not in ("fullmatrix", "fm", "edgelist1", "el1", "nodelist1", "nl1")
    ):
        raise GraphError(f"This UCINET DL file is not one full matrix, edgelist1 or nodelist1. {_WAY_OUT}")
    source.limits.check_size(vertices=(n := int(size[1])))
    listed = re.search(r"(?is)\blabels\s*:(.*?)(?=\n[^\n]*(?:labels|format\s*=)|\Z)", head)
    names, is_embedded = _words(listed[1]) if listed else [], "embedded" in head.lower()
    rows = [words for line in data[0].split("\n") if (words := _words(line))]
    if format.startswith("f"):
        names, entries = _matrix([word for row in rows for word in row], n, names, is_embedded=is_embedded)
    else:
        if format.startswith("e") and any(len(row) > 2 for row in rows):
            note_weights(source)
            rows = [row[: 1 if row[2:] and re.fullmatch(ZERO, row[2]) else 2] for row in rows]
        names, entries = _lists(rows, n, names, is_embedded=is_embedded)
    if names and not len(set(names)) == len(names) == n:
        raise GraphError(f"The DL file announces {counted(n, 'vertex')}, but names {len(set(names)):,}.")
    labels = as_labels(names) if names else range(1, n + 1)
    return build_from_matrix(source, labels, np.array(entries, dtype=np.int64).reshape(-1, 2))


def _matrix(cells: list[str], n: int, names: list[str], *, is_embedded: bool) -> tuple[list[str], list[int]]:
    if is_embedded:
        names, cells = cells[:n], [cell for place, cell in enumerate(cells[n:]) if place % (n + 1)]
    if len(cells) != n * n or not all(re.fullmatch(NUMBER, cell) for cell in set(cells)):
        raise GraphError(
            f"Expected {n * n:,} numbers in the DL file's matrix, but it has {len(cells):,} cells."
        )
    zeros = {cell for cell in set(cells) if re.fullmatch(ZERO, cell)}
    return names, [end for place, cell in enumerate(cells) if cell not in zeros for end in divmod(place, n)]


def _lists(
    rows: list[list[str]], n: int, names: list[str], *, is_embedded: bool
) -> tuple[list[str], list[int]]:
    number = {name: place for place, name in enumerate(names)}

    def vertex(word: str) -> int:
        if is_embedded:
            return number.setdefault(word, len(number))
        if not re.fullmatch("[0-9]{1,18}", word) or not 1 <= int(word) <= n:
            raise GraphError(f"Expected vertex numbers from 1 to {n:,} in the DL file, not {excerpt(word)}.")
        return int(word) - 1

    lists = [[vertex(word) for word in row] for row in rows]
    return list(number), [end for first, *others in lists for other in others for end in (first, other)]
