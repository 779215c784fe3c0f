"""One small file of each kind that people really have. Most hold the paw: a triangle with one edge more."""

import csv
import io
import json
import struct
from itertools import pairwise
from pathlib import Path

import networkx as nx
import openpyxl
import pytest

import colorlab
from colorlab import GraphError, parse_graph
from colorlab.graphs.formats.alternatives import sized_alternatives
from colorlab.graphs.reading import Loss
from colorlab.graphs.subjects import Enrollments
from tests.helpers import REFERENCE, edge_set, edges_of, is_colorable, reference_rows

INPUTS = Path(__file__).with_name("inputs")
EXPECTED = list(csv.DictReader((INPUTS / "expected.tsv").read_text().splitlines(), delimiter="\t"))

NUMBERS, LETTERS = "1 2\n1 3\n2 3\n3 4\n", "A B\nA C\nB C\nC D\n"
MATRIX = "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n"
NEIGHBORS = {"A": "BC", "B": "AC", "C": "ABD", "D": "C"}


def lists(form, gap):
    return "".join(form.format(vertex, gap.join(others)) + "\n" for vertex, others in NEIGHBORS.items())


def edges(form):
    return "".join(form.format(*line.split()) + "\n" for line in LETTERS.splitlines())


PAWS = [
    "V={a,b,c,d}; E={ab,ac,bc,cd}",
    "V = {a, b, c, d}\nE = {ab, ac, bc, cd}",
    "4\nA B C D\n" + MATRIX,
    "4 3\nA B C D\nR G B\n" + MATRIX,
    MATRIX.replace("\n", ";\n"),
    MATRIX.replace("0", "F").replace("1", "T"),
    "int graph[4][4] = {{0,1,1,0},\n{1,0,1,0},\n{1,1,0,1},\n{0,0,1,0}};",
    "4\n" + " ".join(MATRIX.split()),
    "4\n1 1 0\n1 0\n1\n",
    "0\n1 0\n1 1 0\n0 0 1 0\n",
    "4\n0 5 7 999\n5 0 2 999\n7 2 0 4\n999 999 4 0\n",
    edges("edge({}, {})."),
    "near(X, Y) :-\n  edge(X, Y);\n  edge(Y, X). % Both ways.\n" + edges("edge({}, {})."),
    edges('g.add_edge("{}", "{}")'),
    edges("Edge: {} {}"),
    edges("e {} {}"),
    edges("{} != {}"),
    edges("{}{}"),
    *(edges(form) for form in ("{}->{}:5", "{}-{} = 2.5", "{} -- {} [7]", "{} - {} (7)")),
    *(edges(form) for form in ("{} -5-> {}", "{} --5-- {}", "{}-{}-5")),
    "1->2,50\n1->3,10\n2->3,10\n3->4,20\n",
    "1->2:5\n1->3:1\n2->3:1\n3->4:2\n",
    "p 4, 4, 3 colors\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "1 2;1 3;2 3;3 4",
    "1,2 1,3 2,3 3,4",
    "3 4 (0 1) (0 2) (1 2) (2 3) (-1 -1)",
    "4 4 67% 3 1\n" + NUMBERS,
    "Red Green Blue\n" + LETTERS,
    "4\n4\n" + NUMBERS + "Time to generate: 12 ms\n",
    "Colors: red, green, blue\n" + lists("{}: {}", ", "),
    "A: B and C\nB: A and C\nC: A, B and D\nD: C\n",
    "A\tB\n\tC\nB\tA\n\tC\nC\tA\n\tB\n\tD\nD\tC\n",
    "Name|Id|Neighbor|Neighbor id\n" + edges("{0}, AL|0{0}|{1}, AL|0{1}"),
    "Exam 1,Exam 2,Conflict\nMath,Art,1\nMath,Law,1\nArt,Law,1\nLaw,Music,1\nMath,Music,0\n",
    lists("adjacent({}, [{}]).", ", "),
    lists("{} ({})", ", "),
    lists("{} {{{}}}", " "),
    lists("{}>{}", ","),
    "Graph 2:\nK=3\n" + lists("{} --> {}", " "),
    lists("{} borders {}", ", "),
    lists("Node {} is joined to: {}", " "),
    lists("{}:red:{}", ","),
    lists("{}\n{}", " "),
    lists("{}:\n  {}", "\n  "),
    lists("#{}\n{}", "/")
    .replace("A", "New Avon")
    .replace("B", "Bute")
    .replace("C", "Cork")
    .replace("D", "Derry"),
    lists("{}{}", ""),
    "Neighbors,Region\n" + lists('"{1}",{0}', ", "),
    "1) 2 3\n2) 1 3\n3) 1 2 4\n4) 3\n",
    "2 3\n3\n4\n\n\nAnn Bo Cy Di\n",
    json.dumps([[vertex, list(others)] for vertex, others in NEIGHBORS.items()]),
    json.dumps([{vertex: list(others)} for vertex, others in NEIGHBORS.items()]),
    json.dumps({"nodes": [{"id": vertex, "links": list(others)} for vertex, others in NEIGHBORS.items()]}),
    "\n".join(json.dumps({"id": vertex, "n": list(others)}) for vertex, others in NEIGHBORS.items()),
]
WITH_AN_ISLAND = [
    "Vertices: A, B, C, D, E\nEdges: (A,B), (A,C), (B,C), (C,D)",
    "Name: paw\nDirected: no\n--- List of vertices\n1 a\n2 b\n3 c\n4 d\n5 e\n--- List of edges\n" + NUMBERS,
    "Number of nodes: 5\nNumber of edges: 4\nEdges:\n" + NUMBERS,
    "n = 5;\nedges = [| 1,2 | 1,3 | 2,3 | 3,4 |];\n",
    "5\n103 188\n344 139\n452 306\n349 484\n90 399\n" + NUMBERS,
    "5 4\n2 0 1 2 1\n" + NUMBERS,
    "node(1..5).\nedge(1,2). edge(1,3).\nedge(2,3). edge(3,4).\n",
    "v A\nv B\nv C\nv D\nv E\n" + edges("e {} {}"),
    "W;A;B;C;D;E\n" + edges("K;{};{}"),
    "<graphml><graph>"
    + "".join(f'<node id="{name}"/>' for name in "ABCDE")
    + edges('<edge vertex1="{}" vertex2="{}"/>')
    + "</graph></graphml>",
    "p edge 5 4\n" + NUMBERS,
    "p edge 5\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "<graph>"
    + "".join(f'<vertex id="{name}"/>' for name in "ABCDE")
    + edges('<edge v1="{}" v2="{}"/>')
    + "</graph>",
    "State,Borders\n" + lists('{},"{}","1,2"', ", ") + 'E,"None","3,4"\n',
]
STUDENTS = {"Ann": ["Math", "Art", "Law"], "Bob": ["Law", "Music"], "Cy": ["Math", "Art"], "Di": ["Music"]}
ROSTERS = {"Math": ["Ann", "Cy"], "Art": ["Ann", "Cy"], "Law": ["Ann", "Bob"], "Music": ["Bob", "Di"]}
MARKS = ["1,1,1,0", "0,0,1,1", "1,1,0,0", "0,0,0,1"]


def mark_sheet(header, form):
    rows = (
        form.format(student, marks, marks.count("1")) for student, marks in zip(STUDENTS, MARKS, strict=True)
    )
    return "\n".join([header.format(",".join(ROSTERS)), *rows, ""])


ENROLLMENTS = [
    *(json.dumps(each) for each in (STUDENTS, ROSTERS)),
    *("".join(f"{key}: {', '.join(names)}\n" for key, names in each.items()) for each in (STUDENTS, ROSTERS)),
    "".join(f"{exam}\n{students}\n\n" for exam, students in ROSTERS.items()),
    "".join("\n".join([student, str(len(exams)), *exams, ""]) for student, exams in STUDENTS.items()),
    "".join(f"{student},{exam}\n" for student, exams in STUDENTS.items() for exam in exams),
    "Name,Email,Electives\n" + "".join(f'{s},{s}@x.org,"{", ".join(e)}"\n' for s, e in STUDENTS.items()),
    "Math,Art,Law,Music\nAnn,Ann,Ann,Bob\nCy,Cy,Bob,Di\n",
    mark_sheet("Student,{}", "{},{}"),
    mark_sheet("Student,{}", "{},{}") + "Total,2,2,2,2\n",
    mark_sheet("Student,{},Total", "{},{},{}"),
    mark_sheet("Student,{},Remarks", "{},{},seen"),
    mark_sheet("{},Student", "{1},{0}"),
    json.dumps({"courses": list(ROSTERS), "conflicts": list(STUDENTS.values())}),
    json.dumps({"courses": [{"code": e, "students": s} for e, s in ROSTERS.items()], "rooms": [{"id": 1}]}),
]

CLUES = [
    (3 * row + row // 3 + cell) % 9 + 1 if (row * 4 + cell * 7) % 5 < 2 else 0
    for row in range(9)
    for cell in range(9)
]
DIGITS = "".join(map(str, CLUES))
GRID = [CLUES[start : start + 9] for start in range(0, 81, 9)]


def grid(blank, gap="", form="{}"):
    return "\n".join(form.format(gap.join(str(clue or blank) for clue in row)) for row in GRID)


SUDOKUS = [
    "".join("|" + "|".join(str(clue or "\u00a0") for clue in row) + "|\n" for row in GRID),
    DIGITS,
    " ".join(DIGITS),
    str(CLUES),
    str(GRID),
    json.dumps({"board": [[clue or None for clue in row] for row in GRID]}),
    "Grid 01\n" + grid("0"),
    f"id;difficulty;puzzle\n1;2.5;{DIGITS}\n2;0.5;{DIGITS[::-1]}\n",
    grid(".").replace("\n", "/"),
    grid(" "),
    grid("", ","),
    grid("", "\t"),
    "Puzzle,,,,,,,,\n,,,,,,,,\n" + grid("0", ","),
    "\n".join(" ".join(f"{clue:.18e}" for clue in row) for row in GRID),
    "\n".join(",".join(f"{clue:.1f}" for clue in row) for row in GRID),
    "\n".join(f"{cell} {clue}" for cell, clue in enumerate(CLUES) if clue),
    "\n".join(f"{cell // 9 + 1},{cell % 9 + 1},{clue}" for cell, clue in enumerate(CLUES) if clue),
    grid("-1", " "),
    grid(".", form="!{}!\n---!---!---"),
    grid("·", " "),
    grid(" ", " | ", "| {} |\n+---+---+"),
    grid(".", " │ ", "║ {} ║\n╟───┼───╢"),
    "  1 2 3 4 5 6 7 8 9\n" + grid(".", " ", "A {}"),
]


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_each_input_is_its_graph(row):
    graph = colorlab.read_graph(INPUTS / row["file"])
    assert (graph.n_vertices, graph.n_edges) == (int(row["vertices"]), int(row["edges"]))
    if graph.n_vertices < 10:
        fewest = next(k for k in range(1, 10) if is_colorable(colorlab.to_networkx(graph), k))
        assert fewest == int(row["colors"])
    assert graph.reading.sentence.startswith("Read ")


@pytest.mark.parametrize("text", PAWS + WITH_AN_ISLAND, ids=lambda text: text[:30])
def test_the_paw_in_every_dress(text):
    paw = nx.parse_edgelist(LETTERS.splitlines())
    paw.add_nodes_from("E" if text in WITH_AN_ISLAND else "")
    graph = parse_graph(text)
    assert nx.is_isomorphic(colorlab.to_networkx(graph), paw)
    assert graph.subject is None


@pytest.mark.parametrize("text", ENROLLMENTS, ids=lambda text: text[:30])
def test_enrollments_in_every_shape(text):
    graph = parse_graph(text)
    assert edge_set(graph) == edges_of(("Math", "Art"), ("Math", "Law"), ("Art", "Law"), ("Law", "Music"))
    assert isinstance(graph.subject, Enrollments)
    assert graph.subject.n_students == 4


def test_long_lists_in_brackets_are_not_cut_into_cells():
    rosters = {f"Course_{n}": [f"Std_{s}" for s in range(20 * n, 20 * n + 40)] for n in range(4)}
    graph = parse_graph("".join(f"{exam}\n{own}\n\n" for exam, own in rosters.items()), "enrollments.csv")
    assert edge_set(graph) == edges_of(*pairwise(rosters))


def test_a_second_delimiter_is_not_left_in_the_names():
    rosters = {f"CS10{n}": [f"{s:05}" for s in range(20 * n, 20 * n + 40)] for n in range(4)}
    graph = parse_graph("".join(f"{exam}#{','.join(own)}\n" for exam, own in rosters.items()))
    assert edge_set(graph) == edges_of(*pairwise(rosters))


def test_the_sheet_whose_titles_name_students_and_exams_is_read():
    book = openpyxl.Workbook()
    for name, rows in (
        ("Courses", [("course", "students"), ("Math", 2), ("Art", 1)]),
        ("Takers", [("student_id", "exam_id"), (1, "Math"), (1, "Art"), (2, "Math")]),
    ):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    assert edge_set(parse_graph(file.getvalue())) == edges_of(("Math", "Art"))


def old_workbook(rows):
    """An Excel 97 file: one sheet of BIFF8 records, as the only stream of a compound file."""

    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def part(kind, records):
        return record(0x809, struct.pack("<HH12x", 0x600, kind)) + b"".join(records) + record(0xA)

    def cell(row, column, value):
        if isinstance(value, str):
            return record(0x204, struct.pack("<4HB", row, column, 0, len(value), 0) + value.encode())
        return record(0x203, struct.pack("<3Hd", row, column, 0, value))

    def contents(sheet_start):
        return part(0x5, [record(0x85, struct.pack("<IHBB", sheet_start, 0, 5, 0) + b"Sheet")])

    def entry(name, kind, child, start, size):
        text = (name + "\0").encode("utf-16-le")
        return struct.pack("<64sHBB3i36xiQ", text, len(text), kind, 1, -1, -1, child, start, size)

    cells = [cell(row, column, value) for row, each in enumerate(rows) for column, value in enumerate(each)]
    # A shorter stream would have to go into mini sectors.
    stream = (contents(len(contents(0))) + part(0x10, cells)).ljust(4096, b"\0")
    mark = bytes.fromhex("d0cf11e0a1b11ae1")
    header = struct.pack("<8s16x5H6x9i", mark, 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, -2, 0, -2, 0)
    chains = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, len(stream))
    sectors = (
        (header + bytes(4)).ljust(512, b"\xff") + chains.ljust(512, b"\xff") + directory.ljust(512, b"\0")
    )
    return sectors + stream


def test_an_old_workbook_is_read_and_half_of_one_is_refused():
    content = old_workbook([("from", "to"), (1, 2), (2, 3), (3, 1), (3, 7)])
    assert edge_set(parse_graph(content, "edges.xls")) == edges_of((1, 2), (2, 3), (3, 1), (3, 7))
    with pytest.raises(GraphError, match="damaged"):
        parse_graph(content[:1000], "edges.xls")


@pytest.mark.parametrize("header", ["from,to,length", "city 1,city 2,length"])
@pytest.mark.parametrize("units", ["city,city,km", "(name),(name),(km)", "[from],[to],", "-,-,km", ",,km"])
@pytest.mark.parametrize("names", [("Ely", "Hull", "York"), (1, 2, 3)])
def test_a_row_of_units_is_no_vertex(header, units, names):
    graph = parse_graph("{0}\n{1}\n{2},{3},50\n{3},{4},60\n{4},{2},70\n".format(header, units, *names))
    assert set(graph.labels) == set(names)


@pytest.mark.parametrize(
    ("row", "names"), [("Iona,,unknown", {"Iona"}), ("Iona,Mull,unknown", {"Iona", "Mull"})]
)
def test_a_first_row_with_a_word_for_its_weight_is_data(row, names):
    graph = parse_graph(f"from,to,length\n{row}\nEly,Hull,50\nHull,York,60\n")
    assert set(graph.labels) == {"Ely", "Hull", "York", *names}


def test_a_second_counted_list_is_not_added_to_the_edges():
    graph = parse_graph("5 6 2\n1 2\n2 3\n3 4\n4 5\n5 1\n2 5\n1 3\n4 2\n")
    assert edge_set(graph) == edges_of(*pairwise([1, 2, 3, 4, 5, 1]), (2, 5))
    assert any(isinstance(note, Loss) and "line 8" in note for note in graph.notes)


RING = list(pairwise([1, 2, 3, 4, 5, 6, 7, 8, 1]))


def ring(form):
    return "".join(form.format(*edge) + "\n" for edge in RING)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("8 8\n1 5\n" + ring("{} {} 30"), 2),
        ("8\n8\n1 5\n" + ring("{} {} 30"), 3),
        ("8 8\n" + ring("{}") + ring("{} {}") + "0 2 0 0 1 0 0 0\n", 18),
        ("8\n" + ring("{} {} 1") + "$\n" + 2 * ("Colors found:\n" + ring("\tVertex {}: color {}")), 10),
        ("".join(f"{a} --> {b} {(a - 2) % 8 + 1}\n" for a, b in RING) + "1<->5 2<->6 3<->7\n", 9),
    ],
)
def test_what_stands_around_the_edges_is_left_out_with_a_warning(text, line):
    graph = parse_graph(text)
    assert (graph.n_vertices, edge_set(graph)) == (8, edges_of(*RING))
    assert any(isinstance(note, Loss) and f"line {line}" in note for note in graph.notes)


def test_an_announced_edge_may_lack_its_weight():
    assert edge_set(parse_graph("8 9\n1 5\n" + ring("{} {} 30"))) == edges_of(*RING, (1, 5))


@pytest.mark.parametrize("form", ["{} {}:30", "{},{}:2.5", "{}->{}:30km"])
def test_a_weight_is_not_left_in_a_name(form):
    try:
        graph = parse_graph(ring(form))
    except GraphError:
        return
    assert edge_set(graph) == edges_of(*RING)


def test_rosters_of_one_length_with_each_student_in_one_place():
    rosters = {f"Course_{n}": [f"Std_{s}" for s in range(n % 2, 12, 2)] for n in range(4)}
    graph = parse_graph("".join(f"{exam}\n{own}\n\n" for exam, own in rosters.items()))
    assert edge_set(graph) == edges_of(("Course_0", "Course_2"), ("Course_1", "Course_3"))
    assert graph.subject.n_students == 12


def test_a_time_of_day_is_not_cut_for_a_weight():
    assert set(parse_graph("9:00->9:30\n9:30->10:15\n10:15->9:00\n").labels) == {"9:00", "9:30", "10:15"}


def test_a_column_with_no_title_holds_row_numbers_or_weights():
    assert edge_set(parse_graph("from,to\n1,2,50\n2,3,60\n3,4,70\n")) == edges_of((1, 2), (2, 3), (3, 4))
    assert edge_set(parse_graph("from,to\n1,2,5\n2,5,6\n3,6,7\n")) == edges_of((2, 5), (5, 6), (6, 7))


def test_a_triangle_below_its_counts_and_weights():
    assert edge_set(parse_graph("3 3 3\n2 3 1\n0 1\n1 2\n2 0\n")) == edges_of((0, 1), (1, 2), (2, 0))


@pytest.mark.slow
@pytest.mark.parametrize(
    "row", reference_rows("problems/exams/expected.tsv", "\t"), ids=lambda row: row["file"]
)
def test_published_enrollments_have_their_counts(row):
    graph = colorlab.read_graph(REFERENCE / "problems/exams" / row["file"])
    counts = (graph.n_vertices, graph.subject.n_students, graph.n_edges)
    assert counts == tuple(int(row[key]) for key in ("exams", "students", "clashing_pairs"))


@pytest.mark.parametrize("text", SUDOKUS, ids=range(len(SUDOKUS)))
def test_a_sudoku_however_it_is_pasted(text):
    assert list(parse_graph(text).subject.clues) == CLUES


def test_smaller_and_larger_sudokus():
    assert parse_graph("1 0 0 0\n0 0 2 0\n0 3 0 0\n0 0 0 4\n").subject.side == 4
    assert parse_graph("4 2 2\n0 0 0 0\n0 0 3 4\n3 1 0 0\n0 0 0 0\n").subject.side == 4
    large = parse_graph("1G" + "." * 14 + ("\n" + "." * 16) * 15).subject
    assert (large.side, large.clues[:3]) == (16, (1, 16, 0))
    listed = parse_graph("puzzle,rating\n" + "".join(f"{clues:0<256},hard\n" for clues in ("1G", "2A", "B3")))
    assert listed.subject.clues == large.clues


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (DIGITS[:-1], "it has 80 cells"),
        ("11" + "." * 79, "A1 and A2 both have the clue 1"),
        ("1.....\n..2...\n.3....\n...4..\n....5.\n.....6", "with 6 rows"),
        (
            "6 2 3\n0 1 0 2 0 0\n3 0 0 0 4 0\n0 5 0 0 0 6\n2 0 0 0 1 0\n0 0 4 0 0 3\n0 6 0 5 0 0",
            "with 6 rows",
        ),
        (grid("0", ",").replace("1", "l", 1), "Line 1: expected a row of a Sudoku"),
        (mark_sheet("Student,{}", "{},{}").replace("Ann,1", "Ann,#REF!"), "Line 2: expected a 1, an x"),
        (
            "student,start_year\n" + "".join(f"{500 + n},{2020 + n % 3}\n" for n in range(9)),
            "describe things",
        ),
        (
            "Student name,Student id\n" + "".join(f"{n},5{i}\n" for i, n in enumerate("aabcd")),
            "describe things",
        ),
        (
            "id,faculty,level\n" + "".join(f"S{n},LAW10{n % 2},1\n" for n in range(9)),
            "does not look like a graph",
        ),
        (
            "course,projector,audio,printer\n" + "".join(f"BI{100 + n},1,{n % 2},1\n" for n in range(40)),
            "would give a student 33 exams",
        ),
        (
            "a:CT111 SC205 EL114\na:CT111 SC299 EL114\na:HM105 IT205\na:MA101 IT205\n",
            "would have just one student",
        ),
        (mark_sheet("Student,{}", "{},{}").replace("Ann,1", "Ann,maybe"), "Line 2: expected a 1, an x"),
        ("f(name,one)\ng(mode,two)\nh(size,three)\n", "vertices such as"),
        (
            "name,time,colors\n" + "".join(f"g{n},{n}.25,{n}.75\n" for n in range(9)),
            "does not look like a graph",
        ),
        (
            "".join(
                f"student(s{n})\ntakes(s{n},art)\ntakes(s{n},law{n % 2})\nroom(r{n})\n" for n in range(6)
            ),
            'statements such as "takes" and "student"',
        ),
        ("WA red\nNT green\nSA blue\nQ red\nV green\n", "seems to be a coloring"),
        (
            "key,first,last,town\n" + "".join(f"k{n}x,n{n},n{n + 8},Hull\n" for n in range(9)),
            "unrelated columns",
        ),
        (
            "greedy,tabu,exact\n"
            + "".join(f"{20 + n % 5},{20 + (n + 1) % 5},{20 + (n + 3) % 5}\n" for n in range(60)),
            "measurements",
        ),
        (
            "room,wing,door,seats\n"
            + "".join(f"{n},{'AB'[n % 2]},{300 + n},{3 * n}\n" for n in range(1, 10)),
            "does not look like a graph",
        ),
        ("x: 1+,2,3-\ny: 3+,4,5-\nz: 5+,6,7-\n", "vertices such as"),
        (
            ",a,b,c,d,e,f,g\n"
            + "".join(f"run{n}," + ",".join(str(10 * n + c + 10) for c in range(7)) + "\n" for n in range(7)),
            "does not look like a graph",
        ),
        (
            "student,course\n" + "".join(f"Ann,C{n}\n" for n in range(3000)),
            "takes 3,000 exams, and the limit is 500",
        ),
    ],
    ids=lambda value: value[:20],
)
def test_a_refusal_names_its_cause(text, words):
    with pytest.raises(GraphError, match=words):
        parse_graph(text)


@pytest.mark.parametrize(
    ("limits", "words"),
    [({"vertices": 10_000}, "10,001 students"), ({"edges": 20_000}, "20,002 enrollments")],
)
def test_students_and_enrollments_have_limits(limits, words):
    text = "student,course\n" + "".join(f"s{n},Art\ns{n},Law\n" for n in range(10_001))
    with pytest.raises(GraphError, match=words):
        parse_graph(text, limits=colorlab.Limits(**limits))


@pytest.mark.parametrize(
    "text", ["red,green\ngreen,blue\nblue,red\nx,y\ny,z\nz,x\n", "a=1,b|2\nb|2,c#3\nc#3,a=1\nx,y\ny,z\nz,x\n"]
)
def test_colors_and_odd_words_can_be_vertices(text):
    assert edge_set(parse_graph(text)) == edges_of(*(line.split(",") for line in text.split()))


def test_the_reading_is_said_and_its_cells_are_marked():
    reading = parse_graph("id,from,to,remark\n1,a,b,x\n2,b,c,y\n").reading
    assert (
        reading.sentence == 'Read each row as an edge between the columns "from" and "to": a is joined to b.'
    )
    assert [cell.role for cell in reading.rows[1][1]] == ["ignored", "used", "used", "ignored"]


def test_another_reading_is_offered_with_its_size():
    text = "Ann,Math\nAnn,Art\nBob,Art\nBob,Law\nCy,Law\nCy,Math\n"
    graph = parse_graph(text)
    others = sized_alternatives(graph, {}, lambda options: parse_graph(text, **options))
    assert (graph.n_vertices, graph.reading.format) == (3, "enrollments")
    assert ("edgelist", 6, 6) in [(each.options["format"], each.n_vertices, each.n_edges) for each in others]


def test_lost_data_is_a_loss_and_a_weight_is_not():
    def losses(graph):
        return [note for note in graph.notes if isinstance(note, Loss)]

    assert "spreadsheet error" in " ".join(losses(colorlab.read_graph(INPUTS / "lookup_errors.xlsx")))
    assert "look alike" in losses(parse_graph("student,course\nAnn,Art\nAnn,Law\nBob,LAW\n"))[0]
    assert losses(parse_graph("a,b,0.5\nb,c,0.25\n")) == []
    assert "title above line 5" in losses(parse_graph("One\nTwo\nThree\nFour\nleft,right\n1,2\n2,3\n"))[0]
