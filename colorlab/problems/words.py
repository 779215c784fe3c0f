"""What a problem calls things. Sentences are written once, for coloring, and `say` puts them in its terms."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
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

    def run_colors(self, graph: Graph, colors: Ints) -> Ints:
        """A result's colors as a run numbers them, which is how they are drawn and named. −1 stays."""
        if not self.is_ordered:
            return in_run_numbers(graph, colors)
        size = int(max(colors.max(initial=0), pinned_colors(graph).max(initial=0))) + 1
        numbers = np.argsort(in_user_numbers(graph, np.arange(size, dtype=np.int32)))
        return np.append(numbers, -1).astype(np.int32)[colors]

    def message(self) -> dict[str, Any]:
        """The `Words` of `player/web/words.js`."""
        return {
            "terms": self.terms,
            "pattern": self._pattern,
            "curves": self.curves,
            "isOrdered": self.is_ordered,
            "isColoring": self.is_coloring,
            "seeksProper": self.seeks_proper,
        }

    @cached_property
    def _pattern(self) -> str:
        """An article, if any, and a term. JavaScript reads it too, so it keeps to what both understand."""
        longest_first = sorted(self.terms, key=len, reverse=True)
        choices = "|".join(re.sub(r"[.*+?^${}()|[\]\\]", r"\\\g<0>", term) for term in longest_first)
        return rf"(?<![A-Za-z_{{])(an? )?({choices})(?![A-Za-z_}}])"

    def _replacement(self, found: re.Match[str]) -> str:
        own = self.terms[found[2].lower()]
        if found[1]:
            own = f"{'an' if own[0] in 'aeiou' else 'a'} {own}"
        return own[:1].upper() + own[1:] if found[0][0].isupper() else own
