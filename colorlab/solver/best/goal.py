"""What one search is after for now: a k-coloring of what is left of the graph."""

from dataclasses import dataclass, field

from colorlab.graphs.graph import Ints
from colorlab.solver.best.findings import Findings


@dataclass
class Progress:
    """What a search keeps from one goal to the next."""

    method: str
    #: The latest goal's k, and the fewest bad edges or uncolored vertices that the search has had there.
    k: int = 0
    distance: int | None = None
    #: Colorings of the whole graph to go on from, and how many fresh starts the search has made.
    population: list[Ints] = field(default_factory=list)
    restarts: int = 0
    #: For each color that the search has saved, the iterations made by then. Late gains are hard ones.
    credit: float = 0
    #: A k, and the base at which colorings were measured to freeze there.
    freezing: tuple[int, float] = 0, 0.0


class Goal:
    def __init__(self, findings: Findings, k: int, progress: Progress, owner: Progress | None = None) -> None:
        """The `owner` gets the credit, where `progress` is that of a side goal."""
        self._owner = owner or progress
        self._findings, self.k, self.progress = findings, k, progress
        self.core = findings.core(k)
        self.graph = self.core.graph
        if progress.k != k:
            progress.k, progress.distance = k, None

    @property
    def is_open(self) -> bool:
        return self._findings.n_colors > self.k

    @property
    def start(self) -> Ints:
        """The best coloring so far without its smallest classes, where k stands for no color."""
        return self.core.squeezed(self._findings.colors)

    def report(self, colors: Ints, energy: int) -> None:
        """Hand in a coloring with k colors, proper or not."""
        findings, method = self._findings, self.progress.method
        self.report_distance(energy)
        if energy <= 0:
            was_open = self.is_open
            findings.offer_coloring(self.core.extended(colors), method)
            if was_open and not self.is_open:
                self._owner.credit += findings.iterations
        elif self.k == findings.k and energy < findings.closest_energy:
            whole = self.core.extended(colors)
            if findings.merged.keeps_pins(whole):
                findings.offer_closest(findings.merged.outward(whole), method)

    def report_distance(self, distance: int) -> None:
        if self.progress.distance is None or distance < self.progress.distance:
            self.progress.distance = max(distance, 0)

    def lowered(self, fraction: float) -> "Goal":
        """The goal with a fraction of the colors, though no fewer than are known to be needed."""
        k = min(max(round(fraction * self.k), self._findings.lower_bound), self.k)
        return self if k == self.k else Goal(self._findings, k, Progress(self.progress.method), self._owner)

    def renewed(self) -> "Goal":
        """The goal as it stands now, after what any search has found meanwhile."""
        return Goal(self._findings, self._findings.next_k, Progress(self.progress.method), self._owner)
