"""From text to a table: comments, the delimiter and quotes."""

import csv
import re
from collections.abc import Callable
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.number_rows import with_number_rows
from colorlab.graphs.formats.intake.table import NUMBER, Table
from colorlab.graphs.graph import Longs

#: In order of preference: a file with semicolons may use commas in its numbers.
_DELIMITERS = "\t;,|"
# A comment, or a Markdown table's rule. A mark directly before a letter may begin a name, and is left.
_COMMENT = r"^\s*(#|%|//)([\s#%]|$)|^[|:+ ]*---[-|:+ ]*$"
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_QUOTED_OR_BARE = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)')
_SPACED_NUMBERS = re.compile(rf"[^\s,;]+\s+[^\s,;]+(\s+{NUMBER})+")
_SAMPLE_LINES = 200
# Comments and headers are expected within this many characters; the rest may be plain rows of numbers.
_HEAD_SIZE = 100_000

Split = tuple[Table, str | None]


def split_on_spaces(text: str) -> Table:
    """Split every line at white space, with no regard for quotes or comments."""
    return _with_short_cut(text, _split_on_spaces)[0]


def split_table(text: str) -> Split:
    """Split a table or list of unknown dialect. Also returns the delimiter, None being white space."""
    return _with_short_cut(text, _split_table)


def _with_short_cut(text: str, split: Callable[[str], Split]) -> Split:
    cut = text.find("\n", _HEAD_SIZE) + 1
    if cut and '"' not in text[cut - _HEAD_SIZE // 2 : cut]:
        head, delimiter = split(text[:cut])
        if whole := with_number_rows(head, text.count("\n", 0, cut) + 1, text[cut:], delimiter):
            return whole, delimiter
    return split(text)


def _split_on_spaces(text: str) -> Split:
    lines, numbers = _lines(text)
    return Table.from_lists(_words(lines), numbers), None


def _split_table(text: str) -> Split:
    lines, numbers = _lines(text)
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)  # Excel's own first line.
    keep = ~pc.match_substring_regex(lines, _COMMENT).to_numpy(zero_copy_only=False)
    keep &= pc.binary_length(lines).to_numpy() > 0
    keep[0] &= not declared
    lines, numbers = lines.filter(keep), numbers[keep]
    if "{'" in text or "{}" in text:
        # networkx writes an edge's data as a dictionary. It counts as a weight, to be ignored like one.
        lines = pc.replace_substring_regex(lines, r" \{\}$", "")
        lines = pc.replace_substring_regex(lines, r" \{'.*\}$", " 1")

    spread = np.unique(np.linspace(0, len(lines) - 1, min(len(lines), _SAMPLE_LINES), dtype=np.int64))
    delimiter = declared[1] if declared else _delimiter(lines.take(spread).to_pylist())
    if pc.any(pc.match_substring(lines, '"')).as_py():
        return _split_quoted(lines.to_pylist(), numbers, delimiter), delimiter
    rows = pc.split_pattern(lines, delimiter) if delimiter else _words(lines)
    return Table.from_lists(rows, numbers), delimiter


def _lines(text: str) -> tuple[Any, Longs]:
    lines = pc.split_pattern(pa.array([text], pa.large_string()), "\n").flatten()
    return pc.utf8_trim(lines, " \u00a0\ufeff"), np.arange(1, len(lines) + 1)


def _words(lines: Any) -> Any:
    return pc.utf8_split_whitespace(pc.utf8_trim_whitespace(lines))


def _delimiter(sample: list[str]) -> str | None:
    bare = [_QUOTED.sub("x", line).strip() for line in sample]
    bare = [line for line in bare if re.search(rf"[\s{_DELIMITERS}]", line)]
    if all(_SPACED_NUMBERS.fullmatch(line) or re.fullmatch(r"\d+\s+\d+", line) for line in bare):
        return None
    shares = {delimiter: sum(delimiter in line for line in bare) / len(bare) for delimiter in _DELIMITERS}
    commonest = max(shares.values())
    if commonest < 0.5:
        return None
    # Tabs that only sometimes stand in for spaces are white space, unless names have spaces in them.
    if 0.5 <= shares["\t"] < 1 and all(len(line.split()) <= 2 for line in bare):
        return None
    n_bars, n_commas = ({line.count(mark) for line in bare} for mark in "|,")
    if len(n_bars) == 1 and min(n_bars) > 1 and len(n_commas) > 1:
        return "|"  # The commas are in the names.
    return next(delimiter for delimiter, share in shares.items() if share >= 0.8 * commonest)


def _split_quoted(lines: list[str], numbers: Longs, delimiter: str | None) -> Table:
    if delimiter is None:
        rows = [
            [bare or quoted.replace('""', '"') for quoted, bare in _QUOTED_OR_BARE.findall(line)]
            for line in lines
        ]
        return Table.from_rows(rows, numbers.tolist())

    rows, first_lines = [], []
    # The extra line is swallowed only by a quote that never closes.
    reader = csv.reader((line + "\n" for line in [*lines, ""]), delimiter=delimiter, skipinitialspace=True)
    while (first := reader.line_num) < len(lines):
        try:
            rows.append(next(reader))
        except csv.Error:
            break
        if reader.line_num > len(lines):
            break
        first_lines.append(numbers[first])
    else:
        return Table.from_rows(rows, first_lines)
    raise GraphError(f"Line {numbers[first]:,}: a quotation mark opens a cell, and none closes it.")
