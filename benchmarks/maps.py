"""Find the best coloring on real maps, beside mapclassify's port of QGIS's topological coloring."""

import csv
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any

import geopandas
import mapclassify
import numpy as np
import shapely

import colorlab
from benchmarks.common import published_folder, report
from colorlab.problems import problem_of
from colorlab.problems.problem import Request

SECONDS = 10
PEERS: dict[str, dict[str, Any]] = {
    "greedy": {},
    "smallest_last with interchange": {"strategy": "smallest_last", "interchange": True},
}
# Outlines run together if they stay within this part of a region's width, for this many times as far.
_NEAR, _STRETCH = 0.002, 25


def colored(path: Path) -> Any:
    """The exported map, as geopandas reads it."""
    graph = colorlab.read_graph(path)
    search = problem_of(graph).search
    assert search is not None
    result = search(Request(graph, {}, SECONDS, seed=1)).run(lambda _: None)
    with tempfile.TemporaryDirectory() as folder:
        colorlab.export(graph, result, Path(folder, "map.geojson"))
        return geopandas.read_file(Path(folder, "map.geojson"))


def real_borders(regions: Any) -> Any:
    """Found without ColorLab: the pairs whose outlines share a line, or run together for a stretch."""
    shapes = regions.geometry.to_numpy()
    outlines, near = shapely.boundary(shapes), _NEAR * np.sqrt(np.nan_to_num(shapely.area(shapes)))
    first, second = shapely.STRtree(outlines).query(outlines, "dwithin", near)
    first, second = first[first < second], second[first < second]
    is_real = shapely.length(shapely.intersection(outlines[first], outlines[second])) > 0
    # Taken as flat, a ring that crosses 180° is a streak past regions that are nowhere near.
    steps = [np.abs(np.diff(shapely.get_coordinates(shape)[:, 0])).max(initial=0) for shape in shapes]
    is_streak = np.array(steps) > 0.9 * np.ptp(regions.total_bounds[::2])
    for pair in np.flatnonzero(~is_real & ~is_streak[first] & ~is_streak[second]):
        reach = min(near[first[pair]], near[second[pair]])
        beside = outlines[first[pair]].intersection(outlines[second[pair]].buffer(reach))
        is_real[pair] = (
            reach > 0 and shapely.length(shapely.get_parts(beside)).max(initial=0) > _STRETCH * reach
        )
    return np.column_stack([first, second])[is_real]


def figures(colors: Any, borders: Any) -> tuple[int, int, int]:
    """The colors, the borders within one color, and the gap between the largest class and the smallest."""
    sizes = np.unique(colors, return_counts=True)[1]
    return len(sizes), int((colors[borders[:, 0]] == colors[borders[:, 1]]).sum()), int(np.ptp(sizes))


def measure() -> list[bool]:
    folder = published_folder().parent / "problems" / "maps"
    if not folder.is_dir():
        sys.exit(f"This benchmark needs the maps in {folder}.")
    with (folder / "expected.tsv").open(encoding="utf-8") as file:
        names = [row["file"] for row in csv.DictReader(file, delimiter="\t")]
    print(
        "Each cell has the colors, the real borders within one color, and the spread of the classes' sizes."
    )
    print("map | real borders | ColorLab", *PEERS, sep=" | ")
    n_worse = n_bad = 0
    for name in names:
        with warnings.catch_warnings(action="ignore"):
            regions = colored(folder / name)
            borders = real_borders(regions)
            field = [title for title in regions.columns if title.startswith("color")][-1]
            ours = figures(regions[field].to_numpy(), borders)
            # The peer fails on a region with no shape, which borders nothing anyway.
            regions = regions[~(regions.geometry.isna() | regions.geometry.is_empty)]
            borders = np.searchsorted(regions.index, borders)
            regions = regions.reset_index(drop=True)
            theirs = [
                figures(mapclassify.greedy(regions, **how).to_numpy(), borders) for how in PEERS.values()
            ]
        print(name, len(borders), ours, *theirs, sep=" | ", flush=True)
        # Fewer colors are no better if neighbors share one, but the usual call counts either way.
        n_worse += ours[0] > min(colors for colors, bad, _ in theirs if not bad or colors == theirs[0][0])
        n_bad += ours[1]
    return [
        report("Maps with more colors than mapclassify", n_worse, at_most=0),
        report("Real borders within one color", n_bad, at_most=0),
    ]
