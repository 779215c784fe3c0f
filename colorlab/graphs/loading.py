"""From the one word that names a graph to the graph."""

import os
from typing import Unpack

from colorlab.errors import GraphError
from colorlab.graphs.catalog import catalog, catalog_graph, catalog_name
from colorlab.graphs.formats import ReadOptions, read_graph
from colorlab.graphs.generators import FAMILIES, generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.samples import sample, sample_names
from colorlab.phrases import excerpt


def names_a_file(name: str) -> bool:
    """A file comes before a built-in graph of the same name, but a folder does not."""
    is_built_in = name in sample_names() or name in catalog() or name.partition(":")[0] in FAMILIES
    # Unlike Path's, these tests do not raise on a name too long or odd to be a file's.
    return os.path.isfile(name) or (os.path.exists(name) and not is_built_in)  # noqa: PTH110, PTH113


def load_graph(name: str | os.PathLike[str], **options: Unpack[ReadOptions]) -> Graph:
    """Get a graph by the one word that names it, as the command line does.

    Args:
        name: a file, else the name of a sample or a benchmark, else a generator's spec such as `queen:8`.
        options: for a file, the options of `read_graph`.

    Returns:
        The graph. A benchmark is downloaded the first time that it is asked for.

    Raises:
        GraphError: nothing has that name, or the file cannot be read as a graph.

    >>> load_graph("petersen").n_edges
    15
    """
    if not isinstance(name, str) or names_a_file(name):
        return read_graph(name, **options)
    return built_in_graph(name)


def built_in_graph(name: str) -> Graph:
    if name in sample_names():
        return sample(name)
    if benchmark := catalog_name(name):
        return catalog_graph(benchmark)
    if name.partition(":")[0] in FAMILIES:
        return generate(name)
    raise GraphError(
        f"There is no file, sample, benchmark or generator {excerpt(name, 200)}. "
        "`colorlab info` lists the graphs, and `colorlab generate` the generators."
    )
