"""Trying every way to place a few exams, the one with fewest slots left first."""

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.timetable.kernels.session import Session
from colorlab.solver.compiled.jit import inlined, kernel

IMPOSSIBLE, UNKNOWN, POSSIBLE = range(3)


@kernel
def exhaust(session: Session, twins: Longs, slots: Ints, blocked: Ints, scratch: Longs, n_steps: int) -> int:
    """Whether the exams can be placed, and if so, `slots` has how. It begins at −1, and the tables at 0.

    A slot's twin is the last one before it that the same exams may take, or −1. While the twin is empty,
    the slot would only repeat what has been tried there.
    """
    n_exams, n_slots = session.is_allowed.shape
    loads, counts, path = scratch[0], scratch[1], scratch[2]
    depth, is_back = 0, False
    for _ in range(n_steps):
        if depth < 0 or depth == n_exams:
            return IMPOSSIBLE if depth < 0 else POSSIBLE
        if not is_back:
            path[depth] = _tightest(session, slots, blocked, loads)
        exam = path[depth]
        slot = slots[exam] + 1
        if is_back:
            _shift(session, blocked, loads, counts, exam, slots[exam], -1)
        while slot < n_slots and not (
            _is_open(session, blocked, loads, exam, slot) and (twins[slot] < 0 or counts[twins[slot]] > 0)
        ):
            slot += 1
        is_back = slot == n_slots
        if is_back:
            slots[exam] = -1
            depth -= 1
        else:
            slots[exam] = slot
            _shift(session, blocked, loads, counts, exam, slot, 1)
            depth += 1
    return UNKNOWN


@inlined
def _is_open(session: Session, blocked: Ints, loads: Longs, exam: int, slot: int) -> bool:
    has_seats = loads[slot] + session.sizes[exam] <= session.seats[slot]
    is_open: bool = session.is_allowed[exam, slot] & (blocked[exam, slot] == 0) & has_seats
    return is_open


@inlined
def _tightest(session: Session, slots: Ints, blocked: Ints, loads: Longs) -> int:
    """Of those with fewest slots open, the first."""
    n_exams, n_slots = session.is_allowed.shape
    chosen, fewest = 0, n_slots + 1
    for exam in range(n_exams):
        if slots[exam] < 0:
            n_open = 0
            for slot in range(n_slots):
                n_open += _is_open(session, blocked, loads, exam, slot)
            if n_open < fewest:
                chosen, fewest = exam, n_open
    return chosen


@inlined
def _shift(
    session: Session, blocked: Ints, loads: Longs, counts: Longs, exam: int, slot: int, sign: int
) -> None:
    loads[slot] += sign * session.sizes[exam]
    counts[slot] += sign
    for other in session.neighbors[session.offsets[exam] : session.offsets[exam + 1]]:
        blocked[other, slot] += sign
