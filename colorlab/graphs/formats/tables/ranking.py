"""Ranking the readings of a text, over every way to cut it into a table."""

from collections.abc import Iterable
from dataclasses import replace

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
from colorlab.graphs.formats.tables.arcs import MIRRORED
from colorlab.graphs.formats.tables.debris import debris_in
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    CONVENTIONAL,
    DOUBTFUL,
    ENOUGH,
    LIKELY,
    PROVEN,
    Candidate,
)
from colorlab.graphs.formats.tables.framing import frames_of
from colorlab.graphs.formats.tables.oddities import objection_to, oddities_of
from colorlab.graphs.formats.tables.several import first_of_several
from colorlab.graphs.subjects import Enrollments

_READERS = (matrix, edge_list, neighbor_lists, row_lists, enrollments, mark_sheets)
_OF_STUDENTS = ("enrollments", "groups", "rosters")
_FEW_ROWS = 1000


def ranked_readings(
    source: Source, sheet: Sheet, other_sheets: Iterable[Sheet], asked: str | None
) -> list[Candidate]:
    """The readings of the sheet that is explained best, the best first. `asked` is the user's format."""
    candidates = _weighed(source, sheet if source.header is False else first_of_several(sheet))
    return candidates if source.columns else _best_cut(source, _doubted(candidates), other_sheets, asked)


def _weighed(source: Source, sheet: Sheet) -> list[Candidate]:
    """Every reading, the best first."""
    frames = list(frames_of(source, sheet))
    if not any(len(frame.body) for frame in frames):
        raise GraphError("The table has a header, but no edges in its columns.")
    candidates = [each for frame in frames for reader in _READERS for each in reader.propose(frame)]
    return sorted(candidates, key=lambda candidate: -candidate.fit)


def _doubted(candidates: list[Candidate]) -> list[Candidate]:
    """The readings, with those set back that are too odd, down to the first that will do."""
    needed = ENOUGH
    for place, candidate in enumerate(candidates):
        if candidate.fit < ENOUGH:
            break
        debris = debris_in(candidate)
        objection = "" if debris else objection_to(candidate)
        if not debris and not objection and candidate.fit >= needed:
            break
        fit = DOUBTFUL + candidate.fit / 100
        candidates[place] = replace(candidate, fit=fit, doubt=debris or objection, is_odd=bool(objection))
        if objection:
            needed = PROVEN  # A table that is odd as one kind of graph is seldom a graph of another kind.
    return sorted(candidates, key=lambda candidate: -candidate.fit)


def _best_cut(
    source: Source, candidates: list[Candidate], other_sheets: Iterable[Sheet], asked: str | None
) -> list[Candidate]:
    """The readings of another sheet, if these explain the file poorly and one of those explains it well."""
    best = candidates[0]
    will_do = best.fit >= ENOUGH
    is_open = _is_guess(best) if will_do else not best.is_odd
    if will_do and not is_open and not _has_stray_text(best):
        return candidates
    needed = PROVEN if will_do else LIKELY + 0.04
    for sheet in other_sheets:
        if sheet.is_part and candidates[0] is not best:
            break
        try:
            others = _doubted(_weighed(source.with_own_notes(), sheet))
        except GraphError:
            continue
        if sheet.is_part or not is_open:
            if _is_proven(others[0]) and asked in (None, others[0].format):
                return others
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


def _has_stray_text(candidate: Candidate) -> bool:
    """Whether some rows seem to be no data, as when lists mirror each other but for a few."""
    if len(candidate.frame.body) > _FEW_ROWS:
        return False
    return 0.5 < candidate.mirrored < 1 or (
        candidate.fit < CERTAIN and bool(oddities_of(candidate, of_shape=False))
    )


def _is_proven(candidate: Candidate) -> bool:
    """Whether the data agrees with itself or with its counts, and is not just marked as a graph."""
    frame = candidate.frame
    if len(frame.body) < 3 or candidate.fit < PROVEN or oddities_of(candidate, of_shape=False):
        return False
    if candidate.format == "edgelist":
        return len(frame.body) in frame.counts.numbers
    return candidate.mirrored == 1


def _is_guess(candidate: Candidate) -> bool:
    """Whether a short table is taken for students without titles, or for edges though many rows are none."""
    table = candidate.frame.sheet.table
    is_patchy = candidate.format == "edgelist" and (table.widths == 1).mean() > 1 / 3
    is_open = candidate.fit < CERTAIN * 0.9 and len(table) < _FEW_ROWS
    return bool(is_open and (is_patchy or candidate.format in _OF_STUDENTS))


def _is_sound(candidate: Candidate) -> bool:
    """Whether lists of neighbors agree, or students take several exams. Any prose can be cut into lists."""
    frame = candidate.frame
    if candidate.format == "edgelist":
        return len(frame.body) + len(frame.declared) >= len(frame.table) - 2
    if candidate.format not in _OF_STUDENTS:
        is_marked = frame.sheet.marked_as is not None
        return candidate.mirrored > MIRRORED or is_marked or candidate.format != "adjlist"
    try:
        students = candidate.build(candidate.frame.source.with_own_notes()).subject
    except GraphError:
        return False
    is_plausible = isinstance(students, Enrollments) and len(students.exams) > 1.3 * students.n_students > 3
    return is_plausible and not oddities_of(candidate)
