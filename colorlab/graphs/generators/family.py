"""How a family of graphs declares itself, once, for the app, the command line and the library."""

from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph


@dataclass(frozen=True)
class Parameter:
    """A parameter of a family of graphs. It takes whole numbers if its default is an int."""

    name: str
    label: str
    default: float
    low: float
    high: float = 10**9

    @property
    def is_whole(self) -> bool:
        return isinstance(self.default, int)

    def check(self, value: object) -> float:
        is_number = isinstance(value, Real | str) and not isinstance(value, bool)
        try:
            number = float(value) if is_number else float("nan")  # type: ignore[arg-type]
        except (ValueError, OverflowError):
            number = float("nan")
        if not self.low <= number <= self.high or (self.is_whole and not number.is_integer()):
            kind = "a whole number" if self.is_whole else "a number"
            raise GraphError(
                f"{self.name} ({self.label.lower()}) must be {kind} "
                f"from {self.low:,} to {self.high:,}, not {value!r}."
            )
        return int(number) if self.is_whole else number


@dataclass(frozen=True)
class Family:
    title: str
    #: The title of one of its graphs, with the parameters in braces.
    graph_title: str
    summary: str
    parameters: tuple[Parameter, ...]
    build: Callable[..., Graph]
    #: The vertices and (expected) edges for given parameters, so that limits are checked before building.
    size: Callable[..., tuple[float, float]]
