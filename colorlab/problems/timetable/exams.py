"""Any graph as exams and their students."""

from dataclasses import replace

import numpy as np

from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects import Enrollments

MAX_EXAMS = 10_000
MAX_SLOTS = 500
#: The pairs of exams of all the students. The search holds costs in 32 bits.
MAX_PAIRS = 30_000_000


def enrollments_of(graph: Graph) -> Enrollments:
    """A graph that has no students gets one for each edge."""
    if isinstance(graph.subject, Enrollments):
        return graph.subject
    return Enrollments(graph.n_vertices, 2 * np.arange(graph.n_edges + 1), graph.edges().ravel())


def as_exams(graph: Graph) -> Graph:
    if isinstance(graph.subject, Enrollments):
        return graph
    return replace(graph, subject=enrollments_of(graph))
