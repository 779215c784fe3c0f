"""A short cut for the bulk of a large file: rows that are nothing but whole numbers, like `e 12 34`."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.csv

from colorlab.graphs.formats.intake.table import Table

_ROW = re.compile(r"(?:(?P<keyword>[a-zA-Z])[ \t])?\d+(?P<gap>[ \t,;])\d+(?:(?P=gap)\d+){0,8}\n")


def with_number_rows(head: Table, first_line: int, text: str, delimiter: str | None) -> Table | None:
    """The table that splitting the text would add to `head`, or None unless every row is like the first.

    A number's code follows from its value, which saves hashing millions of cells.
    """
    row = _ROW.match(text)
    if not row or row["gap"] not in (delimiter or " \t"):
        return None
    keywords = [row["keyword"]] if row["keyword"] else []
    names = [str(column) for column in range(row[0].count(row["gap"]) + 1)]
    types = [pa.dictionary(pa.int32(), pa.string())] * len(keywords) + [pa.int32()] * len(names)
    data = text.rstrip("\n").encode()
    try:
        parsed = pyarrow.csv.read_csv(
            pa.py_buffer(data),
            pyarrow.csv.ReadOptions(column_names=names),
            pyarrow.csv.ParseOptions(delimiter=row["gap"], quote_char=False),
            pyarrow.csv.ConvertOptions(column_types=dict(zip(names, types, strict=False)), null_values=[]),
        )
    except pa.ArrowInvalid:
        return None
    if keywords and any(chunk.dictionary.to_pylist() != keywords for chunk in parsed[0].chunks):
        return None
    values = np.column_stack([column.to_numpy() for column in parsed.columns[len(keywords) :]])
    highest, n_rows = int(values.max()), len(values)
    if values.min() < 0 or highest > 2 * values.size or b"x" in data or b"X" in data:
        return None
    # Any leading zero, sign, padding or blank line makes the text longer than this.
    n_digits = values.size + sum(
        np.count_nonzero(values >= 10**power) for power in range(1, len(str(highest)))
    )
    if len(data) != n_digits + n_rows * (len(names) + len(keywords)) - 1:
        return None

    # The words: the empty one, the numbers up to the highest, then the head's others.
    head_words = head.words.to_pylist()
    known = {
        word: int(word) + 1
        for word in head_words
        if re.fullmatch("0|[1-9][0-9]{0,9}", word) and int(word) <= highest
    } | {"": 0}
    others = [word for word in dict.fromkeys(head_words + keywords) if word not in known]
    known |= {word: highest + 2 + place for place, word in enumerate(others)}
    pieces = (pa.array([""]), pa.array(np.arange(highest + 1)), pa.array(others, pa.string()))

    cells = np.empty(len(head.cells) + n_rows * len(names), dtype=np.int32)
    cells[: len(head.cells)] = np.array([known[word] for word in head_words])[head.cells]
    body = cells[len(head.cells) :].reshape(n_rows, len(names))
    body[:, : len(keywords)] = [known[keyword] for keyword in keywords]
    body[:, len(keywords) :] = values + 1
    return Table(
        words=pa.concat_arrays([piece.cast(pa.large_string()) for piece in pieces]),
        cells=cells,
        starts=np.concatenate([head.starts, np.arange(len(head.cells), len(cells), len(names))]),
        widths=np.concatenate([head.widths, np.full(n_rows, len(names))]),
        lines=np.concatenate([head.lines, np.arange(first_line, first_line + n_rows)]),
    )
