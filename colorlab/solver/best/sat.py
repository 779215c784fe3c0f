"""Deciding k-colorability with CaDiCaL. This runs in a helper process too, so it does not import Numba."""

import time
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray
from pysat.card import CardEnc, EncType
from pysat.solvers import Cadical195

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.phrases import counted
from colorlab.solver.best.full_cliques import full_cliques

#: A proper coloring; False if there is none; None if it is not known yet.
Verdict = Ints | bool | None

# CaDiCaL holds the GIL, so it works in slices, between which a helper can notice that its parent is gone.
_CONFLICTS_PER_SLICE = 2000
_SECONDS_PER_TURN = 0.1


def open_colors(graph: Graph, k: int, clique: Sequence[int]) -> NDArray[np.bool_]:
    """Which colors each vertex may take. Colors are interchangeable, so barring the others loses nothing."""
    is_open = np.ones((graph.n_vertices, k), dtype=np.bool_)
    others = np.setdiff1d(np.arange(graph.n_vertices), clique)
    busiest = others[np.argsort(-graph.degrees[others], kind="stable")]
    for color, vertex in enumerate(clique):
        is_open[vertex] &= np.arange(k) == color
        is_open[graph.neighbors[graph.offsets[vertex] : graph.offsets[vertex + 1]], color : color + 1] = False
    # The colors outside the clique are numbered in the order in which they first appear.
    for color, vertex in enumerate(busiest[:k].tolist(), len(clique)):
        is_open[vertex, color + 1 :] = False
    return is_open


class Workable(Protocol):
    def work(self) -> Verdict:
        """Search for one more slice."""


class Askable(Protocol):
    """A question that can be sent to a helper process, which builds its formula."""

    @property
    def goal(self) -> str:
        """What is tried, such as "5 colors"."""

    def formula(self) -> Workable: ...


class ColorQuestion(NamedTuple):
    """Whether each vertex can take one of its open colors, unlike its neighbors."""

    graph: Graph
    #: A row a vertex and a column a color: a variable from 1, or 0 where the color is not open.
    variables: Longs
    #: Rows of k mutually adjacent vertices. That each has every color follows, but helps to be told.
    cliques: Longs | None = None
    #: How many of the colors may be used, if not all.
    most_colors: int | None = None

    @property
    def goal(self) -> str:
        return counted(self.most_colors or self.variables.shape[1], "color")

    def formula(self) -> "Formula":
        return Formula(self)


def question_for(graph: Graph, k: int, clique: Sequence[int]) -> ColorQuestion:
    """Whether the graph has a k-coloring."""
    cliques = full_cliques(graph, k) if len(clique) == k else None
    return ColorQuestion(graph, variables_for(open_colors(graph, k, clique)), cliques)


def variables_for(is_open: NDArray[np.bool_]) -> Longs:
    return np.where(is_open, np.cumsum(is_open, dtype=np.int64).reshape(is_open.shape), 0)


def solve_slice(solver: Cadical195) -> list[int] | Literal[False] | None:
    """The literals of a model; False if there is none; None if the slice was too short to tell."""
    solver.conf_budget(_CONFLICTS_PER_SLICE)
    answer: bool | None = solver.solve_limited()
    return list(solver.get_model()) if answer else answer


class Formula:
    """A question, in the hands of the solver."""

    def __init__(self, question: ColorQuestion) -> None:
        graph, self._variables, cliques, most_colors = question
        self._solver = Cadical195() if self._variables.any(axis=1).all() else None
        if self._solver is None:
            return
        for clauses in _clauses(graph, self._variables, cliques):
            self._solver.append_formula(clauses)
        if most_colors is not None and most_colors < self._variables.shape[1]:
            self._solver.append_formula(_clauses_for_few_colors(self._variables, most_colors))

    def work(self) -> Verdict:
        """Search for one more slice."""
        if self._solver is None:
            return False
        if not isinstance(model := solve_slice(self._solver), list):
            return model
        is_true = np.array([False, *(literal > 0 for literal in model)])
        colors: Ints = is_true[self._variables].argmax(axis=1).astype(np.int32)
        return colors


def _clauses(graph: Graph, variables: Longs, cliques: Longs | None) -> Iterator[list[list[int]]]:
    """Each vertex has a color, unlike its neighbors. With cliques it has just one, and they have all."""
    edges, k = graph.edges(), variables.shape[1]
    yield _one_of_each(variables)
    for column in variables.T:
        yield _not_both(column[edges])
    if cliques is not None:
        yield _not_both(variables[:, np.column_stack(np.triu_indices(k, 1))].reshape(-1, 2))
        yield _one_of_each(variables[cliques].transpose(0, 2, 1).reshape(-1, k))


def _one_of_each(rows: Longs) -> list[list[int]]:
    return [row[row > 0].tolist() for row in rows]


def _not_both(pairs: Longs) -> list[list[int]]:
    clauses: list[list[int]] = (-pairs[pairs.all(axis=1)]).tolist()
    return clauses


def _clauses_for_few_colors(variables: Longs, most: int) -> list[list[int]]:
    """A further variable for each color says whether any vertex has it."""
    is_used = variables.max() + 1 + np.arange(variables.shape[1])
    vertices, colors = np.nonzero(variables)
    clauses: list[list[int]] = np.column_stack([-variables[vertices, colors], is_used[colors]]).tolist()
    return clauses + list(CardEnc.atmost(is_used.tolist(), most, encoding=EncType.kmtotalizer).clauses)


# A helper process keeps its formula here between turns.
_formula: list[Workable] = []


def take_turn(question: Askable | None) -> tuple[Verdict, float]:
    """In a helper: work on a new question, or on the last. Also returns the processor time taken."""
    began = time.process_time()
    if question is not None:
        _formula[:] = [question.formula()]
    until = time.process_time() + _SECONDS_PER_TURN
    while (verdict := _formula[0].work()) is None and time.process_time() < until:
        pass
    return verdict, time.process_time() - began
