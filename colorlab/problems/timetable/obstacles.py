"""Proofs that the exams do not fit in so many slots, each with the exams or the limit that is the reason."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.labels import label_text
from colorlab.phrases import all_of, counted, excerpt
from colorlab.problems.timetable.kernels.exhausting import IMPOSSIBLE, exhaust
from colorlab.problems.timetable.kernels.session import Session
from colorlab.problems.timetable.question import Question
from colorlab.solver.bounds import quick_clique
from colorlab.solver.result import Proof

_MAX_NAMED = 6
_CORE_SIZES = (12, 24, 48, 96, 192)
_MAX_LISTS_COMPARED = 200
# In looks at an exam and a slot, of which a second has about a billion.
_EFFORT_TO_SHRINK = 300_000_000


@dataclass(frozen=True)
class Obstacle:
    #: Why, as a clause.
    clause: str
    #: The exams that cannot be placed even by themselves, unless that takes them all.
    exams: tuple[int, ...] = ()
    proof: Proof = Proof.COUNTING


def named(question: Question, exams: Sequence[int]) -> str:
    labels = question.graph.labels
    names = [excerpt(label_text(labels[exam]), 40) for exam in exams[:_MAX_NAMED]]
    if len(exams) > _MAX_NAMED:
        names[-1] = counted(len(exams) - _MAX_NAMED + 1, "more exam")
    return all_of(names)


def too_large(question: Question) -> Obstacle | None:
    """Exams that no number of slots would seat."""
    sizes, seats = question.sizes, question.seats
    if seats is None or sizes.max(initial=0) <= seats:
        return None
    exams = tuple(exam for exam in np.argsort(-sizes, kind="stable").tolist() if sizes[exam] > seats)
    have = "has" if len(exams) == 1 else "have up to"
    students = f"{named(question, exams)} {have} {sizes.max():,} students"
    return Obstacle(f"{students}, and a slot has {counted(seats, 'seat')}", exams)


def by_counting(question: Question, session: Session) -> Obstacle | None:
    n_slots, is_allowed = len(session.seats), session.is_allowed
    if late := np.flatnonzero(~is_allowed.any(axis=1)).tolist():
        return Obstacle(f"{named(question, late)} may not be held sooner", tuple(late))
    if len(clique := quick_clique(question.graph)) > n_slots:
        return _clique(question, clique)
    if session.sizes.sum() > session.seats.sum():
        have = f"{counted(n_slots, 'slot')} {'has' if n_slots == 1 else 'have'} {session.seats.sum():,}"
        return Obstacle(f"the exams need {question.sizes.sum():,} seats, and {have}")
    held = np.flatnonzero(~is_allowed.all(axis=1))
    for row in np.unique(is_allowed[held], axis=0)[:_MAX_LISTS_COMPARED] if question.seats else ():
        within = held[~(is_allowed[held] & ~row).any(axis=1)]
        if session.sizes[within].sum() > (seats := session.seats[row].sum()):
            need = f"{named(question, within.tolist())} need {question.sizes[within].sum():,} seats"
            where = f"{counted(int(row.sum()), 'slot')} with {seats:,}"
            return Obstacle(f"{need}, and are held to {where}", tuple(within.tolist()))
    return None


def by_trying(question: Question, session: Session, waits: Longs, effort: int) -> Obstacle | None:
    """Try every way to place the exams that have had to wait most often."""
    hardest = np.argsort(-waits, kind="stable")
    for size in sorted({min(size, len(hardest)) for size in _CORE_SIZES}):
        part = _part(session, hardest[:size])
        clique = quick_clique(Graph(range(size), part.offsets, part.neighbors.astype(np.int32)))
        if len(clique) > len(session.seats):
            return _clique(question, sorted(hardest[list(clique)].tolist()))
        if _is_impossible(session, hardest[:size], effort):
            return _explained(question, session, hardest[:size], effort)
    return None


def _clique(question: Question, exams: Sequence[int]) -> Obstacle:
    each = "" if len(exams) == 2 else "each two of "
    return Obstacle(f"{each}{named(question, exams)} share a student", tuple(exams), Proof.CLIQUE)


def _explained(question: Question, session: Session, core: Longs, effort: int) -> Obstacle:
    """The obstacle in a core that cannot be placed, less the exams and limits that the proof can spare."""
    effort = min(effort, _EFFORT_TO_SHRINK // len(core))
    for exam in core[::-1]:
        if _is_impossible(session, fewer := core[core != exam], effort):
            core = fewer
    limits = []
    for limit, change in (
        ("their pins and allowed slots", {"is_allowed": np.ones_like(session.is_allowed)}),
        (f"{question.seats or 0:,} seats a slot", {"sizes": np.zeros_like(session.sizes)}),
    ):
        freer = session._replace(**change)
        is_same = all((getattr(session, name)[core] == value[core]).all() for name, value in change.items())
        if is_same or _is_impossible(freer, core, effort):
            session = freer
        elif "is_allowed" in change or question.seats:
            limits.append(limit)
    exams = sorted(core.tolist())
    if len(core) > len(session.seats) and len(_part(session, core).neighbors) == len(core) * (len(core) - 1):
        return _clique(question, exams)
    given = f", given {all_of(limits)}" if limits else " without a clash"
    within = f" in {counted(len(session.seats), 'slot')}" if session.is_allowed[core, -1].any() else ""
    return Obstacle(
        f"{named(question, exams)} cannot all be placed{within}{given}", tuple(exams), Proof.EXHAUSTION
    )


def _part(session: Session, exams: Longs) -> Session:
    place = np.full(len(session.sizes), -1)
    place[exams] = np.arange(len(exams))
    rows = [place[session.neighbors[session.offsets[exam] : session.offsets[exam + 1]]] for exam in exams]
    rows = [row[:0] for row in rows[:1]] + [row[row >= 0] for row in rows]
    return session._replace(
        offsets=np.cumsum([len(row) for row in rows]),
        neighbors=np.concatenate(rows).astype(np.uint32),
        sizes=session.sizes[exams],
        is_allowed=session.is_allowed[exams],
    )


def _is_impossible(session: Session, exams: Longs, effort: int) -> bool:
    """Whether these exams are proved not to fit. False also where the effort was not enough to tell."""
    if len(exams) == 0:
        return False
    part = _part(session, exams)
    n_exams, n_slots = part.is_allowed.shape
    twins, last_like = np.empty(n_slots, dtype=np.int64), dict[bytes, int]()
    for slot, column in enumerate(part.is_allowed.T):
        twins[slot], last_like[column.tobytes()] = last_like.get(column.tobytes(), -1), slot
    slots: Ints = np.full(n_exams, -1, dtype=np.int32)
    blocked = np.zeros((n_exams, n_slots), dtype=np.int32)
    scratch = np.zeros((3, max(n_exams, n_slots)), dtype=np.int64)
    n_steps = effort // (n_exams * n_slots + 50) + 2 * n_exams + 1
    return exhaust(part, twins, slots, blocked, scratch, n_steps) == IMPOSSIBLE
