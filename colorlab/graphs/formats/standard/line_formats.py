"""Small formats that list vertices and then edges, a line each: TGF, LGL, LEDA and VNA."""

import re
from collections.abc import Iterator

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import note_edge_count
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.graph import Graph

_LGL = re.compile(r"\s*(?:(?:# \S+ *\n+)++(?:[^\s#]\S*(?: +[-+\d.e]+)? *\n+)++){2}")


def numbered_words(source: Source) -> Iterator[tuple[int, list[str]]]:
    """The number and the words of each line that has any. Quotes keep a name whole."""
    for number, line in enumerate(source.text.split("\n"), 1):
        if words := [quoted or plain for quoted, plain in re.findall(r'"([^"]*)"|([^\s,]+)', line)]:
            yield number, words


def is_tgf(source: Source) -> bool:
    """Whether the extension says TGF, or the edges below a lone # join the ids above it."""
    if source.extension == ".tgf":
        return True
    parts = re.split(r"(?m)^# *$", source.beginning)
    if len(parts) != 2 or "#" in parts[0]:
        return False
    ids = [line.split()[0] for line in parts[0].split("\n") if line.strip()]
    edges = [line.split()[:2] for line in parts[1].split("\n")[:200] if line.strip()][:-1]
    return (
        len(set(ids)) == len(ids) > 1
        and bool(edges)
        and all(len(e) == 2 and set(e) <= set(ids) for e in edges)
    )


def read_tgf(source: Source) -> Graph:
    draft, has_vertices = Draft(source), False
    for number, line in enumerate(source.text.split("\n"), 1):
        words = line.split()
        if words[:1] == ["#"]:
            has_vertices = True
        elif words and not has_vertices:
            draft.add_vertex(words[0], " ".join(words[1:]))
        elif len(words) == 1:
            raise source.error_at(number, "the two ends of an edge")
        elif words:
            draft.add_edge(words[0], words[1])
    if not has_vertices:
        raise GraphError("Expected a line with only # between the vertices and the edges of a TGF file.")
    return draft.finish()


def is_lgl(source: Source) -> bool:
    return source.extension == ".lgl" or bool(_LGL.match(source.beginning + "\n"))


def read_lgl(source: Source) -> Graph:
    draft, tail = Draft(source), None
    for number, words in numbered_words(source):
        if len(words) > 2 or (words[0] == "#") > (len(words) == 2) or (tail is None and words[0] != "#"):
            raise source.error_at(number, '"# vertex", or below it a neighbor and perhaps a weight')
        draft.add_vertex(words[words[0] == "#"])
        if words[0] == "#":
            tail = words[1]
        else:
            draft.add_edge(tail, words[0])
            draft.weighted |= len(words) > 1
    return draft.finish()


def is_leda(source: Source) -> bool:
    return bool(re.match(r"(?:\s*+#.*+)*+\s*LEDA\.GRAPH", source.beginning))


def read_leda(source: Source) -> Graph:
    draft = Draft(source)
    counts: list[int] = []
    n_vertices = n_edges = 0
    lines = [
        (n, line.strip()) for n, line in enumerate(source.text.split("\n"), 1) if line.strip()[:1] not in "#"
    ]
    for number, line in lines[3:]:
        if line in ("-1", "-2") and not counts:
            draft.directed = line == "-1"
        elif re.fullmatch("[0-9]{1,18}", line) and len(counts) < 2:
            counts.append(int(line))
        elif len(counts) == 1 and (name := re.fullmatch(r"\|\{(.*)\}\|.*", line)):
            draft.add_vertex(str(n_vertices := n_vertices + 1), name[1])
        elif len(counts) == 2 and (ends := re.match(r"([0-9]+)\s+([0-9]+)\b", line)):
            draft.add_edge(ends[1], ends[2])
            n_edges += 1
        else:
            raise source.error_at(number, "a count, a vertex such as |{a}|, or an edge of a LEDA graph")
    if len(counts) < 2 or counts[0] != n_vertices:
        raise GraphError("The LEDA file is cut off, or has another number of vertices than it announces.")
    graph = draft.finish()
    note_edge_count(source, counts[1], n_edges, graph)
    return graph


def is_vna(source: Source) -> bool:
    return bool(re.match(r"(?i)\s*\*(node|tie) (data|properties)", source.beginning))


def read_vna(source: Source) -> Graph:
    draft, section, has_titles = Draft(source), "", False
    for number, words in numbered_words(source):
        if words[0].startswith("*"):
            section, has_titles = " ".join(words).lower(), False
        elif not has_titles:
            has_titles = True
        elif section.startswith("*node"):
            draft.add_vertex(words[0])
        elif section == "*tie data" and len(words) < 2:
            raise source.error_at(number, "the two ends of a tie")
        elif section == "*tie data" and set(words[2:]) != {"0"}:
            draft.add_edge(words[0], words[1])
            draft.weighted |= len(words) > 2
    return draft.finish()
