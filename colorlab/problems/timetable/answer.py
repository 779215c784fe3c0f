"""A timetable, in figures and in words."""

from dataclasses import dataclass

from colorlab.graphs.graph import Graph
from colorlab.phrases import Printable, all_of, counted
from colorlab.problems.timetable.exams import MAX_SLOTS, as_exams
from colorlab.solver.best.answer import BestResult
from colorlab.solver.result import StopReason


@dataclass(frozen=True, kw_only=True)
class Timetable(BestResult):
    """What `timetable` found. Its `coloring` is {exam: slot from 0}, and slots may be empty.

    `lower_bound` is about `n_slots`, and `witness` has the exams that are the `reason`.

    Attributes:
        cost: for each student, 16, 8, 4, 2 or 1 for two exams that are 1 to 5 slots apart; on average.
        n_slots: the number of slots that was asked for, or else the fewest that were found to do.
        seats: the seats in each slot, or None if they were not limited.
        per_day: the slots in each day, or None.
        students_with_clash: how many students have two exams in one slot.
        seats_short: how many seats are lacking, in all the slots together.
        back_to_back: how many students have exams in two slots in a row, with no night between.
        crowded_days: how many students have more than two exams in a day; None without `per_day`.
        reason: a clause on why it cannot be done, or why one slot fewer would not do; "" if none is known.
        enough_slots: where the slots were too few, a number that is known to be enough; else None.

    >>> import colorlab
    >>> result = colorlab.timetable([("Art", "Law"), ("Law", "Math"), ("Math", "Art")], slots=2)
    >>> result.proper, result.impossible, result.students_affected, result.enough_slots
    (False, True, 1, 3)
    """

    cost: float
    n_slots: int
    seats: int | None
    per_day: int | None
    students_with_clash: int
    seats_short: int
    back_to_back: int
    crowded_days: int | None
    reason: str
    enough_slots: int | None
    _is_impossible: bool

    #: It answers a harder question than the walk's.
    _bounds_the_walk = False

    @property
    def students_affected(self) -> int:
        """The students with a clash, and one for each seat that is lacking."""
        return self.students_with_clash + self.seats_short

    @property
    def proper(self) -> bool:
        """Whether it keeps every rule: nobody has a clash, and everybody has a seat."""
        return self.students_affected == 0

    @property
    def impossible(self) -> bool:
        """Whether it is proved that no timetable keeps every rule."""
        return self._is_impossible

    @property
    def optimal(self) -> bool:
        """Whether it keeps every rule, and fewer slots are proved too few. The cost may not be least."""
        return self.proper and self.n_slots == self.lower_bound

    @property
    def figures(self) -> dict[str, object]:
        """The numbers that describe the timetable, by name."""
        names = (
            "n_slots",
            "cost",
            "proper",
            "impossible",
            "students_affected",
            "back_to_back",
            "crowded_days",
        )
        return {name: getattr(self, name) for name in (*names, "lower_bound", "optimal", "seed")}

    @property
    def evidence(self) -> str:
        """The `reason`."""
        return self.reason

    @property
    def bounds(self) -> str:
        """A short verdict: `18 slots, cost 10.12`, or how many students are affected."""
        if self.proper:
            return f"{counted(self.n_slots, 'slot')}, cost {self.cost:.2f}"
        return f"not a valid timetable: {counted(self.students_affected, 'student')} affected"

    @property
    def summary(self) -> str:
        """What was found, and what stands in the way of more."""
        if not self.coloring:
            return "There are no exams."
        sentences = self._success() if self.proper else self._failure()
        ending = "The search was interrupted." if self.stop_reason is StopReason.INTERRUPTED else ""
        return Printable(" ".join(filter(None, [*sentences, ending])))

    def _posed(self, graph: Graph) -> Graph:
        """The graph that was passed to the search, as exams."""
        return as_exams(graph)

    def _success(self) -> list[str]:
        seats = "" if self.seats is None else f" of {counted(self.seats, 'seat')}"
        fit = "fits" if len(self.coloring) == 1 else "fit"
        found = f"{counted(len(self.coloring), 'exam')} {fit} in {counted(self.n_slots, 'slot')}{seats}"
        if self.k is not None or not self.reason:
            fewest = ""
        elif self.optimal:
            fewest = f"Fewer slots cannot do, as {self.reason}."
        else:
            fewest = f"None shorter was found. {self._at_least()}"
        strain = f"Exams are back to back for {_students(self.back_to_back)}"
        if self.crowded_days is not None:
            strain += f", and more than two in a day for {_students(self.crowded_days)}"
        return [f"{found} with no clash, at a cost of {self.cost:.2f}.", fewest, f"{strain}."]

    def _failure(self) -> list[str]:
        within = f" in {counted(self.n_slots, 'slot')}" if self.k or self.n_slots == MAX_SLOTS else ""
        if self.impossible:
            verdict = f"It cannot be done{within * (within not in self.reason)}: {self.reason}."
        else:
            verdict = f"No timetable{within} was found in the time, though there may be one."
            verdict += f" It is hard, as {self.reason}." if self.reason else ""
        faults = [
            f"{_students_have(self.students_with_clash)} a clash" * (self.students_with_clash > 0),
            f"{_students_have(self.seats_short)} no seat" * (self.seats_short > 0),
        ]
        closest = f"In the closest that was found, which is not valid, {all_of(filter(None, faults))}."
        return [
            verdict,
            closest,
            f"It can be done in {self.enough_slots} slots." if self.enough_slots else "",
        ]


def _students(number: int) -> str:
    return counted(number, "student") if number else "no student"


def _students_have(number: int) -> str:
    return f"{_students(number)} {'has' if number == 1 else 'have'}"
