"""GML. networkx's reader refuses nodes with no label, repeated edges and any text that is not ASCII."""

import html
import re
from collections.abc import Iterator

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.graph import Graph

# Some writers escape a quote with a backslash. One before the closing quote is just a backslash.
_TOKEN = re.compile(r'#.*|"(?:\\"(?![ \t]*(?:\n|\]))|[^"])*+"|[\[\]"]|[^\s\[\]"]+')
_ENTITY = re.compile(r"&(?:#\d{1,7}|#x[0-9a-fA-F]{1,6}|\w+);")


class _Block:
    """The keys and values between two brackets."""

    def __init__(self, offset: int) -> None:
        self.offset = offset
        self.values: dict[str, str] = {}
        self.blocks: list[tuple[str, _Block]] = []

    def all(self, key: str) -> Iterator["_Block"]:
        return (block for name, block in self.blocks if name == key)


def recognize(source: Source) -> bool:
    return bool(re.search(r"(?i)(?:^|\s)graph\s*\[(?!\w*\]\s*[\[=])", source.beginning))


def read(source: Source) -> Graph:
    graphs = list(_parse(source).all("graph"))
    if not graphs:
        raise GraphError('Expected a block "graph [ … ]", but the file has none.')
    note_further_graphs(source, len(graphs) - 1)
    draft = Draft(source)
    draft.directed = graphs[0].values.get("directed") == "1"
    for node in graphs[0].all("node"):
        values = node.values
        place = next(node.all("graphics"), node)
        place = next(place.all("center"), place)
        id = values.get("id", values.get("label"))
        if id is None:
            raise source.error_at(source.line_at(node.offset), "a node with an id")
        draft.add_vertex(
            id, values.get("label", values.get("name")), place.values.get("x"), place.values.get("y")
        )
        draft.add_needs(id, values)
    for edge in graphs[0].all("edge"):
        if "source" not in edge.values or "target" not in edge.values:
            raise source.error_at(source.line_at(edge.offset), "an edge with a source and a target")
        draft.add_edge(edge.values["source"], edge.values["target"], edge.values)
        draft.weighted |= "weight" in edge.values or "value" in edge.values
    return draft.finish(y_points_down='"yFiles"' in source.beginning)


def _parse(source: Source) -> _Block:
    open_blocks = [_Block(0)]
    key = None
    for token in _TOKEN.finditer(source.text):
        text, block = token[0], open_blocks[-1]
        if text[0] == "#":
            continue
        if key is None and text == "]" and len(open_blocks) > 1:
            open_blocks.pop()
        elif key is None and text[0] not in '[]"':
            key = text.lower()
        elif key is None or text in ("]", '"'):
            expected = "a key" if key is None else f"a value for {key[:40]}"
            raise source.error_at(source.line_at(token.start()), expected)
        elif text == "[":
            open_blocks.append(_Block(token.start()))
            source.limits.check_nesting(len(open_blocks))
            block.blocks.append((key, open_blocks[-1]))
            key = None
        else:
            value = text[1:-1].replace('\\"', '"') if text[0] == '"' else text
            block.values.setdefault(key, _ENTITY.sub(lambda entity: html.unescape(entity[0]), value))
            key = None
    if len(open_blocks) > 1:
        line = source.line_at(open_blocks[-1].offset)
        raise GraphError(f"Line {line:,}: the bracket opened here is never closed. The file may be cut off.")
    return open_blocks[0]
