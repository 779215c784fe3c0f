"""The things that a graph can stand for, and how each becomes a graph."""

from colorlab.graphs.subject import Subject
from colorlab.graphs.subjects.enrollments import Enrollments
from colorlab.graphs.subjects.maps import Map
from colorlab.graphs.subjects.sudoku import Sudoku

SUBJECTS: dict[str, type[Subject]] = {each.kind: each for each in (Enrollments, Map, Sudoku)}
