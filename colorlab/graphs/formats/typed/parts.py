"""A text's first run of data, for a file that has more graphs after it, or text and figures around it.

Any text can be cut into parts, so `weighing` takes one only where its reading is proven.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.typed import sheet_of
from colorlab.graphs.formats.typed.lines import Lines, lines_of
from colorlab.graphs.reading import Loss

_LONGEST_TEXT = 2_000_000
_LINES_SEARCHED = 30
_MOST_ENDS = 4
_WORD = re.compile(r"[^\W\d]{2}")
_COUNTS = re.compile(r"\d{1,7}(?:[\s,;]+\d{1,9}){0,2}")


def first_parts(source: Source) -> Iterator[Sheet]:
    """The longest parts first."""
    lines = lines_of(source.text) if len(source.text) <= _LONGEST_TEXT else []
    for start in _starts(lines):
        for end in _ends(lines, start):
            if end - start > 1 and (start or end < len(lines)):
                try:
                    yield _part(source, lines[start:end])
                except GraphError:
                    continue


def _has_words(line: str) -> bool:
    return bool(_WORD.search(line))


def _starts(lines: Lines) -> list[int]:
    """The top, and what follows a title, a blank line, the number of graphs or data about the vertices."""
    top = lines[:_LINES_SEARCHED]
    is_data = [not _has_words(line) and not re.fullmatch(r"\d+[).:]|\W+", line) for _, line in top]
    after_words = [place for place in range(1, len(top)) if is_data[place] and not is_data[place - 1]]
    after_gap = [place for place in range(1, min(len(top), 6)) if top[place][0] > top[place - 1][0] + 1]
    count = re.match(r"(\d{1,7})\b", top[0][1]) if top else None
    after_vertices = [2, 1 + int(count[1])] if count else []
    return sorted(
        start for start in {0, 1, *after_words[:2], *after_gap[:1], *after_vertices} if start < len(lines)
    )


def _ends(lines: Lines, start: int) -> list[int]:
    """The places of blank lines, of words below numbers, and of the end of what the first line counts."""
    breaks = []
    for place in range(start + 2, len(lines)):
        (before, above), (number, line) = lines[place - 1 : place + 1]
        if number > before + 1 or (_has_words(line) and not _has_words(above)):
            breaks.append(place)
            if len(breaks) == _MOST_ENDS:
                break
    first = lines[start][1]
    counts = [int(count) for count in re.findall(r"\d+", first)] if _COUNTS.fullmatch(first) else []
    sizes = [count + 1 for count in counts] + [len(re.findall(r"[^\s,;]+", first))]
    if len(counts) == 1 and start + 1 < len(lines) and re.fullmatch(r"\d{1,9}", lines[start + 1][1]):
        sizes.append(int(lines[start + 1][1]) + 2)
    counted = [start + size for size in sizes if start + size < len(lines)]
    # More rows like the last are rather more of the same graph.
    ends = [
        end
        for end in counted
        if _shape(lines[end]) != _shape(lines[end - 1]) or _shape(lines[end]).count("9") > 4
    ]
    return sorted({*breaks, *ends, len(lines)}, reverse=True)


def _shape(line: tuple[int, str]) -> str:
    return re.sub(r"\s+", " ", re.sub(r"\d+", "9", line[1]))


def _part(source: Source, lines: Lines) -> Sheet:
    """The lines as a sheet, in which they keep their numbers."""
    first, last = lines[0][0], lines[-1][0]
    text = "\n" * (first - 1) + "\n".join(source.text.split("\n", last)[first - 1 : last]) + "\n"
    sheet = sheet_of(Source(text.encode(), source.file_name, source.limits, encoding="utf-8"))
    note = Loss(f"Read the graph on lines {first:,} to {last:,}, and ignored the rest of the file.")
    return replace(sheet, notes=(note, *sheet.notes), is_part=True)
