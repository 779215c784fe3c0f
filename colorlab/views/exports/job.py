"""What an export is made from."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from colorlab.drawing.layouts import view_names
from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt, one_of
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings

if TYPE_CHECKING:
    from colorlab.solver.run import Run


@dataclass
class Job:
    graph: Graph
    settings: Settings
    #: For pictures: the iteration to show or end on, by default that of the best coloring, and the view.
    iteration: int | None = None
    view: str | None = None
    #: What the export had to leave out.
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if self.view is not None and self.view not in (views := view_names(self.graph)):
            raise ColorLabError(f"For this graph the view must be {one_of(views)}, not {excerpt(self.view)}.")
        if self.iteration is not None and self.iteration < 0:
            raise ColorLabError(f"The iteration must be at least 0, not {self.iteration}.")

    def new_run(self) -> "Run":
        from colorlab.solver.run import Run  # Not before it is needed, as Numba is slow to import.

        return Run(self.graph, self.settings)

    @cached_property
    def result(self) -> Result:
        run = self.new_run()
        run.advance()
        return run.result()

    @property
    def chosen_view(self) -> str:
        return self.view or view_names(self.graph)[0]

    @property
    def fixed_view(self) -> str:
        """The best view in which the vertices stay put."""
        return next(view for view in (self.chosen_view, "forces") if view != "groups")
