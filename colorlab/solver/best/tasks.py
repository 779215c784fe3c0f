"""The endless jobs that take turns on the cores. Each yields its iterations every few milliseconds."""

from collections.abc import Iterator

from colorlab.solver.best.board import Board
from colorlab.solver.best.kernels.clique_search import new_clique_search, search_cliques
from colorlab.solver.best.methods import METHODS
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream


def remove_colors(board: Board, name: str, stream: Stream) -> Iterator[int]:
    """Look for a coloring with one color fewer than the board's. It ends if the graph is too large for it."""
    while True:
        core = board.core(max(board.n_colors - 1, 1))
        if core.graph.n_vertices * core.k > METHODS[name].max_entries:
            return
        if core.graph.n_vertices == 0:
            yield 0
            continue
        search = METHODS[name].search(core.graph, core.k, core.squeezed(board.colors), stream)
        try:
            while board.n_colors > core.k:
                yield next(search)
        except StopIteration as found:
            board.offer_coloring(core.extended(found.value), name)
        yield 0


def grow_clique(board: Board, stream: Stream) -> Iterator[int]:
    """Look for a larger clique than the board's. It ends if none can exist."""
    while (core := board.core(len(board.clique))).graph.n_vertices:
        graph = core.graph
        search = new_clique_search(graph.offsets, graph.neighbors, stream)
        while (size := search.tally[2]) <= core.k:
            search_cliques(search, 1 + WORK_PER_CALL // graph.n_vertices)
            yield 0
        board.offer_clique(core.vertices[search.best[:size]].tolist())
