"""`timetable`: first every exam is fitted in, and then the rest of the time goes to spreading them."""

from collections.abc import Callable
from functools import cache

import numpy as np

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import Coloring, with_pins
from colorlab.phrases import counted
from colorlab.previewing import found_for
from colorlab.problems.timetable.annealing import ease_off, spread_out
from colorlab.problems.timetable.answer import Timetable
from colorlab.problems.timetable.exams import MAX_SLOTS
from colorlab.problems.timetable.obstacles import Obstacle, named, too_large
from colorlab.problems.timetable.placing import SlotSearch
from colorlab.problems.timetable.question import Allowed, Question
from colorlab.solver.best.timed import DEFAULT_SECONDS, TimedSearch
from colorlab.solver.bounds import quick_clique
from colorlab.solver.result import Proof, StopReason

# The parts of the time limit at which each stage must end.
_SHORTENING, _FITTING, _EASING = 0.4, 0.5, 0.85
# The part that may go to finding how many slots would be enough.
_FINDING_ENOUGH = 0.05
_HARDEST_NAMED = 4


class TimetableSearch(TimedSearch):
    """One call of `timetable`."""

    def __init__(
        self,
        question: Question,
        time_limit: float,
        seed: int | None,
        workers: int | None = None,
        earlier: Timetable | None = None,
    ) -> None:
        super().__init__(time_limit, seed, workers, self._compile)
        self._question, self._earlier = question, earlier
        self._random = np.random.default_rng(self._settings.seed)
        self._placing = SlotSearch(question, self._clock, self._random)
        self._slots: Ints | None = None
        self._enough_slots: int | None = None
        self._may_improve = False
        self._stage = ""

    @property
    def progress(self) -> str:
        n_slots = self._placing.n_slots
        return self._stage or (
            f"So far they fit in {counted(n_slots, 'slot')}." if n_slots else "Placing the exams."
        )

    def _compile(self) -> None:
        compile_search()

    def run(self, watch: Callable[["TimetableSearch"], None] = lambda _: None) -> Timetable:
        self._clock.watch = lambda: watch(self)
        try:
            self._search()
        except KeyboardInterrupt:
            if self._slots is None and self._placing.slots is None:
                raise
            self.stop()
        finally:
            self._clock.close()
        found = (self._slots, self._placing.slots, self._earlier_slots())
        return self._result(min((slots for slots in found if slots is not None), key=self._rank))

    def _search(self) -> None:
        question, placing, clock = self._question, self._placing, self._clock
        most_slots = question.is_allowed.shape[1]
        if question.graph.n_vertices == 0:
            self._slots, placing.lower_bound = np.empty(0, dtype=np.int32), 0
            return
        placing.count_lower_bound()
        if self._earlier is not None and self._earlier.proper:
            placing.slots = self._earlier_slots()
        if placing.fit_in(most_slots, _FITTING) and question.slots is None:
            placing.shorten(_SHORTENING)
            self._may_improve = placing.n_slots != placing.lower_bound
        self._slots = self._closest() if placing.slots is None else placing.slots
        self._stage = f"Spreading the exams over {counted(question.tally(self._slots).n_slots, 'slot')}."
        self._slots, was_hurried = spread_out(question, self._slots, clock, self._random)
        self._may_improve |= was_hurried

    def _closest(self) -> Ints:
        question, placing, clock = self._question, self._placing, self._clock
        assert placing.attempt is not None
        self._stage = "Looking for the timetable that affects the fewest students."
        start = self._slots = placing.attempt.completed()
        if question.slots is not None and too_large(question) is None:
            roomy = SlotSearch(question.without_slots(), clock, self._random)
            roomy.lower_bound = question.slots + 1
            until = min(clock.seconds / (clock.time_limit or 1), 1) + _FINDING_ENOUGH
            if roomy.fit_in(MAX_SLOTS, 0):
                roomy.shorten(until)
                self._enough_slots = roomy.n_slots
                if roomy.slots is not None and roomy.slots.max() < question.slots:
                    return roomy.slots
        n_slots = question.tally(start).n_slots
        closest, was_hurried = ease_off(question, start, n_slots, clock, _EASING, self._random)
        self._may_improve = was_hurried or placing.lower_bound <= question.is_allowed.shape[1]
        return closest

    def _earlier_slots(self) -> Ints | None:
        earlier = self._earlier
        return None if earlier is None else np.array(list(earlier.coloring.values()), dtype=np.int32)

    def _rank(self, slots: Ints) -> tuple[int, int, float]:
        tally = self._question.tally(slots)
        return tally.n_affected, tally.n_slots, tally.cost + tally.same_day_cost

    def _obstacle(self, is_valid: bool) -> tuple[Obstacle | None, bool]:
        """What stands in the way, and whether it proves that no timetable keeps every rule."""
        question, placing = self._question, self._placing
        if obstacle := too_large(question):
            return obstacle, True
        is_impossible = placing.lower_bound > question.is_allowed.shape[1]
        if is_valid or is_impossible or placing.attempt is None:
            return placing.obstacle, is_impossible
        hardest = np.argsort(-placing.attempt.waits, kind="stable")[:_HARDEST_NAMED].tolist()
        return Obstacle(
            f"{named(question, hardest)} were most often left without a slot", tuple(hardest)
        ), False

    def _result(self, slots: Ints) -> Timetable:
        question, graph = self._question, self._question.graph
        tally = question.tally(slots)
        obstacle, is_impossible = self._obstacle(tally.n_affected == 0)
        ending = StopReason.TIME_LIMIT if self._may_improve else StopReason.SETTLED
        result = Timetable(
            coloring=dict(zip(graph.labels, slots.tolist(), strict=True)),
            n_colors=len(np.unique(slots)),
            energy=len(tally.clashing_pairs),
            iterations=self._clock.n_steps,
            iterations_to_best=self._clock.n_steps,
            lower_bound=self._placing.lower_bound,
            proof=obstacle.proof if obstacle else Proof.COUNTING,
            clique=tuple(graph.labels[exam] for exam in quick_clique(graph)),
            method="annealing",
            stop_reason=StopReason.INTERRUPTED if self._clock.was_stopped else ending,
            settings=self._settings,
            has_pins=graph.pins is not None,
            witness=tuple(graph.labels[exam] for exam in (obstacle.exams if obstacle else ())),
            k=question.slots,
            cost=tally.cost,
            n_slots=tally.n_slots,
            seats=question.seats,
            per_day=question.per_day,
            students_with_clash=len(tally.with_clash),
            seats_short=int(tally.shortfalls.sum()),
            back_to_back=len(tally.with_back_to_back),
            crowded_days=question.per_day and len(tally.with_crowded_day),
            reason=obstacle.clause if obstacle else "",
            enough_slots=self._enough_slots if tally.n_affected else None,
            _is_impossible=is_impossible,
        )
        return found_for(graph, result)


def timetable(
    graph: GraphLike,
    slots: int | None = None,
    seats: int | None = None,
    time_limit: float = DEFAULT_SECONDS,
    seed: int | None = 1,
    *,
    per_day: int | None = None,
    pins: Coloring | None = None,
    allowed: Allowed | None = None,
    workers: int | None = None,
) -> Timetable:
    """Give each exam a slot, so that no student has a clash and each student's exams are spread out.

    Where that cannot be done, the result says why, is not `proper`, and affects as few students as the search
    could manage. It always keeps the pins and the allowed slots. Rooms and invigilators are not planned.

    Args:
        graph: enrollments, from `read_graph` or as a DataFrame. In any other graph each edge is one student.
        slots: how many slots there are. None asks for the fewest.
        seats: how many students can sit exams in one slot.
        time_limit: the most seconds to search for. Compiling, on first use, is not counted.
        seed: where the random choices start; None draws one. It fixes the result only of a small timetable.
        per_day: how many slots a day has. Two exams on one day then weigh double in the search.
        pins: {exam: slot from 0} for exams that must have that slot, in place of the graph's own pins.
        allowed: {exam: slots from 0} for exams that may take only those.
        workers: how many cores to use; None stands for all.

    Returns:
        A `Timetable`, with `coloring` {exam: slot from 0}, `cost`, `n_slots`, `proper` and `summary`.

    Raises:
        GraphError: `graph` is not a graph, or has more than 10,000 exams.
        SettingsError: a number is out of range, or an exam's pin and allowed slots leave it no slot.
        ColoringError: the pins or lists name an unknown exam, or two exams that clash are pinned together.

    >>> result = timetable([("Art", "Law"), ("Law", "Math")], slots=4, pins={"Law": 0})
    >>> result.coloring, result.cost
    ({'Art': 3, 'Law': 0, 'Math': 3}, 4.0)
    """
    graph = as_graph(graph) if pins is None else with_pins(graph, pins)
    return TimetableSearch(Question(graph, slots, seats, per_day, allowed), time_limit, seed, workers).run()


class _WarmUp(TimetableSearch):
    def _compile(self) -> None:
        """Running this search is what compiles the kernels."""


@cache
def compile_search() -> None:
    """Compile every kernel now, so that compiling is not on the time limit's clock."""
    ring = Graph.from_edges(range(5), [(exam, (exam + 1) % 5) for exam in range(5)])
    _WarmUp(Question(ring, slots=2), 0, seed=1, workers=1).run()
