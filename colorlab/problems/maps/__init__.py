"""A map: neighboring regions get different colors."""

from dataclasses import replace
from typing import TYPE_CHECKING

from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects import Map
from colorlab.problems import coloring
from colorlab.problems.maps import geojson, shapefiles
from colorlab.problems.maps.features import region_names
from colorlab.problems.problem import FileKind, Problem, Request, Searching
from colorlab.problems.tables import names_by_color
from colorlab.problems.words import Words
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

_MAX_LISTED = 60


def _search(request: Request) -> Searching:
    from colorlab.problems.maps.search import MapSearch

    balance = bool(request.options.get(coloring.BALANCE.name, True))
    return MapSearch(request.graph, request.seconds, request.seed, None, request.earlier, balance=balance)


def _table(graph: Graph, result: Result) -> "pd.DataFrame | None":
    if not 0 < graph.n_vertices <= _MAX_LISTED:
        return None
    return names_by_color("regions", result.coloring.values(), region_names(graph))


PROBLEM = Problem(
    title="Color the map",
    words=Words(vertex=("region", "regions"), edge=("border", "borders"), phrases={"graph": "map"}),
    subject=Map,
    search=_search,
    options=(replace(coloring.BALANCE, default=True),),
    method=coloring.PROBLEM.method,
    table=_table,
    files={
        "geojson": FileKind("Map (GeoJSON)", ".geojson", geojson.geojson),
        "shapefile": FileKind(
            "Map (zipped shapefile)", ".zip", shapefiles.zipped_shapefile, shapefiles.refusal
        ),
    },
)
