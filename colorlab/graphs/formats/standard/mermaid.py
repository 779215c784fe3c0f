"""Mermaid flowcharts: `A --- B`, `A[Name] -->|label| B & C`."""

import re
from itertools import pairwise

from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.graph import Graph

_OPENING = re.compile(
    r"(?s:\s*---\n.*?\n---)?(?:\s*+%%.*+)*+\s*"
    r"(?:(?:graph|flowchart) +(?:TD|TB|BT|RL|LR)\b(?!\s*[{\[])|flowchart\b)"
)
_IGNORED = re.compile(r"(subgraph|end|style|classDef|class|click|linkStyle|direction)\b(?! *[-=&])|%%")
_SHAPE = re.compile(r'(\w+) ?[\[({]{1,3}[/\\]?("[^"]*"|[^\])}]*?)[/\\]?[\])}]{1,3}')
_LINK = re.compile(
    r" ?(?:<?(?:--|==|-\.) [^-=.>]+ (?:-{2,}|={2,}|\.-+)>?"
    r"|<?(?:-{2,}|={2,}|-\.+-)(?:>|[ox](?= ))?)(?:\s*\|[^|]*\|)?\s*"
)
_WAY_OUT = "Mermaid links such as A --- B (or write each edge on a line, as A,B)"


def recognize(source: Source) -> bool:
    return bool(_OPENING.match(source.beginning))


def read(source: Source) -> Graph:
    opening = _OPENING.match(source.text)
    if not opening:
        raise source.error_at(1, 'the start of a Mermaid flowchart, such as "graph TD"')
    draft = Draft(source)
    for number, line in enumerate(source.text[opening.end() :].split("\n"), source.line_at(opening.end())):
        if len(line) > 10_000:
            raise source.error_at(number, _WAY_OUT)
        if _IGNORED.match(line.strip()):
            continue
        names = {id: name.strip('"') for id, name in _SHAPE.findall(line)}
        for statement in filter(str.strip, re.sub(r":::\w+", "", _SHAPE.sub(r"\1", line)).split(";")):
            groups = [[id.strip() for id in group.split("&")] for group in _LINK.split(statement)]
            for id in (id for group in groups for id in group):
                if not re.fullmatch(r"\w+(-\w+)*", id):
                    raise source.error_at(number, _WAY_OUT)
                draft.add_vertex(id, names.get(id))
            for tails, heads in pairwise(groups):
                draft.add_edges(tails, heads)
            draft.directed |= ">" in statement
    return draft.finish()
