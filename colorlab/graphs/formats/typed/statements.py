"""Each edge as a statement: `edge(a, b).`, `g.addEdge(0, 1);`, `e 1 2`, `Edge 1: A B`."""

import re
from collections import Counter
from collections.abc import Iterator

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import NUMBER
from colorlab.graphs.formats.typed.lines import LINES_ABOVE, Lines, Rows, split_names, table_of, with_vertices
from colorlab.phrases import excerpt

_CALL = re.compile(r"(?<!\w)(\w{1,40}) ?\(([^()]{1,5000})\)")
_JOINS = re.compile(
    r"(?i)(add_?)?(e|(edge|arc|link|adj|neighb|border|connect|next|ar[ei]s?t|vizinh|voisin)\w*)"
)
_DECLARES = re.compile(r"(?i)(add_?)?(v|n|node|vertex|vtx|region|country|state)")
_EDGE_KEYWORD = re.compile("(?i)e|edge|arc|link|aresta|arista")
_STATEMENT = re.compile(r"([^\W\d]{2,40})\((.*)\)[.,;]?")
_LAST_PERIOD = re.compile(r"\.\s*(?:%|/\*|$)")
_KEYWORD_LINE = re.compile(r"([A-Za-z]+)(?: ?\d+:|:|(?=[\s,;]))[\s,;]*(.*)")


def calls(source: Source, lines: Lines) -> Sheet | None:
    """Facts of Prolog or ASP, or lines of a program. The program is not run, so it may have no loop."""
    rows: Rows = []
    vertices: list[str] = []
    is_lists = False
    for number, line in _without_rules(lines):
        for name, arguments in _CALL.findall(line):
            names = split_names(re.sub(r"[\[\]{}]|\w+ ?=.*", "", arguments), at_spaces=False)
            if _JOINS.fullmatch(name) and (len(names) > 1 or "[" in arguments):
                is_lists |= "[" in arguments
                rows.append((number, names if "[" in arguments else names[:2]))
            elif _DECLARES.fullmatch(name) and (span := re.fullmatch(r"(\d{1,9})\.\.(\d{1,9})", arguments)):
                source.limits.check_size(vertices=len(vertices) + int(span[2]) - int(span[1]))
                vertices += map(str, range(int(span[1]), int(span[2]) + 1))
            elif _DECLARES.fullmatch(name):
                vertices += names if ";" in arguments else names[:1]
    has_loop = any(re.match(r"(for|while|def)\b", line) for _, line in lines)
    if len(rows) < max(2, len(lines) / 4) or has_loop:
        return None
    table = table_of(with_vertices(rows, vertices))
    return Sheet(table, marked_as="lists" if is_lists else "pairs", first_line=rows[0][0])


def _without_rules(lines: Lines) -> Iterator[tuple[int, str]]:
    """A rule goes on to its period, and the X and Y in it are no vertices."""
    is_rule = False
    for number, line in lines:
        if is_rule or ":-" in line:
            is_rule = not _LAST_PERIOD.search(line)
        else:
            yield number, line


def refuse_other_statements(lines: Lines) -> None:
    """Raise for facts or code of several kinds, whose own words would pass for vertices in a table."""
    found = [statement for _, line in lines if (statement := _STATEMENT.fullmatch(line))]
    uses = Counter(statement[1] for statement in found)
    arguments = {name for statement in found for name in re.findall(r"\w+", statement[2])}
    kinds = [name for name, count in uses.most_common() if count > 1 and name not in arguments]
    if len(kinds) > 1 and sum(uses[name] for name in kinds) > len(lines) / 2:
        raise GraphError(
            f"This is a list of statements such as {excerpt(kinds[0])} and {excerpt(kinds[1])}, and it is "
            'not clear which are edges. Write each as "edge(a, b)", or make a table of students and exams.'
        )


def _keyword_and_names(line: str) -> tuple[str, list[str]]:
    found = _KEYWORD_LINE.fullmatch(line)
    return (found[1], split_names(found[2].rstrip(";."))) if found else ("", [])


def own_keywords(_source: Source, lines: Lines) -> Sheet | None:
    """One word begins the list of all the vertices, and another the line of each edge, in any language."""
    title, vertices = _keyword_and_names(lines[0][1])
    if len(vertices) < 3 or len(lines) < 4:
        return None
    keyword, known = _keyword_and_names(lines[1][1])[0], set(vertices)
    if keyword in ("", title) or {title, keyword} & known:
        return None
    rows: Rows = []
    for number, line in lines[1:]:
        word, ends = _keyword_and_names(line)
        if word != keyword or len(ends) != 2 or not known.issuperset(ends):
            return None
        rows.append((number, ends))
    return Sheet(table_of(with_vertices(rows, vertices)), marked_as="pairs", first_line=rows[0][0])


def keyword_lines(_source: Source, lines: Lines) -> Sheet | None:
    """A word begins each edge's line, and perhaps another each vertex's. Neither is a vertex itself."""
    above: Rows = []
    rows: Rows = []
    vertices: list[str] = []
    keywords = set()
    for number, line in lines:
        keyword, names = _keyword_and_names(line)
        is_edge = len(names) == 2 or (len(names) == 3 and re.fullmatch(NUMBER, names[2]))
        is_header = (
            number == lines[0][0] and keyword != _keyword_and_names(lines[-1][1])[0] and keyword != "e"
        )
        if _EDGE_KEYWORD.fullmatch(keyword) and is_edge and not is_header:
            rows.append((number, names[:2]))
        elif _DECLARES.fullmatch(keyword) and names:
            vertices += names if not vertices and len(names) > 3 else names[:1]
        elif keyword != "c":
            if rows or len(above) == LINES_ABOVE:
                return None
            above.append((number, line.split()))
            continue
        keywords.add(keyword)
    named = {name for _, names in rows for name in names}
    if len(rows) < 2 or (len({names[0] for _, names in rows}) < 2 and keywords & named):
        return None
    if any(len(cells) > 1 and cells[0] in named and not cells[0].isdigit() for _, cells in above):
        return None
    if len(vertices) == 1 and re.fullmatch(r"(?i)[nv]\w* \d{1,9}", lines[0][1]):
        above, vertices = [(lines[0][0], vertices)], []  # One number is rather that of the vertices.
    counts = [(number, cells) for number, cells in above if re.fullmatch(r"(\d{1,9} ?)++", " ".join(cells))]
    counts = [(number, cells) for number, cells in counts if int(cells[0]) <= 10 * len(named)]
    return Sheet(table_of(counts + with_vertices(rows, vertices)), marked_as="pairs", first_line=rows[0][0])
