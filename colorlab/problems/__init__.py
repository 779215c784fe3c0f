"""A folder a problem: what makes a coloring of it better, and how one is written back."""

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt, one_of
from colorlab.problems import channels, coloring, communities, edges, maps, sudoku, timetable
from colorlab.problems.problem import Problem

USUAL = "coloring"
PROBLEMS: dict[str, Problem] = {
    USUAL: coloring.PROBLEM,
    "map": maps.PROBLEM,
    "timetable": timetable.PROBLEM,
    "sudoku": sudoku.PROBLEM,
    "edges": edges.PROBLEM,
    "channels": channels.PROBLEM,
    "communities": communities.PROBLEM,
}


def problem_of(graph: Graph) -> Problem:
    fitting = (each for each in PROBLEMS.values() if each.subject and isinstance(graph.subject, each.subject))
    return next(fitting, PROBLEMS[USUAL])


def posable(graph: Graph) -> list[str]:
    """The problems that may be asked of a graph. The first leaves it as it is."""
    if problem_of(graph).pose is not None:
        return [USUAL]
    return [USUAL, *(name for name, each in PROBLEMS.items() if each.pose and each.can_pose(graph))]


def pose(graph: GraphLike, problem: str) -> Graph:
    """Turn a graph into the one that the solver, the player and the exports take for another problem.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes.
        problem: The problem's name, as in the app's links. "coloring" leaves the graph as it is, and so does
            the problem that it already stands for.

    Returns:
        A graph whose `subject` says what it stands for.

    Raises:
        SettingsError: There is no such problem, or the graph lacks what it needs.

    Example:
        >>> pose([(1, 2), (2, 3)], "coloring").n_edges
        2
    """
    given: Graph = as_graph(graph)
    if PROBLEMS.get(problem) is problem_of(given):
        return given
    if problem not in (names := posable(given)):
        raise SettingsError(f"For this graph the problem must be {one_of(names)}, not {excerpt(problem)}.")
    return posing(given) if (posing := PROBLEMS[problem].pose) else given
