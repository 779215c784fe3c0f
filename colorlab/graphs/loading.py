"""From the one word that names a graph to the graph."""

import os
from typing import Unpack

from colorlab.errors import GraphError
from colorlab.graphs.formats import ReadOptions, read_graph
from colorlab.graphs.generators import FAMILIES, generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.samples import sample, sample_names
from colorlab.phrases import excerpt


def load_graph(name: str, **options: Unpack[ReadOptions]) -> Graph:
    """A file, else a sample's name, else a generator spec such as `queen:8`."""
    is_sample, is_spec = name in sample_names(), name.partition(":")[0] in FAMILIES
    # Unlike Path's, these tests do not raise on a name too long or odd to be a file's.
    if os.path.isfile(name) or (os.path.exists(name) and not is_sample and not is_spec):  # noqa: PTH110, PTH113
        return read_graph(name, **options)
    if is_sample:
        return sample(name)
    if is_spec:
        return generate(name)
    raise GraphError(
        f"There is no file, sample or generator {excerpt(name, 200)}. "
        "`colorlab info` lists the samples, and `colorlab generate` the generators."
    )
