"""Who takes which exam: an exam is a vertex, and two exams clash if a student takes both."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.limits import Limits
from colorlab.graphs.subject import Subject

MAX_EXAMS_OF_A_STUDENT = 500
#: Students share pairs of exams, so a file may hold this many times as many pairs as the limit on edges.
_PAIRS_PER_EDGE = 2
_ALWAYS_ALLOWED = 10_000
_PAIRS_ALWAYS_ALLOWED = 1_000_000


@dataclass(frozen=True, eq=False)
class Enrollments(Subject):
    """The exams of each student. Student s takes `exams[offsets[s]:offsets[s + 1]]`, in ascending order.

    Attributes:
        n_exams: the number of exams, which are the graph's vertices.
        offsets: where each student's exams begin.
        exams: the vertex numbers of all the students' exams.
        student_ids: what the file calls each student, if it names them. They are never saved.
    """

    kind = "enrollments"
    n_exams: int
    offsets: Longs = field(repr=False)
    exams: Ints = field(repr=False)
    student_ids: Sequence[Hashable] | None = field(default=None, repr=False)

    @classmethod
    def from_pairs(
        cls, n_exams: int, students: ArrayLike, exams: ArrayLike, ids: Sequence[Hashable] | None = None
    ) -> Self:
        """Enrollments from a student's number and an exam's for each. `ids` goes by the students' numbers."""
        keys = np.unique(np.asarray(students, dtype=np.int64) * n_exams + np.asarray(exams, dtype=np.int64))
        takers, taken = np.divmod(keys, max(n_exams, 1))
        present, firsts = np.unique(takers, return_index=True)
        named = None if ids is None else tuple(ids[student] for student in present.tolist())
        return cls(n_exams, np.append(firsts, len(keys)), taken.astype(np.int32), named)

    @property
    def n_students(self) -> int:
        """The number of students who take an exam."""
        return len(self.offsets) - 1

    @property
    def sizes(self) -> Longs:
        """The number of students who take each exam."""
        return np.bincount(self.exams, minlength=self.n_exams)

    @cached_property
    def clashes(self) -> Longs:
        """A row (exam, exam, students who take both) for each edge, in the order of the graph's `edges()`."""
        ends = np.repeat(self.offsets[1:], np.diff(self.offsets))
        places, keys = np.arange(len(self.exams)), [np.empty(0, dtype=np.int64)]
        while len(places := places[places + len(keys) < ends[places]]):
            keys.append(self.exams[places].astype(np.int64) * self.n_exams + self.exams[places + len(keys)])
        pairs, shared = np.unique(np.concatenate(keys), return_counts=True)
        return np.column_stack([*np.divmod(pairs, max(self.n_exams, 1)), shared])

    def graph(self, labels: Sequence[Hashable], limits: Limits) -> Graph:
        """The conflict graph, unless its pairs would be too many to make."""
        limits.check_size(vertices=self.n_exams)
        for count, limit, noun in (
            (self.n_students, limits.vertices, "students"),
            (len(self.exams), limits.edges, "enrollments"),
        ):
            if count > (allowed := max(limit, _ALWAYS_ALLOWED)):
                raise GraphError(f"There are {count:,} {noun}, and the limit is {allowed:,}.")
        loads = np.diff(self.offsets)
        if (most := int(loads.max(initial=0))) > MAX_EXAMS_OF_A_STUDENT:
            raise GraphError(f"A student takes {most:,} exams, and the limit is {MAX_EXAMS_OF_A_STUDENT:,}.")
        n_pairs = int((loads * (loads - 1) // 2).sum())
        if n_pairs > (allowed := max(_PAIRS_PER_EDGE * limits.edges, _PAIRS_ALWAYS_ALLOWED)):
            raise GraphError(f"The students take {n_pairs:,} pairs of exams, and the limit is {allowed:,}.")
        limits.check_size(edges=len(self.clashes))
        return replace(Graph.from_edges(labels, self.clashes[:, :2]), subject=self)

    def check(self, graph: Graph, limits: Limits) -> None:
        """Raise a ValueError unless the graph's edges are these students' clashes."""
        if not np.array_equal(self.graph(graph.labels, limits).edges(), graph.edges()):
            raise ValueError

    def saved(self) -> dict[str, Any]:
        # Sorted, since a student's place in the file could give away who it is.
        return {"students": sorted(self.exams[a:b].tolist() for a, b in pairwise(self.offsets.tolist()))}

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        loads = [len(exams) for exams in saved["students"]]
        exams = [int(exam) for exams in saved["students"] for exam in exams]
        if max(loads, default=0) > MAX_EXAMS_OF_A_STUDENT or not all(0 <= e < n_vertices for e in exams):
            raise ValueError
        return cls.from_pairs(n_vertices, np.repeat(np.arange(len(loads)), loads), exams)
