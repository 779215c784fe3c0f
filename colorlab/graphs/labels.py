"""Labels as text, and in JSON."""

import math
import re
from collections import Counter
from collections.abc import Hashable
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import Limits
from colorlab.phrases import excerpt

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def label_text(label: object) -> str:
    """A label as text. Unlike with `str`, a NumPy number in a tuple reads as a number."""
    text = str(_plain(label))
    # JSON can smuggle in half a surrogate pair, which no encoding can write.
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()


def xml_text(text: str) -> str:
    """The text with the characters that XML cannot hold spelled out."""
    return _NOT_XML.sub(lambda found: ascii(found[0])[1:-1], text)


def _plain(label: object) -> object:
    if isinstance(label, tuple) and type(label).__str__ is tuple.__str__:
        return tuple(map(_plain, label))
    return label.item() if isinstance(label, np.generic) else label


def distinct_texts(graph: Graph) -> list[str]:
    """The labels as text, for a file in which text is all that tells the vertices apart."""
    texts = [label_text(label) for label in graph.labels]
    if len(set(texts)) < len(texts):
        twice = Counter(texts).most_common(1)[0][0]
        raise GraphError(f"Two vertices would both be written as {excerpt(twice)}. Rename one of them.")
    return texts


def label_cells(graph: Graph) -> list[int | str]:
    """The labels as cells of a table, in which whole numbers stay numbers."""
    pairs = zip(map(_plain, graph.labels), distinct_texts(graph), strict=True)
    return [label if type(label) is int else text for label, text in pairs]


def label_from_json(value: Any, limits: Limits, depth: int = 1) -> Hashable:
    """The label for a JSON value. JSON has no tuples, so a list stands for one."""
    if isinstance(value, list | tuple):
        limits.check_nesting(depth)
        return tuple(label_from_json(item, limits, depth + 1) for item in value)
    if isinstance(value, dict):
        raise GraphError("A vertex's id must be text, a number or a list, not an object.")
    label: Hashable = value
    return label


def label_to_json(label: object) -> object:
    """A label as a JSON value. Tuples and NumPy numbers are kept, and what JSON cannot hold becomes text."""
    if isinstance(label, tuple):
        return [label_to_json(item) for item in label]
    if isinstance(label, np.generic):
        label = label.item()
    is_plain = isinstance(label, str | int) or (isinstance(label, float) and math.isfinite(label))
    return label if is_plain else str(label)
