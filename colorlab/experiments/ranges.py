"""Several values in one word: `4,10,16`, `1..5`, `0.1..0.5..0.1`, and generator specs that hold them."""

import math
import re
from decimal import Decimal, InvalidOperation
from itertools import product
from typing import Any

from colorlab.errors import GraphError, SettingsError
from colorlab.graphs.generators import FAMILIES, format_spec, parse_spec
from colorlab.phrases import excerpt
from colorlab.solver.settings import value_in

MAX_VALUES = 10_000


def expand_values(text: str) -> list[str]:
    """The values of a list whose items may be ranges: FIRST..LAST, or FIRST..LAST..STEP."""
    return [value for item in re.split(r"[,/\s]+", text) if item for value in _expand_range(item)]


def setting_values(text: str) -> list[Any]:
    return [value_in(word) for word in expand_values(text)]


def _expand_range(item: str) -> list[str]:
    if ".." not in item:
        return [item]
    try:
        first, last, step = map(Decimal, [*item.split("..", 2), "1"][:3])  # Decimals add up exactly.
        count = math.floor((last - first) / step) + 1 if step > 0 and abs(last - first) / step < 1e9 else 0
    except (InvalidOperation, ArithmeticError, ValueError):
        count = 0
    if not 0 < count <= MAX_VALUES:
        raise SettingsError(
            f"{excerpt(item)} must be FIRST..LAST or FIRST..LAST..STEP, "
            f"going up, with at most {MAX_VALUES:,} values."
        )
    return [str(first + index * step) for index in range(count)]


def expand_spec(spec: str) -> list[str]:
    """Every graph of a spec such as `gnp:n=50/100,p=0.1..0.5..0.1`. Any other name stands for itself."""
    family, _, arguments = spec.partition(":")
    if family not in FAMILIES or not arguments:
        return [spec]
    choices = []
    for argument in arguments.split(","):
        key, equals, values = argument.rpartition("=")
        choices.append([key + equals + value for value in expand_values(values) or [""]])
    if math.prod(map(len, choices)) > MAX_VALUES:
        raise GraphError(f"{excerpt(spec)} stands for more than {MAX_VALUES:,} graphs.")
    return [format_spec(*parse_spec(f"{family}:{','.join(chosen)}")) for chosen in product(*choices)]
