"""`colorlab info`"""

from typing import Annotated

import typer

from colorlab.cli import graph_input
from colorlab.cli.terminal import JsonFlag, show_fields, show_json
from colorlab.graphs.samples import sample, sample_names


def info(
    name: Annotated[str | None, typer.Argument(metavar="[GRAPH]", help=graph_input.GRAPH_HELP)] = None,
    format: graph_input.FormatOption = None,
    encoding: graph_input.EncodingOption = None,
    header: graph_input.HeaderOption = None,
    columns: graph_input.ColumnsOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Describe a graph, or list the samples."""
    if name is None:
        (show_json if as_json else show_fields)({each: sample(each).description for each in sample_names()})
        return
    graph = graph_input.open_graph(name, format, encoding, header, columns)
    fields = {
        "name": graph.name,
        "description": graph.description,
        "vertices": graph.n_vertices,
        "edges": graph.n_edges,
        "isolated_vertices": graph.n_isolated,
        "max_degree": int(graph.degrees.max(initial=0)),
        "mean_degree": round(graph.mean_degree, 3),
        "density": float(f"{graph.density:.4g}"),
        "chi_at_least": graph.chi_at_least,
        "chi_at_most": graph.chi_at_most,
    }
    if as_json:
        show_json(fields | {"notes": graph.notes})
    else:
        show_fields(
            {key.replace("_", " "): value for key, value in fields.items() if value not in (None, "")}
        )
