"""What a timetable is asked to keep to, checked."""

from collections.abc import Hashable, Iterable, Mapping
from numbers import Integral
from typing import Any

import numpy as np

from colorlab.errors import ColoringError, GraphError, SettingsError
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted, excerpt, first_few
from colorlab.problems.timetable.exams import MAX_EXAMS, MAX_PAIRS, MAX_SLOTS, as_exams, enrollments_of
from colorlab.problems.timetable.kernels.session import Flags, Session
from colorlab.problems.timetable.tally import TimetableTally

Allowed = Mapping[Any, Iterable[int]]
_MAX_SEATS = 10**9


class Question:
    def __init__(
        self,
        graph: Graph,
        slots: int | None = None,
        seats: int | None = None,
        per_day: int | None = None,
        allowed: Allowed | None = None,
    ) -> None:
        if graph.n_vertices > MAX_EXAMS:
            raise GraphError(f"A timetable takes up to {MAX_EXAMS:,} exams, not {graph.n_vertices:,}.")
        self.graph = as_exams(graph)
        self.enrollments = enrollments_of(self.graph)
        self.slots = _checked("slots", slots, MAX_SLOTS)
        self.seats = _checked("seats", seats, _MAX_SEATS)
        self.per_day = _checked("slots per day", per_day, MAX_SLOTS)
        self.sizes = self.enrollments.sizes
        first, second, shared = self.enrollments.clashes.T
        if shared.sum() > MAX_PAIRS:
            raise GraphError(f"A timetable takes up to {MAX_PAIRS:,} pairs of exams, not {shared.sum():,}.")
        arcs = np.lexsort([np.concatenate([second, first]), np.concatenate([first, second])])
        self._shared = np.tile(shared, 2)[arcs].astype(np.int32)
        self._neighbors = graph.neighbors.astype(np.uint32)
        self._allowed = _checked_lists(graph, allowed)
        #: A row an exam, and a column for each slot that there could be. A pin is a list of one.
        self.is_allowed = _allowed_table(graph, self._allowed, self.slots or MAX_SLOTS)

    def session(self, n_slots: int) -> Session:
        """The question in so many slots. An exam too large for a slot counts as just filling one."""
        seats = self.seats or max(int(self.sizes.sum()), 1)
        return Session(
            self.graph.offsets.copy(),
            self._neighbors,
            self._shared,
            np.minimum(self.sizes, seats),
            np.full(n_slots, seats, dtype=np.int64),
            self.is_allowed[:, :n_slots].copy(),
        )

    def tally(self, slots: Ints) -> TimetableTally:
        n_slots = self.slots or int(slots.max(initial=-1)) + 1
        return TimetableTally(self.enrollments, slots, n_slots, self.seats, self.per_day)

    def without_slots(self) -> "Question":
        """The same question, with as many slots as it takes."""
        return Question(self.graph, None, self.seats, self.per_day, self._allowed)


def _is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def _checked(name: str, value: int | None, most: int) -> int | None:
    if value is not None and not (_is_whole(value) and 1 <= value <= most):
        raise SettingsError(f"The {name} must be a whole number from 1 to {most:,}, not {excerpt(value)}.")
    return None if value is None else int(value)


def _checked_lists(graph: Graph, allowed: Allowed | None) -> Allowed:
    if allowed is not None and not isinstance(allowed, Mapping):
        raise ColoringError("allowed must map exams to their slots, such as {'Algebra': [0, 1]}.")
    exams = set(graph.labels)
    if unknown := [label_text(label) for label in allowed or () if label not in exams]:
        raise ColoringError(f"There are allowed slots for exams that are not there: {first_few(unknown)}.")
    return {label: _slots_of(label, listed) for label, listed in (allowed or {}).items()}


def _allowed_table(graph: Graph, allowed: Allowed, n_slots: int) -> Flags:
    number_of = {label: exam for exam, label in enumerate(graph.labels)}
    period = f"the {counted(n_slots, 'slot')} that there may be"
    table = np.ones((graph.n_vertices, n_slots), dtype=np.bool_)
    for label, listed in allowed.items():
        table[number_of[label]] = np.isin(np.arange(n_slots), list(listed))
        if not table[number_of[label]].any():
            raise SettingsError(f"{excerpt(label_text(label))} is allowed none of {period}.")
    for exam, pin in enumerate([] if graph.pins is None else graph.pins.tolist()):
        if pin >= 0:
            table[exam] &= np.arange(n_slots) == pin
            if not table[exam].any():
                where = f"beyond {period}" if pin >= n_slots else "that is not among its allowed slots"
                raise SettingsError(f"{excerpt(label_text(graph.labels[exam]))} is pinned to a slot {where}.")
    return table


def _slots_of(label: Hashable, listed: object) -> list[int]:
    if isinstance(listed, range) and listed.step > 0:
        listed = listed[:MAX_SLOTS]
    slots: list[Any] = list(listed) if isinstance(listed, Iterable) else [None]
    if not all(_is_whole(slot) and slot >= 0 for slot in slots):
        raise ColoringError(
            f"The allowed slots of {excerpt(label_text(label))} must be a list of whole numbers from 0, "
            f"not {excerpt(listed)}."
        )
    return [slot for slot in slots if slot < MAX_SLOTS]
