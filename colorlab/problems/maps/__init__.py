"""A map: neighboring regions get different colors."""

from dataclasses import replace

from colorlab.graphs.subjects import Map
from colorlab.problems import coloring

PROBLEM = replace(coloring.PROBLEM, title="Color the map", subject=Map)
