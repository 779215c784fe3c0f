"""How a graph or a result gets a picture in a notebook, though drawing lies above them both.

The package's `__init__` says what makes previews, and nothing is imported until a notebook asks for one.
"""

from collections.abc import Callable
from typing import Any, ClassVar


class Previewed:
    """A notebook shows it as a small picture and a summary."""

    _preview: ClassVar[Callable[[Any], str]]

    def _repr_html_(self) -> str:
        return Previewed._preview(self)


def preview_with(preview: Callable[[Any], str]) -> None:
    Previewed._preview = preview
