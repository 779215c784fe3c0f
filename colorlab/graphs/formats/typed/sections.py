"""A file in parts with headings: `Vertices: A B C` above `Edges:`, or `V = {…}` and `E = {…}`."""

import re
from dataclasses import replace

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.typed import brackets, lists, pairs
from colorlab.graphs.formats.typed.lines import Lines, Rows, split_names, table_of, with_vertices

_HEADING = re.compile(r"\W{0,20}([^\W\d](?:[^\W\d]| ){0,40}?)\s*(?:(:=|[:=])\s*(.*)|[^\w,]{0,20})")
_FILLER = "(?:listof|listedes|listade|the|set|param)?(?:{})(?:list|set|section|datasection)?"
_PARTS = {
    "edges": re.compile(_FILLER.format(titles.EDGES + "|constraints|interferences|connections|borders|e")),
    "vertices": re.compile(
        _FILLER.format(titles.VERTICES + "|variables|virtualregisters|regions|states|countries|v")
    ),
    "other": re.compile(_FILLER.format("colou?rs|domains?|values|end|eof")),
}
_VERTEX_COUNT = re.compile(rf"(?:param|nb|num|numberof|nombrede|n)?(?:{titles.VERTICES}|n|dimension)")
_MOST_ASSIGNMENTS = 4


def sections(source: Source, lines: Lines) -> Sheet | None:
    parts, count = _parts(lines)
    if not parts.get("edges"):
        return None
    listed = [split_names(line.strip("{}[]() ;.")) for _, line in parts.get("vertices", ())]
    is_one_list = len(listed) == 1 or all(line.endswith(",") for _, line in parts.get("vertices", ())[:-1])
    vertices = [name for names in listed for name in (names if is_one_list else names[:1])]
    edges = _edges(source, parts["edges"], set(vertices))
    rows = [(line, edges.table.row(place)) for place, line in enumerate(edges.table.lines.tolist())]
    named = {name for _, cells in rows for name in cells[:2]}
    if not rows or (vertices and 2 * len(named & set(vertices)) <= len(named)):
        return None
    above: Rows = [(rows[0][0] - 1, [f"vertices = {count}"])] if count and not vertices else []
    table = table_of(above + with_vertices(rows, vertices))
    return replace(edges, table=table, first_line=rows[0][0], last_line=None, is_titled=True)


def lists_vertices(lines: Lines) -> bool:
    return "vertices" in _parts(lines)[0]


def _parts(lines: Lines) -> tuple[dict[str, Lines], str]:
    """The lines of each part, and the number of vertices if it is stated above them."""
    pieces = [
        (number, piece) for number, line in lines for piece in re.split(r"(?<=\})[;,] *(?=\w+ ?=)", line)
    ]
    # V and E are also vertices, which begin their own lists of neighbors.
    letters_count = sum("=" in line for _, line in pieces) <= _MOST_ASSIGNMENTS
    parts: dict[str, Lines] = {}
    current, count, n_above = None, "", 0
    for number, line in pieces:
        found = _HEADING.fullmatch(line)
        title, rest = (titles.folded(found[1]), found[3] or "") if found else ("", "")
        part = next((name for name, pattern in _PARTS.items() if pattern.fullmatch(title)), None)
        if found and len(title) == 1 and not (letters_count and "=" in (found[2] or "")):
            part = None
        if current is None and rest.rstrip("; ").isdigit():
            count = rest.rstrip("; ") if _VERTEX_COUNT.fullmatch(title) else count
        elif part in parts and part != "other":
            return {}, ""
        elif part is not None:
            current = parts[part] = [(number, rest)] if rest else []
        elif current is not None:
            current.append((number, line))
        elif not found and (re.match(r"[\d\s,]+$", line) or (n_above := n_above + 1) > 4):
            return {}, ""  # Counts, or data, which the readers of tables know better.
        elif found and "," in rest and (n_above := n_above + 1) > 1:
            return {}, ""
    return parts, count


def _edges(source: Source, lines: Lines, vertices: set[str]) -> Sheet:
    if lines[0][1].startswith("[|"):  # MiniZinc.
        cells = re.split(r"\|", " ".join(line for _, line in lines).strip("[]|; "))
        lines = list(enumerate(filter(str.strip, cells), lines[0][0]))
    words = re.findall(r"\w+", " ".join(line for _, line in lines))
    if words and all(len(word) == 2 and word not in vertices and set(word) <= vertices for word in words):
        lines = list(enumerate(map(" ".join, words), lines[0][0]))  # As in E = {ab, bc}.
    for notation in (brackets.bracketed_rows, pairs.joined_pairs, lists.marked_lists):
        if sheet := notation(source, lines):
            return sheet
    is_spaced = not any("," in line or ";" in line or "\t" in line for _, line in lines)
    rows = [(number, split_names(line.replace("\t", ","))) for number, line in lines]
    return Sheet(table_of(rows), None if is_spaced else ",")
