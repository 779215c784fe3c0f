"""A row an edge: plain lists (SNAP, KONECT, Network Repository) and CSV or TSV edge tables."""

import re
from functools import partial

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import build, build_from_cells, note_edge_count
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.spreadsheet import byte_order_mark, to_csv
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.formats.tables.announcements import read_announcements
from colorlab.graphs.formats.tables.headers import find_edges
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_cells
from colorlab.phrases import counted, first_few

_CONNECTOR = "-+|-+>|<-+>|–|—|→"
_TOTAL = re.compile(r"(grand )?(total|sum|count|summe|gesamt|suma|somme|totale)\b.*", re.IGNORECASE)
_DATE_OR_TIME = r"\d[\dTZ:./+-]*"
_FOOTER_ROWS = 5
_NOT_A_GRAPH = 'This does not look like a graph. Expected an edge on each line, such as "a b" or "a,b".'


def read(source: Source) -> Graph:
    table, delimiter = source.table
    table = without_marked_comments(source, table)
    if len(table) == 0:
        raise GraphError("The file has only comments and blank rows, and no edges.")
    table = table.without_columns(next(c for c in range(table.widths.max()) if table.column(c).any()))
    announced, table = read_announcements(source, table)
    body, columns, has_header = find_edges(source, table, delimiter)
    if columns == (0, 1) and body.matching(_CONNECTOR)[body[body.widths > 2].column(1)].any():
        columns = (0, 2)
    body = _without_footer(source, body, columns)

    pairs = np.column_stack([body.column(column) for column in columns])
    is_alone = (pairs == EMPTY).sum(axis=1) == 1
    if not has_header and source.format is None and (is_alone.all() or _reads_as_prose(body, pairs)):
        raise GraphError(_NOT_A_GRAPH)
    if not pairs.any():
        raise GraphError("The table has a header, but no edges in its columns.")
    if delimiter is None:
        _check_spaced_rows(source, body, columns, table.usual_width if has_header else 0)
    _note_other_columns(source, body, columns, has_header)
    if is_alone.any():
        names = body.texts(pairs[is_alone].max(axis=1))
        source.notes.append(f"Read {counted(len(names), 'line')} as a vertex alone: {first_few(names)}.")

    if announced.bipartite and not is_alone.any():
        graph = _two_sided(source, body, pairs)
    else:
        graph = build_from_cells(source, body, pairs, partial(build, directed=announced.directed))
    if announced.n_edges is not None:
        note_edge_count(source, announced.n_edges, len(body), graph)
    return graph


def _two_sided(source: Source, body: Table, pairs: Ints) -> Graph:
    source.notes.append("The graph is bipartite, so its two columns name different vertices: r1… and c1….")
    (left, tails), (right, heads) = (np.unique(column, return_inverse=True) for column in pairs.T)
    labels = [side + name for side, codes in (("r", left), ("c", right)) for name in body.texts(codes)]
    return build(source, labels, np.column_stack([tails, heads + len(left)]))


def without_marked_comments(source: Source, table: Table) -> Table:
    """Drop `#comment`, but keep `#hashtag #other`: a row shaped like the rest, in a file of names."""
    is_marked = table.matching("[#%].*|//.*")[table.column(0)]
    if not is_marked.any():
        return table
    rest = table[~is_marked]
    if len(rest) and rest.is_number[rest.column(0)].all() and rest.is_number[rest.column(1)].all():
        return rest
    is_name = np.isin(table.column(0), table.column(1))
    is_data = is_name | (table.widths == (rest if len(rest) else table).usual_width)
    if source.table[1]:
        is_data |= np.cumsum(~is_marked) > 0  # Between delimiters, such comments come only at the top.
    if doubtful := table.lines[is_marked & is_data & ~is_name].tolist():
        source.notes.append(
            f"Read line {first_few(doubtful)} as data. To make a comment, put a space after its mark."
        )
    return table[~is_marked | is_data]


def _without_footer(source: Source, body: Table, columns: tuple[int, int]) -> Table:
    """Drop the last rows if they are totals or remarks: words under numbers, or set off by a gap."""
    for first in range(max(len(body) - _FOOTER_ROWS, (len(body) + 1) // 2), len(body)):
        above, footer = body[:first], body[first:]
        if body.is_number[footer.column(columns[0])[0]]:
            continue
        names = np.concatenate([above.column(column) for column in columns])
        leads = footer.column(columns[0])
        if np.isin(leads[leads != EMPTY], names).any():
            continue
        text = " ".join(footer.row(0)).strip()
        is_set_off = body.lines[first] > body.lines[first - 1] + 1
        is_sentence = ":" in text or len(text.split()) > 2 or not any(map(str.isalnum, text))
        under_numbers = first > 2 and body.is_number[names[names != EMPTY]].all()
        if (
            (under_numbers and not body.is_number[leads].any() and (is_set_off or is_sentence))
            or (_TOTAL.fullmatch(text) and (is_set_off or under_numbers or any(map(str.isdigit, text))))
            or (is_set_off and is_sentence and footer.widths[0] != above.usual_width)
        ):
            source.notes.append(f"Ignored the text below the edges, from line {body.lines[first]:,} on.")
            return above
    return body


def _reads_as_prose(body: Table, pairs: Ints) -> bool:
    """Sentences with commas in them: long cells, of which none comes twice."""
    lines = [" ".join(body.row(row)) for row in range(min(len(body), 50))]
    sentences = sum(len(line.split()) > 7 or bool(re.search(r"\s.*[a-z][.!?]$", line)) for line in lines)
    named = pairs[pairs != EMPTY]
    return sentences >= len(lines) / 2 and len(np.unique(named)) > 0.9 * len(named)


def _check_spaced_rows(source: Source, body: Table, columns: tuple[int, int], named_columns: int) -> None:
    """Between spaces, a third word may be half a name, so only numbers may follow the two ends."""
    rows, _, codes = body.cells_from(max(*columns, named_columns - 1) + 1)
    is_word = ~body.is_number[codes]
    if is_word.any():
        is_word &= ~body.matching(_DATE_OR_TIME)[codes]
        in_comment = np.isin(rows, rows[body.matching("#.*")[codes]])
        if (is_word := is_word & ~in_comment).any():
            expected = (
                "two names (if names have spaces, put commas between them; "
                "if these are neighbors, set the format to adjlist)"
            )
            raise source.error_at(body.lines[rows[is_word.argmax()]], expected)


def _note_other_columns(source: Source, body: Table, columns: tuple[int, int], has_header: bool) -> None:
    used = 3 if columns == (0, 2) and not has_header else 2
    if (extra := int(body.widths.max()) - used) > 0:
        source.notes.append(f"Ignored {counted(extra, 'further column')}, such as weights.")


def write(graph: Graph) -> str:
    """CSV, with each isolated vertex alone on a line."""
    cells = label_cells(graph)
    edges = [(cells[u], cells[v]) for u, v in graph.edges().tolist()]
    alone = [(cells[vertex],) for vertex in np.flatnonzero(graph.degrees == 0).tolist()]
    return byte_order_mark(map(str, cells)) + "source,target\n" + to_csv([*edges, *alone])
