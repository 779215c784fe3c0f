"""Exams as the International Timetabling Competition of 2007 has them: a duration, and then the students."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.splitting import split_on_spaces
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss
from colorlab.graphs.subjects import Enrollments
from colorlab.phrases import counted

_HEADING = re.compile(r"\s*\[Exams:(\d{1,9})\]")


def recognize(source: Source) -> bool:
    return _HEADING.match(source.beginning) is not None


def read(source: Source) -> Graph:
    if not (heading := _HEADING.match(source.beginning)):
        raise GraphError('Expected a first line such as "[Exams:607]".')
    n_exams = int(heading[1])
    text, more, _ = source.text[heading.end() :].partition("[")
    table = split_on_spaces("\n" * heading[0].count("\n") + text.replace(",", " "))
    if len(table) != n_exams or n_exams == 0:
        raise GraphError(f"The file announces {counted(n_exams, 'exam')}, but has {len(table):,}.")
    exams, _, students = table.cells_from(1)
    if (is_odd := table.integers[students] < 0).any():
        raise source.error_at(table.lines[exams[is_odd.argmax()]], "a duration and then students' numbers")
    if more:
        source.notes.append(
            Loss("Read who takes which exam, and ignored durations, periods, rooms and rules.")
        )
    source.limits.check_size(vertices=n_exams)
    enrollments = Enrollments.from_pairs(n_exams, students, exams.astype(np.int64), table.words.to_pylist())
    return enrollments.graph(range(n_exams), source.limits)
