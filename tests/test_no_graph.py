"""Files that lie beside graphs and hold none are refused, with the cause and a way to read them anyway."""

import json
import re

import pytest

from colorlab import GraphError, parse_graph
from tests.layouts import PLACES

COLORS = [2, 1, 3, 3, 1, 2, 2, 4, 3, 4, 1, 2]


def rows(form, values=COLORS):
    return "".join(form.format(vertex, value) + "\n" for vertex, value in enumerate(values, 1))


ONE_VALUE = "color or size for its one neighbor"
NO_GRAPHS = [
    (rows("{} {}"), ONE_VALUE),
    (rows("{}: {}"), ONE_VALUE),
    ("12\n" + rows("{},{}"), ONE_VALUE),
    (rows("{:04} {}", [20 + 7 * n % 11 for n in range(30)]), ONE_VALUE),
    ("".join(f"{place} {'ABCD'[n % 4]}\n" for n, place in enumerate(PLACES)), ONE_VALUE),
    ("".join(f"{a},{b}\n" for a in range(1, 5) for b in range(1, 5)), "its own neighbor"),
    ("c Clique\ns cqu 8\n" + "".join(f"v {9 * n}\n" for n in range(1, 9)), '"v" among numbered vertices'),
    (rows("{} {}", [2, 3, 4, 5, 6, 7, 1]) + "Coloring:\n" + rows("{} {}", COLORS[:7]), '"Coloring:" among'),
    (
        "Graph,Best,Worst\n" + rows("g{0}.col,1{1},{0}0").replace(",20", ",12"),
        'unrelated columns "Best" and "Worst"',
    ),
    ("code,name\n" + rows("CS10{},Intro to {}", PLACES[:9]), "does not look like a graph"),
    (
        "code,name\n" + "".join(f"{place[:2]}{n},{place}\n" for n, place in enumerate(PLACES)),
        "each code to its own name",
    ),
    ("algebra;Ann;1\nlogic;Bob;1\nart;Cy;2\nlaw;Ann;2\nmusic;Di;3\n", "join the details of rows"),
    ("Towns\nA,120,40\nB,300,55\nC,210,90\nD,180,20\nA,B\nA,C\nB,C\nC,D\n", "among named vertices"),
    ("module coloring\n\ngo 1.20\n", 'names such as "1.20"'),
    ("A 2\nB\nC\nB 2\nA\nC\nC 3\nA\nB\nD\nD 1\nC\nE 1\nA\nB\n", "many lines with no edge"),
    (json.dumps({"options": {"paths": ["C:\\a\\store", "C:\\a\\packages"]}}), "names such as"),
]


@pytest.mark.parametrize(("text", "cause"), NO_GRAPHS, ids=lambda value: value[:20])
def test_the_refusal_has_the_cause_and_its_way_out_works(text, cause):
    with pytest.raises(GraphError, match=cause) as refusal:
        parse_graph(text)
    way_out = re.search(r"set the format to (\w+)", str(refusal.value))[1]
    assert parse_graph(text, format=way_out).reading.format == way_out


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("*\nEND\nEND\n", "does not look like a graph"),
        (
            "0,1,0,0,1,0,0,0,1\n0,0,1,0,0,0,1,0,0\n1,0,0,1,0,1,0,1,0\n0,1,1,0,0,0,0,0,1\n",
            "not a square matrix",
        ),
        (
            "NAME: a\nDIMENSION: 5\nNODE_COORD_SECTION\n" + rows("{} {} 7", [20, 35, 8, 14, 61]),
            "not look like",
        ),
        ("8\n" + rows("{}: ({}, 4)", COLORS[:8]), "does not look like a graph"),
        (b"MATLAB 5.0 MAT-file, Platform: GLNXA64\0\0", "This is a MATLAB file"),
        ('<map><land name="a"><next name="b"/></land></map>', "this is <map>"),
        ("4 1 5 2 3\n2 5 3 4 1\n5 3 4 1 2\n1 4 2 3 5\n3 2 1 5 4\n", "does not look like a graph"),
    ],
)
def test_other_files_are_refused(content, cause):
    with pytest.raises(GraphError, match=cause):
        parse_graph(content)
