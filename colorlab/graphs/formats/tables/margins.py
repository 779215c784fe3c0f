"""Rows above and below the data that are no part of it: titles, the colors to use, totals and end marks."""

import re

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.formats.tables.frame import names_the_rows
from colorlab.graphs.formats.typed.lines import ignored_from
from colorlab.graphs.reading import Loss
from colorlab.phrases import first_few

COLOR = (
    "red|green|blue|yellow|orange|purple|black|white|pink|brown|gr[ae]y|cyan|magenta|violet"
    "|rojo|verde|azul|amarillo|vermelho|amarelo|rouge|vert|bleu|jaune|rot|grün|blau|gelb|rosso|blu|giallo"
)
_PALETTE_TITLE = r"(colou?rs|domains?|colores|cores|couleurs|farben)[:=]?"
_TOTAL = re.compile(f"{titles.TOTAL}|end|eof", re.IGNORECASE)
_CODE = "[a-z]{0,3}[0-9]*"
_ROWS_ABOVE = 12
_FOOTER_ROWS = 10
_FEW_ROWS = 5000


def without_palette(table: Table, notes: list[str]) -> Table:
    """Drop the first or last rows that list the colors to use, unless those are vertices too."""
    is_near_end = np.zeros(len(table), dtype=bool)
    is_near_end[:_ROWS_ABOVE] = is_near_end[-1:] = True
    ends = table[is_near_end]
    if not any(re.fullmatch(f"(?i){_PALETTE_TITLE}|{COLOR}|r", name) for name in ends.texts(ends.column(0))):
        return table
    is_title, is_color = (table.text_matching(pattern) for pattern in (_PALETTE_TITLE, COLOR))
    rows, columns, codes = ends.cells_from(0)
    is_counted = is_title[ends.column(0)][rows] & (ends.lines[rows] > table.lines[:_ROWS_ABOVE].min() + 3)
    is_part = is_title[codes] | is_color[codes] | (is_counted & (columns == 1) & table.is_number[codes])
    is_palette = np.zeros(len(table), dtype=bool)
    is_palette[is_near_end] = np.bincount(rows, is_part) == ends.widths
    is_palette[is_near_end] |= _spell_colors(ends)
    listed = table[is_palette].cells_from(0)[2]
    could_be_edges = (table.widths[is_palette] == 2).all() and not is_title[listed].any()
    if len(listed) < 2 or could_be_edges or np.count_nonzero(~is_palette) < 3:
        return table
    rest = table[~is_palette]
    if (is_color | table.among(listed[:1]))[rest.cells_from(0)[2]].any():
        return table
    notes.append(f"Ignored the colors on line {first_few(table.lines[is_palette].tolist())}.")
    return rest


def _spell_colors(rows: Table) -> list[bool]:
    return ["".join(rows.row(row)[:5]).upper() in ("RGB", "RGBY") for row in range(len(rows))]


def without_title(body: Table, notes: list[str]) -> Table:
    """Drop a first row that has no name in common with the rest, and is of another kind than they are."""
    if not 5 < len(body) < _FEW_ROWS:
        return body
    first, rest = body[:1].cells_from(0)[2], body[1:]
    cells = rest.cells_from(0)[2]
    names = cells[(cells != EMPTY) & ~body.is_number[cells]]
    if 2 * len(names) <= len(cells) or body.among(names)[first].any() or body.is_number[first[0]]:
        return body
    is_word = body.matching(r"\D{5,}")[first].any() and body.matching(_CODE)[names].all()
    is_word |= bool(body.matching("graph|graf[oe]?|graphe|map|example|test|case")[first[0]])
    are_lists = len(np.unique(rest.widths)) > 2 and body.among(rest.column(0))[names].all()
    if not (is_word or (are_lists and len(first) > 1)):
        return body
    notes.append(Loss(f"Took line {body.lines[0]:,} for a title. If it is data, set the header to none."))
    return rest


def without_footer(body: Table, header: list[str], notes: list[str]) -> Table:
    """Drop the last rows if they are totals, remarks or an end mark."""
    start = max(len(body) - _FOOTER_ROWS, (len(body) + 1) // 2)
    # Rows that begin with a known name are data, which spares a large file the closer look.
    firsts, seconds = body.column(0), body.column(1)
    is_data = (body.among(firsts[:start]) | body.among(seconds[:start]))[firsts[start:]]
    is_data &= body.widths[start:] > 1
    for first in (start + np.flatnonzero(~is_data)).tolist():
        if _is_footer(body[:first], body[first:], header):
            notes.append(ignored_from(int(body.lines[first])))
            return body[:first]
    return body


def _is_footer(above: Table, footer: Table, header: list[str]) -> bool:
    leads, text = footer.column(0), " ".join(footer.row(0)[:50]).strip()
    if len(footer) == 1 and names_the_rows(above, footer):
        return False
    if not footer.is_number[leads[1:]].any() and re.fullmatch("-1( -1)*|0 0( 0)?", text):
        return not above.among(above.cells_from(0)[2])[leads[0]]
    if footer.is_number[leads[0]] and footer.widths.sum() > 1:
        return False
    names = np.concatenate([above.column(0), above.column(1)])
    are_numbers = above.is_number[names[names != EMPTY]]
    if footer.is_number[leads[0]]:
        # A number on its own is that of the colors, below named edges or below the lists of all vertices.
        has_a_list = above.counts_rows(0) and np.ptp(above.widths) > 1 and leads[0] in above.column(0)
        return (
            len(above) > 3
            and footer.widths.sum() == 1
            and (has_a_list or not are_numbers.any())
            and not header
        )
    if above.among(names)[leads].any() or (2 < len(header) <= footer.widths.min() and not _TOTAL.match(text)):
        return False
    is_set_off = footer.lines[0] > above.lines[-1] + 1
    is_sentence = ":" in text or len(text.split()) > 2 or not any(map(str.isalnum, text))
    if len(above) > 2 and are_numbers.all():
        is_remarks = (
            is_set_off or is_sentence or (len(footer) > 2 and footer.n_distinct(leads) == len(footer))
        )
        return bool(_TOTAL.fullmatch(text) or (is_remarks and not footer.is_number[leads].any()))
    if above.among(above[-1000:].cells_from(0)[2])[footer.cells_from(0)[2]].any() and not _TOTAL.match(text):
        return False
    is_total = bool(_TOTAL.fullmatch(text)) and (is_set_off or any(map(str.isdigit, text)))
    return is_total or bool(is_set_off and is_sentence and footer.widths[0] != above.usual_width)
