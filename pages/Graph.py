"""The Graph page: what is known about the current graph before any run."""

from colorlab.ui.frame import open_page
from colorlab.ui.graph_facts import graph_facts

graph, _ = open_page("Graph")
graph_facts(graph)
