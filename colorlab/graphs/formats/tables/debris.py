"""Punctuation left in the names, which shows that a table was cut in the wrong places."""

import re

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import EMPTY
from colorlab.graphs.formats.tables.frame import Candidate
from colorlab.phrases import excerpt

_ODD = re.compile(r"(?!https?:).*(?:\w[|#]\w|=|: |->|[:;]$).*|\d+(?:\s+\d+)+|\[\d+\]|\d+\.")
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
    _, columns, codes = (each[:_CELLS_SAMPLED] for each in cells)
    is_used = (codes != EMPTY) & (True if candidate.used is None else np.isin(columns, list(candidate.used)))
    names = np.unique(codes[is_used])
    texts = dict(zip(names.tolist(), top.texts(names), strict=True))
    found = [text for text in texts.values() if _is_unbalanced(text)]
    odd = [code for code, text in texts.items() if _ODD.fullmatch(text[:200])]
    if (
        odd
        and not (frame.body.among(frame.body.column(0)) & frame.body.among(frame.body.column(1)))[odd].any()
    ):
        found += [texts[code] for code in odd]
    if len(found) < max(2, _TOO_MANY * len(names)):
        return ""
    return f"Cut into cells, it would have vertices such as {excerpt(found[0], 30)}."


def _is_unbalanced(text: str) -> bool:
    return any(text.count(opening) != text.count(closing) for opening, closing in ("()", "[]", "{}"))
