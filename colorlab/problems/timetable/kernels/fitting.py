"""Fitting every exam in: one that waits takes its cheapest slot, and those in its way wait in turn.

An exam grows dearer to put out each time that it has waited, so the hard ones settle first.
"""

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.timetable.kernels.session import Session
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below

_NEVER = 1 << 62
# Prices are multiplied by a number from this range, so that the search does not go round in circles.
_LEAST_NOISE, _NOISE_RANGE = 100, 50


@kernel
def fit(
    session: Session,
    slots: Ints,
    waits: Longs,
    queue: Longs,
    scratch: Longs,
    is_packed: bool,
    n_steps: int,
    stream: Stream,
) -> int:
    """Place the exams that are at −1, and return how many still are. They begin `queue`, in their order.

    Of the slots that are free an exam takes any, or the first if `is_packed`. Every exam must have an allowed
    slot with enough seats for it alone.
    """
    n_exams, n_slots = session.is_allowed.shape
    loads, prices, excesses, extras, marks = scratch[0], scratch[1], scratch[2], scratch[3], scratch[4]
    for place in range(len(loads)):
        loads[place] = marks[place] = 0
    head = n_waiting = 0
    for exam in range(n_exams):
        if slots[exam] < 0:
            n_waiting += 1
        else:
            loads[slots[exam]] += session.sizes[exam]

    for step in range(1, n_steps + 1):
        if n_waiting == 0:
            break
        exam, head, n_waiting = queue[head], (head + 1) % n_exams, n_waiting - 1
        waits[exam] += 1
        neighbors = session.neighbors[session.offsets[exam] : session.offsets[exam + 1]]
        may_overflow = False
        for slot in range(n_slots):
            prices[slot], extras[slot] = 0, _NEVER
            excesses[slot] = loads[slot] + session.sizes[exam] - session.seats[slot]
            may_overflow |= excesses[slot] > 0
        for other in neighbors:
            if slots[other] >= 0:
                prices[slots[other]] += waits[other]
                excesses[slots[other]] -= session.sizes[other]
                marks[other] = step
        if may_overflow:
            for other in range(n_exams):
                slot = slots[other]
                if slot >= 0 and excesses[slot] > 0 and marks[other] != step:
                    extras[slot] = min(extras[slot], _price_of_seats(session, waits, other, excesses[slot]))

        chosen, lowest = 0, _NEVER
        for slot in range(n_slots):
            if session.is_allowed[exam, slot]:
                price = prices[slot] + (extras[slot] if excesses[slot] > 0 else 0)
                noise = below(stream, _NOISE_RANGE)
                price = price * (_LEAST_NOISE + noise) + (0 if is_packed else noise)
                if price < lowest:
                    chosen, lowest = slot, price

        for other in neighbors:
            if slots[other] == chosen:
                slots[other], queue[(head + n_waiting) % n_exams] = -1, other
                loads[chosen] -= session.sizes[other]
                n_waiting += 1
        loads[chosen] += session.sizes[exam]
        while loads[chosen] > session.seats[chosen]:
            other = _cheapest_in(session, slots, waits, chosen, loads[chosen] - session.seats[chosen], stream)
            slots[other], queue[(head + n_waiting) % n_exams] = -1, other
            loads[chosen] -= session.sizes[other]
            n_waiting += 1
        slots[exam] = chosen

    for place in range(n_waiting):
        marks[place] = queue[(head + place) % n_exams]
    for place in range(n_waiting):
        queue[place] = marks[place]
    return n_waiting


@inlined
def _price_of_seats(session: Session, waits: Longs, exam: int, n_seats: int) -> int:
    """What it costs to free so many seats by putting out exams like this one."""
    size = session.sizes[exam]
    price: int = waits[exam] * ((n_seats + size - 1) // size) if size else _NEVER
    return price


@inlined
def _cheapest_in(session: Session, slots: Ints, waits: Longs, slot: int, n_seats: int, stream: Stream) -> int:
    chosen, lowest = 0, _NEVER
    for exam in range(len(slots)):
        if slots[exam] == slot and session.sizes[exam]:
            price = _price_of_seats(session, waits, exam, n_seats) * (
                _LEAST_NOISE + below(stream, _NOISE_RANGE)
            )
            if price < lowest:
                chosen, lowest = exam, price
    return chosen
