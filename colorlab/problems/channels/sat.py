"""Whether a band will do, in the order encoding. This runs in a helper process, so it imports no Numba."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from pysat.solvers import Cadical195

from colorlab.graphs.graph import Ints, Longs
from colorlab.phrases import counted
from colorlab.solver.best.sat import Verdict, solve_slice

_TRUE = 1


class BandQuestion(NamedTuple):
    band: int
    n_entries: int
    #: Rows of two entries of a plan, and how far apart they must be.
    apart: Longs
    #: The same, where the second must be the higher.
    ascending: Longs
    #: Entries that may be kept to the band's lower half, since a plan is as good upside down. One at most.
    low: tuple[int, ...]

    @property
    def goal(self) -> str:
        return f"a band of {counted(self.band, 'channel')}"

    def formula(self) -> "BandFormula":
        return BandFormula(self)


class BandFormula:
    """A variable says that an entry's channel is at least some number."""

    def __init__(self, question: BandQuestion) -> None:
        self._question, self._solver = question, Cadical195()
        for clauses in self._clauses():
            self._solver.append_formula(clauses[~(clauses == _TRUE).any(axis=1)].tolist())
        self._solver.add_clause([_TRUE])

    def work(self) -> Verdict:
        if not isinstance(literals := solve_slice(self._solver), list):
            return literals
        band, n_entries = self._question.band, self._question.n_entries
        model = np.array(literals)
        is_true = np.zeros(2 + n_entries * (band - 1), dtype=np.bool_)
        is_true[model[model > 0]] = True
        channels: Ints = is_true[2:].reshape(n_entries, band - 1).sum(axis=1, dtype=np.int32)
        return channels

    def _at_least(self, entries: Longs, channels: Longs) -> Longs:
        band = self._question.band
        variables = _TRUE + entries * (band - 1) + channels
        return np.where(channels <= 0, _TRUE, np.where(channels >= band, -_TRUE, variables))

    def _clauses(self) -> Iterator[Longs]:
        question, at_least = self._question, self._at_least
        entries, (u, v, distance) = np.arange(question.n_entries), question.apart.T
        lower, higher, step = question.ascending.T
        for channel in np.arange(question.band)[:, None]:
            yield np.column_stack([-at_least(entries, channel + 1), at_least(entries, channel)])
            yield np.column_stack([-at_least(lower, channel), at_least(higher, channel + step)])
            elsewhere = [-at_least(u, channel), at_least(u, channel + 1)]
            far = [-at_least(v, channel - distance + 1), at_least(v, channel + distance)]
            yield np.column_stack(elsewhere + far)
        yield -at_least(np.array(question.low, dtype=np.int64), np.array([(question.band + 1) // 2]))[:, None]
