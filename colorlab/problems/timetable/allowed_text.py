"""Allowed slots as people write them, from 1: `Algebra=1-4, 9; Law=2`, or a table of the same."""

import re
from collections.abc import Hashable, Iterator, Mapping
from itertools import islice

from colorlab.errors import ColoringError
from colorlab.graphs.formats.coloring import labels_by_text
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.spreadsheet import unguarded
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import excerpt
from colorlab.problems.timetable.exams import MAX_SLOTS

_GAP = re.compile(r"[\s,;]*")
_RANGE = re.compile(r"([0-9]{1,9})(?:\.0)?(?: *[-–] *([0-9]{1,9}))?(?![^\s,;])")
_SIGN = re.compile("=")
_SIGNS_IN_A_NAME = 4
_EXPECTED = "Expected allowed slots such as Algebra=1-4, 9; Law=2"

Lists = dict[Hashable, set[int]]


def read_allowed(source: Source, graph: Graph) -> Lists:
    """{exam: slots from 0}. An exam that is listed twice may take the slots of both."""
    label_of = labels_by_text(graph)
    text = source.text.strip()
    first_cell = unguarded(re.split(r"[,;\t\n]", text, maxsplit=1)[0].strip('"'))
    is_typed = _name_at(text, 0, label_of) is not None or ("=" in first_cell and first_cell not in label_of)
    lists: Lists = {}
    for label, slots in _typed(text, label_of) if is_typed else _rows(source, label_of):
        lists.setdefault(label, set()).update(slots)
    if bare := [label for label, slots in lists.items() if not slots]:
        raise ColoringError(f"{_EXPECTED}, but {excerpt(label_text(bare[0]))} has none.")
    return lists


def _name_at(text: str, place: int, label_of: Mapping[str, Hashable]) -> tuple[Hashable, int] | None:
    """The exam whose name and = begin here, and where they end. A name may hold any character."""
    for sign in islice(_SIGN.finditer(text, place, place + 1000), _SIGNS_IN_A_NAME):
        if (name := text[place : sign.start()].strip()) in label_of:
            return label_of[name], sign.end()
    return None


def _after_gap(text: str, place: int) -> int:
    gap = _GAP.match(text, place)
    return gap.end() if gap else place


def _typed(text: str, label_of: Mapping[str, Hashable]) -> Iterator[tuple[Hashable, range]]:
    place, exam = 0, None
    while (place := _after_gap(text, place)) < len(text):
        if found := _name_at(text, place, label_of):
            exam, place = found, found[1]
            yield exam[0], range(0)
        elif exam and (span := _RANGE.match(text, place)):
            place = span.end()
            yield exam[0], _slots(span)
        else:
            name, sign, _ = text[place:].partition("=")
            if sign and not re.search(r"[;\n]", name):
                raise ColoringError(f"There are allowed slots for {excerpt(name.strip())}, which is no exam.")
            raise ColoringError(f"{_EXPECTED}, but found {excerpt(text[place:])}.")


def _rows(source: Source, label_of: Mapping[str, Hashable]) -> Iterator[tuple[Hashable, range]]:
    table, _ = source.table
    for number in range(len(table)):
        name, *cells = table.row(number)
        name, text = name if name in label_of else unguarded(name), " ".join(cells)
        if name not in label_of:
            if number == 0 < len(table) - 1 and not _RANGE.match(text):
                continue  # A header.
            raise ColoringError(f"{_EXPECTED}, but found {excerpt(name)}, which is no exam.")
        yield from _typed(f"exam={text}", {"exam": label_of[name]})


def _slots(span: re.Match[str]) -> range:
    first, last = int(span[1]), int(span[2] or span[1])
    if not 1 <= first <= last:
        raise ColoringError(f"Slots count from 1 and a range goes upward, so {excerpt(span[0])} will not do.")
    return range(first - 1, min(last, max(first, MAX_SLOTS)))
