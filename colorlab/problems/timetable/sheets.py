"""A timetable as tables for people, who count slots and days from 1. Any result for the graph will do."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import distinct_texts, label_cells, label_text
from colorlab.phrases import counted
from colorlab.problems.timetable.exams import enrollments_of
from colorlab.problems.timetable.tally import TimetableTally
from colorlab.solver.result import Result

Row = list[object]
OUT_OF_SCOPE = "Rooms and invigilators are not planned."


class Sheets:
    """The tables of one timetable. Each begins with its header."""

    def __init__(self, graph: Graph, result: Result) -> None:
        slots = np.array([result.coloring[label] for label in graph.labels], dtype=np.int32)
        # Only the search for a timetable knows of seats and days.
        self._is_searched = hasattr(result, "n_slots")
        n_slots = getattr(result, "n_slots", int(slots.max(initial=-1)) + 1)
        limits = (getattr(result, name, None) for name in ("seats", "per_day"))
        self._tally = TimetableTally(enrollments_of(graph), slots, n_slots, *limits)
        self._graph, self._result, self._names = graph, result, distinct_texts(graph)

    def exams(self) -> Iterator[Row]:
        tally, cells, sizes = self._tally, label_cells(self._graph), self._tally.enrollments.sizes.tolist()
        faults = defaultdict[int, list[str]](list)
        for first, second, shared in tally.clashing_pairs.tolist():
            for exam, other in ((first, second), (second, first)):
                faults[exam].append(f"Clashes with {self._names[other]} for {counted(shared, 'student')}.")
        shortfalls = tally.shortfalls.tolist()
        for exam in np.flatnonzero(tally.shortfalls[tally.slots]).tolist():
            faults[exam].append(f"Its slot lacks {counted(shortfalls[tally.slots[exam]], 'seat')}.")
        yield ["exam", *self._time_titles, "students", *["not_valid_because"] * bool(faults)]
        for exam in np.argsort(tally.slots, kind="stable").tolist():
            fault = [" ".join(faults.get(exam, ()))] * bool(faults)
            yield [cells[exam], *self._time(int(tally.slots[exam])), sizes[exam], *fault]

    def seats(self) -> Iterator[Row]:
        tally, is_limited = self._tally, self._tally.seats is not None
        counts = np.bincount(tally.slots, minlength=tally.n_slots)
        yield [*self._time_titles, "exams", "seats_needed", *["seats", "seats_short"] * is_limited]
        for slot, (n_exams, load, short) in enumerate(np.c_[counts, tally.loads, tally.shortfalls].tolist()):
            yield [*self._time(slot), n_exams, load, *[tally.seats, short] * is_limited]

    def students(self) -> Iterator[Row]:
        """A row for each clash, each two slots in a row and each crowded day of a student."""
        tally, ids = self._tally, self._tally.enrollments.student_ids
        _, slots, exams = tally.diaries
        yield ["student", "issue", *["day"] * (tally.per_day is not None), "first_slot", "last_slot", "exams"]
        concerned = np.concatenate([tally.with_clash, tally.with_back_to_back, tally.with_crowded_day])
        for student in np.unique(concerned).tolist():
            own = slice(*tally.enrollments.offsets[student : student + 2].tolist())
            name = f"Student {student + 1}" if ids is None else label_text(ids[student])
            for issue, entries in self._issues(
                list(zip(slots[own].tolist(), exams[own].tolist(), strict=True))
            ):
                first, last = entries[0][0], entries[-1][0]
                names = "; ".join(self._names[exam] for _, exam in entries)
                yield [name, issue, *self._time(first)[1:2], first + 1, last + 1, names]

    def summary(self) -> Iterator[Row]:
        tally = self._tally
        yield ["figure", "value"]
        yield ["Valid", f"NO: {counted(tally.n_affected, 'student')} affected" if tally.n_affected else "Yes"]
        unspread = "It comes from coloring the exams, which does not spread them or count seats."
        yield ["Outcome", self._result.summary if self._is_searched else unspread]
        if self._is_searched and tally.n_affected and (witness := getattr(self._result, "witness", ())):
            yield ["Exams in the way", "; ".join(map(label_text, witness))]
        yield ["Exams", len(self._names)]
        yield ["Students", tally.enrollments.n_students]
        yield ["Slots", tally.n_slots]
        yield ["Slots a day", tally.per_day or "Not given, so any two slots in a row are back to back."]
        yield ["Seats a slot", tally.seats or "Not limited"]
        yield ["Cost", round(tally.cost, 4)]
        yield ["Students with a clash", len(tally.with_clash)]
        yield ["Students with exams back to back", len(tally.with_back_to_back)]
        crowded = "Unknown without slots a day" if tally.per_day is None else len(tally.with_crowded_day)
        yield ["Students with more than two exams in a day", crowded]
        if tally.enrollments.student_ids is None:
            yield ["Students' ids", "There were none, so the students are numbered as they were read."]
        yield ["Scope", OUT_OF_SCOPE]

    def by_slot(self) -> Iterator[Row]:
        tally = self._tally
        yield [*self._time_titles[:2], "students", "exams"]
        for slot, load in enumerate(tally.loads.tolist()):
            names = ", ".join(self._names[exam] for exam in np.flatnonzero(tally.slots == slot))
            yield [*self._time(slot)[:2], load, names]

    @property
    def _time_titles(self) -> list[str]:
        return ["slot"] if self._tally.per_day is None else ["slot", "day", "sitting"]

    def _time(self, slot: int) -> list[int]:
        per_day = self._tally.per_day
        return [slot + 1] if per_day is None else [slot + 1, slot // per_day + 1, slot % per_day + 1]

    def _issues(self, diary: list[tuple[int, int]]) -> Iterator[tuple[str, list[tuple[int, int]]]]:
        per_day = self._tally.per_day
        by_slot = {slot: list(entries) for slot, entries in groupby(diary, lambda entry: entry[0])}
        for slot, entries in by_slot.items():
            if len(entries) > 1:
                yield "clash", entries
            if slot + 1 in by_slot and (per_day is None or (slot + 1) % per_day):
                yield "back to back", entries + by_slot[slot + 1]
        if per_day is not None:
            for _, day in groupby(diary, lambda entry: entry[0] // per_day):
                if len(entries := list(day)) > 2:
                    yield "more than two in a day", entries
