"""Students and their exams: a row an enrollment, a row a student with or without an id, or a row an exam."""

import re
from collections.abc import Hashable, Iterator, Sequence
from functools import partial

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import as_labels, note_look_alikes
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table, filled_down
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    DOUBTFUL,
    LIKELY,
    POSSIBLE,
    REMOTE,
    Candidate,
    Frame,
)
from colorlab.graphs.formats.tables.headers import shape_of
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.reading import Loss
from colorlab.graphs.subjects.enrollments import Enrollments
from colorlab.phrases import counted

_STUDENT_NAME = re.compile(r"(s|st|stu|std|std_?id|u)[ _-]?\d+|\d{2}[a-z]{1,4}-?\d{3,}", re.IGNORECASE)
_COURSE_NAME = re.compile(
    r"[a-z]{2,5}[ _-]?\d{3,4}[a-z]?|c[ _-]?\d+|art|law|bio|cs|ai"
    r"|.*\b(math|matem|phys|f[ií]sic|chem|qu[ií]m|biol|hist"
    r"|engl|geogra|algeb|calcul|econ|music|comput|program|stat[i]?s|scien|liter|algor|datab|philos|psych).*",
    re.IGNORECASE,
)
_FILE_NAME = re.compile(r"enrol|regist|student|\.stu$", re.IGNORECASE)
_ROWS_SAMPLED = 2000
_COLUMNS_COMPARED = 12


def propose(frame: Frame) -> Iterator[Candidate]:
    if len(frame.body) == 0 or (frame.sheet.marked_as == "pairs" and not frame.source.format):
        return
    if chosen := frame.chosen_columns():
        group = _like(frame, chosen[1])
        for format in ("enrollments", "rosters"):
            yield _candidate(frame, format, POSSIBLE, chosen[0], group, chosen)
        return
    yield from _by_titles(frame)
    yield from _by_content(frame)


def leaning(names: Sequence[str]) -> float:
    """A score for names, from −1 if all look like students' to 1 if all look like courses'."""

    def lean(name: str) -> int:
        if _STUDENT_NAME.fullmatch(name) or titles.STUDENT.match(titles.folded(name)):
            return -1
        return int(bool(_COURSE_NAME.fullmatch(name) or titles.COURSE.match(titles.folded(name))))

    distinct = list(dict.fromkeys(filter(None, names[:_ROWS_SAMPLED])))[:100]
    return sum(map(lean, distinct)) / max(len(distinct), 1)


def _like(frame: Frame, column: int) -> list[int]:
    """A column, and those to its right that continue it: titled alike, or not at all."""
    stems = [re.sub(r"\d+", "", title) for title in frame.titles]
    stems += [""] * (frame.width - len(stems))
    is_lists = frame.is_ragged or frame.sheet.marked_as == "lists"
    if not any(stems) and not is_lists and not _share_names(frame.body[:_ROWS_SAMPLED], column):
        return [column]
    group = [column]
    for other in range(column + 1, frame.width):
        if stems[other] == stems[column] or (not stems[other] and group[-1] == other - 1):
            group.append(other)
    return group


def _share_names(top: Table, column: int) -> bool:
    return bool(top.among(top.column(column))[top.cells_from(column + 1)[2]].any())


def _by_titles(frame: Frame) -> Iterator[Candidate]:
    students, exams = (titles.columns_of(kind, frame.titles) for kind in (titles.STUDENT, titles.COURSE))
    if titles.named_ends(frame.titles) or any(map(titles.NEIGHBOR.search, frame.titles)):
        return
    students = [column for column in students if column not in exams and column < frame.width]
    exams = [column for column in exams if column < frame.width]
    top = frame.body[:_ROWS_SAMPLED]
    listed = frame.list_column.column if frame.list_column else None
    if len(exams) == 2 and (not students or students[0] > exams[1]) and exams[0] == 0:
        return  # Two exams that clash, and perhaps how many students they share.
    if exams and not students:
        is_key = [title for title in frame.titles[: exams[0]] if re.search("id$|name|no$|nr$|^$", title)]
        if exams[0] == 0 and (len(exams) > 2 or listed == 0):
            yield _candidate(frame, "groups", CERTAIN, None, _like(frame, 0))
        elif is_key and not top.among(top.column(0))[top.column(exams[0])].any():
            key = frame.titles.index(is_key[0])
            if top.n_distinct(top.column(exams[0])) < len(top) or len(exams) > 1 or listed == exams[0]:
                yield _candidate(frame, "enrollments", LIKELY + 0.1, key, _like(frame, exams[0]))
    elif exams:
        is_roster = len(exams) == 1 and (listed in students or len(_like(frame, students[0])) > 1)
        key, first = (exams[0], students[0]) if is_roster else (students[0], exams[0])
        group = _like(frame, first)
        # A row a course with one number beside it gives the course's size.
        is_sizes = group == [first] != [listed] and top.n_distinct(top.column(exams[0])) == len(top) > 2
        is_sizes &= frame.titles[students[0]].endswith("s") and bool(
            top.is_number[top.column(students[0])].all()
        )
        yield _candidate(
            frame, "rosters" if is_roster else "enrollments", DOUBTFUL if is_sizes else CERTAIN, key, group
        )


def _by_content(frame: Frame) -> Iterator[Candidate]:
    body, top = frame.body, frame.body[:_ROWS_SAMPLED]
    is_named = bool(_FILE_NAME.search(frame.source.file_name))
    is_even = frame.width < 3 or (frame.width < 5 and len(body) > len(top) and np.ptp(body.widths) == 0)
    if is_even and body.integers[top.cells_from(0)[2]].min() >= 0 and not is_named:
        yield _candidate(frame, "groups", REMOTE, None, range(frame.width))
        for format in ("enrollments", "rosters"):
            yield _candidate(frame, format, REMOTE, 0, [1])
        return
    width = min(frame.width, _COLUMNS_COMPARED)
    leans = [leaning(top.texts(top.column(column))) for column in range(width)]
    yield _candidate(frame, "groups", _groups_fit(frame, leans[0]), None, range(frame.width))
    if width < 2:
        return

    key, first = 0, next((column for column in range(1, width) if _share_names(top, column)), 1)
    if frame.list_column is not None:
        first = frame.list_column.column
    elif not frame.is_ragged and not _share_names(top, first):
        first = max(range(1, width), key=lambda column: abs(leans[column] - leans[0]))
    group = _like(frame, first)
    rows, columns, codes = frame.cells
    keys, members = body.column(key), codes[np.isin(columns, group)]
    lean = leaning(body.texts(members[:_ROWS_SAMPLED])) - leans[key]
    n_keys, n_members = body.n_distinct(keys), body.n_distinct(members)
    is_students_first = lean > 0 if abs(lean) > 0.3 else 1.5 * n_keys >= n_members

    is_wide = len(members) > len(keys) and len(group) + (frame.list_column is not None) > 1
    is_shared = n_members < len(members) and (is_wide or n_keys < len(keys))
    shapes = [set(map(shape_of, body.texts(names[:200]))) for names in (keys, members)]
    is_apart = not body.among(keys)[members].any()
    is_apart &= (
        bool(top.is_number[top.column(0)].all())
        or not top.among(top.column(0))[top.column(1)].any()
        or (top.column(0) == top.column(1)).any()
    )
    # Students numbered from 1 share their numbers with exams, but are many more, and some take "themselves".
    is_numbered = body.counts_rows(0) and n_keys > 2 * n_members + 10 and frame.is_ragged
    if is_numbered and (keys[rows] < codes)[columns > 0].any() and (keys[rows] == codes)[columns > 0].any():
        fit = LIKELY + 0.05
    elif (
        not is_apart
        or 2 * np.count_nonzero(body.widths > 1) < len(body)
        or not (
            is_shared
            or (abs(lean) > 1.8 and is_wide)
            or (is_named and abs(lean) > 0.6 and n_members + n_keys < 2 * len(keys))
        )
        or titles.named_ends(frame.titles)
        or any(map(titles.is_measure, frame.header[first : first + 1]))
        or body.text_matching(r".*\d[.,]\d+")[members].mean() > 0.5
    ):
        fit = REMOTE
    elif abs(lean) > (0.3 if n_keys > 2 or is_named else 0.9) or (is_named and (is_wide or frame.width == 2)):
        fit = LIKELY + 0.05
    elif shapes[0] == shapes[1] and len(shapes[0]) < 3:
        fit = DOUBTFUL
    elif is_wide:
        is_lists = frame.is_ragged or frame.list_column is not None or not body.is_number[members].any()
        is_likely = is_lists and n_members <= 0.8 * len(members) and n_keys >= 0.9 * len(keys)
        fit = (LIKELY - 0.1 if len(keys) > 3 else POSSIBLE) if is_likely else DOUBTFUL
    else:
        fit = POSSIBLE if frame.width == 2 else DOUBTFUL
    yield _candidate(frame, "enrollments", fit if is_students_first else min(fit, DOUBTFUL), key, group)
    yield _candidate(frame, "rosters", min(fit, DOUBTFUL) if is_students_first else fit, key, group)


def _groups_fit(frame: Frame, lean: float) -> float:
    """The fit of rows of exams alone. Unlike lists of neighbors, many begin with the same exam."""
    body = frame.body
    if frame.sheet.marked_as == "groups":
        return CERTAIN + 0.1
    heads, (rows, _, codes) = body.column(0), body[:_ROWS_SAMPLED].cells_from(0)
    is_padded = body.matching(r"0\d+")[codes].mean() > 0.5
    is_one_kind = is_padded or _share_names(body[:_ROWS_SAMPLED], 0)
    is_one_kind &= (body.integers[codes] >= 0).all() == (body.integers[codes] >= 0).any()
    if frame.sheet.marked_as or frame.list_column or not is_one_kind:
        return REMOTE
    if frame.source.extension == ".stu":
        return CERTAIN * 0.9
    if len(np.unique(rows * len(body.words) + codes)) < 0.95 * len(codes) or frame.width < 3:
        return REMOTE
    repeats = body.n_distinct(heads) < 0.9 * len(heads)
    is_crowd = len(np.unique(body.widths)) > 3 and len(body) > 2 * body.n_distinct(frame.cells[2])
    if (lean > 0.5 or is_padded or is_crowd) and (body.widths > 2).mean() > (0.02 if is_padded else 0.1):
        return LIKELY - 0.02 if repeats else POSSIBLE
    return DOUBTFUL if repeats and frame.is_ragged else REMOTE


def _candidate(
    frame: Frame,
    format: str,
    fit: float,
    key: int | None,
    group: Sequence[int],
    chosen: tuple[int, int] | None = None,
) -> Candidate:
    is_single = len(group) == 1 and not (frame.list_column and frame.list_column.column in group)
    phrase = {
        "groups": "each row as the exams of one student",
        "enrollments": "each row as a student and " + ("an exam" if is_single else "their exams"),
        "rosters": "each row as an exam and " + ("a student" if is_single else "its students"),
    }[format]
    if frame.counts.lines:
        fit *= 1.1 if len(frame.body) in frame.counts.numbers or frame.counts.is_labeled else 0.9
    build = partial(_build, frame, format, key, group)
    used = {*group, *([] if key is None else [key])}
    return Candidate(frame, format, fit, phrase, build, chosen, used, arcs=partial(_arcs, frame, key, group))


def _arcs(frame: Frame, key: int | None, group: Sequence[int]) -> tuple[Ints, Ints]:
    rows, columns, codes = frame.cells
    is_member = np.isin(columns, group)
    return frame.body.column(key or 0)[rows[is_member]], codes[is_member]


def _build(frame: Frame, format: str, key: int | None, group: Sequence[int], source: Source) -> Graph:
    body, (rows, columns, codes) = frame.body, frame.cells
    rows, members = rows[np.isin(columns, group)], codes[np.isin(columns, group)]
    if key is None:
        return _graph(source, body, members, rows, members, None)
    keys = body.column(key)
    if (is_blank := keys == EMPTY).any() and not is_blank[0]:
        keys = filled_down(keys)
        source.notes.append(
            Loss(f"Gave {counted(int(is_blank.sum()), 'row')} with no name to the name above.")
        )
    owners = keys[rows]
    students, exams = (members, owners) if format == "rosters" else (owners, members)
    is_whole = owners != EMPTY
    every_exam = keys[keys != EMPTY] if format == "rosters" else members
    return _graph(source, body, every_exam, students[is_whole], exams[is_whole], body.words.to_pylist())


def _graph(
    source: Source, body: Table, every_exam: Ints, students: Ints | Longs, exams: Ints, ids: list[str] | None
) -> Graph:
    if len(every_exam) == 0:
        raise GraphError("The table has no exams in its columns.")
    codes, firsts = np.unique(every_exam, return_index=True)
    values = body.integers[codes]
    codes = codes[np.argsort(values if values.min() >= 0 else firsts, kind="stable")]
    vertex_of = np.zeros(len(body.words), dtype=np.int64)
    vertex_of[codes] = np.arange(len(codes))
    return enrolled(source, as_labels(body.texts(codes)), students, vertex_of[exams], ids)


def enrolled(
    source: Source, labels: Sequence[Hashable], students: Ints | Longs, exams: Longs, ids: list[str] | None
) -> Graph:
    note_look_alikes(source, labels)
    return Enrollments.from_pairs(len(labels), students, exams, ids).graph(labels, source.limits)
