"""An exam timetable: the colors are slots."""

from typing import TYPE_CHECKING

from colorlab.graphs.formats import open_source
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.subjects import Enrollments
from colorlab.problems.problem import FileKind, Option, Problem, Request, Searching
from colorlab.problems.timetable import files
from colorlab.problems.timetable.allowed_text import read_allowed
from colorlab.problems.timetable.exams import MAX_EXAMS, MAX_SLOTS, as_exams
from colorlab.problems.timetable.sheets import OUT_OF_SCOPE, Sheets
from colorlab.problems.words import Words
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

_MAX_LISTED = 40


def _search(request: Request) -> Searching:
    from colorlab.problems.timetable.answer import Timetable
    from colorlab.problems.timetable.question import Question
    from colorlab.problems.timetable.search import TimetableSearch

    graph, options = request.graph, request.options
    text = (options["allowed"] or "").strip()
    allowed = read_allowed(open_source(text, "The allowed slots", APP_LIMITS), graph) if text else None
    question = Question(graph, options["slots"], options["seats"], options["per_day"], allowed)
    earlier = request.earlier if isinstance(request.earlier, Timetable) else None
    return TimetableSearch(question, request.seconds, request.seed, earlier=earlier)


def _compile() -> None:
    from colorlab.problems.timetable.search import compile_search

    compile_search()


def _table(graph: Graph, result: Result) -> "pd.DataFrame | None":
    import pandas as pd

    if not 0 < graph.n_vertices <= _MAX_LISTED:
        return None
    header, *rows = Sheets(graph, result).by_slot()
    return pd.DataFrame(rows, columns=list(map(str, header))) if len(rows) <= _MAX_LISTED else None


PROBLEM = Problem(
    title="Place the exams",
    words=Words(
        vertex=("exam", "exams"),
        edge=("pair with shared students", "pairs with shared students"),
        color=("slot", "slots"),
        neighbor=("linked exam", "linked exams"),
        coloring=("timetable", "timetables"),
        proper_coloring=("clash-free timetable", "clash-free timetables"),
        bad_edge=("clash", "clashes"),
        bad_vertex=("clashing exam", "clashing exams"),
        phrases={
            "proper": "clash-free",
            "recolor": "move",
            "recolors": "moves",
            "was bad": "had a clash",
            "edge is bad": "exam clashes",
            "χ": "fewest slots",
            "the graph has": "there is",
        },
        is_ordered=True,
    ),
    subject=Enrollments,
    pose=as_exams,
    can_pose=lambda graph: graph.subject is None and graph.n_vertices <= MAX_EXAMS,
    search=_search,
    options=(
        Option("slots", "Slots", int, placeholder="Fewest", high=MAX_SLOTS),
        Option("seats", "Seats a slot", int, placeholder="Any"),
        Option("per_day", "Slots a day", int, placeholder="No days", high=MAX_SLOTS),
        Option(
            "allowed",
            "Allowed slots",
            str,
            "",
            placeholder="Algebra=1-4, 9; Law=2",
            help="These exams take only these slots. The pins in the sidebar hold too.",
        ),
    ),
    method=f"The cost counts a student's exams that are close in time, and lower is better. {OUT_OF_SCOPE}",
    table=_table,
    files={
        "xlsx": FileKind("Timetable (Excel)", ".xlsx", files.workbook),
        "csv": FileKind("Timetable (CSV)", ".csv", files.exams_csv),
        "seats": FileKind("Seats a slot (CSV)", ".seats.csv", files.seats_csv),
        "students": FileKind("Students' issues (CSV)", ".students.csv", files.students_csv),
    },
    compile=_compile,
)
