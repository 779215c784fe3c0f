"""Weighing every reading of a table, and taking the one that accounts for it, if any does."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.tables import (
    edge_list,
    enrollments,
    mark_sheets,
    matrix,
    neighbor_lists,
    row_lists,
)
from colorlab.graphs.formats.tables.debris import debris_in
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    CONVENTIONAL,
    DOUBTFUL,
    ENOUGH,
    LIKELY,
    REMOTE,
    Candidate,
)
from colorlab.graphs.formats.tables.framing import frames_of
from colorlab.graphs.formats.tables.preview import first_rows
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
_READERS = (matrix, edge_list, neighbor_lists, row_lists, enrollments, mark_sheets)
_OF_STUDENTS = ("enrollments", "groups", "rosters")
_FEW_ROWS = 1000
_MAX_ALTERNATIVES = 5
_MOST_EXAMS_GUESSED = 20
_CELLS_BUILT_TWICE = 200_000


def read_sheet(source: Source, sheet: Sheet, other_sheets: Iterable[Sheet] | None = None) -> Graph:
    """Read a sheet as fits best. `other_sheets` are other ways to cut a text; nested data has none."""
    candidates = _weighed(source, sheet)
    if other_sheets is not None and not source.columns:
        candidates = _best_cut(source, _without_debris(candidates), other_sheets)
    sheet = candidates[0].frame.sheet
    asked = source.format if source.format in READINGS else "edgelist" if source.columns else None
    taken = next((each for each in candidates if asked in (None, each.format)), None)
    if taken is None:
        raise GraphError(f"{_seen(sheet)}, which cannot be read as asked ({READINGS[asked or ''].lower()}).")
    if asked is None and taken.fit < ENOUGH:
        raise _refusal(sheet, candidates)

    graph = _built(taken, source)
    if asked is None and taken.fit < CERTAIN * 0.9 and (doubt := _doubt_about_students(graph)):
        raise _refusal(sheet, [replace(taken, doubt=doubt)])
    if asked is None and not graph.n_edges and _skips_most_rows(taken):
        raise _refusal(
            sheet, [replace(taken, doubt="Most rows would be left out, and the rest give no edge.")]
        )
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


def _weighed(source: Source, sheet: Sheet) -> list[Candidate]:
    """Every reading, the best first."""
    frames = list(frames_of(source, sheet))
    if not any(len(frame.body) for frame in frames):
        raise GraphError("The table has a header, but no edges in its columns.")
    candidates = [each for frame in frames for reader in _READERS for each in reader.propose(frame)]
    return sorted(candidates, key=lambda candidate: -candidate.fit)


def _without_debris(candidates: list[Candidate]) -> list[Candidate]:
    judged = [
        replace(each, fit=DOUBTFUL, doubt=doubt)
        if each.fit >= ENOUGH and (doubt := debris_in(each))
        else each
        for each in candidates
    ]
    return sorted(judged, key=lambda candidate: -candidate.fit)


def _best_cut(source: Source, candidates: list[Candidate], other_sheets: Iterable[Sheet]) -> list[Candidate]:
    """The readings of another sheet, if these explain the file poorly and one of those explains it well."""
    best = candidates[0]
    if best.fit >= ENOUGH and not _is_guess(best):
        return candidates
    # A reading that would do gives way only to proof.
    needed = CERTAIN * 0.88 if best.fit >= ENOUGH else LIKELY + 0.04
    for sheet in other_sheets:
        try:
            others = _without_debris(_weighed(source.with_own_notes(), sheet))
        except GraphError:
            continue
        if sheet.is_transposed:
            others = [
                replace(each, phrase=each.phrase.replace("row", "column"))
                for each in others
                if each.format == "rosters"
            ]
        # Two numbers on each of the file's lines are an edge, whatever stood around them.
        is_numbers = (sheet.table.integers[1:] >= 0).all() and sheet.table.widths.max() < 3
        is_edges = is_numbers and needed < LIKELY + 0.05 and len(sheet.table) >= len(best.frame.table)
        if others and others[0].fit >= (CONVENTIONAL if is_edges else needed) and _is_sound(others[0]):
            candidates, needed = others, others[0].fit + 0.01
    return candidates


def _is_guess(candidate: Candidate) -> bool:
    """Whether a short table is taken for students without titles, or for edges though many rows are none."""
    table = candidate.frame.sheet.table
    is_patchy = candidate.format == "edgelist" and (table.widths == 1).mean() > 1 / 3
    is_open = candidate.fit < CERTAIN * 0.9 and len(table) < _FEW_ROWS
    return bool(is_open and (is_patchy or candidate.format in _OF_STUDENTS))


def _is_sound(candidate: Candidate) -> bool:
    """Whether lists of neighbors agree, or students take several exams. Any prose can be cut into lists."""
    if candidate.format not in _OF_STUDENTS:
        is_proven = candidate.fit >= CERTAIN * 0.9 or candidate.frame.sheet.marked_as is not None
        return is_proven or candidate.format != "adjlist"
    try:
        students = candidate.build(candidate.frame.source.with_own_notes()).subject
    except GraphError:
        return False
    return isinstance(students, Enrollments) and len(students.exams) > 1.3 * students.n_students > 3


def _skips_most_rows(candidate: Candidate) -> bool:
    """Whether a header was found so far down that the title above it is longer than the data."""
    frame = candidate.frame
    if candidate.rows is not None or frame.header_line is None or frame.source.header is not None:
        return False
    return int((frame.table.lines < frame.header_line).sum()) > max(len(frame.body), 2)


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
    if candidate.rows is None:
        source.notes.extend(frame.notes)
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
    doubt = next((each.doubt for each in candidates if each.doubt and each.format == "edgelist"), doubt)
    best = candidates[0]
    offers = {each.format: each for each in reversed(candidates) if each.fit >= 0.8 * best.fit > REMOTE}
    ways = [f"To read {each.phrase}, {_advice(_options(each, each))}." for each in reversed(offers.values())]
    sentences = ["This does not look like a graph.", f"{_seen(sheet)}.", doubt, *ways[:3]]
    return GraphError(" ".join(filter(None, sentences)))
