"""What a problem calls things. Sentences are written once, for coloring, and `say` puts them in its terms."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from string import ascii_lowercase
from typing import Any

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_run_numbers, in_user_numbers, pinned_colors

#: The singular and the plural.
Noun = tuple[str, str]
_NOUNS = ("vertex", "edge", "color", "neighbor", "coloring", "proper_coloring", "bad_edge", "bad_vertex")


@dataclass(frozen=True, kw_only=True)
class Words:
    """The defaults are those of plain coloring. `player/web/words.js` does the same in the browser."""

    vertex: Noun = ("vertex", "vertices")
    edge: Noun = ("edge", "edges")
    color: Noun = ("color", "colors")
    neighbor: Noun = ("neighbor", "neighbors")
    coloring: Noun = ("coloring", "colorings")
    #: Left out, these three are "proper" and "bad" before the nouns above.
    proper_coloring: Noun | None = None
    bad_edge: Noun | None = None
    bad_vertex: Noun | None = None
    #: Any other word or phrase of coloring, in lower case, and what stands for it. The longest match counts.
    phrases: Mapping[str, str] = field(default_factory=dict)
    #: The titles of the curves of bad vertices, colors and energy, if those are not just their names.
    curves: tuple[str, str, str] | None = None

    #: The number that the first color is shown with, and what to add to a color of a pin or a result.
    first_color: int = 0
    color_shift: int = 0
    #: The highest number that means something, such as 9 in a Sudoku. Further colors get letters.
    last_color: Callable[[Graph], int | None] = lambda _: None
    #: Whether it matters which color is which, so that one that is unused still keeps its place.
    is_ordered: bool = False

    #: Whether a conflict is one color at both ends, so that χ, cliques and the diagnosis apply.
    is_coloring: bool = True
    #: Whether the aim is to have no bad edge. If not, nothing is called proper, saved or best.
    seeks_proper: bool = True

    @cached_property
    def terms(self) -> dict[str, str]:
        """Each term of coloring that this problem has another for."""
        terms: dict[str, str] = {}
        for name in _NOUNS:
            *adjective, noun = name.split("_")
            usual = (" ".join([*adjective, form]) for form in getattr(Words, noun))
            terms.update(zip(usual, getattr(self, name) or (), strict=False))
        return {term: own for term, own in {**terms, **self.phrases}.items() if term != own}

    def say(self, text: str) -> str:
        """One of our own sentences, in this problem's terms. A `{placeholder}` stays as it is."""
        return re.sub(self._pattern, self._replacement, text, flags=re.IGNORECASE) if self.terms else text

    def color_names(self, graph: Graph, size: int) -> list[str]:
        """What each of a run's first colors is called."""
        pinned = (pinned_colors(graph) + self.color_shift).tolist()
        spare = sorted(set(range(self.first_color, self.first_color + size)) - set(pinned))
        last = self.last_color(graph)
        return [
            str(number) if last is None or number <= last else _letters(number - last)
            for number in [*pinned, *spare][:size]
        ]

    def run_colors(self, graph: Graph, colors: Ints) -> Ints:
        """A result's colors as a run numbers them, which is how they are drawn and named."""
        if not self.is_ordered:
            return in_run_numbers(graph, colors)
        size = int(max(colors.max(initial=0), pinned_colors(graph).max(initial=0))) + 1
        return np.argsort(in_user_numbers(graph, np.arange(size, dtype=np.int32))).astype(np.int32)[colors]

    def message(self, graph: Graph) -> dict[str, Any]:
        """The `Words` of `player/web/words.js`."""
        return {
            "terms": self.terms,
            "pattern": self._pattern,
            "curves": self.curves,
            "firstColor": self.first_color,
            "pinnedColors": (pinned_colors(graph) + self.color_shift).tolist(),
            "lastColor": self.last_color(graph),
            "isOrdered": self.is_ordered,
            "isColoring": self.is_coloring,
            "seeksProper": self.seeks_proper,
        }

    @cached_property
    def _pattern(self) -> str:
        """An article, if any, and a term. JavaScript reads it too, so it keeps to what both understand."""
        longest_first = sorted(self.terms, key=len, reverse=True)
        choices = "|".join(re.sub(r"[.*+?^${}()|[\]\\]", r"\\\g<0>", term) for term in longest_first)
        return rf"(?<![A-Za-z{{])(an? )?({choices})(?![A-Za-z}}])"

    def _replacement(self, found: re.Match[str]) -> str:
        own = self.terms[found[2].lower()]
        if found[1]:
            own = f"{'an' if own[0] in 'aeiou' else 'a'} {own}"
        return own[:1].upper() + own[1:] if found[0][0].isupper() else own


def _letters(count: int) -> str:
    """a for 1, z for 26, aa for 27."""
    rest, last = divmod(count - 1, len(ascii_lowercase))
    return (_letters(rest) if rest else "") + ascii_lowercase[last]
