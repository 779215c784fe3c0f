"""What an edge list says about itself: in SNAP's and KONECT's comments, or in a first row of counts."""

import re
from dataclasses import dataclass

import numpy as np

from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Table

_OPENING_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_EDGE_COUNT = re.compile(r"^\s*(?:#.*\bEdges: *(\d{1,18})\b|% *(\d{1,18}) +\d+ +\d+\s*$)", re.MULTILINE)


@dataclass
class Announcements:
    directed: bool
    #: The two columns number their vertices separately.
    bipartite: bool
    n_edges: int | None


def read_announcements(source: Source, table: Table) -> tuple[Announcements, Table]:
    """Also returns the table without its row of counts."""
    opening = _OPENING_COMMENTS.match(source.beginning)
    comments = opening[0].lstrip() if opening else ""
    count = _EDGE_COUNT.search(comments)
    announced = Announcements(
        directed=bool(re.match(r"(?i)% *asym\b|# *directed graph\b", comments)),
        bipartite=bool(re.match(r"% *bip\b", comments)),
        n_edges=int(count[1] or count[2]) if count else None,
    )
    if source.header is not False and (n_edges := _edges_in_size_row(table)) is not None:
        source.notes.append(
            f"Took line {table.lines[0]:,} for the counts of vertices and edges. "
            "If it is an edge, set the header to none."
        )
        announced.n_edges, table = n_edges, table[1:]
    return announced, table


def _edges_in_size_row(table: Table) -> int | None:
    """A first row such as `5 4` or `1417 1174 1174` gives counts if the rows below bear them out."""
    if len(table) < 2 or table.widths[0] not in (2, 3):
        return None
    sizes = [int(table.integers[table[:1].column(column)[0]]) for column in range(table.widths[0])]
    body = table[1:]
    is_wider = len(sizes) > body.usual_width
    if min(sizes) < 0 or not (is_wider or sizes[-1] == len(body)):
        return None
    ends = table.integers[np.concatenate([body.column(0), body.column(1)])]
    n_edges = len(body) if len(body) in sizes else sizes[0 if sizes[1] == sizes[-1] else -1]
    sizes.remove(n_edges)
    if ends.min() < 0 or ends.max() > max(sizes):
        return None
    is_exact = ends.max() - ends.min() + 1 == sizes[0]
    return n_edges if is_wider or (len(set(sizes)) == 1 and (is_exact or len(body) > 2)) else None
