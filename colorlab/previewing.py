"""How a graph or a result gets a picture in a notebook, though drawing lies above them both.

The package's `__init__` says what makes previews, and that is not imported until a notebook asks for one.
"""

import weakref
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

Shown = TypeVar("Shown", bound="Previewed")

# Kept beside the results, so that a result compares, pickles and turns into a dict without its graph.
_graphs: dict[int, Any] = {}


class Previewed:
    """A notebook shows it as a small picture and a summary."""

    _preview: ClassVar[Callable[[Any], str]]

    def _repr_html_(self) -> str:
        return Previewed._preview(self)


def preview_with(preview: Callable[[Any], str]) -> None:
    Previewed._preview = preview


def found_for(graph: object, result: Shown) -> Shown:
    """The result, which from now on is previewed on its graph."""
    _graphs[id(result)] = graph
    weakref.finalize(result, _graphs.pop, id(result), None).atexit = False
    return result


def graph_of(result: Previewed) -> Any:
    return _graphs.get(id(result))
