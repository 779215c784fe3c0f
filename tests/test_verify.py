import json
from pathlib import Path

import numpy as np
import pytest

import colorlab
from tests.writers import workbook


@pytest.fixture
def verify(cli):
    """Check a coloring of the path 1 – 2 – 3."""

    def run(content, *flags):
        Path("coloring").write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli("verify", "grid:1,3", "coloring", *flags)

    return run


@pytest.mark.parametrize(
    "content",
    [
        "vertex,color\n1,0\n2,1\n3,0\n",
        "3 red\n1 Red\n2 blue\n",
        "Knoten;Klasse\r\n1;1,0\r\n2;2\r\n3;1\r\n;;\r\n".encode("utf-16"),
        "My coloring\n\nid,degree,Colour\n1,1,#ff0000\n2,2,#00ff00\n3,1,#ff0000\n\nTotal,4\n",
        "color,vertex\n5,1\n6,2\n5,3\n",
        "0\n1\n0\n",
        "1.0e+00 0.0e+00\n2.0 1.0\n3 0\n",
        "color\n0\n1\n0\n",
        "0 1 0\n",
        "c by a solver\ns col 2\nl 1 1\nl 2 2\nl 3 1\n",
        '{"1": 0, "2": 1, "3": 0}',
        "[0, 1, 0]",
        pytest.param(workbook([["vertex", "color"], [1, 0], [2, 1], [3, 0]]), id="xlsx"),
    ],
)
def test_anyones_coloring_is_read(verify, content):
    assert verify(content)[:2] == (0, "The coloring is proper, with 2 colors.\n")


def test_bad_edges_are_named(verify):
    assert verify("1,0\n2,0.0\n3,1\n")[:2] == (1, "The coloring, with 2 colors, has 1 bad edge: 1 – 2.\n")
    assert json.loads(verify("[0, 1, 1]", "--json")[1])["bad_edges"] == [[2, 3]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("1,0\n2,1\n", "leaves out 1 vertex (3)"),
        ("0,0\n1,1\n2,0\n", "leaves out 1 vertex (3), and has 1 name that the graph lacks (0)"),
        ("1,0\n2,1\n3,0\n4,1\n", "1 name that the graph lacks (4)"),
        ("1,0\n2,1\n3,0\n1,1\n", 'gives "1" two colors'),
        ("1,0\n2,\n3,0\n", "Line 2: expected a vertex and its color"),
        ("0\n1\n", "lists 2 colors"),
        ('{"1": [0]}', "Expected JSON such as"),
        ("vertex\n1\n2\n3\n", "but no colors"),
        ("", "empty"),
    ],
)
def test_a_coloring_that_does_not_fit_is_bad_input(verify, content, message):
    code, _, err = verify(content)
    assert code == 2
    assert message in err


def test_a_result_a_list_and_an_array_are_colorings():
    graph = colorlab.generate("cycle:4")
    assert colorlab.verify(graph, colorlab.solve(graph, seed=1)).proper
    assert colorlab.verify(graph, [1, 2, 1, 2]).proper
    assert colorlab.verify(graph, np.array([1, 2, 3, 3])).bad_edges == ((3, 4),)


@pytest.mark.parametrize(
    ("coloring", "message"),
    [([0, 1], "2 colors, but"), ("a.csv", "read_coloring"), ([0, 1, float("nan"), [1]], "no color to 3, 4")],
)
def test_what_is_no_coloring_is_refused(coloring, message):
    with pytest.raises(colorlab.ColoringError, match=message):
        colorlab.verify(colorlab.generate("cycle:4"), coloring)


@pytest.mark.parametrize("cell", ["NaN", "n/a", "#DIV/0!"])
def test_a_word_for_nothing_is_no_color(tmp_path, cell):
    (tmp_path / "colors.csv").write_text(f"vertex,color\na,{cell}\nb,1\n")
    with pytest.raises(colorlab.ColoringError, match='gives "a" no color'):
        colorlab.read_coloring(tmp_path / "colors.csv", [("a", "b")])


def test_a_full_width_digit_hides_no_bad_edge(tmp_path):
    (tmp_path / "colors.csv").write_text("vertex,color\na,\uff11\nb,1\n", encoding="utf-8")
    edge = [("a", "b")]
    assert not colorlab.verify(edge, colorlab.read_coloring(tmp_path / "colors.csv", edge)).proper


@pytest.mark.parametrize(
    ("rows", "code", "words"),
    [
        ("1,2,a\n3,2,b\n1,3,c", 0, "proper, with 3 colors"),
        ("1,2,a\n3,2,b\n1,3,a", 1, "1 bad pair: 1 – 2 with 1 – 3"),
        ("1,2,a\n3,2,b", 2, "leaves out"),
        ("1,2,a\n2,1,b\n1,3,c", 2, "two colors"),
    ],
)
def test_a_table_of_two_ends_and_a_color_is_checked_as_a_coloring_of_edges(rows, code, words, cli, tmp_path):
    (tmp_path / "rounds.csv").write_text(f"source,target,color\n{rows}\n")
    ended, printed, told = cli("verify", "cycle:3", "rounds.csv")
    assert (ended, words in printed + told) == (code, True)


def test_contradicting_pins_name_no_number_that_the_problem_shows_as_another():
    with pytest.raises(colorlab.ColoringError, match=r"Algebra and Calculus\.$"):
        colorlab.with_pins(colorlab.load_graph("exam_timetable"), {"Algebra": 0, "Calculus": 0})
