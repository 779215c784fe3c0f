"""`colorlab timetable`"""

from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.answers import hand_over
from colorlab.cli.graph_input import GivenColorFlags, ReadFlags, open_graph
from colorlab.cli.output_file import check_output
from colorlab.cli.searching import with_progress
from colorlab.graphs.formats import open_source, read_bytes
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.loading import names_a_file
from colorlab.problems.problem import Searching
from colorlab.problems.timetable.allowed_text import Lists, read_allowed
from colorlab.problems.timetable.exams import as_exams
from colorlab.problems.timetable.sheets import Sheets

_FILES = "A file to write: .xlsx, .csv, .seats.csv, .students.csv, .json, .png or .svg. May be repeated."


def timetable(
    name: Annotated[
        str,
        typer.Argument(metavar="ENROLLMENTS", help="Who takes which exam; or any graph, an edge a student."),
    ],
    *,
    slots: Annotated[
        int | None, typer.Option(help="How many slots there are. By default the fewest.")
    ] = None,
    seats: Annotated[int | None, typer.Option(help="How many students can sit exams in one slot.")] = None,
    per_day: Annotated[int | None, typer.Option(help="How many slots a day has.")] = None,
    pins: Annotated[
        str | None, typer.Option(metavar="FILE|A=1,B=4", help="Exams that have these slots, from 1.")
    ] = None,
    allowed: Annotated[
        str | None, typer.Option(metavar="FILE|A=1-4,B=2", help="Exams that take only these slots, from 1.")
    ] = None,
    time_limit: Annotated[float, typer.Option(help="The most seconds to search for.")] = 10,
    seed: Annotated[int, typer.Option(help="Where the random choices start.")] = 1,
    outputs: Annotated[list[Path] | None, typer.Option("--output", "-o", help=_FILES)] = None,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Make an exam timetable with no clash, and with each student's exams spread out.

    Exits with 1 if a student has a clash or no seat. Rooms and invigilators are not planned.
    """
    graph = GivenColorFlags(pins).on(as_exams(open_graph(name, reading)[0]))
    for output in outputs or ():
        check_output(output, None, name, graph, has_run=False)
    lists = None if allowed is None else _allowed(allowed, graph)

    def start() -> Searching:
        from colorlab.problems.timetable.question import Question
        from colorlab.problems.timetable.search import TimetableSearch

        return TimetableSearch(Question(graph, slots, seats, per_day, lists), time_limit, seed)

    result = with_progress(start, time_limit)
    table = [] if outputs or as_json else terminal.aligned(Sheets(graph, result).by_slot())
    hand_over(graph, result, [result.summary, *table], outputs or (), as_json)


def _allowed(given: str, graph: Graph) -> Lists:
    is_typed = "=" in given and not names_a_file(given)
    content, title = (given, "The allowed slots") if is_typed else (read_bytes(given), Path(given).name)
    return read_allowed(open_source(content, title, LIBRARY_LIMITS), graph)
