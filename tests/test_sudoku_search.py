"""Find the best coloring, on a Sudoku."""

import random

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.graphs.subjects.sudoku import Sudoku
from colorlab.problems import problem_of
from colorlab.problems.problem import Request
from tests.helpers import is_colorable


def full_grid(box, seed):
    side, draw = box * box, random.Random(seed)
    digits = draw.sample(range(1, side + 1), side)
    return [
        digits[(box * (row % box) + row // box + column) % side]
        for row in range(side)
        for column in range(side)
    ]


def answer(clues):
    graph = Sudoku(tuple(clues)).graph()
    return graph, problem_of(graph).search(Request(graph, {}, 600, 1)).run(lambda _: None)


@pytest.mark.parametrize(
    ("box", "share", "lacking"), [(2, 0.3, 0), (3, 0, 0), (3, 0.3, 0), (3, 0.4, 7), (4, 0.5, 0)]
)
def test_a_puzzle_is_solved_and_written_as_a_grid(box, share, lacking, tmp_path):
    draw, side = random.Random(1), box * box
    clues = [digit if draw.random() < share and digit != lacking else 0 for digit in full_grid(box, 1)]
    graph, result = answer(clues)
    assert result.summary == f"Solved: each row, column and box has the digits 1 to {side}."
    colorlab.export(graph, result, tmp_path / "sudoku.txt")
    grid = np.array(colorlab.read_graph(tmp_path / "sudoku.txt").subject.clues).reshape(side, side)
    boxes = grid.reshape([box] * 4).transpose(0, 2, 1, 3).reshape(side, side)
    assert all((np.sort(units) == np.arange(1, side + 1)).all() for units in (grid, grid.T, boxes))
    assert all(clue in (0, digit) for clue, digit in zip(clues, grid.ravel(), strict=True))


def test_the_clues_that_leave_a_cell_no_digit_are_named(tmp_path):
    graph, result = answer([0, 2, 3, 4] + [1] + [0] * 11)
    assert result.summary.startswith(
        "This Sudoku has no solution. The clues A2 = 2, A3 = 3, A4 = 4 and B1 = 1 leave no digit for A1."
    )
    colorlab.export(graph, result, tmp_path / "grid.txt")
    assert (tmp_path / "grid.txt").read_text().startswith("# This is not a solution")


@pytest.mark.slow
def test_it_says_no_solution_exactly_when_there_is_none():
    outcomes, peers = set(), nx.sudoku_graph(2)
    for seed in range(10):
        cells = nx.maximal_independent_set(peers, seed=seed)[:2]
        pins = dict.fromkeys(cells, 0)
        for color, cell in enumerate(random.Random(seed).sample(sorted(set(peers) - set(cells)), 3), 1):
            pins[cell] = color
        _, result = answer([pins.get(cell, -1) + 1 for cell in range(16)])
        assert result.proper == is_colorable(peers, 4, pins) != result.impossible
        outcomes.add(result.bounds)
    assert outcomes == {"Solved", "No solution"}


def test_clashing_clues_are_named():
    clues = [5, 0, 0, 5] + [0] * 77
    with pytest.raises(colorlab.ColoringError, match="no solution: A1 and A4 both have the clue 5"):
        answer(clues)
    with pytest.raises(colorlab.ColoringError, match="A1 and A4"):
        colorlab.best(Sudoku(tuple(clues)).graph())
