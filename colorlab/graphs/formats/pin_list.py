"""Pins as they are typed: `TX=0, CA=1`."""

import re
from collections.abc import Hashable

from colorlab.errors import ColoringError
from colorlab.graphs.formats import open_source
from colorlab.graphs.formats.coloring import coloring_in, labels_by_text
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.numbering import first_number
from colorlab.graphs.subjects import Sudoku
from colorlab.phrases import excerpt

# A name runs up to the = before its color, so it may hold commas and spaces.
_PIN = re.compile(r"[\s,;]*(\S.*?)\s*=\s*([^\s,;=]+)(?=[\s,;]|$)[\s,;]*")


def parse_pins(text: str, graph: Graph) -> dict[Hashable, Hashable]:
    """Read typed pins. Text without an = is read like a coloring's file, so that a table can be pasted."""
    if "=" not in text:
        return from_shown(graph, coloring_in(open_source(text, "The pins", LIBRARY_LIMITS), graph))
    label_of, place = labels_by_text(graph), 0
    pins: dict[Hashable, Hashable] = {}
    while place < len(text):
        if (pin := _PIN.match(text, place)) is None:
            raise ColoringError(f"Expected pins such as a=0, b=1, but found {excerpt(text[place:])}.")
        if pins.setdefault(label_of.get(pin[1], pin[1]), pin[2]) != pin[2]:
            raise ColoringError(f"The pins give {excerpt(pin[1])} two colors.")
        place = pin.end()
    return from_shown(graph, pins)


def from_shown(graph: Graph, coloring: dict[Hashable, Hashable]) -> dict[Hashable, Hashable]:
    """A coloring counted from 0, where people typed slots or channels from 1. One with a 0 stays as it is."""
    texts = [str(color) for color in coloring.values()]
    is_from_one = all(re.fullmatch("0{0,9}[1-9][0-9]{0,8}", text) for text in texts)
    if not first_number(graph) or isinstance(graph.subject, Sudoku) or not is_from_one:
        return coloring
    return {label: int(text) - 1 for label, text in zip(coloring, texts, strict=True)}
