"""Cooling timetables: to spread the exams, or where rules must be broken, to affect the fewest students."""

from functools import partial

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.timetable.cooling import Cooling
from colorlab.problems.timetable.kernels.easing import Rolls, ease
from colorlab.problems.timetable.kernels.lanes import LANES
from colorlab.problems.timetable.kernels.session import Session
from colorlab.problems.timetable.kernels.spreading import BARRED, SlotTables, spread
from colorlab.problems.timetable.placing import FIRST_EFFORT, Attempt
from colorlab.problems.timetable.question import Question
from colorlab.problems.timetable.tally import COST_OF_GAP, REACH
from colorlab.solver.best.clock import Clock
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
# For each thread. They keep a level short, and so a stop prompt.
_MOST_RIVALS, _MOST_RIVAL_EXAMS = 64, 10_000
_TINY = 30
# The part of the time limit after which no more rivals are made afresh.
_STARTING = 0.6
# Only thousands of exams that are held to one of very many slots would need more.
_MOST_WORDS = 40_000_000
# Easing cools from this part of a usual exam's students, to where one student more is rare.
_HOTTEST_EASING, _COLDEST_EASING = 0.025, 0.15
_EASING_ROUNDS = 4


def spread_out(
    question: Question, start: Ints, clock: Clock, random: np.random.Generator
) -> tuple[Ints, bool]:
    """The timetable spread by population annealing, at no student's cost, and whether more time may help."""
    tally = question.tally(start)
    session = question.session(tally.n_slots)
    n_exams, n_slots = session.is_allowed.shape
    if n_slots < 2 or tally.cost == 0:
        return start, False
    clashing = tally.clashing_pairs[:, :2].ravel()
    session.is_allowed[clashing] = np.arange(n_slots) == start[clashing, None]
    np.maximum(session.seats, np.bincount(start, session.sizes, n_slots).astype(np.int64), out=session.seats)

    affordable = clock.left() / (_SECONDS_NEEDED * question.graph.n_edges * n_slots)
    # The time has no say where the seed is to decide.
    n_each = (
        _MOST_RIVALS if n_exams <= _TINY else int(min(affordable, _MOST_RIVALS, _MOST_RIVAL_EXAMS / n_exams))
    )
    n_each = max(n_each, 1)
    rivals = _first_rivals(session, start, clock.n_threads * n_each, tally.n_affected == 0, clock, random)
    costs = np.zeros(len(rivals), dtype=np.int64)
    fullest = max(int(np.bincount(slots).max()) for slots in rivals)
    n_words = min(2 * n_exams, max(2 * fullest, 8 * n_exams // n_slots)) // 64 + 1
    if n_words * n_slots * n_exams > _MOST_WORDS:
        return start, False
    threads = [(_tables(session, question.per_day, n_words), _stream(random)) for _ in range(clock.n_threads)]

    def advance(leeways: Longs, n_steps: int) -> None:
        clock.n_steps += n_steps * len(rivals)
        shares = zip(threads, np.split(rivals, len(threads)), np.split(costs, len(threads)), strict=True)
        clock.run_together(
            [
                partial(spread, session, tables, own, own_costs, leeways, n_steps, stream)
                for (tables, stream), own, own_costs in shares
            ]
        )

    best, lowest = start, round((tally.cost + tally.same_day_cost) * question.enrollments.n_students)
    random_cost = float(COST_OF_GAP.sum() * session.shared.sum()) / (n_slots + REACH)
    hottest, coldest = max(_HOTTEST * random_cost / n_slots, 16), min(_COLDEST * session.shared.mean(), 2)
    most_steps = max(n_exams**3 * n_slots**2, 200_000) / n_each
    cooling = Cooling(clock, clock.left(0.99), hottest, coldest, most_steps)
    warmer, n_steps = None, 0
    for temperature, n_steps in cooling:
        if warmer is not None and not clock.left():
            leaders = np.argsort(costs)[: len(threads)]
            rivals, costs = rivals[leaders], costs[leaders]
        elif warmer is not None:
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
        cooling = Cooling(clock, clock.left(until), hottest, _COLDEST_EASING, most_steps)
        for temperature, n_steps in cooling:
            clock.n_steps += n_steps * len(threads)
            counts = clock.run_together(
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


def _first_rivals(
    session: Session, start: Ints, n_rivals: int, is_valid: bool, clock: Clock, random: np.random.Generator
) -> Ints:
    """The timetables to start from: far apart, as pins and seats can keep moves from leading everywhere."""
    found: list[Ints] = []
    for _ in range(n_rivals if is_valid else 0):
        attempt = Attempt(session, random)
        attempt.advance(FIRST_EFFORT)
        found += [attempt.slots] * attempt.is_done
        clock.watch()
        if not clock.left(_STARTING):
            break
    return np.resize(found or start, (n_rivals, len(start)))


def _survivors(handicaps: NDArray[np.floating], random: np.random.Generator) -> Longs:
    """The rivals to go on with. Each is copied in proportion to exp(−handicap)."""
    weights = np.cumsum(np.exp(handicaps.min() - handicaps))
    marks = (np.arange(len(weights)) + random.random()) / len(weights) * weights[-1]
    return np.asarray(np.searchsorted(weights, marks))


def _tables(session: Session, per_day: int | None, n_words: int) -> SlotTables:
    n_exams, n_slots = session.is_allowed.shape
    gaps, slots = np.arange(-REACH, REACH + 1), np.arange(n_slots)[:, None]
    nearness = np.zeros((n_slots, LANES), dtype=np.int32)
    is_same_day = False if per_day is None else (slots + gaps) // per_day == slots // per_day
    nearness[:, : len(gaps)] = COST_OF_GAP[np.abs(gaps)] * (1 + is_same_day)
    # A spare row takes what a vector writes beyond the last exam's.
    prices = np.zeros((n_exams + 1, n_slots + 2 * REACH), dtype=np.int32)
    prices[:-1, REACH:-REACH] = BARRED * ~session.is_allowed
    return SlotTables(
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
