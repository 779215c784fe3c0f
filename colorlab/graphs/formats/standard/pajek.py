"""Pajek networks (`.net`) and projects (`.paj`)."""

import re
from collections.abc import Iterator

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_EDGE_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")

Row = tuple[int, list[str]]


def recognize(source: Source) -> bool:
    return bool(re.search(r"(?im)^[ \t]*\*vertices[ \t]+\d", source.beginning))


def read(source: Source) -> Graph:
    sections = list(_sections(source))
    # In a project, partitions and vectors have a *Vertices section too.
    previous = ["", *(words[0].lower() for (_, words), _ in sections)]
    networks = [
        index
        for index, before in enumerate(previous[:-1])
        if previous[index + 1] == "*vertices" and before in ("", "*network", *_EDGE_SECTIONS)
    ]
    if not networks:
        raise GraphError('Expected a line such as "*Vertices 12", but the file has none.')
    note_further_graphs(source, len(networks) - 1)
    (line, words), rows = sections[networks[0]]
    if not all(re.fullmatch("[0-9]{1,18}", word) for word in words[1:3]) or len(words) < 2:
        raise source.error_at(line, "the number of vertices")
    n = int(words[1])
    source.limits.check_size(vertices=n)

    network = _Network(source, n, n_first_mode=int(words[2]) if len(words) > 2 else 0)
    network.read_vertices(rows)
    for (line, words), rows in sections[networks[0] + 1 :]:
        if words[0].lower() not in _EDGE_SECTIONS:
            if words[0].lower() in (
                "*network",
                "*vertices",
                "*partition",
                "*vector",
                "*permutation",
                "*cluster",
            ):
                break
            source.notes.append(Loss(f"Ignored the section {words[0]} on line {line:,}."))
        elif words[0].lower() == "*matrix":
            network.read_matrix(rows)
        else:
            network.read_edges(words[0].lower(), rows)
    return network.draft.finish(y_points_down=True)


def _sections(source: Source) -> Iterator[tuple[Row, list[Row]]]:
    heading: Row | None = None
    rows: list[Row] = []
    for number, line in enumerate(map(str.strip, source.text.split("\n")), 1):
        if not line or line[0] in "%#":
            continue
        words = [bare or quoted for quoted, bare in _WORD.findall(line)]
        if line[0] != "*":
            rows.append((number, words))
            continue
        if heading:
            yield heading, rows
        heading, rows = (number, words), []
    if heading:
        yield heading, rows


def _number(word: str) -> float | None:
    try:
        return float(word.replace(",", "."))
    except ValueError:
        return None


class _Network:
    def __init__(self, source: Source, n: int, n_first_mode: int) -> None:
        self.source, self.n, self.n_first_mode = source, n, n_first_mode
        self.draft = Draft(source)
        self.first = 1

    def read_vertices(self, rows: list[Row]) -> None:
        if rows and rows[0][1][0] == "0":
            self.first = 0
            self.source.notes.append("The vertices are numbered from 0, where Pajek starts at 1.")
        for vertex in range(self.first, self.first + self.n):
            self.draft.add_vertex(vertex)
        for line, words in rows:
            _, name, x, y, *_ = *words, "", "", ""
            self.draft.add_vertex(self._vertex(line, words[0]), name, _number(x), _number(y))

    def read_edges(self, section: str, rows: list[Row]) -> None:
        self.draft.directed |= bool(rows) and "arcs" in section
        for line, words in rows:
            if words[0].endswith(":") and len(words) > 2:  # The number of a relation.
                words = words[1:]
            if section.endswith("list"):
                heads = words[1:]
            else:
                heads = [*words, ""][1:2]
                self.draft.weighted |= len(words) > 2 and _number(words[2]) not in (None, 1)
            for head in heads:
                self.draft.add_edge(self._vertex(line, words[0]), self._vertex(line, head))

    def read_matrix(self, rows: list[Row]) -> None:
        """Read a matrix, whose rows may wrap. Of two modes, the rows are the first."""
        n_rows, width = self.n_first_mode or self.n, self.n - self.n_first_mode
        entries = [(line, word) for line, words in rows for word in words]
        if len(entries) != n_rows * width or width <= 0:
            raise GraphError(
                f"Expected a matrix of {n_rows:,} × {width:,}, but it has {len(entries):,} entries."
            )
        arcs = set()
        for place, (line, word) in enumerate(entries):
            if (value := _number(word)) is None:
                raise self.source.error_at(line, "a row of numbers")
            if value:
                arcs.add((place // width + self.first, place % width + self.n_first_mode + self.first))
                self.draft.weighted |= value != 1
        is_symmetric = all((v, u) in arcs for u, v in arcs)
        self.draft.directed |= not is_symmetric and not self.n_first_mode
        for u, v in arcs:
            if u <= v or not is_symmetric:
                self.draft.add_edge(u, v)

    def _vertex(self, line: int, word: str) -> int:
        last = self.first + self.n - 1
        # In a list of neighbors, a minus sign marks a negative tie.
        if not re.fullmatch("-?[0-9]{1,18}", word) or not self.first <= abs(int(word)) <= last:
            raise self.source.error_at(line, f"vertex numbers from {self.first} to {last:,}")
        return abs(int(word))
