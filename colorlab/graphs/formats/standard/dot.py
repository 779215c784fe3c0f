"""Graphviz's DOT. pydot takes over a second for a thousand edges, and exponential time in the nesting."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.graph import Graph

_SKIPPED = r"(?:\s|//.*|\#.*|/\*(?s:.*?)(?:\*/|\Z))*+"
_TOKEN = re.compile(
    _SKIPPED + r'(?:"(?P<quoted>(?:[^"\\]|\\[\s\S])*+)"|(?P<mark>--|->|[{}\[\];,=:+<])'
    r"|(?P<bare>-?[\w.\x80-\U0010ffff]+)|(?P<other>.)|\Z)"
)
_NAME = _SKIPPED + r'(?:(?:"(?:[^"\\]|\\[\s\S])*+"|<[^{]*>|[^\s"{\[=]++)' + _SKIPPED + r"){0,9}+"
_OPENING = re.compile(
    _SKIPPED + r"(?:strict\b" + _SKIPPED + r")?(?:di)?graph\b" + _NAME + r"\{", re.IGNORECASE
)
_ANGLE = re.compile("[<>]")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")


class _Token(NamedTuple):
    #: "id", a keyword, a mark such as "{", "other" or "end".
    kind: str
    text: str
    offset: int


def recognize(source: Source) -> bool:
    return bool(_OPENING.match(source.beginning))


def read(source: Source) -> Graph:
    return _Parser(source).graph()


def _tokens(text: str) -> Iterator[_Token]:
    offset = 0
    while (found := _TOKEN.match(text, offset)) and (group := found.lastgroup):
        word, start, offset = found[group], found.start(group), found.end()
        if group == "quoted":
            yield _Token("id", word.replace("\\\n", "").replace('\\"', '"'), start)
        elif group == "bare":
            yield _Token(word.lower() if word.lower() in _KEYWORDS else "id", word, start)
        elif word == "<":
            depth = 1
            while depth and (angle := _ANGLE.search(text, offset)):
                depth, offset = depth + (1 if angle[0] == "<" else -1), angle.end()
            words = re.sub("<[^<>]*>", " ", text[start + 1 : offset - 1]).split()
            yield _Token("other" if depth else "id", html.unescape(" ".join(words)), start)
        else:
            yield _Token(word if group == "mark" else "other", word, start)
    while True:
        yield _Token("end", "", len(text.rstrip()))


class _Parser:
    def __init__(self, source: Source) -> None:
        self.source, self.draft = source, Draft(source)
        self.tokens = _tokens(source.text)
        self.next = next(self.tokens)
        self.subgraphs: dict[str, dict[str, None]] = {}

    def graph(self) -> Graph:
        self.accept("strict")
        self.draft.directed = self.expect("graph", "digraph").kind == "digraph"
        if self.next.kind == "id":
            self.id()
        self.body(1)
        further = 0
        while self.next.kind not in ("end", "other"):
            before = self.take().kind
            further += before in ("graph", "digraph") and self.next.kind in ("id", "{")
        note_further_graphs(self.source, further)
        return self.draft.finish()

    def take(self) -> _Token:
        token, self.next = self.next, next(self.tokens)
        return token

    def accept(self, *kinds: str) -> bool:
        return self.next.kind in kinds and bool(self.take())

    def expect(self, *kinds: str) -> _Token:
        if self.next.kind in kinds:
            return self.take()
        expected = " or ".join("a name" if kind == "id" else f'"{kind}"' for kind in kinds)
        line = self.source.line_at(self.next.offset)
        if self.next.kind == "end":
            raise GraphError(f"Line {line:,}: the file ends before its last brace. It may be cut off.")
        raise self.source.error_at(line, expected)

    def id(self) -> str:
        pieces = [self.expect("id").text]
        while self.accept("+"):
            pieces.append(self.expect("id").text)
        return "".join(pieces)

    def body(self, depth: int) -> dict[str, None]:
        """Read `{ … }`, and return the vertices in it, in order."""
        self.source.limits.check_nesting(depth)
        self.expect("{")
        members: dict[str, None] = {}
        while not self.accept("}"):
            if self.accept("graph", "node", "edge"):
                self.attributes()
            elif not self.accept(";", ","):
                self.statement(members, depth)
        return members

    def statement(self, members: dict[str, None], depth: int) -> None:
        is_subgraph = self.next.kind != "id"
        tails = self.endpoint(depth)
        if self.accept("="):
            self.id()
            return
        is_edge = self.next.kind in ("--", "->")
        self.declare(tails, members)
        chain = [tails]
        while self.accept("--", "->"):
            chain.append(self.endpoint(depth))
            self.declare(chain[-1], members)
        attributes = self.attributes()
        for before, after in pairwise(chain):
            self.draft.add_edges(before, after, attributes)
        if is_edge:
            self.draft.weighted |= "weight" in attributes
        elif not is_subgraph:
            x, y, *_ = *attributes.get("pos", "").rstrip("!").split(","), None
            for vertex in tails:
                label = attributes.get("label", "").replace("\\N", vertex)
                self.draft.add_vertex(vertex, re.sub(r"\\[nlr]", " ", label), x, y)
                self.draft.add_needs(vertex, attributes)

    def declare(self, vertices: list[str], members: dict[str, None]) -> None:
        for vertex in vertices:
            self.draft.add_vertex(vertex)
            members[vertex] = None

    def endpoint(self, depth: int) -> list[str]:
        if self.next.kind in ("subgraph", "{"):
            is_named = self.accept("subgraph") and self.next.kind == "id"
            members = self.subgraphs.setdefault(self.id(), {}) if is_named else {}
            if self.next.kind == "{":
                members.update(self.body(depth + 1))
            return list(members)
        vertices = []
        while True:
            vertices.append(self.id())
            while self.accept(":"):  # A port.
                self.id()
            if not self.accept(",") or self.next.kind != "id":
                return vertices

    def attributes(self) -> dict[str, str]:
        attributes = {}
        while self.accept("["):
            while not self.accept("]"):
                if not self.accept(",", ";"):
                    name = self.id()
                    attributes[name] = self.id() if self.accept("=") else ""
        return attributes
