"""Taking the reading that accounts for a table, and saying what else it might be, or why none does."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    DOUBTFUL,
    ENOUGH,
    REMOTE,
    Candidate,
)
from colorlab.graphs.formats.tables.preview import first_rows
from colorlab.graphs.formats.tables.ranking import ranked_readings
from colorlab.graphs.formats.wording import sentence_for
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Alternative, Loss, Reading, ReadOptions
from colorlab.graphs.subjects import Enrollments
from colorlab.phrases import counted, excerpt

#: The name of each reading, and what it is called where a user chooses one.
READINGS = {
    "edgelist": "Edges, a row each",
    "adjlist": "A vertex and its neighbors, a row each",
    "rowlist": "Neighbors only, row 1 for the first vertex",
    "matrix": "Adjacency matrix",
    "incidence": "Incidence matrix",
    "enrollments": "A student and their exams, a row each",
    "groups": "One student's exams, a row each",
    "rosters": "An exam and its students, a row each",
}
_MAX_ALTERNATIVES = 5
_MOST_EXAMS_GUESSED = 20
_CELLS_BUILT_TWICE = 200_000


def read_sheet(source: Source, sheet: Sheet, other_sheets: Iterable[Sheet] = ()) -> Graph:
    """Read a sheet as fits best. `other_sheets` are other ways to cut a text; nested data has none."""
    asked = source.format if source.format in READINGS else "edgelist" if source.columns else None
    candidates = ranked_readings(source, sheet, other_sheets, asked)
    sheet = candidates[0].frame.sheet
    taken = next((each for each in candidates if asked in (None, each.format)), None)
    if taken is None:
        raise GraphError(f"{_seen(sheet)}, which cannot be read as asked ({READINGS[asked or ''].lower()}).")
    if asked is None and taken.fit < ENOUGH:
        raise _refusal(sheet, candidates)

    graph = _built(taken, source)
    if asked is None and taken.fit < CERTAIN * 0.9 and (doubt := _doubt_about_students(graph)):
        raise _refusal(sheet, [replace(taken, doubt=doubt)])
    others = _others(taken, candidates)
    if asked is None and taken.fit < CERTAIN * 0.9:
        _name_rival(source, graph, taken, others)
    alternatives = [Alternative(_title(each, taken), _options(each, taken)) for each in others]
    if (line := taken.frame.header_line) and taken.rows is None and source.header is None:
        alternatives.append(
            Alternative(f"Line {line:,} as data", ReadOptions(format=taken.format, header=False))
        )
    sentence = sentence_for(graph, taken.phrase, taken.verb)
    return replace(graph, reading=Reading(taken.format, sentence, first_rows(taken), tuple(alternatives)))


def _doubt_about_students(graph: Graph) -> str:
    """What shows that a table of other things was guessed to be one of students and exams."""
    students = graph.subject
    if not isinstance(students, Enrollments):
        return ""
    if students.n_students == 1:
        return "As enrollments, it would have just one student."
    if len(students.exams) > _MOST_EXAMS_GUESSED * students.n_students:
        return (
            f"As enrollments, it would give a student {len(students.exams) // students.n_students:,} exams."
        )
    return "" if graph.n_edges else "As enrollments, it would give no student two exams."


def _built(candidate: Candidate, source: Source) -> Graph:
    frame = candidate.frame
    if lines := frame.counts.lines:
        where = f"line {lines[0]:,}" if len(lines) == 1 else f"lines {lines[0]:,} to {lines[-1]:,}"
        hint = " If it is an edge, set the header to none." * frame.counts.looks_like_data
        source.notes.append(f"Took {where} for counts of vertices and edges.{hint}")
    source.notes.extend(frame.notes if candidate.rows is None else frame.sheet.notes)
    return candidate.build(source)


def _options(candidate: Candidate, taken: Candidate) -> ReadOptions:
    options = ReadOptions(format=candidate.format)
    if candidate.columns:
        options["columns"] = ",".join(str(column + 1) for column in candidate.columns)
    if candidate.format == taken.format and candidate.frame is not taken.frame:
        options["header"] = bool(candidate.frame.counts.lines)
    return options


def _title(candidate: Candidate, taken: Candidate) -> str:
    title = candidate.phrase[0].upper() + candidate.phrase[1:]
    if candidate.format != taken.format or candidate.frame is taken.frame:
        return title
    return f"{title}, with the first line as {'counts' if candidate.frame.counts.lines else 'data'}"


def _others(taken: Candidate, candidates: list[Candidate]) -> list[Candidate]:
    """The likeliest reading for each set of options that would choose another."""
    found = {str(_options(taken, taken)): taken}
    for candidate in candidates:
        if candidate.fit > REMOTE * 1.5 or (candidate.format == "edgelist" and not candidate.columns):
            found.setdefault(str(_options(candidate, taken)), candidate)
    return list(found.values())[1 : _MAX_ALTERNATIVES + 1]


def _name_rival(source: Source, graph: Graph, taken: Candidate, others: list[Candidate]) -> None:
    """Name a reading that would have done too, and gives another graph."""
    for rival in others:
        # A count line that the data bears out is no real doubt.
        if rival.fit < ENOUGH or len(rival.frame.counts.lines) < len(taken.frame.counts.lines):
            continue
        if len(rival.frame.body.cells) < _CELLS_BUILT_TWICE:
            try:
                other = rival.build(source.with_own_notes())
            except GraphError:
                continue
            if np.array_equal(np.sort(other.degrees), np.sort(graph.degrees)):
                continue
        advice = _advice(_options(rival, taken))
        source.notes.append(Loss(f"The file also fits another graph. To read {rival.phrase}, {advice}."))
        return


def _advice(options: ReadOptions) -> str:
    said = {
        **options,
        **({"header": "first row" if options["header"] else "none"} if "header" in options else {}),
    }
    return "set " + " and ".join(f"the {name} to {value}" for name, value in said.items())


def _seen(sheet: Sheet) -> str:
    table = sheet.table
    low, high = int(table.widths.min()), int(table.widths.max())
    cells = counted(high, "cell") if low == high else f"{low:,} to {high:,} cells"
    first = excerpt(", ".join(table.row(0)[:30]))
    return f"It has {counted(len(table), 'row')} of {cells}, the first being {first}"


def _refusal(sheet: Sheet, candidates: list[Candidate]) -> GraphError:
    doubt = next((each.doubt for each in candidates if each.doubt and each.fit > REMOTE), "")
    best = candidates[0]
    if best.fit <= DOUBTFUL:
        doubt = next((each.doubt for each in candidates if each.doubt and each.format == "edgelist"), doubt)
    offers = {each.format: each for each in reversed(candidates) if each.fit >= 0.8 * best.fit > REMOTE}
    ways = [f"To read {each.phrase}, {_advice(_options(each, each))}." for each in reversed(offers.values())]
    sentences = ["This does not look like a graph.", f"{_seen(sheet)}.", doubt, *ways[:3]]
    return GraphError(" ".join(filter(None, sentences)))
