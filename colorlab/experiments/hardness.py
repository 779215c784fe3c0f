"""How hard 3-coloring is, against the mean degree of a random graph."""

from collections.abc import Iterator, Sequence

import pandas as pd

from colorlab.errors import SettingsError
from colorlab.experiments.plan import Plan, PlanCell
from colorlab.experiments.statistics import share_interval
from colorlab.graphs.generators import generate
from colorlab.solver.settings import Settings

#: The mean degrees between which the paper expects hard instances.
WINDOW = (4.42, 4.7)
DEGREES = (2, 2.5, 3, 3.4, 3.7, 4, 4.2, 4.42, 4.56, 4.7, 4.9, 5.2, 5.5, 6, 6.5, 7, 8)
KINDS = {"balanced": "planted", "gnp": "unplanted"}
VERTICES, GRAPHS_PER_DEGREE = 300, 30
#: Petford and Welsh's own problem and base.
OPTIONS: dict[str, object] = {"k": 3, "base": 4}
_MAX_VERTICES_IN_ALL = 1_000_000
_MAX_CONFIGURATIONS = 8
EXPLANATION = (
    "A planted graph is built around a 3-coloring, so it always has one: the walk finds it easily at low "
    "and at high degrees, and struggles between. An unplanted graph almost never has one past the window, "
    "so failing there is no fault of the walk. A failed run cannot tell which of the two it met."
)


def hardness_plan(
    configurations: Sequence[Settings], n_vertices: int = VERTICES, per_degree: int = GRAPHS_PER_DEGREE
) -> Plan:
    """A plan of one run a graph, since graphs of one degree differ more than runs on one graph do."""
    if n_vertices < 20 or per_degree < 1 or n_vertices * per_degree > _MAX_VERTICES_IN_ALL:
        raise SettingsError(
            "The hardness experiment takes at least 20 vertices and 1 graph a degree, "
            f"and at most {_MAX_VERTICES_IN_ALL:,} of their product."
        )
    if len(configurations) > _MAX_CONFIGURATIONS:
        raise SettingsError(
            f"The hardness experiment takes at most {_MAX_CONFIGURATIONS} combinations of settings."
        )
    graphs = {spec: generate(spec) for spec, _, _ in _specs(n_vertices, per_degree)}
    return Plan(graphs, [PlanCell(spec, settings, 1) for spec in graphs for settings in configurations])


def _specs(n: int, per_degree: int) -> Iterator[tuple[str, str, float]]:
    """Each graph's spec, kind and degree, in an order that lets partial results cover every degree."""
    for instance in range(per_degree):
        for place, degree in enumerate(DEGREES):
            seed = instance * len(DEGREES) + place + 1
            yield f"gnp:n={n},p={degree / (n - 1):.6g},seed={seed}", KINDS["gnp"], degree
            yield f"balanced:n={n},k=3,p={degree / (2 * n / 3):.6g},seed={seed}", KINDS["balanced"], degree


def hardness_runs(runs: pd.DataFrame, plan: Plan) -> pd.DataFrame:
    """The table with each run's kind of graph, and the mean degree that it was drawn for."""
    n_vertices = next(iter(plan.graphs.values())).n_vertices
    specs = _specs(n_vertices, len(plan.graphs) // (len(KINDS) * len(DEGREES)))
    return runs.merge(pd.DataFrame(list(specs), columns=["graph", "kind", "mean_degree"]), on="graph")


def hardness_summary(runs: pd.DataFrame) -> pd.DataFrame:
    """Success and iterations for each kind and degree. A failed run counts with its whole budget."""
    summary = runs.groupby(["configuration", "kind", "mean_degree"], as_index=False).agg(
        runs=("proper", "size"), successes=("proper", "sum"), median_iterations=("iterations", "median")
    )
    summary["success"] = summary["successes"] / summary["runs"]
    summary["success_low"], summary["success_high"] = share_interval(summary["successes"], summary["runs"])
    return summary
