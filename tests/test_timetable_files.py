"""A timetable's files, its command, and what never leaves with it."""

import base64
import gzip
import json
import re
import runpy
from contextlib import suppress

import openpyxl
import pandas as pd
import pytest

import colorlab
from colorlab.player.best_known import best_known_message
from colorlab.views.exports import exports_for
from colorlab.views.recipes import Origin, link_parameters
from tests.helpers import HOSTILE_LABELS, ROOT

ENROLLMENTS = """student,exam
zq-ann,Art
zq-ann,Law
zq-ann,Math
zq-bob,Math
zq-bob,Yoga
zq-cy,Art
"""
PINS = {"Art": 0, "Law": 1, "Math": 2, "Yoga": 3}


@pytest.fixture
def graph():
    return colorlab.parse_graph(ENROLLMENTS)


def written(graph, result, path):
    colorlab.export(graph, result, path)
    return pd.read_csv(path, keep_default_na=False).to_numpy().tolist()


def sheets_of(graph, result, path):
    colorlab.export(graph, result, path)
    return {sheet.title: [list(row) for row in sheet.values] for sheet in openpyxl.load_workbook(path)}


def test_the_files_have_the_timetable_its_seats_and_its_hard_pressed_students(graph, tmp_path):
    result = colorlab.timetable(graph, 5, 2, per_day=3, pins=PINS, workers=1)
    exams = [["Art", 1, 1, 1, 2], ["Law", 2, 1, 2, 1], ["Math", 3, 1, 3, 2], ["Yoga", 4, 2, 1, 1]]
    students = [
        ["zq-ann", "back to back", 1, 1, 2, "Art; Law"],
        ["zq-ann", "back to back", 1, 2, 3, "Law; Math"],
        ["zq-ann", "more than two in a day", 1, 1, 3, "Art; Law; Math"],
    ]
    assert written(graph, result, tmp_path / "t.csv") == exams
    assert written(graph, result, tmp_path / "t.students.csv") == students
    seats = written(graph, result, tmp_path / "t.seats.csv")
    assert [(row[0], row[4]) for row in seats] == [(1, 2), (2, 1), (3, 2), (4, 1), (5, 0)]
    sheets = sheets_of(graph, result, tmp_path / "t.xlsx")
    assert [sheets[name][1:] for name in ("Timetable", "Seats", "Students")] == [exams, seats, students]
    summary = dict(sheets["Summary"])
    assert (summary["Valid"], summary["Cost"]) == ("Yes", round((16 + 16 + 8 + 16) / 3, 4))
    assert (result.back_to_back, result.crowded_days) == (1, 1)


def test_a_walks_result_is_written_too_and_a_clash_is_marked(graph, tmp_path):
    result = colorlab.solve(graph, k=2, seed=1, max_iterations=200)
    assert sum("Clashes with" in row[-1] for row in written(graph, result, tmp_path / "t.csv")) == 2
    assert ["zq-ann", "clash"] in [row[:2] for row in written(graph, result, tmp_path / "t.students.csv")]
    assert dict(sheets_of(graph, result, tmp_path / "t.xlsx")["Summary"])["Valid"] == "NO: 1 student affected"


def test_a_lack_of_seats_is_marked(graph, tmp_path):
    result = colorlab.timetable(graph, 4, 1, pins=PINS, workers=1)
    lacking = "Its slot lacks 1 seat."
    assert [row[-1] for row in written(graph, result, tmp_path / "t.csv")] == [lacking, "", lacking, ""]
    assert dict(sheets_of(graph, result, tmp_path / "t.xlsx")["Summary"])["Exams in the way"] == "Art; Math"


def test_names_stay_text(tmp_path):
    names = [*HOSTILE_LABELS, "@SUM(A1)", "#N/A", "007", "bell\a"]
    rows = [(student, exam) for student in ("=cmd|x", "+1+1") for exam in names]
    graph = colorlab.as_graph(pd.DataFrame(rows, columns=["student", "exam"]))
    result = colorlab.solve(graph, seed=1)
    for ending in (".csv", ".students.csv"):
        cells = [cell for row in written(graph, result, tmp_path / f"t{ending}") for cell in row]
        assert not any(str(cell).startswith(("=", "+", "@")) for cell in cells)
    sheets = sheets_of(graph, result, tmp_path / "t.xlsx")
    assert {row[0] for row in sheets["Timetable"][1:]} == {*names[:-1], "bell\\x07"}
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_the_board_gets_the_slots_of_the_files(graph, tmp_path):
    graph = colorlab.with_pins(graph, {"Law": 7})
    result = colorlab.timetable(graph, 12, allowed={"Art": [1], "Math": [10], "Yoga": [4]}, workers=1)
    message = best_known_message(graph, result)
    # The board heads a run's colors with the user's numbers, the pinned ones first.
    heads = [8, *(slot for slot in range(1, 13) if slot != 8)]
    on_board = {exam: heads[color] for exam, color in zip(graph.labels, message["colors"], strict=True)}
    in_file = {row[0]: row[1] for row in written(graph, result, tmp_path / "t.csv")}
    assert on_board == in_file == {"Art": 2, "Law": 8, "Math": 11, "Yoga": 5}
    assert len(message["palette"]) == 12


def unpacked(content):
    """A file, and what is packed in it."""
    pieces = [content]
    for text in re.findall(rb"[A-Za-z0-9+/]{24,}={0,2}", content):
        with suppress(ValueError):
            pieces.append(base64.b64decode(text))
    return b"".join(
        gzip.decompress(piece) if piece.startswith(b"\x1f\x8b\x08") else piece for piece in pieces
    )


@pytest.mark.slow
def test_students_ids_are_only_in_the_files_that_list_students(graph, tmp_path):
    settings = colorlab.Settings(seed=1)
    with_ids = set()
    for kind in exports_for(graph).keys() - {"png", "gif", "xlsx"}:
        colorlab.export(graph, settings, tmp_path / kind, kind=kind)
        content = unpacked((tmp_path / kind).read_bytes())
        assert b"Yoga" in content or kind in ("seats", "trace", "students")
        with_ids |= {kind} if b"zq-" in content else set()
    assert with_ids == {"students"}
    for origin in (Origin(text=ENROLLMENTS), Origin(file_name="in.csv", content=ENROLLMENTS.encode())):
        assert "zq-" not in str(link_parameters(origin, settings))


def test_the_command_counts_slots_from_one_and_takes_its_own_file_as_pins(cli, tmp_path):
    (tmp_path / "in.csv").write_text(ENROLLMENTS)
    flags = ["--slots", "9", "--pins", "Law=5", "--allowed", "Art=1-2, Yoga=1"]
    code, out, _ = cli("timetable", "in.csv", *flags, "-o", "t.csv", "-o", "t.xlsx")
    assert code == 0
    assert out.startswith("4 exams fit in 9 slots with no clash, at a cost of 1.33.")
    slots = dict(pd.read_csv(tmp_path / "t.csv")[["exam", "slot"]].to_numpy())
    assert slots == {"Art": 1, "Yoga": 1, "Law": 5, "Math": 9}
    assert cli("verify", "in.csv", "t.csv")[0] == 0
    again = json.loads(cli("timetable", "in.csv", "--pins", "t.csv", "--json")[1])
    assert again["coloring"] == {exam: slot - 1 for exam, slot in slots.items()}


def test_the_command_fails_where_a_student_is_affected(cli, tmp_path):
    (tmp_path / "in.csv").write_text(ENROLLMENTS)
    code, out, _ = cli("timetable", "in.csv", "--seats", "1")
    assert code == 1
    assert "2 students have no seat" in out
    assert cli("timetable", "in.csv", "-o", "in.csv")[0] == 2
    assert (tmp_path / "in.csv").read_text() == ENROLLMENTS


@pytest.mark.slow
def test_the_example_turns_a_spreadsheet_into_a_workbook(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.argv", ["example"])
    runpy.run_path(str(ROOT / "examples" / "timetable_from_spreadsheet.py"), run_name="__main__")
    enrollments = pd.read_excel("enrollments.xlsx", engine="calamine")
    table = enrollments.merge(pd.read_excel("timetable.xlsx", "Timetable", engine="calamine"), on="exam")
    assert len(table) == len(enrollments)
    assert not table.duplicated(["student", "slot"]).any()
