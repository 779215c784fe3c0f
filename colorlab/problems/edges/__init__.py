"""Coloring the edges, so that those at any one vertex all differ."""

from dataclasses import replace

from colorlab.graphs.subjects.edges import Edges
from colorlab.problems import coloring

PROBLEM = replace(
    coloring.PROBLEM,
    title="Color the edges",
    subject=Edges,
    pose=lambda graph: Edges(graph).graph(),
    can_pose=lambda graph: graph.n_edges > 0,
)
