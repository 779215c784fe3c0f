"""Cooling timetables: to spread the exams, or where rules must be broken, to affect the fewest students."""

from functools import partial

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.timetable.clock import Clock
from colorlab.problems.timetable.cooling import Cooling
from colorlab.problems.timetable.kernels.easing import Rolls, ease
from colorlab.problems.timetable.kernels.lanes import LANES
from colorlab.problems.timetable.kernels.session import Session
from colorlab.problems.timetable.kernels.spreading import BARRED, Tables, spread
from colorlab.problems.timetable.placing import FIRST_EFFORT, Attempt
from colorlab.problems.timetable.question import Question
from colorlab.problems.timetable.tally import COST_OF_GAP, REACH
from colorlab.solver.compiled.stream import Stream, new_stream

_QUANTILES = (np.arange(4096) + 0.5) / 4096
# Metropolis's rule, but that one move in twenty that changes nothing is left out.
_LEEWAYS = -np.log(1.05 * _QUANTILES)
# Taking the lowest price after this noise draws a slot with Boltzmann's weights.
_NOISE = np.log(-np.log(_QUANTILES))

# Spreading cools from this part of what a slot costs at random, to this part of a usual pair's students.
_HOTTEST, _COLDEST = 0.17, 0.4
# A timetable needs about this long for each edge and slot. More time is better spent on rivals.
_SECONDS_NEEDED = 1.2e-5
_MOST_RIVALS_A_THREAD = 64
# Easing cools from this part of a usual exam's students, to where one student more is rare.
_HOTTEST_EASING, _COLDEST_EASING = 0.025, 0.15
_EASING_ROUNDS = 4


def spread_out(
    question: Question, start: Ints, clock: Clock, random: np.random.Generator
) -> tuple[Ints, bool]:
    """By population annealing, with no more students affected. Also whether more time may help."""
    tally = question.tally(start)
    session = question.session(tally.n_slots)
    n_exams, n_slots = session.is_allowed.shape
    if n_slots < 2 or tally.cost == 0:
        return start, False
    clashing = tally.clashing_pairs[:, :2].ravel()
    session.is_allowed[clashing] = np.arange(n_slots) == start[clashing, None]
    np.maximum(session.seats, np.bincount(start, session.sizes, n_slots).astype(np.int64), out=session.seats)

    affordable = clock.left() / (_SECONDS_NEEDED * question.graph.n_edges * n_slots)
    n_each = _MOST_RIVALS_A_THREAD if n_exams < 30 else int(np.clip(affordable, 1, _MOST_RIVALS_A_THREAD))
    rivals = np.tile(start, (clock.n_threads * n_each, 1))
    for slots in rivals[1:] if tally.n_affected == 0 else ():
        if clock.left(0.6) and (fresh := _fresh_start(session, random)) is not None:
            slots[:] = fresh
    costs = np.zeros(len(rivals), dtype=np.int64)
    most_exams = max(int(np.bincount(slots).max()) for slots in rivals)
    threads = [
        (_tables(session, question.per_day, most_exams), _stream(random), slice(first, first + n_each))
        for first in range(0, len(rivals), n_each)
    ]

    def advance(leeways: Longs, n_steps: int) -> None:
        clock.n_steps += n_steps * len(rivals)
        clock.together(
            [
                partial(spread, session, tables, rivals[own], costs[own], leeways, n_steps, stream)
                for tables, stream, own in threads
            ]
        )

    advance(np.zeros(1, dtype=np.int64), 0)
    best, lowest = start, int(costs[0])
    random_cost = float(COST_OF_GAP.sum() * session.shared.sum()) / (n_slots + REACH)
    hottest, coldest = max(_HOTTEST * random_cost / n_slots, 16), min(_COLDEST * session.shared.mean(), 2)
    most_steps = max(n_exams**3 * n_slots**2, 200_000) / n_each
    cooling = Cooling(clock, clock.left(0.99), hottest, coldest, 4 * n_exams, most_steps)
    warmer, n_steps = None, 0
    for temperature, n_steps in cooling:
        if warmer is not None and not clock.is_stopped:
            rivals[:] = rivals[_survivors(costs * (1 / temperature - 1 / warmer), random)]
        advance(np.floor(temperature * _LEEWAYS).astype(np.int64), n_steps)
        warmer = temperature
        if costs.min() < lowest:
            best, lowest = rivals[costs.argmin()].copy(), int(costs.min())
        if lowest == 0:
            return best, False
    advance(np.array([0, 0, 0, -1]), n_steps)
    return rivals[costs.argmin()] if costs.min() < lowest else best, cooling.was_hurried


def ease_off(
    question: Question, start: Ints, n_slots: int, clock: Clock, until: float, random: np.random.Generator
) -> tuple[Ints, bool]:
    """The timetable with the fewest students affected that was found, and whether more time may help."""
    session, enrollments = question.session(n_slots), question.enrollments
    students = np.repeat(np.arange(enrollments.n_students, dtype=np.int32), np.diff(enrollments.offsets))
    rolls = Rolls(
        np.concatenate([[0], np.cumsum(question.sizes)]),
        students[np.argsort(enrollments.exams, kind="stable")],
        enrollments.offsets.astype(np.int64),
        enrollments.exams.astype(np.int32),
    )
    threads = [(start.copy(), start.copy(), _stream(random)) for _ in range(clock.n_threads)]
    best, fewest = start, question.tally(start).n_affected
    hottest = max(float(session.sizes.mean()) * _HOTTEST_EASING, 1)
    for _ in range(_EASING_ROUNDS):
        most_steps = max(len(start) ** 3 * n_slots, 5_000)
        cooling = Cooling(clock, clock.left(until), hottest, _COLDEST_EASING, 50 * len(start), most_steps)
        for temperature, n_steps in cooling:
            clock.n_steps += n_steps * len(threads)
            counts = clock.together(
                [
                    partial(_eased, question, session, rolls, thread, temperature, n_steps)
                    for thread in threads
                ]
            )
            if min(counts) < fewest:
                best, fewest = threads[int(np.argmin(counts))][1].copy(), min(counts)
            if fewest == 0:
                return best, False
        if cooling.was_hurried:
            return best, True
    return best, False


def _eased(
    question: Question,
    session: Session,
    rolls: Rolls,
    thread: tuple[Ints, Ints, Stream],
    temperature: float,
    n_steps: int,
) -> int:
    slots, best, stream = thread
    harms = np.zeros(session.is_allowed.shape, dtype=np.int32)
    scratch = np.zeros((3, len(session.seats)), dtype=np.int64)
    ease(session, rolls, slots, best, harms, scratch, temperature * _NOISE, n_steps, stream)
    return question.tally(best).n_affected


def _stream(random: np.random.Generator) -> Stream:
    return new_stream(int(random.integers(1 << 62)))


def _fresh_start(session: Session, random: np.random.Generator) -> Ints | None:
    """Pins and seats can keep moves from leading everywhere, so the rivals begin far apart."""
    order = random.permutation(len(session.seats)).astype(np.int32)
    attempt = Attempt(session._replace(is_allowed=session.is_allowed[:, order].copy()), random)
    attempt.advance(FIRST_EFFORT)
    return order[attempt.slots] if attempt.is_done else None


def _survivors(handicaps: NDArray[np.floating], random: np.random.Generator) -> Longs:
    """Each rival is copied in proportion to exp(−handicap)."""
    weights = np.cumsum(np.exp(handicaps.min() - handicaps))
    marks = (np.arange(len(weights)) + random.random()) / len(weights) * weights[-1]
    return np.asarray(np.searchsorted(weights, marks))


def _tables(session: Session, per_day: int | None, most_exams: int) -> Tables:
    n_exams, n_slots = session.is_allowed.shape
    gaps, slots = np.arange(-REACH, REACH + 1), np.arange(n_slots)[:, None]
    nearness = np.zeros((n_slots, LANES), dtype=np.int32)
    is_same_day = False if per_day is None else (slots + gaps) // per_day == slots // per_day
    nearness[:, : len(gaps)] = COST_OF_GAP[np.abs(gaps)] * (1 + is_same_day)
    # A spare row takes what a vector writes beyond the last exam's.
    prices = np.zeros((n_exams + 1, n_slots + 2 * REACH), dtype=np.int32)
    prices[:-1, REACH:-REACH] = BARRED * ~session.is_allowed
    n_words = min(2 * n_exams, max(3 * most_exams, 8 * n_exams // n_slots)) // 64 + 1
    return Tables(
        nearness=nearness,
        prices=prices,
        overlap=np.zeros((n_slots, n_exams), dtype=np.int32),
        links=np.zeros((n_words, n_slots, n_exams), dtype=np.uint64),
        taken=np.zeros((n_slots, n_words), dtype=np.uint64),
        unreached=np.zeros((n_slots, n_words), dtype=np.uint64),
        holders=np.zeros((n_slots, 64 * n_words), dtype=np.uint32),
        places=np.zeros(n_exams, dtype=np.uint32),
        loads=np.zeros(n_slots, dtype=np.int64),
        counts=np.zeros(n_slots, dtype=np.int64),
        changes=np.zeros(n_exams, dtype=np.int64),
        queue=np.zeros(n_exams + 1, dtype=np.uint32),
        chains=np.zeros((n_exams, 4), dtype=np.int64),
    )
