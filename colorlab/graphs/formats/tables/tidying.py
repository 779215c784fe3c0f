"""Clearing a table of what is no name: comments, error cells, words for nothing, and the .0 of 2.0."""

import re

import numpy as np
import pyarrow.compute as pc

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted, first_few

ERROR = r"#(N/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV/0!|NAME\?|NULL!|NUM!|SPILL!|CALC!)|Err:\d+"
_NOTHING = r"na|n/a|<na>|nan|null|none|nil|-+|–|—|∅|\[\]|\{\}|no neighbou?rs?"
_WHOLE = r"-?\d+\.0+"
_ROWS_SAMPLED = 1000


def without_comments(source: Source, sheet: Sheet) -> Table:
    """Drop `#comment`, but keep `#hashtag #other`: a row shaped like the rest, in a file of names."""
    table = sheet.table
    is_marked = (table.text_matching("[#%].*|//.*") & ~table.text_matching(ERROR))[table.column(0)]
    if not is_marked.any():
        return table
    rest = table[~is_marked]
    if len(rest) and rest.is_number[rest.column(0)].all() and rest.is_number[rest.column(1)].all():
        return rest
    is_name = table.among(table.column(1))[table.column(0)]
    is_data = is_name | (table.widths == (rest if len(rest) else table).usual_width)
    if sheet.delimiter:
        is_data |= np.cumsum(~is_marked) > 0  # Between delimiters, such comments come only at the top.
    if doubtful := table.lines[is_marked & is_data & ~is_name].tolist():
        source.notes.append(
            f"Read line {first_few(doubtful)} as data. To make a comment, put a space after its mark."
        )
    return table[~is_marked | is_data]


def tidied(source: Source, table: Table, notes: list[str]) -> Table:
    """The table with error cells and words for nothing left blank, and 2.0 as 2 among whole numbers."""
    is_blank = table.text_matching(ERROR).copy()
    if is_blank.any() and (found := is_blank[table.cells_from(0)[2]]).any():
        errors = first_few(table.texts(np.flatnonzero(is_blank)))
        notes.append(
            Loss(f"Left out {counted(int(found.sum()), 'cell')} with a spreadsheet error: {errors}.")
        )
    is_nothing = table.text_matching(_NOTHING)
    for code in [] if is_nothing[table.column(0)].any() else np.flatnonzero(is_nothing).tolist():
        if _stands_for_nothing(source, table, code):
            is_blank[code] = True
            notes.append(f'Read "{table.words[code]}" as an empty cell.')
    if is_blank.any():
        table = table.recoded(np.where(is_blank, EMPTY, np.arange(len(is_blank))), table.words)

    is_whole, top = table.text_matching(_WHOLE), table[1:_ROWS_SAMPLED]
    ends = np.concatenate([top.column(column) for column in range(2 if len(is_whole) > 100_000 else 3)])
    has_plain = (table.integers[np.concatenate([top.column(0), top.column(1)])] >= 0).any()
    if is_whole[ends].any() and has_plain:
        encoded = pc.replace_substring_regex(table.words, r"^(-?\d+)\.0+$", r"\1").dictionary_encode()
        table = table.recoded(encoded.indices.to_numpy(), encoded.dictionary)
    return table


def _stands_for_nothing(source: Source, table: Table, code: int) -> bool:
    """Whether a word such as NA only ever ends a row. It is also Namibia, and quotes can make it text."""
    word = table.words[code].as_py()
    rows, _, codes = table.cells_from(0)
    is_quoted = f'"{word}"' in source.beginning and not source.beginning.startswith(('"', "{", "["))
    if is_quoted and (word != "None" or table.usual_width == 2):
        return False
    holders = [table.row(row) for row in np.unique(rows[codes == code])[:_ROWS_SAMPLED].tolist()]
    if word == "NA" and all(re.fullmatch("[A-Z]{2}", row[0]) for row in holders):
        return False
    filler = re.compile(rf"{_NOTHING}|[\d.,]*", re.IGNORECASE)
    return bool(holders) and all(
        all(map(filler.fullmatch, row[row.index(word) :])) and not _is_joint(row, word) for row in holders
    )


def _is_joint(row: list[str], word: str) -> bool:
    return not word[0].isalpha() and len(row) > 2 and row[1] == word != row[2]
