"""`colorlab communities`"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.answers import figure_lines, hand_over
from colorlab.cli.graph_input import GraphArgument, ReadFlags, open_graph
from colorlab.cli.output_file import OutputFlag, check_output
from colorlab.graphs.labels import label_text
from colorlab.graphs.subjects.communities import as_communities
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings, draw_seed
from colorlab.solver.variants.communities import CommunityVariant


def communities(
    name: GraphArgument,
    *,
    base: Annotated[
        float, typer.Option(help="Each neighbor in a group makes it this many times more likely.")
    ] = CommunityVariant.usual_base,
    seed: Annotated[int | None, typer.Option(help="The same seed gives the same groups.")] = None,
    output: OutputFlag = None,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Find groups of vertices with few edges between them. Weights are not used."""
    settings = Settings(base=base, seed=draw_seed() if seed is None else seed)
    graph, _ = open_graph(name, reading, as_communities)
    if output:
        check_output(output, None, name, graph, has_run=True)
    with terminal.progress("Walking (the first run compiles the walk)"):
        from colorlab.solver.run import Run

        run = Run(graph, settings)
        with suppress(KeyboardInterrupt):  # The result says so.
            run.advance()
    result = run.result()
    lines = [result.summary, *figure_lines(result), *(() if output else _group_lines(result))]
    hand_over(graph, result, lines, [output], as_json)


def _group_lines(result: Result) -> Iterator[str]:
    names: list[list[str]] = [[] for _ in range(result.n_colors)]
    for label, group in result.coloring.items():
        names[group].append(label_text(label))
    yield from (f"Group {number}: {', '.join(members)}" for number, members in enumerate(names, 1))
