"""The best coloring of a map, and its files as GDAL reads them, which is how QGIS does."""

import json
import runpy
from datetime import date

import geopandas
import pytest
import shapely

import colorlab
from colorlab.problems import problem_of
from colorlab.problems.problem import Request
from tests.helpers import REFERENCE, ROOT, needs_reference

FRAME = shapely.box(0, 0, 3, 3).difference(shapely.box(1, 1, 2, 2))
SHAPES = [FRAME, shapely.box(1, 1, 2, 2), shapely.box(3, 0, 4, 3) | shapely.box(5, 0, 6, 1), None]


def best_of(graph):
    return problem_of(graph).search(Request(graph, {}, 600, seed=1)).run(lambda _: None)


def collection(records, shapes=SHAPES, **members):
    features = [
        {
            "type": "Feature",
            "id": f"f{n}",
            "properties": record,
            "geometry": shape and shape.__geo_interface__,
        }
        for n, (record, shape) in enumerate(zip(records, shapes, strict=False))
    ]
    return colorlab.parse_graph(json.dumps({"type": "FeatureCollection", "features": features} | members))


def test_the_best_coloring_is_balanced_and_speaks_of_regions():
    shapes = [shapely.box(0, 0, 2, 1), shapely.box(0, 1, 1, 2), shapely.box(1, 1, 2, 2)]
    shapes += [shapely.box(x, 0, x + 1, 1) for x in (2, 3, 4)]
    names = ["Edge", "Vertex", "Graph", "East", "East", "East"]
    result = best_of(collection([{"name": name} for name in names], shapes))
    assert result.sizes == {0: 2, 1: 2, 2: 2}
    assert result.summary == (
        "The map needs 3 colors. Fewer cannot do, as the regions Edge, Vertex and Graph all border "
        "each other. Each color has 2 regions."
    )


@pytest.mark.parametrize("ending", [".geojson", ".zip"])
def test_a_shapefile_comes_back_with_its_fields_shapes_and_coordinate_system(ending, tmp_path):
    fields = {
        "name": ["Žiri", "=1+1", "图", "Nowhere"],
        "COLOR": ["red", "red", "blue", None],
        "people": [1, 20, 3_000_000_000, 0],
        "share": [0.125, -1e-7, 12345.5, None],
    }
    mine = geopandas.GeoDataFrame(fields, geometry=SHAPES, crs="EPSG:32617")
    mine.to_file(tmp_path / "mine.shp")
    graph = colorlab.read_graph(tmp_path / "mine.shp")
    result = colorlab.solve(graph, seed=1)
    colorlab.export(graph, result, tmp_path / f"out{ending}")
    back = geopandas.read_file(tmp_path / f"out{ending}")
    assert back.crs.to_epsg() == 32617
    assert back["color_2"].tolist() == list(result.coloring.values())
    assert back[list(fields)].fillna({"COLOR": ""}).equals(mine[list(fields)].fillna({"COLOR": ""}))
    assert shapely.equals(back.geometry[:3].to_numpy(), SHAPES[:3]).all()


def test_geojson_is_written_back_unchanged_but_for_the_color(tmp_path):
    records = [{"name": "A", "tags": {"x": [1, None]}}, {"name": "B", "color": "red"}, None]
    graph = collection(records, name="layer")
    result = best_of(graph)
    colorlab.export(graph, result, tmp_path / "out.geojson")
    back = json.loads((tmp_path / "out.geojson").read_text(encoding="utf-8"))
    assert [each["properties"].pop("color_2") for each in back["features"]] == list(result.coloring.values())
    assert back["features"] == [
        each | {"properties": each["properties"] or {}} for each in graph.subject.features
    ]
    assert back["name"] == "layer"


def test_values_that_json_lacks_are_written_as_it_can_hold_them(tmp_path):
    properties = {"founded": date(1850, 9, 9), "area": float("nan")}
    feature = {"type": "Feature", "properties": properties, "geometry": FRAME.__geo_interface__}
    graph = colorlab.as_graph({"type": "FeatureCollection", "features": [feature]})
    colorlab.export(graph, best_of(graph), tmp_path / "out.geojson")
    (feature,) = json.loads((tmp_path / "out.geojson").read_text(encoding="utf-8"))["features"]
    assert feature["properties"] == {"founded": "1850-09-09", "area": None, "color": 0}


def test_long_names_of_fields_stay_apart_in_a_shapefile(tmp_path):
    graph = collection([{"population_1990": 1, "population_2020": 2, "population": 3, "open": True}] * 2)
    colorlab.export(graph, best_of(graph), tmp_path / "out.zip")
    first = geopandas.read_file(tmp_path / "out.zip").drop(columns=["geometry", "color"]).iloc[0].to_dict()
    assert first == {"id": "f0", "populati_1": 1, "populati_2": 2, "population": 3, "open": True}


@pytest.mark.parametrize(
    ("record", "members"),
    [({"story": "é" * 200}, {}), ({}, {"crs": {"type": "name", "properties": {"name": "EPSG:27700"}}})],
)
def test_a_shapefile_that_would_lose_something_is_refused(record, members, tmp_path):
    graph = collection([record], **members)
    with pytest.raises(colorlab.ColorLabError, match="Export GeoJSON instead"):
        colorlab.export(graph, best_of(graph), tmp_path / "out.zip")


@needs_reference
@pytest.mark.slow
@pytest.mark.parametrize("name", ["G_utm.shp", "montreal-election.geojson"])
def test_a_published_map_comes_back_as_it_was(name, tmp_path):
    graph = colorlab.read_graph(path := REFERENCE / "problems" / "maps" / name)
    result, mine = best_of(graph), geopandas.read_file(path)
    colorlab.export(graph, result, tmp_path / "out.geojson")
    colorlab.export(graph, result, tmp_path / "out.zip")
    for back in map(geopandas.read_file, tmp_path.iterdir()):
        assert back["color"].tolist() == list(result.coloring.values())
        assert shapely.area(back.geometry.to_numpy()) == pytest.approx(shapely.area(mine.geometry.to_numpy()))
        assert len(back.columns) == len(mine.columns) + 1
        assert (
            back.iloc[:, : len(mine.columns) - 1].to_numpy().tolist() == mine.iloc[:, :-1].to_numpy().tolist()
        )


@pytest.mark.slow
def test_the_example_adds_a_column_of_colors(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.argv", ["example"])
    runpy.run_path(str(ROOT / "examples" / "map_from_geodataframe.py"), run_name="__main__")
    plots = geopandas.read_file("colored.gpkg")
    assert plots["color"].value_counts().tolist() == [6, 6, 6]
    assert all(len(shapely.get_parts(color)) == 6 for color in plots.dissolve("color").geometry)
