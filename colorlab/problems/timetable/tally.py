"""What a timetable means for its students and its slots, whoever found it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.graphs.subjects import Enrollments

#: The standard cost of a student's two exams, by how far apart they are (Carter, Laporte and Lee, 1996).
COST_OF_GAP = np.array([0, 16, 8, 4, 2, 1])
REACH = len(COST_OF_GAP) - 1


@dataclass(frozen=True)
class TimetableTally:
    enrollments: Enrollments
    slots: Ints
    n_slots: int
    seats: int | None = None
    per_day: int | None = None

    @property
    def cost(self) -> float:
        return self._cost_of(self.enrollments.clashes)

    @property
    def same_day_cost(self) -> float:
        """The part of the cost that comes from exams on one day, which the search counts twice."""
        if self.per_day is None:
            return 0
        pairs, days = self.enrollments.clashes, self.slots // self.per_day
        return self._cost_of(pairs[days[pairs[:, 0]] == days[pairs[:, 1]]])

    def _cost_of(self, pairs: Longs) -> float:
        gaps = np.abs(self.slots[pairs[:, 0]] - self.slots[pairs[:, 1]])
        total = int(pairs[gaps <= REACH, 2] @ COST_OF_GAP[gaps[gaps <= REACH]])
        return total / max(self.enrollments.n_students, 1)

    @property
    def clashing_pairs(self) -> Longs:
        """A row (exam, exam, students who take both) for each two exams that share a slot and a student."""
        pairs = self.enrollments.clashes
        clashing: Longs = pairs[self.slots[pairs[:, 0]] == self.slots[pairs[:, 1]]]
        return clashing

    @cached_property
    def loads(self) -> Longs:
        """The seats that each slot needs."""
        return np.bincount(self.slots[self.enrollments.exams], minlength=self.n_slots)

    @property
    def shortfalls(self) -> Longs:
        """The seats that each slot lacks."""
        return np.zeros_like(self.loads) if self.seats is None else (self.loads - self.seats).clip(min=0)

    @cached_property
    def diaries(self) -> tuple[Longs, Ints, Ints]:
        """The student, slot and exam of each enrollment: student by student, in the order of time."""
        exams = self.enrollments.exams
        students = np.repeat(np.arange(self.enrollments.n_students), np.diff(self.enrollments.offsets))
        in_order = exams[np.argsort(students * self.n_slots + self.slots[exams], kind="stable")]
        return students, self.slots[in_order], in_order

    @property
    def with_clash(self) -> Longs:
        """The students who have two exams in one slot."""
        students, slots, _ = self.diaries
        return np.unique(students[1:][(np.diff(students) == 0) & (np.diff(slots) == 0)])

    @property
    def with_back_to_back(self) -> Longs:
        """Those who have exams in two slots in a row, with no night between."""
        students, slots, _ = self.diaries
        is_next = (np.diff(students) == 0) & (np.diff(slots) == 1)
        if self.per_day is not None:
            is_next &= slots[1:] % self.per_day > 0
        return np.unique(students[1:][is_next])

    @property
    def with_crowded_day(self) -> Longs:
        """Those who have more than two exams in a day. Without slots per day there are no days."""
        students, slots, _ = self.diaries
        if self.per_day is None:
            return students[:0]
        days = slots // self.per_day
        return np.unique(students[2:][(students[2:] == students[:-2]) & (days[2:] == days[:-2])])

    @property
    def n_affected(self) -> int:
        """The students with a clash, and one for each seat that is lacking."""
        return len(self.with_clash) + int(self.shortfalls.sum())
