"""A Sudoku: the colors are its digits."""

from dataclasses import replace

from colorlab.graphs.subjects import Sudoku
from colorlab.problems import coloring

PROBLEM = replace(coloring.PROBLEM, title="Solve the Sudoku", subject=Sudoku)
