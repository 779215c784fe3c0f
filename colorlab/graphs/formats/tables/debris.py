"""Punctuation left in the names, which shows that a table was cut in the wrong places."""

import re

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import EMPTY
from colorlab.graphs.formats.tables.arcs import MIRRORED
from colorlab.graphs.formats.tables.frame import Candidate
from colorlab.phrases import excerpt

_ODD = re.compile(r"(?!https?:).*(?:\w[|#]\w|=|: |->|[:;]$).*|\d+(?:\s+\d+)+|\[\d+\]|\d+[.+-]")
_WEIGHTED = re.compile(r"([^:]+):\d[\w.]*")
_ROWS_SAMPLED = 200
_CELLS_SAMPLED = 5000
_TOO_MANY = 0.1


def debris_in(candidate: Candidate) -> str:
    """A sentence on the first such name, if there are many. An odd name that joins rows is just a name."""
    frame = candidate.frame
    if candidate.rows is not None or titles.named_ends(frame.titles):
        return ""
    top = frame.body[:_ROWS_SAMPLED]
    cells = top.cells_from(0) if frame.list_column is None else frame.cells
    rows, columns, codes = (each[:_CELLS_SAMPLED] for each in cells)
    is_used = (codes != EMPTY) & (True if candidate.used is None else np.isin(columns, list(candidate.used)))
    names = np.unique(codes[is_used])
    texts = dict(zip(names.tolist(), top.texts(names), strict=True))
    found = [code for code, text in texts.items() if _is_unbalanced(text)]
    odd = [code for code, text in texts.items() if _ODD.fullmatch(text[:200])]
    odd += _weighted_names(texts, set(top.texts(top.column(0))))
    links_rows = top.among(frame.body.column(0)) & top.among(frame.body.column(1))
    if odd and not (
        candidate.mirrored > MIRRORED or (candidate.format == "edgelist" and links_rows[odd].any())
    ):
        found += odd
    # A long list that is cut in the wrong places shows it in just one or two of its many names.
    n_rows = len(np.unique(rows[is_used & np.isin(codes, found)]))
    if len(found) < 2 or (len(found) < _TOO_MANY * len(names) and 3 * n_rows <= rows.max()):
        return ""
    return f"Cut into cells, it would have vertices such as {excerpt(texts[found[0]], 30)}."


def _weighted_names(texts: dict[int, str], heads: set[str]) -> list[int]:
    """Names such as `b:5`, if most of them are a row's first name with a number stuck to it."""
    stems = {code: found[1] for code, text in texts.items() if (found := _WEIGHTED.fullmatch(text[:200]))}
    return list(stems) if 2 * sum(stem in heads for stem in stems.values()) > len(stems) else []


def _is_unbalanced(text: str) -> bool:
    return any(text.count(opening) != text.count(closing) for opening, closing in ("()", "[]", "{}"))
