"""Small maps that have the traps of real ones."""

from shapely import MultiPolygon, Point, box

from colorlab.graphs.subjects.maps import map_graph


def map_of(**shapes):
    return map_graph(
        {
            "type": "FeatureCollection",
            "features": [
                {
                    "type": "Feature",
                    "properties": {"name": name},
                    "geometry": shape and shape.__geo_interface__,
                }
                for name, shape in shapes.items()
            ],
        }
    )


def blocks(west, south, side, across=4, up=3):
    corners = [(west + side * x, south + side * y) for x in range(across) for y in range(up)]
    return {f"B{number}": box(x, y, x + side, y + side) for number, (x, y) in enumerate(corners)}


_MAINLAND = blocks(-110.5, 30.5, 6)
_LAKE, _ENCLAVE = box(-109.5, 31.5, -107.5, 33.5), box(-103.5, 31.5, -101.5, 33.5)
ISLANDS = map_of(
    **_MAINLAND
    | {
        "B0": _MAINLAND["B0"] - _LAKE,
        "B3": _MAINLAND["B3"] - _ENCLAVE,
        "Enclave": _ENCLAVE,
        "Speck": Point(-90, 46).buffer(0.01, quad_segs=1),
        "Far": MultiPolygon([box(175.5, 52, 180, 55), box(-180, 52, -170.5, 55)]),
        "Nowhere": None,
    }
)
