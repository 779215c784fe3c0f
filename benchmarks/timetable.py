"""`timetable` on the Toronto instances beside published costs, and on Nottingham's with its seats."""

import csv
import sys
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping
from itertools import combinations
from pathlib import Path
from statistics import mean

import colorlab
from benchmarks.common import published_folder, report

SECONDS = 20
NOTTINGHAM_SLOTS, NOTTINGHAM_SEATS = 23, 1550


def students_in(path: Path) -> list[set[str]]:
    """Read without ColorLab, like all of the recount."""
    lines = path.read_text(encoding="utf-8").splitlines()
    if path.suffix == ".stu":
        return [set(line.split()) for line in lines if line.strip()]
    exams_of = defaultdict(set)
    for student, exam in csv.reader(lines[1:]):
        exams_of[student].add(exam)
    return list(exams_of.values())


def recount(students: list[set[str]], coloring: Mapping[Hashable, int], n_slots: int) -> tuple[float, int]:
    """The cost, and the most seats that a slot needs."""
    slot_of = {str(exam).lstrip("0"): slot for exam, slot in coloring.items()}
    total, seats = 0, Counter[int]()
    for exams in students:
        slots = [slot_of[exam.lstrip("0")] for exam in exams]
        if len(set(slots)) < len(slots) or not all(0 <= slot < n_slots for slot in slots):
            raise AssertionError("A student has a clash, or an exam outside the slots.")
        seats.update(slots)
        total += sum(2 ** (5 - abs(a - b)) for a, b in combinations(slots, 2) if abs(a - b) <= 5)
    return total / len(students), max(seats.values())


def solved(path: Path, slots: int, seats: int | None = None) -> tuple[float, int]:
    result = colorlab.timetable(colorlab.read_graph(path), slots, seats, time_limit=SECONDS, seed=1)
    cost, fullest = recount(students_in(path), result.coloring, slots)
    if abs(cost - result.cost) > 1e-9:
        raise AssertionError(f"The cost for {path.name} is {cost}, not {result.cost}.")
    return cost, fullest


def measure() -> list[bool]:
    folder = published_folder().parent / "problems" / "exams"
    if not folder.is_dir():
        sys.exit(f"This benchmark needs the Toronto and Nottingham enrollments in {folder}.")
    with (folder / "expected.tsv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["published_mean_cost"]]
    print("instance | slots | cost | published mean | % above it | record")
    excesses = []
    for row in rows:
        cost, _ = solved(folder / row["file"], int(row["standard_slots"]))
        excesses.append(100 * (cost / float(row["published_mean_cost"]) - 1))
        figures = f"{cost:.3f}", row["published_mean_cost"], f"{excesses[-1]:+.2f}", row["record_cost"]
        print(row["file"], row["standard_slots"], *figures, sep=" | ", flush=True)
    print(f"It beats the published mean on {sum(excess < 0 for excess in excesses)} of {len(rows)}.")
    cost, fullest = solved(folder / "nottingham-1994.csv", NOTTINGHAM_SLOTS, NOTTINGHAM_SEATS)
    print(f"Nottingham has no clash in {NOTTINGHAM_SLOTS} slots, at a cost of {cost:.3f}.")
    return [
        report("Mean % above the published means", mean(excesses), at_most=2),
        report("Worst % above", max(excesses), at_most=7),
        report("Seats in Nottingham's fullest slot", fullest, at_most=NOTTINGHAM_SEATS),
    ]
