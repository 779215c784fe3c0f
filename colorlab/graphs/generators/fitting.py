"""What to lower when a generated graph would be too large."""

import math
from collections.abc import Callable

from colorlab.graphs.generators.family import Family, Parameter
from colorlab.graphs.limits import Limits
from colorlab.phrases import one_of


def ways_to_fit(family: Family, values: dict[str, float], limits: Limits) -> str:
    """A sentence naming each parameter that would do by itself, or nothing."""

    def fits(name: str, value: float) -> bool:
        vertices, edges = family.size(**values | {name: value})
        return vertices <= limits.vertices and edges <= limits.edges

    ways = []
    for each in family.parameters:
        largest = _largest_fitting(each, values[each.name], fits)
        if largest > each.low:
            ways.append(f"{each.name} ({each.label.lower()}) to {largest:{',' if each.is_whole else 'g'}}")
    return f"It fits if you lower {one_of(ways)}." if ways else ""


def _largest_fitting(parameter: Parameter, too_large: float, fits: Callable[[str, float], bool]) -> float:
    """A parameter's largest value that fits, to two digits if it is not whole. Its lowest if none does."""
    low, high = parameter.low, too_large
    for _ in range(64 if fits(parameter.name, low) else 0):
        middle = (low + high) // 2 if parameter.is_whole else (low + high) / 2
        low, high = (middle, high) if fits(parameter.name, middle) else (low, middle)
    if parameter.is_whole or low <= 0:
        return low
    unit = 10.0 ** (math.floor(math.log10(low)) - 1)
    return math.floor(low / unit) * unit
