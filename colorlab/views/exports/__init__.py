"""Taking results away. An entry in EXPORTS appears in `colorlab export`."""

import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from colorlab.errors import ColorLabError
from colorlab.files import write_atomically
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt, one_of
from colorlab.problems import PROBLEMS, problem_of
from colorlab.problems.problem import FileKind, Problem
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings
from colorlab.views.exports import data, interactive, pictures, replay
from colorlab.views.exports.material import Material


@dataclass(frozen=True)
class Export:
    title: str
    #: How its file's name ends.
    ending: str
    make: Callable[[Material], Iterator[bytes]]
    #: Why it cannot be made of a graph, if it cannot.
    refusal: Callable[[Graph], str | None] = lambda _: None
    takes_iteration: bool = False
    #: Whether it shows the way to the result, which only a run has.
    needs_run: bool = False


EXPORTS = {
    "csv": Export("Coloring (CSV)", ".csv", data.coloring_csv),
    "json": Export("Coloring (JSON)", ".json", data.coloring_json),
    "graphml": Export("GraphML for Gephi", ".graphml", data.coloring_graphml),
    "pyvis": Export("Interactive page", ".pyvis.html", interactive.interactive_page, interactive.refusal),
    "png": Export("Drawing (PNG)", ".png", pictures.png, pictures.refusal, takes_iteration=True),
    "svg": Export("Drawing (SVG)", ".svg", pictures.svg, pictures.refusal, takes_iteration=True),
    "trace": Export("Trace (CSV)", ".trace.csv", data.trace_csv, needs_run=True),
    "gif": Export(
        "GIF for slides", ".gif", pictures.gif, pictures.refusal, takes_iteration=True, needs_run=True
    ),
    "replay": Export("Replay page", ".html", replay.replay_page, needs_run=True),
    "run": Export("Save the run", ".colorlab", data.saved_run, needs_run=True),
}


def _own_exports(problem: Problem) -> dict[str, Export]:
    def make(file: FileKind, material: Material) -> Iterator[bytes]:
        yield file.write(material.graph, material.result)

    return {
        name: Export(file.title, file.ending, partial(make, file), file.refusal)
        for name, file in problem.files.items()
    }


def exports_for(graph: Graph) -> dict[str, Export]:
    """The kinds that the graph's problem adds, and then the usual ones."""
    problem = problem_of(graph)
    own = _own_exports(problem)
    usual = {name: replace(each, title=problem.words.say(each.title)) for name, each in EXPORTS.items()}
    return own | usual | own


def every_export() -> dict[str, Export]:
    """The kinds for any problem."""
    own = {name: each for problem in PROBLEMS.values() for name, each in _own_exports(problem).items()}
    return EXPORTS | own | EXPORTS


def kind_for(path: Path, kind: str | None, kinds: Mapping[str, Export] = EXPORTS) -> str:
    if kind is None:
        fitting = [name for name, each in kinds.items() if f".{path.name.lower()}".endswith(each.ending)]
        if not fitting:
            endings = one_of(each.ending for each in kinds.values())
            raise ColorLabError(f"Say what kind of file to write, or end its name in {endings}.")
        return max(fitting, key=lambda name: len(kinds[name].ending))
    if kind not in kinds:
        raise ColorLabError(f"The kind of export must be {one_of(kinds)}, not {excerpt(kind)}.")
    return kind


def export(
    graph: GraphLike,
    settings: Result | Settings,
    path: str | os.PathLike[str],
    *,
    kind: str | None = None,
    iteration: int | None = None,
    view: str | None = None,
) -> list[str]:
    """Write a result, or a run, to one file. The file is either whole or untouched.

    Args:
        graph: The graph that was colored.
        settings: A result of `solve` or `best`, which is written as it is; or the settings of a run to make.
        path: The file to write.
        kind: By default the file's name decides. csv, json, graphml, pyvis, png and svg hold the coloring.
            trace, gif, replay and run hold the whole run, which a result of `best` does not have.
        iteration: For png, svg and gif, the iteration to show or end on. By default the best coloring's.
        view: For pictures, the layout: own, parts, forces or groups. By default the one that reads best.

    Returns:
        Notes on anything that had to be left out.

    Raises:
        ColorLabError: The result is for another graph, the kind does not suit it, or the file cannot be
            written.

    Example:
        >>> import colorlab
        >>> graph = colorlab.load_graph("petersen")
        >>> colorlab.export(graph, colorlab.solve(graph, seed=1), "petersen.svg")
        []
    """
    material = Material(as_graph(graph), settings, iteration, view)
    kinds = exports_for(material.graph)
    chosen = kinds[kind_for(Path(path), kind, kinds)]
    if refusal := chosen.refusal(material.graph):
        raise ColorLabError(refusal)
    if iteration is not None and not chosen.takes_iteration:
        raise ColorLabError(
            "Only a PNG, an SVG or a GIF takes an iteration. To end the run, lower its budget."
        )
    if chosen.needs_run:
        _ = material.settings  # Refuses now, before anything reaches a pipe, if there is no such run.
    write_atomically(Path(path), chosen.make(material))
    return material.notes
