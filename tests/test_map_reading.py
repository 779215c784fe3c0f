"""Maps in each format: their borders, the guesses made about them, and what is refused."""

import io
import json
import zipfile

import pytest
import shapefile
import shapely

import colorlab
from colorlab import GraphError, Limits, parse_graph
from tests.helpers import REFERENCE, edge_set, edges_of, reference_rows

SQUARES = {"Ås": (0, 0, 1, 1), "Bo": (1, 0, 2, 1), "Cy": (0, 1, 1, 2), "Di": (1, 1, 2, 2)}
RING = edges_of(("Ås", "Bo"), ("Ås", "Cy"), ("Bo", "Di"), ("Cy", "Di"))


def geojson(regions):
    """Each region is a box, or a ring of points."""
    shapes = (
        shapely.Polygon(each) if isinstance(each, list) else shapely.box(*each) for each in regions.values()
    )
    features = [
        {"type": "Feature", "properties": {"kind": "land", "name": name}, "geometry": shape.__geo_interface__}
        for name, shape in zip(regions, shapes, strict=True)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})


def shapefile_parts(stem, regions, encoding="utf-8"):
    files = {suffix: io.BytesIO() for suffix in ("shp", "shx", "dbf")}
    with shapefile.Writer(**files, encoding=encoding) as writer:
        writer.field("NAME", "C")
        for name, box in regions.items():
            if len(box) == 2:
                writer.point(*box)
            else:
                writer.poly([list(shapely.box(*box, ccw=False).exterior.coords)])
            writer.record(name)
    return {f"{stem}.{suffix}": file.getvalue() for suffix, file in files.items()}


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


TOPOLOGY = {
    "type": "Topology",
    "transform": {"scale": [0.5, 0.5], "translate": [10, 20]},
    "arcs": [[[1, 0], [0, 1]], [[1, 1], [-1, 0], [0, -1], [1, 0]], [[1, 0], [1, 0], [0, 1], [-1, 0]]],
    "objects": {
        "land": {"type": "Polygon", "arcs": [[1, 2]]},
        "halves": {
            "type": "GeometryCollection",
            "geometries": [
                {"type": "Polygon", "id": "W", "arcs": [[0, 1]]},
                {"type": "Polygon", "id": "E", "arcs": [[2, -1]]},
            ],
        },
    },
}


def test_corners_count_only_when_asked():
    graph = parse_graph(geojson(SQUARES))
    assert edge_set(graph) == RING
    assert graph.notes == ('Named the regions by "name".',)
    assert parse_graph(geojson(SQUARES), **graph.reading.alternatives[0].options).n_edges == 6


def test_the_name_field_can_be_chosen():
    assert parse_graph(geojson(SQUARES), name_field="KIND").captions == ["land"] * 4
    with pytest.raises(GraphError, match="They have: kind, name"):
        parse_graph(geojson(SQUARES), name_field="title")


def test_objects_with_a_geo_interface_are_maps():
    boxes = [shapely.box(*box) for box in SQUARES.values()]
    features = json.loads(geojson(SQUARES))["features"]
    for thing in (boxes, shapely.GeometryCollection(boxes), features, {"type": "", "features": features}):
        assert colorlab.as_graph(thing).n_edges == 4


def test_slivers_and_hairline_gaps_are_borders_but_a_speck_is_none():
    sloppy = {
        "Ås": (0, 0, 1.001, 1.001),
        "Bo": (1, 0, 2, 0.9995),
        "Cy": (0, 1, 1.0005, 2),
        "Di": (1, 1, 2, 2),
    }
    graph = parse_graph(geojson(sloppy))
    assert edge_set(graph) == RING
    assert "Added 1 border across hairline gaps" in graph.notes[0]
    assert parse_graph(geojson(sloppy), tolerance=0).n_edges == 3


def test_gaps_are_bridged_by_a_guess_or_by_the_tolerance():
    def shrunk(by):
        return geojson({name: (a + by, b + by, c - by, d - by) for name, (a, b, c, d) in SQUARES.items()})

    assert edge_set(parse_graph(shrunk(0.0004))) == RING
    assert parse_graph(shrunk(0.04)).n_edges == 0
    assert edge_set(parse_graph(shrunk(0.04), tolerance=0.1)) == RING


def test_the_antimeridian_invents_no_border_and_hides_none():
    across = {
        "Across": [(170, 0), (-170, 0), (-170, 5), (170, 5)],
        "Far": (0, 0, 9, 5),
        "By": (-170, 0, -160, 5),
    }
    assert edge_set(parse_graph(geojson(across))) == edges_of(("Across", "By"))
    assert parse_graph(geojson({"East": (170, 0, 180, 5), "West": (-180, 0, -170, 5)})).n_edges == 1


def test_a_topology_gives_its_likeliest_layer_and_offers_the_others():
    graph = parse_graph(json.dumps(TOPOLOGY))
    assert edge_set(graph) == edges_of("WE")
    assert graph.subject.shapes[1].bounds == (10.5, 20, 11, 20.5)
    assert parse_graph(json.dumps(TOPOLOGY), **graph.reading.alternatives[-1].options).n_vertices == 1


@pytest.mark.parametrize("code_page", [{}, {"map.cpg": "ANSI 1252"}, {"map.cpg": "88591"}])
def test_a_zipped_shapefile_keeps_its_names_and_its_system(code_page):
    towns = shapefile_parts("towns", {f"Town {n}": (n, n) for n in range(50)})
    graph = parse_graph(
        zipped(shapefile_parts("map", SQUARES, "cp1252") | towns | code_page | {"map.prj": "WKT"})
    )
    assert edge_set(graph) == RING
    assert graph.subject.members["crs"]["properties"]["name"] == "WKT"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"type": "LineString", "coordinates": [[0, 0], [1, 1]]}', "points or lines"),
        (zipped(shapefile_parts("towns", {"A": (0, 0)})), "points or lines"),
        ('{"type": "Polygon", "coordinates": [[[0, 0], [1, "x"], [1, 1]]]}', "damaged"),
        (json.dumps(TOPOLOGY | {"arcs": []}), "damaged"),
        (shapefile_parts("map", SQUARES)["map.shp"][:130], "damaged"),
        ('{"geometryType": "esriGeometryPolygon", "features": [{"geometry": {"rings": []}}]}', "Esri JSON"),
    ],
    ids=range(6),
)
def test_what_is_no_map_of_regions_is_refused(content, words):
    with pytest.raises(GraphError, match=words):
        parse_graph(content)


def test_points_are_counted_before_they_are_made():
    arcs = [[[0, 1]] * 1000]
    topology = TOPOLOGY | {"arcs": arcs, "objects": {"a": {"type": "Polygon", "arcs": [[0] * 10_000]}}}
    with pytest.raises(GraphError, match="10,000,000 points, and the limit is 4,000,000"):
        parse_graph(json.dumps(topology), limits=Limits(edges=2_000_000))


@pytest.mark.slow
@pytest.mark.parametrize(
    "row", reference_rows("problems/maps/expected.tsv", "\t"), ids=lambda row: row["file"]
)
def test_published_maps_have_their_borders(row):
    # The published count for Los Angeles is of outlines that touch, so it has no borders across gaps.
    options = {"tolerance": 0} if "hoods" in row["file"] else {}
    graph = colorlab.read_graph(REFERENCE / "problems/maps" / row["file"], **options)
    assert graph.n_vertices == int(row["regions"])
    # The published counts are of shared arcs. They lack Brasília in Goiás, and some overlaps of counties.
    unshared = {"ne_50m_states.json": 1, "us-10m.json": 13}.get(row["file"], 0)
    assert graph.n_edges == pytest.approx(int(row["borders"]) + unshared, rel=0.01 if options else 0)


def test_an_enclave_borders_its_host_though_they_share_no_arc():
    host, hole = [[2, 0], [0, 0], [0, 3], [2, 3]], [[0.5, 1], [1.5, 1], [1.5, 2], [0.5, 2], [0.5, 1]]
    arcs = [host, [[2, 3], [2, 0]], [[2, 3], [4, 3], [4, 0], [2, 0]], hole, hole]
    rings = {"Host": [[0, 1], [3]], "Next": [[2, ~1]], "Enclave": [[4]]}
    regions = [{"type": "Polygon", "id": name, "arcs": own} for name, own in rings.items()]
    layer = {"type": "GeometryCollection", "geometries": regions}
    graph = colorlab.parse_graph(json.dumps({"type": "Topology", "arcs": arcs, "objects": {"all": layer}}))
    assert graph.edges().tolist() == [[0, 1], [0, 2]]
