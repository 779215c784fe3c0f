"""A color for each region of a GeoDataFrame, as a new column. This needs geopandas.

python examples/map_from_geodataframe.py [MAP.gpkg]    # writes colored.gpkg
"""

import sys

import geopandas
import shapely

import colorlab


def invented_map() -> geopandas.GeoDataFrame:
    """Plots of land, laid like bricks."""
    plots = [shapely.box(x + y % 2, y, x + y % 2 + 2, y + 1) for y in range(6) for x in range(0, 6, 2)]
    names = [f"Plot {number}" for number in range(1, len(plots) + 1)]
    return geopandas.GeoDataFrame({"name": names}, geometry=plots, crs="EPSG:3857")


if __name__ == "__main__":
    regions = geopandas.read_file(sys.argv[1]) if len(sys.argv) > 1 else invented_map()
    result = colorlab.best(regions, balance=True, seed=1)
    regions["color"] = list(result.coloring.values())  # They come in the order of the rows.
    print(regions["color"].value_counts(sort=False))
    regions.to_file("colored.gpkg")
