"""The DIMACS benchmark graphs by name. They are not shipped, but fetched when first asked for."""

import csv
import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from colorlab.errors import GraphError
from colorlab.graphs.formats import read_graph
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt

FOLDER_VARIABLE = "COLORLAB_GRAPHS"
_TIMEOUT_SECONDS = 15


@dataclass(frozen=True)
class Entry:
    name: str
    vertices: int
    edges: int
    best_known: int
    #: Whether `best_known` is the chromatic number.
    proven: bool
    in_paper: bool
    sha256: str
    url: str


@cache
def catalog() -> dict[str, Entry]:
    with Path(__file__).with_name("catalog.csv").open(encoding="utf-8") as file:
        _, *rows = csv.reader(file)
    return {
        name: Entry(name, int(n), int(m), int(best), proven == "yes", in_paper == "yes", sha256, url)
        for name, n, m, best, proven, in_paper, sha256, url in rows
    }


def catalog_name(name: str) -> str | None:
    """The benchmark that has this name, in capitals or not."""
    return next((each for each in catalog() if each.lower() == name.lower()), None)


def catalog_graph(name: str, *, download: bool = True) -> Graph:
    if name not in catalog():
        raise GraphError(f"There is no benchmark graph {excerpt(name)}.")
    entry, path = catalog()[name], catalog_file(name, download)
    graph = read_graph(path)
    # Mirrors differ in their comments, so a copy that the user brought is judged by its size.
    if (graph.n_vertices, graph.n_edges) != (entry.vertices, entry.edges):
        raise GraphError(
            f"{path} has {graph.n_vertices:,} vertices and {graph.n_edges:,} edges, but {name} has "
            f"{entry.vertices:,} and {entry.edges:,}. Replace it with {entry.url}"
        )
    status = "which is proven optimal" if entry.proven else "which is not proven optimal"
    return replace(
        graph,
        name=name,
        description=f"A DIMACS benchmark. Its best known coloring has {entry.best_known} colors, {status}.",
        chi_at_least=entry.best_known if entry.proven else None,
        chi_at_most=entry.best_known,
    )


def catalog_file(name: str, download: bool = True) -> Path:
    """A benchmark's file, from the user's folder, else the cache, else the web."""
    import pooch

    entry, file_name = catalog()[name], f"{name}.col"
    folder = os.environ.get(FOLDER_VARIABLE)
    for path in sorted(Path(folder).expanduser().glob("*")) if folder else []:
        if path.name.lower() in (file_name.lower() + packing for packing in ("", ".gz", ".b")):
            return path

    pooch.get_logger().setLevel("WARNING")
    cached = pooch.os_cache("colorlab")
    place = folder or f"{cached}, or in a folder that {FOLDER_VARIABLE} names"
    remedy = f"Fetch {entry.url} and put it, as {file_name}, in {place}."
    if not download:
        if not (cached / file_name).is_file():
            raise GraphError(f"{name} is not on this machine. {remedy}")
        return Path(cached / file_name)
    downloader = pooch.HTTPDownloader(timeout=_TIMEOUT_SECONDS)
    try:
        return Path(
            pooch.retrieve(entry.url, f"sha256:{entry.sha256}", file_name, cached, downloader=downloader)
        )
    except (OSError, ValueError) as error:
        is_mismatch = not isinstance(error, OSError)
        cause = "what arrived has the wrong checksum" if is_mismatch else type(error).__name__
        raise GraphError(f"Could not download {name} ({cause}). {remedy}") from error


def available_graphs(
    names: Iterable[str], *, download: bool = True
) -> tuple[dict[str, Graph], dict[str, str]]:
    """The graphs that can be had, and the reason for each of the others."""
    from requests import ConnectionError, Timeout

    graphs, missing = {}, {}
    for name in names:
        try:
            graphs[name] = catalog_graph(name, download=download)
        except GraphError as error:
            missing[name] = str(error)
            # Offline, each further attempt could take the whole timeout.
            download = download and not isinstance(error.__cause__, ConnectionError | Timeout)
    return graphs, missing
