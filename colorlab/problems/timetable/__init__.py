"""An exam timetable: the colors are slots."""

from dataclasses import replace

from colorlab.graphs.subjects import Enrollments
from colorlab.problems import coloring

PROBLEM = replace(coloring.PROBLEM, title="Place the exams", subject=Enrollments)
