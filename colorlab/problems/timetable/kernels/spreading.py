"""Spreading the exams at one temperature, by moves that make no clash.

A step takes two slots. Their exams fall into Kempe chains, which share no student with each other, so one
pass prices every chain, and each changes sides or not by Metropolis's rule. Each exam has a place in its
slot, and knows the places of its neighbors in every slot as bits, so a chain grows a word at a time.
"""

from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs, Words
from colorlab.problems.timetable.kernels.lanes import add_scaled
from colorlab.problems.timetable.kernels.session import Indices, Session
from colorlab.problems.timetable.tally import REACH
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import bit_at, count_bits, lowest_bit
from colorlab.solver.compiled.stream import Stream, below

#: The price of a slot that an exam may not take. It is more than any timetable costs.
BARRED = 1 << 30
_ONE, _NONE = np.uint64(1), np.uint64(0)
# An exam with no neighbor in the other slot moves so easily that it would take up most of the time.
_STEPS_PER_LONE_STEP = 4
_PARTNERS_TRIED = 8


class SlotTables(NamedTuple):
    """The kernel's bookkeeping. It leaves the tables as it found them, with no exam placed."""

    #: [slot, REACH + d]: what a student costs who has exams in this slot and d slots later.
    nearness: Ints
    #: [exam, REACH + slot]: what the exam would cost there.
    prices: Ints
    #: [slot, exam]: the students that the exam shares with the slot's exams.
    overlap: Ints
    #: [word, slot, exam]: the places of the exam's neighbors.
    links: Words
    #: [slot, word]: the places that are taken, and those that no chain has reached yet.
    taken: Words
    unreached: Words
    #: [slot, place]: the exam there.
    holders: Indices
    places: Indices
    loads: Longs
    counts: Longs
    #: What each exam adds to the cost by changing sides with its chain.
    changes: Longs
    #: The exams of a step, chain after chain; and a row for each chain.
    queue: Indices
    chains: Longs


# A chain's part of the queue, its change in cost, and the students that it takes from the first slot.
_START, _END, _CHANGE, _STUDENTS = range(4)


@kernel
def spread(
    session: Session,
    tables: SlotTables,
    rivals: Ints,
    costs: Longs,
    leeways: Longs,
    n_steps: int,
    stream: Stream,
) -> None:
    """Change each row of slots, and note its cost. A move may add up to a random one of `leeways` to it."""
    n_exams, n_slots = session.is_allowed.shape
    for rival in range(len(rivals)):
        slots, n_enrollments = rivals[rival], 0
        for exam in range(n_exams):
            _shift(session, tables, exam, slots[exam], 1)
            n_enrollments += session.sizes[exam]
        for _ in range(n_steps):
            first, second = below(stream, n_slots), below(stream, n_slots - 1)
            second += second >= first
            with_lone = session.seats[first] < n_enrollments or below(stream, _STEPS_PER_LONE_STEP) == 0
            n_chains = _find_chains(session, tables, first, second, with_lone)
            for chain in range(n_chains):
                leeway = leeways[below(stream, len(leeways))]
                if tables.chains[chain, _CHANGE] <= leeway:
                    _try_chain(session, tables, slots, first, second, chain, n_chains, leeway, stream)
        costs[rival] = 0
        for exam in range(n_exams):
            costs[rival] += tables.prices[exam, REACH + slots[exam]]
            _shift(session, tables, exam, slots[exam], -1)


@inlined
def _shift(session: Session, tables: SlotTables, exam: int, slot: int, sign: int) -> None:
    """Put an exam into a slot, or with a sign of −1 take it out."""
    if sign > 0:
        word = 0
        while ~tables.taken[slot, word] == _NONE:
            word += 1
        tables.places[exam] = 64 * word + lowest_bit(~tables.taken[slot, word])
        tables.holders[slot, tables.places[exam]] = exam
    word, bit = tables.places[exam] >> 6, bit_at(tables.places[exam])
    tables.taken[slot, word] ^= bit
    tables.loads[slot] += sign * session.sizes[exam]
    tables.counts[slot] += sign
    links, overlap, width = tables.links[word, slot], tables.overlap[slot], tables.prices.shape[1]
    for arc in range(np.uint64(session.offsets[exam]), np.uint64(session.offsets[exam + 1])):
        other, students = session.neighbors[arc], sign * session.shared[arc]
        links[other] ^= bit
        overlap[other] += students
        add_scaled(tables.prices, other * width + slot, tables.nearness, slot, students)


@inlined
def _price_side(tables: SlotTables, own: int, other: int, n_lone: int) -> tuple[int, int]:
    """Price a slot's exams, and queue those that are chains by themselves. Also count its words in use."""
    # The prices take an exam's neighbors in the other slot to stay, but they change sides too.
    nearness = tables.nearness[own, REACH + other - own] if abs(other - own) <= REACH else 0
    here, there = np.uint64(REACH + own), np.uint64(REACH + other)
    overlaps, holders = tables.overlap[other], tables.holders[own]
    n_words, n_left = 0, tables.counts[own]
    while n_left:
        rest, linked = tables.taken[own, n_words], _NONE
        n_left -= count_bits(rest)
        while rest:
            place = lowest_bit(rest)
            rest &= rest - _ONE
            exam = holders[np.uint64(64 * n_words + place)]
            overlap = overlaps[exam]
            tables.changes[exam] = tables.prices[exam, there] - tables.prices[exam, here] + nearness * overlap
            linked |= np.uint64(overlap != 0) << np.uint64(place)
            tables.queue[np.uint64(n_lone)] = exam
            n_lone += overlap == 0
        tables.unreached[own, n_words] = linked
        n_words += 1
    return n_lone, n_words


@inlined
def _find_chains(session: Session, tables: SlotTables, first: int, second: int, with_lone: bool) -> int:
    """Fill the queue and the table of chains, and count them. A chain grows by levels, side after side."""
    queue, chains, unreached = tables.queue, tables.chains, tables.unreached
    n_lone_first, first_words = _price_side(tables, first, second, 0)
    n_lone, second_words = _price_side(tables, second, first, n_lone_first)
    n_chains = end = n_lone if with_lone else 0
    for chain in range(n_chains):
        lone = queue[chain]
        chains[chain, _START], chains[chain, _END] = chain, chain + 1
        chains[chain, _CHANGE] = tables.changes[lone]
        chains[chain, _STUDENTS] = session.sizes[lone] if chain < n_lone_first else -session.sizes[lone]
    for seed_word in range(first_words):
        while unreached[first, seed_word]:
            seeds = unreached[first, seed_word]
            unreached[first, seed_word] = seeds & (seeds - _ONE)
            seed = queue[end] = tables.holders[first, 64 * seed_word + lowest_bit(seeds)]
            change, students = tables.changes[seed], session.sizes[seed]
            chains[n_chains, _START] = level = end
            end += 1
            side, n_words, sign = second, second_words, -1
            while level < end:
                level_end = end
                for word in range(n_words):
                    links, holders = tables.links[word, side], tables.holders[side]
                    reached = np.uint64(0)
                    place = level
                    while place < level_end:
                        reached |= links[queue[np.uint64(place)]]
                        place += 1
                    reached &= unreached[side, word]
                    unreached[side, word] ^= reached
                    while reached:
                        exam = queue[np.uint64(end)] = holders[np.uint64(64 * word + lowest_bit(reached))]
                        reached &= reached - _ONE
                        end += 1
                        change += tables.changes[exam]
                        students += sign * session.sizes[exam]
                level = level_end
                side, n_words, sign = first + second - side, first_words + second_words - n_words, -sign
            chains[n_chains, _END], chains[n_chains, _CHANGE] = end, change
            chains[n_chains, _STUDENTS] = students
            n_chains += 1
    return n_chains


@inlined
def _try_chain(
    session: Session,
    tables: SlotTables,
    slots: Ints,
    first: int,
    second: int,
    chain: int,
    n_chains: int,
    leeway: int,
    stream: Stream,
) -> None:
    """Move a chain. If the seats lack, others go the opposite way, and are sorted to just before it."""
    chains = tables.chains
    most, least = session.seats[second] - tables.loads[second], tables.loads[first] - session.seats[first]
    students, change, lowest = chains[chain, _STUDENTS], chains[chain, _CHANGE], chain
    n_exams = chains[chain, _END] - chains[chain, _START]
    for _ in range(_PARTNERS_TRIED):
        if least <= students <= most or lowest == 0 or change > leeway:
            break
        partner = below(stream, lowest)
        if (chains[partner, _STUDENTS] < 0) == (students > most):
            students, change = students + chains[partner, _STUDENTS], change + chains[partner, _CHANGE]
            n_exams += chains[partner, _END] - chains[partner, _START]
            lowest -= 1
            for field in range(4):
                chains[partner, field], chains[lowest, field] = chains[lowest, field], chains[partner, field]
    has_places = max(tables.counts[first], tables.counts[second]) + n_exams <= tables.holders.shape[1]
    if not (least <= students <= most and change <= leeway and has_places):
        return
    for moved in range(lowest, chain + 1):
        for place in range(chains[moved, _START], chains[moved, _END]):
            exam = tables.queue[place]
            for sign in range(-1, 2, 2):
                _shift(session, tables, exam, slots[exam], sign)
                if sign < 0:
                    slots[exam] = first + second - slots[exam]
        chains[moved, _CHANGE], chains[moved, _STUDENTS] = -chains[moved, _CHANGE], -chains[moved, _STUDENTS]
