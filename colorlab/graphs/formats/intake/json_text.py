"""Parsing JSON within the limits, and carrying labels through it."""

import json
import math
import re
from collections.abc import Hashable
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source

_LEADING_COMMENTS = re.compile(r"\A(?:\s*+(?://|#).*+)*+")


def opening(source: Source) -> str:
    """How the text begins, after any comment lines."""
    return _LEADING_COMMENTS.sub("", source.beginning).lstrip()


def parse_json(source: Source) -> Any:
    text = _LEADING_COMMENTS.sub(lambda comments: "\n" * comments[0].count("\n"), source.text)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise source.error_at(error.lineno, f"valid JSON ({error.msg}, column {error.colno:,})") from None
    except RecursionError:
        raise GraphError(f"The file nests more than {source.limits.nesting} levels deep.") from None
    except ValueError:
        raise GraphError("The JSON has a number too long to read.") from None


def label_from_json(source: Source, value: Any, depth: int = 1) -> Hashable:
    """JSON has no tuples, so a list stands for one."""
    if isinstance(value, list):
        source.limits.check_nesting(depth)
        return tuple(label_from_json(source, item, depth + 1) for item in value)
    if isinstance(value, dict):
        raise GraphError("A vertex's id must be text, a number or a list, not an object.")
    label: Hashable = value
    return label


def label_to_json(label: object) -> object:
    """Tuples and NumPy numbers keep their value. Anything that JSON cannot hold becomes its text."""
    if isinstance(label, tuple):
        return [label_to_json(item) for item in label]
    if isinstance(label, np.generic):
        label = label.item()
    is_plain = isinstance(label, str | int) or (isinstance(label, float) and math.isfinite(label))
    return label if is_plain else str(label)
