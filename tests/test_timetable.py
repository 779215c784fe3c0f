"""The search for a timetable, against brute force and a recount that shares no code with it."""

import random
from collections import Counter
from itertools import combinations, product

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import colorlab
from colorlab.graphs.formats import open_source
from colorlab.problems import problem_of
from colorlab.problems.problem import Request
from colorlab.problems.timetable import annealing, obstacles, placing
from colorlab.problems.timetable.allowed_text import read_allowed
from colorlab.problems.timetable.question import Question
from colorlab.problems.timetable.search import TimetableSearch, compile_search
from tests.helpers import REFERENCE, needs_reference

# A small timetable ends by its steps, long before this.
AMPLE = 600
TRIANGLE = [("Art", "Law"), ("Law", "Math"), ("Math", "Art")]


def enrolled(students):
    rows = [(f"s{number}", exam) for number, exams in enumerate(students) for exam in exams]
    return colorlab.as_graph(pd.DataFrame(rows, columns=["student", "exam"]))


def total_cost(students, slot_of):
    gaps = (abs(slot_of[a] - slot_of[b]) for exams in students for a, b in combinations(exams, 2))
    return sum(2 ** (5 - gap) for gap in gaps if 1 <= gap <= 5)


def affected(students, slot_of, seats):
    loads = Counter(slot_of[exam] for exams in students for exam in exams)
    unseated = sum(max(load - seats, 0) for load in loads.values()) if seats else 0
    return unseated + sum(len({slot_of[exam] for exam in exams}) < len(exams) for exams in students)


def every_timetable(exams, n_slots, allowed):
    choices = [[slot for slot in allowed.get(exam, range(n_slots)) if slot < n_slots] for exam in exams]
    return (dict(zip(exams, slots, strict=True)) for slots in product(*choices))


def small_case(seed):
    rng = random.Random(seed)
    students = [rng.sample("ABCDEF", rng.choice([1, 1, 2, 2, 3])) for _ in range(rng.randint(5, 12))]
    exams, n_slots = sorted(set().union(*students)), rng.randint(2, 4)
    seats = rng.choice([None, sum(map(len, students)) // n_slots + rng.randint(0, 2)])
    listed = rng.sample(exams, rng.choice([0, 2, 3]))
    return (
        students,
        exams,
        n_slots,
        seats,
        {exam: rng.sample(range(n_slots), rng.randint(1, 2)) for exam in listed},
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40))
def test_a_small_timetable_is_as_good_as_brute_force_finds(seed):
    students, exams, n_slots, seats, allowed = small_case(seed)
    result = colorlab.timetable(enrolled(students), n_slots, seats, AMPLE, allowed=allowed, workers=1)
    everyone = [(affected(students, each, seats), each) for each in every_timetable(exams, n_slots, allowed)]
    fewest = min(count for count, _ in everyone)
    assert all(slot in allowed.get(exam, range(n_slots)) for exam, slot in result.coloring.items())
    assert result.students_affected == affected(students, result.coloring, seats) == fewest
    assert result.cost == pytest.approx(total_cost(students, result.coloring) / len(students))
    assert (result.proper, result.impossible) == (fewest == 0, fewest > 0)
    if result.proper:
        least = min(total_cost(students, each) for count, each in everyone if count == 0)
        assert total_cost(students, result.coloring) == least
    elif witness := result.witness:
        part = [[exam for exam in each if exam in witness] for each in students]
        assert all(affected(part, each, seats) for each in every_timetable(witness, n_slots, allowed))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40, 60))
def test_the_fewest_slots_are_those_of_brute_force(seed):
    students, exams, _, seats, allowed = small_case(seed)
    result = colorlab.timetable(enrolled(students), None, seats, AMPLE, allowed=allowed, workers=1)

    def fits(n_slots):
        return any(not affected(students, each, seats) for each in every_timetable(exams, n_slots, allowed))

    if result.proper:
        assert affected(students, result.coloring, seats) == 0
        assert max(result.coloring.values()) + 1 == result.n_slots
        assert result.optimal
        assert not fits(result.n_slots - 1)
    else:
        assert result.impossible
        assert not fits(6)


@pytest.mark.parametrize(
    ("students", "options", "reason", "n_affected"),
    [
        (TRIANGLE, {"slots": 2}, 'in 2 slots: each two of "Art", "Law" and "Math" share a student.', 1),
        ([["Art"]] * 5 + [["Law"]], {"seats": 3}, ': "Art" has 5 students, and a slot has 3 seats.', 2),
        ([[e] for e in "AABBC"], {"slots": 2, "seats": 2}, "the exams need 5 seats, and 2 slots have 4.", 1),
        ([[e] for e in "AABBCC"], {"slots": 2, "seats": 3}, "placed in 2 slots, given 3 seats a slot.", 1),
        (
            [[e] for e in "AABBC"],
            {"seats": 3, "pins": {"A": 1, "B": 1}},
            '"A" and "B" need 4 seats, and are held to 1 slot with 3.',
            1,
        ),
        (
            [*TRIANGLE, ("Art", "Yoga")],
            {"slots": 6, "allowed": {"Art": [0, 1], "Law": [0, 1], "Math": [0, 1]}},
            '"Art", "Law" and "Math" cannot all be placed, given their pins and allowed slots.',
            1,
        ),
        (
            ["AB", "BC", "CD", "DE", "EA", "AF"],
            {"slots": 2},
            '"D" and "E" cannot all be placed in 2 slots',
            1,
        ),
    ],
)
def test_what_cannot_be_done_names_its_reason(students, options, reason, n_affected):
    result = colorlab.timetable(enrolled(students), time_limit=AMPLE, workers=1, **options)
    assert (result.impossible, result.proper, result.students_affected) == (True, False, n_affected)
    assert result.summary.startswith("It cannot be done")
    assert reason in result.summary
    assert "not valid" in result.summary


def test_what_is_neither_found_nor_refuted_is_not_called_impossible():
    result = colorlab.timetable(colorlab.generate("mycielski:8"), 7, time_limit=0)
    assert (result.proper, result.impossible) == (False, False)
    assert "was found in the time, though there may be one" in result.summary


def test_pins_keep_their_numbers_and_slots_stay_empty():
    result = colorlab.timetable(TRIANGLE, 13, time_limit=AMPLE, pins={"Law": 6}, allowed={"Art": range(6)})
    assert (result.coloring, result.cost, result.n_slots) == ({"Art": 0, "Law": 6, "Math": 12}, 0, 13)
    assert colorlab.timetable(TRIANGLE, time_limit=AMPLE, pins={"Law": 6}).n_slots == 7


def test_slots_a_day_put_a_night_between_exams_where_the_cost_does_not_care():
    ends = {"Art": [2], "Law": [1, 3]}
    for per_day, slot in ((2, 1), (3, 3)):
        result = colorlab.timetable([("Art", "Law")], 4, time_limit=AMPLE, per_day=per_day, allowed=ends)
        assert (result.coloring["Law"], result.cost, result.back_to_back) == (slot, 16, 0)


@pytest.mark.parametrize("seats", [None, 300])
def test_slots_with_more_exams_than_a_word_has_bits_are_counted_rightly(seats, monkeypatch):
    rng = random.Random(1)
    students = [rng.sample(range(900), 2) for _ in range(850)]
    graph, spread, costs_seen = enrolled(students), annealing.spread, []

    def checked(session, tables, rivals, costs, leeways, _, stream):
        before = total_cost(students, dict(zip(graph.labels, rivals[0].tolist(), strict=True)))
        spread(session, tables, rivals, costs, leeways, 50, stream)
        slot_of = dict(zip(graph.labels, rivals[0].tolist(), strict=True))
        assert (costs[0], affected(students, slot_of, seats)) == (total_cost(students, slot_of), 0)
        costs_seen.append((before, costs[0]))

    compile_search()
    monkeypatch.setattr(annealing, "spread", checked)
    assert colorlab.timetable(graph, 6, seats, time_limit=0, workers=1).proper
    assert any(before != after for before, after in costs_seen)


def test_any_graph_counts_an_edge_as_a_student_and_a_seed_repeats_a_small_timetable():
    graph = nx.petersen_graph()
    result = colorlab.timetable(graph, 5, time_limit=AMPLE)
    assert result.cost == total_cost(graph.edges, result.coloring) / 15
    assert colorlab.verify(graph, result).proper
    assert result.coloring == colorlab.timetable(graph, 5, time_limit=AMPLE).coloring
    assert colorlab.timetable([]).coloring == {}


def test_a_stopped_search_gives_a_timetable_and_more_time_never_a_worse_one():
    graph = colorlab.pose(nx.gnp_random_graph(150, 0.1, seed=1), "timetable")
    first = TimetableSearch(Question(graph, 12), AMPLE, 1).run(lambda search: search.stop())
    assert (first.proper, first.stop_reason) == (True, "interrupted")
    options = {"slots": 12, "seats": None, "per_day": None, "allowed": ""}
    assert (
        problem_of(graph).search(Request(graph, options, 0, 2, first)).run(lambda _: None).cost <= first.cost
    )


@pytest.mark.parametrize(
    ("slots", "limits", "enough"),
    [
        (2, {"allowed": dict.fromkeys("abc", (0, 1))}, None),
        (2, {"allowed": {"a": [0, 1], "b": [0, 1], "c": iter([0, 1, 6])}}, 7),
        (1, {"pins": {"a": 0}, "allowed": {"b": [0, 4]}}, 5),
    ],
)
def test_the_slots_that_are_called_enough_keep_the_pins_and_lists(slots, limits, enough):
    result = colorlab.timetable(nx.complete_graph("abc"), slots, time_limit=AMPLE, **limits)
    assert (result.impossible, result.enough_slots) == (True, enough)


def test_compiling_leaves_no_kernel_for_later():
    compile_search()
    kernels = annealing.spread, annealing.ease, placing.fit, obstacles.exhaust
    colorlab.timetable(enrolled(TRIANGLE), 2, 3, time_limit=0, per_day=2)
    assert [len(kernel.signatures) for kernel in kernels] == [1, 1, 1, 1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"slots": 0}, "slots must be a whole number from 1 to 500"),
        ({"seats": 2.5}, "seats must be a whole number"),
        ({"per_day": True}, "slots per day must be a whole number"),
        ({"time_limit": None}, "needs a time limit"),
        ({"slots": 3, "pins": {"Art": 3}}, '"Art" is pinned to a slot beyond the 3 slots'),
        ({"pins": {"Art": 3}, "allowed": {"Art": [1]}}, "not among its allowed slots"),
        ({"slots": 3, "allowed": {"Art": [5]}}, '"Art" is allowed none of the 3 slots'),
        ({"allowed": {"Art": 1}}, "must be a list of whole numbers"),
        ({"allowed": {"Yoga": [1]}}, "exams that are not there: Yoga"),
    ],
)
def test_a_question_that_makes_no_sense_is_refused(options, message):
    with pytest.raises(colorlab.ColorLabError, match=message):
        colorlab.timetable(TRIANGLE, **options)


def lists_in(text):
    graph = colorlab.as_graph([("Art, modern", "E=mc2"), ("101 Law", 7)])
    return read_allowed(open_source(text, "lists", colorlab.Limits()), graph)


@pytest.mark.parametrize(
    "text",
    [
        "Art, modern=1-3, 9; E=mc2=2; 101 Law=4; 7=7",
        "E=mc2 = 2, Art, modern = 1 2 3 9, 101 Law=4, 7=7",
        "7=7\n101 Law=4\nArt, modern=9\nArt, modern=1–3\nE=mc2=2\n",
        'exam,slots\n"Art, modern","1-3, 9"\nE=mc2,2\n101 Law,4\n7,7\n',
        "E=mc2\t2\nArt, modern\t1\t2\t3\t9\n101 Law\t4\n7\t7",
    ],
)
def test_allowed_slots_are_written_from_one(text):
    assert lists_in(text) == {"Art, modern": {0, 1, 2, 8}, "E=mc2": {1}, "101 Law": {3}, 7: {6}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("7=0", "count from 1"),
        ("7=3-1", "upward"),
        ("7=", "has none"),
        ("Yoga=1", "no exam"),
        ("7=May", "May"),
    ],
)
def test_allowed_slots_that_cannot_be_read_are_refused(text, message):
    with pytest.raises(colorlab.ColoringError, match=message):
        lists_in(text)


@needs_reference
@pytest.mark.slow
def test_nottingham_fits_its_slots_and_seats():
    path = REFERENCE / "problems" / "exams" / "nottingham-1994.csv"
    search = TimetableSearch(Question(colorlab.read_graph(path), 23, 1550), AMPLE, 1)
    result = search.run(lambda search: search.stop() if "Spreading" in search.progress else None)
    table = pd.read_csv(path)
    table["slot"] = table["exam"].map(result.coloring)
    assert not table.duplicated(["student", "slot"]).any()
    assert np.bincount(table["slot"]).max() <= 1550
    assert table["slot"].max() < 23
