"""Finding a timetable that keeps every rule, in so many slots or the fewest; or a proof that none does."""

from functools import partial

import numpy as np

from colorlab.graphs.graph import Ints
from colorlab.problems.timetable.kernels.fitting import fit
from colorlab.problems.timetable.kernels.session import Session
from colorlab.problems.timetable.obstacles import Obstacle, by_counting, by_trying
from colorlab.problems.timetable.question import Question
from colorlab.solver.best.clock import Clock
from colorlab.solver.compiled.stream import new_stream

# In looks at an exam or a slot. An attempt begins with a millisecond, and grows to a tenth of a second.
FIRST_EFFORT, _MOST_EFFORT = 1_000_000, 64_000_000
_SMALL = 100


class Attempt:
    """Exams being fitted into a session. Those that wait are at slot −1."""

    def __init__(
        self,
        session: Session,
        random: np.random.Generator,
        start: Ints | None = None,
        *,
        is_packed: bool = False,
    ) -> None:
        n_exams, n_slots = session.is_allowed.shape
        self.session, self._is_packed = session, is_packed
        self.slots = np.full(n_exams, -1, dtype=np.int32) if start is None else start.copy()
        self.slots[self.slots >= n_slots] = -1
        self.waits = np.ones(n_exams, dtype=np.int64)
        ease = session.is_allowed.sum(axis=1) / (np.diff(session.offsets) + 1) * random.uniform(1, 2, n_exams)
        self._queue = np.lexsort([ease, self.slots >= 0])
        self._scratch = np.zeros((5, max(n_exams, n_slots)), dtype=np.int64)
        self._stream = new_stream(int(random.integers(1 << 62)))
        has_seats = session.seats[0] < session.sizes.sum()
        self._step_effort = 4 * (n_slots + len(session.neighbors) // max(n_exams, 1) + has_seats * n_exams)

    @property
    def is_done(self) -> bool:
        return bool((self.slots >= 0).all())

    def advance(self, effort: int) -> int:
        """Go on fitting, and return the steps allowed, which are enough to give each exam a turn."""
        n_steps = max(effort // self._step_effort, 2 * len(self.slots))
        fit(
            self.session,
            self.slots,
            self.waits,
            self._queue,
            self._scratch,
            self._is_packed,
            n_steps,
            self._stream,
        )
        return n_steps

    def completed(self) -> Ints:
        """The slots, with each waiting exam put where it is allowed and shares the fewest students."""
        session, slots = self.session, self.slots.copy()
        for exam in np.flatnonzero(slots < 0):
            arcs = slice(session.offsets[exam], session.offsets[exam + 1])
            shared = np.bincount(
                slots[session.neighbors[arcs]] + 1, session.shared[arcs], len(session.seats) + 1
            )
            slots[exam] = np.where(session.is_allowed[exam], shared[1:], np.inf).argmin()
        return slots


class SlotSearch:
    def __init__(self, question: Question, clock: Clock, random: np.random.Generator) -> None:
        self._question, self._clock, self._random = question, clock, random
        #: The shortest timetable so far that keeps every rule.
        self.slots: Ints | None = None
        #: No timetable has fewer slots, and why one less will not do.
        self.lower_bound = 1
        self.obstacle: Obstacle | None = None
        #: The latest attempt that got as far as placing exams.
        self.attempt: Attempt | None = None

    @property
    def n_slots(self) -> int | None:
        return None if self.slots is None else int(self.slots.max(initial=-1)) + 1

    def count_lower_bound(self) -> None:
        """Raise the bound by bisection, as what shows that some slots are too few shows it of fewer too."""
        enough = self._question.is_allowed.shape[1] + 1
        while self.lower_bound < enough:
            middle = (self.lower_bound + enough - 1) // 2
            if obstacle := by_counting(self._question, self._question.session(middle)):
                self.lower_bound, self.obstacle = middle + 1, obstacle
            else:
                enough = middle

    def fit_in(self, n_slots: int, until: float) -> bool:
        """Search and try for a proof side by side, until one succeeds or this part of the time has passed."""
        question, clock = self._question, self._clock
        session, wants_fewest = question.session(n_slots), question.slots is None
        attempt = self.attempt = Attempt(session, self._random, self.slots, is_packed=wants_fewest)
        effort = FIRST_EFFORT
        clock.n_steps += attempt.advance(effort)
        while not attempt.is_done and n_slots >= self.lower_bound:
            prove = partial(by_trying, question, attempt.session, attempt.waits.copy(), effort)
            n_steps, obstacle = clock.run_together([partial(attempt.advance, effort), prove])
            clock.n_steps += n_steps
            if obstacle is not None:
                self.lower_bound, self.obstacle = n_slots + 1, obstacle
            if not clock.left(until):
                break
            effort = min(2 * effort, _MOST_EFFORT)
        if attempt.is_done:
            self.slots = attempt.slots
        return attempt.is_done

    def shorten(self, until: float) -> None:
        """Take off one slot at a time. However late, a small timetable goes on while that comes easily."""
        while (n_slots := self.n_slots) is not None and n_slots > self.lower_bound:
            is_late = not self._clock.left(until) and len(self._question.sizes) > _SMALL
            if is_late or not self.fit_in(n_slots - 1, until):
                return
