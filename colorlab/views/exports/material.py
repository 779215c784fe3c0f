"""What an export is made from: a result as it is, or the settings of a run that has yet to be made."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from colorlab.drawing.layouts import view_names
from colorlab.drawing.views import VIEWS
from colorlab.errors import ColoringError, ColorLabError, RuleError, SettingsError
from colorlab.graphs.conflicts import penalties
from colorlab.graphs.graph import Graph, Ints
from colorlab.phrases import excerpt, one_of
from colorlab.solver.result import Result, StopReason
from colorlab.solver.settings import Settings, check_describes_a_run, describes_a_run

if TYPE_CHECKING:
    from colorlab.solver.run import Run

NO_RUN = "The search for the best coloring makes no single run, so it has no iterations to export."


@dataclass
class Material:
    graph: Graph
    given: Settings | Result
    #: For pictures: the iteration to show or end on, by default that of the best coloring, and the view.
    iteration: int | None = None
    view: str | None = None
    #: What the export had to leave out.
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if isinstance(self.given, Result):
            self.graph = self.given._posed(self.graph)
            self.given = _fitted_to(self.graph, self.given)
        elif isinstance(self.given, Settings):
            check_describes_a_run(self.given)
        else:
            raise SettingsError(f"Expected a Result or Settings to export, not {type(self.given).__name__}.")
        if self.view is not None and self.view not in (views := view_names(self.graph)):
            raise ColorLabError(f"For this graph the view must be {one_of(views)}, not {excerpt(self.view)}.")
        if self.iteration is not None and self.iteration < 0:
            raise ColorLabError(f"The iteration must be at least 0, not {self.iteration}.")

    @cached_property
    def result(self) -> Result:
        result = self.given if isinstance(self.given, Result) else _result_of(self.graph, self.given)
        self.notes += [f"The run ended early. {result.failure}"] if result.failure else []
        return result

    @cached_property
    def colors(self) -> Ints:
        """The result's color for each vertex, in the user's numbers."""
        return _colors_of(self.result)

    @cached_property
    def settings(self) -> Settings:
        """The settings of the run. For a result, they are checked to lead to that very result."""
        return self.given if isinstance(self.given, Settings) else _repeating(self.graph, self.given)

    def new_run(self) -> "Run":
        return _new_run(self.graph, self.settings)

    @property
    def chosen_view(self) -> str:
        return self.view or view_names(self.graph)[0]

    @property
    def fixed_view(self) -> str:
        """The best view in which the vertices stay put."""
        return next(view for view in (self.chosen_view, "forces") if VIEWS[view].positions)


def _new_run(graph: Graph, settings: Settings) -> "Run":
    from colorlab.solver.run import Run  # Not before it is needed, as Numba is slow to import.

    return Run(graph, settings)


def _result_of(graph: Graph, settings: Settings) -> Result:
    run = _new_run(graph, settings)
    with suppress(RuleError):  # The run so far is exported, with a note.
        run.advance()
    return run.result()


def _colors_of(result: Result) -> Ints:
    return np.array(list(result.coloring.values()), dtype=np.int32)


def _fitted_to(graph: Graph, result: Result) -> Result:
    """The result with its coloring in the graph's order, if it is a result for this graph."""
    if result.coloring.keys() != set(graph.labels):
        raise ColoringError("The result is for another graph: it does not color the same vertices.")
    result = replace(result, coloring={label: result.coloring[label] for label in graph.labels})
    colors = _colors_of(result)
    if (energy := int(penalties(graph, colors).sum())) != result.energy:
        raise ColoringError(
            f"The result is for another graph or problem: it has the energy {result.energy:,}, "
            f"and would have {energy:,} on this one."
        )
    if graph.pins is not None and ((graph.pins >= 0) & (graph.pins != colors)).any():
        raise ColoringError("The result is for another graph: it does not keep this one's pins.")
    return result


def _repeating(graph: Graph, result: Result) -> Settings:
    if not describes_a_run(result.settings):
        raise ColorLabError(NO_RUN)
    was_cut = result.stop_reason in (StopReason.TIME_LIMIT, StopReason.INTERRUPTED)
    settings = result.settings
    if was_cut or settings.time_limit is not None:
        budget = result.iterations if was_cut else settings.budget(graph)
        settings = replace(settings, time_limit=None, max_iterations=budget)
    again = _result_of(graph, settings)
    if (again.coloring, again.iterations_to_best) != (result.coloring, result.iterations_to_best):
        raise ColorLabError(
            "The result's run cannot be made again on this graph. Pins or a start that were given to solve "
            "must be on the graph too (with_pins, with_start), and a schedule that is spread over the "
            "budget must have run to its end."
        )
    return settings
