"""Taking results away. An entry in EXPORTS appears in `colorlab export`."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from colorlab.drawing.layouts import DRAWING_LIMIT, is_drawn
from colorlab.errors import ColorLabError
from colorlab.files import write_atomically
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt, one_of
from colorlab.solver.settings import Settings
from colorlab.views.exports import data, interactive, pictures, replay
from colorlab.views.exports.job import Job


@dataclass(frozen=True)
class Export:
    title: str
    #: How its file's name ends.
    ending: str
    make: Callable[[Job], Iterator[bytes]]
    needs_drawing: bool = False
    takes_iteration: bool = False

    def refusal(self, graph: Graph) -> str | None:
        return (
            f"The graph is too large to draw: {DRAWING_LIMIT}."
            if self.needs_drawing and not is_drawn(graph)
            else None
        )


EXPORTS = {
    "csv": Export("Coloring (CSV)", ".csv", data.coloring_csv),
    "json": Export("Coloring (JSON)", ".json", data.coloring_json),
    "graphml": Export("GraphML for Gephi", ".graphml", data.coloring_graphml),
    "pyvis": Export("Interactive page", ".pyvis.html", interactive.interactive_page, needs_drawing=True),
    "png": Export("Drawing (PNG)", ".png", pictures.png, needs_drawing=True, takes_iteration=True),
    "svg": Export("Drawing (SVG)", ".svg", pictures.svg, needs_drawing=True, takes_iteration=True),
    "trace": Export("Trace (CSV)", ".trace.csv", data.trace_csv),
    "gif": Export("GIF for slides", ".gif", pictures.gif, needs_drawing=True, takes_iteration=True),
    "replay": Export("Replay page", ".html", replay.replay_page),
    "run": Export("Save the run", ".colorlab", data.saved_run),
}


def kind_for(path: Path, kind: str | None) -> str:
    if kind is None:
        fitting = [name for name, each in EXPORTS.items() if f".{path.name.lower()}".endswith(each.ending)]
        if not fitting:
            endings = one_of(each.ending for each in EXPORTS.values())
            raise ColorLabError(f"Say what kind of file to write, or end its name in {endings}.")
        return max(fitting, key=lambda name: len(EXPORTS[name].ending))
    if kind not in EXPORTS:
        raise ColorLabError(f"The kind of export must be {one_of(EXPORTS)}, not {excerpt(kind)}.")
    return kind


def export(
    graph: GraphLike,
    settings: Settings,
    path: str | os.PathLike[str],
    *,
    kind: str | None = None,
    iteration: int | None = None,
    view: str | None = None,
) -> list[str]:
    """Make the run and write one file of it, of the kind that its name suggests. Returns any notes."""
    chosen, job = EXPORTS[kind_for(Path(path), kind)], Job(as_graph(graph), settings, iteration, view)
    if refusal := chosen.refusal(job.graph):
        raise ColorLabError(refusal)
    if iteration is not None and not chosen.takes_iteration:
        raise ColorLabError(
            "Only a PNG, an SVG or a GIF takes an iteration. To end the run, lower its budget."
        )
    write_atomically(Path(path), chosen.make(job))
    return job.notes
