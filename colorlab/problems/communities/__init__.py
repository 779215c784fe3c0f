"""Groups of vertices with few edges between them. The walk's own end is the answer, so there is no search."""

from collections.abc import Hashable

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_cells
from colorlab.graphs.subjects.communities import Communities, as_communities
from colorlab.problems.problem import FileKind, Problem
from colorlab.problems.tables import csv_file
from colorlab.problems.words import Words
from colorlab.solver.result import Result
from colorlab.solver.variants.communities import CommunityVariant
from colorlab.solver.variants.communities.result import groups_in


def communities(
    graph: GraphLike, *, base: float = CommunityVariant.usual_base, seed: int | None = None
) -> list[set[Hashable]]:
    """Find groups with few edges between them, by the walk of Ikica, Gabrovšek, Povh and Žerovnik (2022).

    Edges have no weights. For the run's figures and seed, use `solve(pose(graph, "communities"), base=6)`.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes: a networkx graph, edge pairs, a dict of lists…
        base: Each neighbor in a group makes that group this many times more likely. It is 6 as published.
        seed: The same seed gives the same groups. By default one is drawn.

    Returns:
        A set of labels for each group, the largest first. Each is connected, and each vertex is in one.

    Raises:
        GraphError: The graph is of no known kind.
        SettingsError: The base or the seed is out of range, or the graph has pins.

    Example:
        >>> import networkx
        >>> [sorted(group) for group in communities(networkx.barbell_graph(6, 0), seed=1)]
        [[0, 1, 2, 3, 4, 5], [6, 7, 8, 9, 10, 11]]
    """
    from colorlab.solver.api import solve

    return groups_in(solve(as_communities(as_graph(graph)), base=base, seed=seed))


def _groups_csv(graph: Graph, result: Result) -> bytes:
    groups = (group + 1 for group in result.coloring.values())
    return csv_file(("vertex", "group"), zip(label_cells(graph), groups, strict=True))


PROBLEM = Problem(
    title="Find communities",
    words=Words(
        color=("group", "groups"),
        coloring=("grouping", "groupings"),
        bad_edge=("cut edge", "cut edges"),
        bad_vertex=("boundary vertex", "boundary vertices"),
        phrases={"recolor": "move"},
        curves=("Boundary vertices", "Groups", "Cut edges"),
        is_coloring=False,
        seeks_proper=False,
    ),
    subject=Communities,
    pose=as_communities,
    can_pose=lambda graph: graph.pins is None,
    files={"csv": FileKind("Groups as CSV", ".csv", _groups_csv)},
)
