"""Where no timetable keeps every rule: lowering the number of students affected, at one temperature."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.timetable.kernels.session import Session
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below


class Rolls(NamedTuple):
    """The students of each exam, and the exams of each student."""

    exam_offsets: Longs
    students: Ints
    student_offsets: Longs
    exams: Ints


@kernel
def ease(
    session: Session,
    rolls: Rolls,
    slots: Ints,
    best: Ints,
    harms: Ints,
    scratch: Longs,
    noise: NDArray[np.float64],
    n_steps: int,
    stream: Stream,
) -> None:
    """A random exam takes the slot where it affects fewest, give or take a random one of `noise`.

    The best timetable on the way is left in `best`. `harms` begins at 0, and holds for each exam and slot the
    students who would have a clash with it there, and have none otherwise.
    """
    n_exams, n_slots = session.is_allowed.shape
    loads, prices, counts = scratch[0], scratch[1], scratch[2]
    for exam in range(n_exams):
        loads[slots[exam]] += session.sizes[exam]
        best[exam] = slots[exam]
    for student in range(len(rolls.student_offsets) - 1):
        _count(rolls, slots, harms, counts, student, 1)
    above_best = 0
    for _ in range(n_steps):
        exam = below(stream, n_exams)
        own, size = slots[exam], session.sizes[exam]
        loads[own] -= size
        chosen, lowest = own, np.inf
        for slot in range(n_slots):
            prices[slot] = harms[exam, slot] + min(max(loads[slot] + size - session.seats[slot], 0), size)
            price = prices[slot] + noise[below(stream, len(noise))]
            if price < lowest and session.is_allowed[exam, slot]:
                chosen, lowest = slot, price
        loads[chosen] += size
        if chosen == own:
            continue
        for sign in range(-1, 2, 2):
            for student in rolls.students[rolls.exam_offsets[exam] : rolls.exam_offsets[exam + 1]]:
                _count(rolls, slots, harms, counts, student, sign)
            slots[exam] = chosen
        above_best += prices[chosen] - prices[own]
        if above_best < 0:
            above_best = 0
            for other in range(n_exams):
                best[other] = slots[other]


@inlined
def _count(rolls: Rolls, slots: Ints, harms: Ints, counts: Longs, student: int, sign: int) -> None:
    """Add a student to the harms, or with a sign of −1 take them off."""
    exams = rolls.exams[rolls.student_offsets[student] : rolls.student_offsets[student + 1]]
    n_surplus = 0
    for exam in exams:
        n_surplus += counts[slots[exam]] > 0
        counts[slots[exam]] += 1
    for exam in exams:
        if n_surplus == (counts[slots[exam]] > 1):
            for other in exams:
                harms[exam, slots[other]] += sign * (other != exam)
    for exam in exams:
        counts[slots[exam]] = 0
