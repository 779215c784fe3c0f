"""The best coloring of a graph's edges, in words."""

from collections.abc import Hashable
from dataclasses import dataclass

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.subjects.edges import Edges
from colorlab.phrases import Printable, counted, excerpt
from colorlab.solver.best.answer import BestResult
from colorlab.solver.result import Proof


class ByEdge(dict[Hashable, int]):
    """An edge may be looked up with its ends in either order."""

    def __missing__(self, edge: Hashable) -> int:
        if isinstance(edge, tuple) and edge[::-1] in self:
            return self[edge[::-1]]
        raise KeyError(edge)


@dataclass(frozen=True, kw_only=True)
class EdgeResult(BestResult):
    def _posed(self, graph: Graph) -> Graph:
        """The graph that this result colors: the line graph of the one that was passed to the search."""
        return graph if isinstance(graph.subject, Edges) else Edges(graph).graph(LIBRARY_LIMITS)

    @property
    def bounds(self) -> str:
        return Printable(super().bounds.replace("χ", "χ′"))

    @property
    def evidence(self) -> str:
        edges = [edge for edge in self.witness if isinstance(edge, tuple)]
        ends = {end for edge in edges for end in edge}
        if self.proof is Proof.OVERFULL:
            return (
                f"{len(ends):,} vertices have {len(edges):,} edges among them, "
                f"and a color can hold only {len(ends) // 2:,} of those"
            )
        if self.proof is not Proof.CLIQUE:
            return super().evidence.replace("vertices", "edges").replace("the graph", "the line graph")
        if not edges:
            return "the graph has no edges"
        hubs = [end for end in edges[0] if all(end in edge for edge in edges)]
        if not hubs:
            return "three edges form a triangle"
        return f"{excerpt(label_text(hubs[0]), 30)[1:-1]} has {counted(len(edges), 'edge')}"

    @property
    def summary(self) -> str:
        if not self.coloring:
            return Printable(f"{self.bounds}: the graph has no edges.")
        found = f"{self.bounds}. The edges have {counted(self.n_colors, 'color')}."
        reason = f"That is optimal, as {self.evidence}." if self.optimal else self._at_least()
        sentences = found, reason, self._evenness("edge"), self.sat_failure, self._ending()
        return Printable(" ".join(filter(None, sentences)))
