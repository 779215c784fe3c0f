"""Channels for transmitters, far enough apart and in a band as narrow as can be."""

from typing import TYPE_CHECKING

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.subjects.channels import Channels, as_channels
from colorlab.problems.channels.listing import plan_csv, plan_table
from colorlab.problems.problem import FileKind, Option, Problem, Request, Searching
from colorlab.problems.words import Words

if TYPE_CHECKING:
    from colorlab.problems.channels.plan import ChannelPlan


def assign_channels(
    graph: GraphLike,
    *,
    demands: bool = True,
    time_limit: float = 10.0,
    seed: int | None = None,
    workers: int | None = None,
) -> "ChannelPlan":
    """Find the narrowest band of channels that the time allows, and prove how narrow it can be.

    The search ends when the two bounds meet, at the time limit, or on Ctrl-C, with the best so far.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes. An edge's `separation` is how far apart its ends'
            channels must be, a vertex's `demand` how many it needs, and its `own_separation` how far apart
            those must be. Each is 1 unless it is given.
        demands: Whether to meet the graph's demands. If not, each transmitter gets one channel.
        time_limit: The most seconds to search for. Compiling, on first use, is not counted.
        seed: Where the random choices start; None draws one. The threads race, so it does not fix the result.
        workers: How many cores to use; None stands for all.

    Returns:
        A `ChannelPlan`, with `channels`, `band`, `lower_bound`, `optimal` and `summary`.

    Raises:
        GraphError: `graph` is not a graph, or its separations or demands are too large.
        SettingsError: An option is out of range, or the graph has pins.

    Example:
        >>> import networkx
        >>> masts = networkx.cycle_graph(3)
        >>> networkx.set_edge_attributes(masts, 2, "separation")
        >>> assign_channels(masts, seed=1).bounds
        'band = 5'
    """
    from colorlab.problems.channels.search import BandSearch

    return BandSearch(as_channels(as_graph(graph)), demands, time_limit, seed, workers).run()


def _search(request: Request) -> Searching:
    from colorlab.problems.channels.search import BandSearch

    with_demands = request.options.get("demands", True)
    return BandSearch(request.graph, with_demands, request.seconds, request.seed, earlier=request.earlier)


def _compile() -> None:
    from colorlab.problems.channels.search import compile_search

    for with_demands in (False, True):
        compile_search(with_demands)


PROBLEM = Problem(
    title="Assign channels",
    words=Words(
        vertex=("transmitter", "transmitters"),
        color=("channel", "channels"),
        coloring=("plan", "plans"),
        proper_coloring=("valid plan", "valid plans"),
        phrases={"proper": "valid", "recolor": "retune"},
        curves=("Bad transmitters", "Band", "Energy (separation lacking)"),
        is_ordered=True,
        is_coloring=False,
    ),
    subject=Channels,
    pose=as_channels,
    can_pose=lambda graph: graph.pins is None and not (graph.separations is None and graph.demands is None),
    search=_search,
    options=(
        Option(
            "demands", "Meet the demands, if there are any", bool, True, help="Off, each gets one channel."
        ),
    ),
    method="This goes beyond the paper: searches that learn weights and a SAT solver work together.",
    compile=_compile,
    table=plan_table,
    files={"csv": FileKind("Channel plan as CSV", ".csv", plan_csv)},
)
