"""`colorlab info`"""

from dataclasses import asdict
from typing import Annotated

import typer

from colorlab.cli import graph_input
from colorlab.cli.terminal import JsonFlag, show_fields, show_json
from colorlab.graphs.catalog import catalog
from colorlab.graphs.reading import Loss, Reading
from colorlab.graphs.samples import sample, sample_names


def info(
    name: Annotated[str | None, typer.Argument(metavar="[GRAPH]", help=graph_input.GRAPH_HELP)] = None,
    *,
    reading: graph_input.ReadFlags,
    as_json: JsonFlag = False,
) -> None:
    """Describe a graph, or list the samples and benchmarks."""
    if name is None:
        benchmarks = {
            name: f"{each.vertices:,} vertices, {each.edges:,} edges, best known {each.best_known} colors"
            for name, each in catalog().items()
        }
        samples = {each: sample(each).description for each in sample_names()}
        (show_json if as_json else show_fields)(samples | benchmarks)
        return
    graph, _ = graph_input.open_graph(name, reading)
    fields = {
        "name": graph.name,
        "description": graph.description,
        "vertices": graph.n_vertices,
        "edges": graph.n_edges,
        "isolated_vertices": graph.n_isolated,
        "max_degree": graph.max_degree,
        "mean_degree": round(graph.mean_degree, 3),
        "density": float(f"{graph.density:.4g}"),
        "chi_at_least": graph.chi_at_least,
        "chi_at_most": graph.chi_at_most,
    }
    if as_json:
        losses = [note for note in graph.notes if isinstance(note, Loss)]
        show_json(fields | {"notes": graph.notes, "losses": losses, "reading": _as_json(graph.reading)})
    else:
        show_fields(
            {key.replace("_", " "): value for key, value in fields.items() if value not in (None, "")}
        )


def _as_json(reading: Reading | None) -> dict[str, object] | None:
    if reading is None:
        return None
    alternatives = [asdict(alternative) for alternative in reading.alternatives]
    return {"format": reading.format, "sentence": reading.sentence, "alternatives": alternatives}
