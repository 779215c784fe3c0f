"""What the readers of a table are given, and what they propose."""

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import build_from_cells, note_edge_count
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.formats.tables.counts import Counts, Tally
from colorlab.graphs.formats.tables.list_cells import ListColumn
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted, excerpt, first_few

# How well a reading accounts for a file.
CERTAIN = 1.0  # The file says so, or every part of it bears the reading out.
PROVEN = 0.87  # Counts that agree, lists that mirror each other or marks between the names bear it out.
LIKELY = 0.75  # It uses every name, and nothing speaks against it.
CONVENTIONAL = 0.7  # Two columns are edges.
POSSIBLE = 0.55  # It is taken if nothing does better, and is otherwise named.
ENOUGH = 0.5
DOUBTFUL = 0.3  # It is offered, but never taken unasked.
REMOTE = 0.05  # It is made only when asked for by name.

Finish = Callable[[Source, Sequence[Hashable], Ints], Graph]


@dataclass(frozen=True, eq=False)
class Frame:
    """One way to part a sheet into what stands above the data, and the data."""

    source: Source
    sheet: Sheet
    counts: Counts
    #: The rows below the count lines, as they were written.
    table: Table
    #: The rows of data, tidied.
    body: Table
    header: list[str] = field(default_factory=list)
    header_line: int | None = None
    #: Vertices that are listed on their own, above the data.
    declared: Ints = field(default_factory=lambda: np.empty(0, dtype=np.int32))
    list_column: ListColumn | None = None
    notes: list[str] = field(default_factory=list)

    @cached_property
    def titles(self) -> list[str]:
        return [titles.folded(title) for title in self.header[:1000]]

    @cached_property
    def cells(self) -> tuple[Longs, Longs, Ints]:
        """The row, column and code of every name in the body. A cell that is a list gives several."""
        rows, columns, codes = self.body.cells_from(0)
        if self.list_column is not None:
            rows, columns, codes = self.list_column.spread(rows, columns, codes)
        is_filled = codes != EMPTY
        return rows[is_filled], columns[is_filled], codes[is_filled]

    @cached_property
    def width(self) -> int:
        return int(self.body.widths.max(initial=0))

    @cached_property
    def is_ragged(self) -> bool:
        """Whether the rows of two cells or more differ in length."""
        return bool(((self.body.widths > 1) & (self.body.widths < self.width)).any())

    def column_name(self, column: int) -> str:
        has_title = column < len(self.header) and self.header[column]
        return excerpt(self.header[column], 30) if has_title else str(column + 1)

    def chosen_columns(self) -> tuple[int, int] | None:
        """The two columns that the user named."""
        known, chosen = [title.casefold() for title in self.header], []
        for name in self.source.column_names:
            if name.casefold() in known:
                chosen.append(known.index(name.casefold()))
            elif name.isascii() and name.isdigit() and len(name) < 7 and int(name) > 0:
                chosen.append(int(name) - 1)
            else:
                hint = (
                    f"The header has {first_few(self.header)}."
                    if known
                    else "With no header, give its number."
                )
                raise GraphError(f"There is no column {excerpt(name)}. {hint}")
        return (chosen[0], chosen[1]) if chosen else None

    def graph_of(self, source: Source, pairs: Ints, tally: Tally, finish: Finish) -> Graph:
        """The graph of rows of two cells, with the vertices that the lines above declare or count."""
        if len(self.declared):
            pairs = np.vstack([np.column_stack([self.declared, 0 * self.declared]), pairs])

        def with_counted(source: Source, labels: Sequence[Hashable], edges: Ints) -> Graph:
            if tally.n_vertices is None or tally.n_vertices == len(labels):
                return finish(source, labels, edges)
            if not isinstance(labels[0], int):
                announced = f"The file announces {counted(tally.n_vertices, 'vertex')}"
                source.notes.append(Loss(f"{announced}, but names {len(labels):,}."))
                return finish(source, labels, edges)
            source.limits.check_size(vertices=tally.n_vertices)
            first = min(labels[0], 1)
            places = np.array(labels, dtype=np.int32) - first
            return finish(source, tuple(range(first, first + tally.n_vertices)), places[edges])

        graph = build_from_cells(source, self.body, pairs, with_counted)
        if tally.n_edges is not None:
            note_edge_count(source, tally.n_edges, int(np.count_nonzero(pairs.min(axis=1))), graph)
        return graph


@dataclass(frozen=True, eq=False)
class Candidate:
    """One reading of a frame."""

    frame: Frame
    format: str
    fit: float
    #: It completes "Read …", as in "each row as an edge".
    phrase: str
    build: Callable[[Source], Graph]
    #: The value of the option `columns` that chooses it, where the format alone does not.
    columns: tuple[int, int] | None = None
    #: The columns that it uses, if not all of them, and likewise the rows.
    used: Collection[int] | None = None
    rows: Table | None = None
    #: What speaks against it, as a sentence.
    doubt: str = ""
    #: Whether it fits the table, but gives a graph that nobody would mean.
    is_odd: bool = False
    #: How its example says that two vertices are neighbors.
    verb: str = "is joined to"
    #: The share of its edges that the file gives from both ends, where it is a matrix or lists.
    mirrored: float = 0.0
    #: Gives the cells that it pairs: each row's first name, and each of that row's others.
    arcs: Callable[[], tuple[Ints, Ints]] | None = None


def names_the_rows(rows: Table, last: Table) -> bool:
    """Whether a last row of words has a name for each line of numbers above it."""
    n_lines, width = int(last.lines[0]) - 1, int(last.widths[0])
    is_words = not last.is_number[last.cells_from(0)[2]].any()
    return (
        is_words
        and 2 < len(rows) <= width <= n_lines
        and (rows.integers[rows.cells_from(0)[2]] >= 0).all().item()
    )
