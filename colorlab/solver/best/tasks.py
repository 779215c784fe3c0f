"""The endless jobs that take turns on the cores. Each yields its iterations every few milliseconds."""

from collections.abc import Iterator

from colorlab.solver.best.findings import Findings
from colorlab.solver.best.kernels.clique_search import new_clique_search, search_cliques
from colorlab.solver.best.methods import METHODS
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream


def remove_colors(findings: Findings, name: str, stream: Stream) -> Iterator[int]:
    """Look for a coloring with one color fewer than the best so far. Too large a graph ends it."""
    while True:
        core = findings.core(max(findings.n_colors - 1, 1))
        if core.graph.n_vertices * core.k > METHODS[name].max_entries:
            return
        if core.graph.n_vertices == 0:
            yield 0
            continue
        search = METHODS[name].search(core.graph, core.k, core.squeezed(findings.colors), stream)
        try:
            while findings.n_colors > core.k:
                yield next(search)
        except StopIteration as found:
            findings.offer_coloring(core.extended(found.value), name)
        yield 0


def grow_clique(findings: Findings, stream: Stream) -> Iterator[int]:
    """Look for a larger clique than the best so far. It ends if none can exist."""
    while (core := findings.core(len(findings.clique))).graph.n_vertices:
        graph = core.graph
        search = new_clique_search(graph.offsets, graph.neighbors, stream)
        while len(search.largest) <= core.k:
            search_cliques(search, 1 + WORK_PER_CALL // graph.n_vertices)
            yield 0
        findings.offer_clique(core.vertices[search.largest].tolist())
