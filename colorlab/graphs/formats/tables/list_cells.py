"""A column whose cells are themselves lists: `North,"East, West"`."""

import re
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa

from colorlab.graphs.formats.intake.table import NUMBER, Table
from colorlab.graphs.formats.typed.lines import bare
from colorlab.graphs.graph import Ints, Longs

# The first three seldom stand inside a name. The others often do, and need the pieces to be known names.
_CLEAR_GAPS, _UNCLEAR_GAPS = ",;|", "/\n :-+&"
_CODE = re.compile(r"[A-Za-z]{0,5}\d+[A-Za-z]?")
_ROWS_SAMPLED = 2000
_COLUMNS_SEARCHED = 30


@dataclass(frozen=True, eq=False)
class ListColumn:
    column: int
    #: For each word, where its pieces start in `pieces`, and how many they are.
    starts: Longs
    lengths: Longs
    pieces: Ints

    def spread(self, rows: Longs, columns: Longs, codes: Ints) -> tuple[Longs, Longs, Ints]:
        """The same cells, with each list of this column replaced by its pieces."""
        is_list = columns == self.column
        repeats = np.where(is_list, self.lengths[codes], 1)
        rows, columns, codes, is_list = (np.repeat(each, repeats) for each in (rows, columns, codes, is_list))
        places = np.arange(len(codes)) - np.repeat(np.cumsum(repeats) - repeats, repeats)
        codes[is_list] = self.pieces[(self.starts[codes] + places)[is_list]]
        return rows, columns, codes


def with_list_column(body: Table, *, has_named_ends: bool) -> tuple[Table, ListColumn | None]:
    """The column of lists, if there is one, and the body with words for their pieces."""
    top = body[:_ROWS_SAMPLED]
    width = min(int(top.widths.max(initial=0)), _COLUMNS_SEARCHED)
    if (top.integers[top.cells_from(1)[2]] >= 0).all():
        return body, None
    texts = [top.texts(top.column(column)) for column in range(width)]
    if len(body) > len(top):
        texts[0] = body.texts(body.column(0)[:100_000])
    found = [
        (evidence, -column, gap)
        for column in range(1, width)
        for others in [{text for other in range(width) if other != column for text in texts[other]}]
        for gap in _CLEAR_GAPS + _UNCLEAR_GAPS
        if (evidence := _evidence(texts[column], others, gap)) > (1 if has_named_ends else 0)
    ]
    if not found or (has_named_ends and len(set(texts[0])) < max(len(texts[0]), 3)):
        return body, None
    _, column, gap = max(found, key=lambda each: each[:2])

    codes = np.unique(body.column(-column))
    known = {word: code for code, word in enumerate(body.words.to_pylist())}
    whole = {text for other in range(width) if other != -column for text in texts[other]}
    lists = [
        [known.setdefault(piece, len(known)) for piece in ([text] if text in whole else _pieces(text, gap))]
        for text in body.texts(codes)
    ]
    lengths = np.zeros(len(known), dtype=np.int64)
    lengths[codes] = [len(pieces) for pieces in lists]
    pieces = np.array([piece for pieces in lists for piece in pieces], dtype=np.int32)
    body = replace(body, words=pa.array(list(known), pa.large_string()), known={})
    return body, ListColumn(-column, np.cumsum(lengths) - lengths, lengths, pieces)


def _is_bracketed(text: str) -> bool:
    return text[:1] + text[-1:] in ("[]", "{}") or text.startswith("c(")


def _pieces(text: str, gap: str) -> list[str]:
    text = text.removeprefix("c")[1:-1] if _is_bracketed(text) else text
    return [piece for piece in map(bare, text.split(gap)) if piece]


def _evidence(cells: list[str], others: set[str], gap: str) -> float:
    """A score for a gap: above 1 if the pieces are in other columns, above 0 if they act like names."""
    split = [cell for cell in cells if gap in cell or (gap == "," and _is_bracketed(cell))]
    if not split or sum(cell in others for cell in split) > len(split) / 4:
        return 0
    lists = [_pieces(cell, gap) for cell in split]
    pieces = [piece for each in lists for piece in each]
    if not pieces:
        return 0
    known = sum(piece in others for piece in pieces) / max(len(pieces), 1)
    is_uneven = len(split) < len(cells) or len(set(map(len, lists))) > 1
    is_pairs = max(map(len, lists)) < 3 and all(re.fullmatch(NUMBER, cell) for cell in cells if cell)
    if is_pairs and not all(map(_is_bracketed, split)) and (known < 1 or len(cells) != len(others - {""})):
        return 0  # Decimal commas.
    if known >= (0.5 if gap in _CLEAR_GAPS else 0.7):
        return 1 + known
    # A piece of a list turns up in other lists and at other places, which "Doe" in "Doe, J." does not.
    firsts, laters = {cell.split(gap)[0].strip() for cell in cells}, {p for each in lists for p in each[1:]}
    moves = len(firsts & laters) / max(min(len(firsts), len(laters)), 1)
    recurs = Counter(pieces).total() > 1.2 * len(set(pieces))
    if gap in _CLEAR_GAPS:
        is_bracketed = all(map(_is_bracketed, split))
        is_list = is_bracketed or moves > 0.2 or (is_uneven and len(split) > len(cells) / 2 and recurs)
        return 0.9 if is_list or (len(cells) < 3 and max(map(len, lists)) > 2) else 0
    are_codes = all(map(_CODE.fullmatch, pieces)) and (gap == " " or not pieces[0].isdigit())
    return 0.5 if are_codes and (is_uneven or moves > 0.2) and len(split) > len(cells) / 4 else 0
