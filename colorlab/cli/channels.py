"""`colorlab channels`"""

from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.answers import figure_lines, hand_over
from colorlab.cli.graph_input import GraphArgument, ReadFlags, open_graph
from colorlab.cli.output_file import OutputFlag, check_output
from colorlab.cli.searching import with_progress
from colorlab.graphs.labels import label_text
from colorlab.graphs.subjects.channels import as_channels
from colorlab.problems.channels.listing import channels_in
from colorlab.problems.problem import Searching


def channels(
    name: GraphArgument,
    *,
    demands: Annotated[bool, typer.Option(help="Meet the graph's demands, or give one channel each.")] = True,
    time_limit: Annotated[float, typer.Option(help="The most seconds to search for.")] = 10,
    seed: Annotated[int | None, typer.Option(help="Where the random choices start.")] = None,
    output: OutputFlag = None,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Assign channels that keep the graph's separations, in the narrowest band that the time allows."""
    graph, _ = open_graph(name, reading, as_channels)
    if graph.separations is None and graph.n_edges:
        terminal.tell_notes(["The graph gives no separations, so the channels of neighbors only differ."])
    if output:
        check_output(output, None, name, graph, has_run=False)

    def start() -> Searching:
        from colorlab.problems.channels.search import BandSearch

        return BandSearch(graph, demands, time_limit, seed)

    plan = with_progress(start, time_limit)
    lines = [plan.summary, *figure_lines(plan)]
    if output is None:
        listed = channels_in(plan).items()
        lines += [f"{label_text(label)}: {' '.join(map(str, own))}" for label, own in listed]
    hand_over(graph, plan, lines, [output], as_json)
