"""Maps, boards, grids and spectra show what they stand for."""

import io
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
import shapely
from PIL import Image

import colorlab
from colorlab.drawing.frame import Drawing
from colorlab.drawing.layouts import layout, view_names
from colorlab.drawing.look import PAPER
from colorlab.drawing.palette import CONFLICT, color_of, run_palette, walk_palette
from colorlab.drawing.plans import paths_of
from colorlab.drawing.raster import as_png
from colorlab.drawing.shapes import Box, Disc, Line, Text
from colorlab.drawing.svg import as_svg
from colorlab.drawing.thumbnail import thumbnail
from colorlab.graphs.numbering import shown_numbers
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.graphs.subjects import Enrollments, Sudoku
from colorlab.player.scene import scene
from colorlab.problems import pose
from tests.drawing.maps import ISLANDS, blocks, map_of

SHARED_MAPS = Path(__file__).resolve().parents[3] / "shared/problems/maps"


def shapes_of(graph, view, colors, size=0):
    colors = np.array(colors, dtype=np.int32)
    return list(Drawing(graph, view).frame(colors, size or colors.max() + 1, "Any"))


def texts_in(shapes):
    return [each for each in shapes if isinstance(each, Text)]


def region(graph, name):
    rings = paths_of(layout(graph, "map")["atlas"]["regions"], graph.labels.index(name))
    return shapely.build_area(shapely.MultiLineString(rings))


@pytest.mark.parametrize(
    ("source", "problem", "view", "is_editable"),
    [
        ("us_states", "coloring", "map", False),
        ("exam_timetable", "coloring", "board", False),
        ("sudoku", "coloring", "sudoku", False),
        ("queen:6", "coloring", "chessboard", True),
        ("petersen", "edges", "edges", False),
        ("radio_channels", "channels", "own", False),
        ("petersen", "communities", "own", True),
    ],
)
def test_a_graph_opens_as_what_it_stands_for_and_keeps_the_network_views(source, problem, view, is_editable):
    shown = scene(pose(colorlab.load_graph(source), problem))
    assert (shown["views"][0], shown["isEditable"]) == (view, is_editable)
    assert len(shown["views"]) == 3
    assert {"own", "groups"} < set(shown["views"])


@pytest.mark.parametrize(
    ("west", "south", "side", "shape"),
    [(10.5, 59.9, 0.05, 0.5), (10.5, -0.1, 0.05, 1), (500_000.5, 6e6, 1000, 1), (0, 0, 20, 1)],
    ids=["a city far north", "a city on the equator", "meters", "squares on paper"],
)
def test_a_square_of_coordinates_has_its_true_shape(west, south, side, shape):
    graph = map_of(**blocks(west, south, side))
    left, top, right, bottom = region(graph, "B4").bounds
    assert (right - left) / (bottom - top) == pytest.approx(shape, rel=0.01)
    assert region(graph, "B5").centroid.y < top < bottom < region(graph, "B3").centroid.y  # North is up.
    assert region(graph, "B7").centroid.x > right


def test_land_on_both_sides_of_the_antimeridian_lies_together():
    graph = map_of(West=shapely.box(176.5, -18, 180, -16), East=shapely.box(-180, -18, -176.5, -16))
    assert region(graph, "West").distance(region(graph, "East")) < 1e-3
    assert region(graph, "West").bounds == pytest.approx((-0.5, -0.15, 0, 0.15), abs=0.01)


def test_the_world_keeps_its_areas():
    graph = map_of(**blocks(-180, -90, 60, across=6))
    assert region(graph, "B1").area / region(graph, "B0").area == pytest.approx(2, rel=0.01)
    assert region(graph, "B1").area == pytest.approx(region(graph, "B10").area, rel=0.01)


def test_far_land_is_in_an_inset_clear_of_the_mainland():
    (inset,) = [shapely.box(*each) for each in layout(ISLANDS, "map")["atlas"]["insets"]]
    mainland = shapely.union_all([region(ISLANDS, name) for name in ISLANDS.labels[:12]])
    assert inset.contains(region(ISLANDS, "Far"))
    assert not inset.intersects(mainland)
    assert mainland.bounds[2] - mainland.bounds[0] > 0.85


@pytest.mark.slow
def test_a_png_has_holes_enclaves_specks_and_a_red_border_only_where_colors_meet():
    colors = np.arange(ISLANDS.n_vertices, dtype=np.int32)
    colors[ISLANDS.labels.index("B7")] = 4
    drawing = Drawing(ISLANDS, "map")
    shapes = list(drawing.frame(colors, len(colors), "Any"))
    image = Image.open(io.BytesIO(as_png([each for each in shapes if not isinstance(each, Text)], set())))

    def paint_at(point):
        x, y = 2 * drawing.picture(colors).placed(np.array(point.coords[0]))
        return "#" + bytes(image.getpixel((round(x), round(y)))).hex()

    def border(one, other):
        return (region(ISLANDS, one).buffer(1e-3) & region(ISLANDS, other).buffer(1e-3)).centroid

    assert paint_at(region(ISLANDS, "B0").interiors[0].centroid) == PAPER
    for name in ("Enclave", "Speck"):
        assert paint_at(region(ISLANDS, name).centroid) == color_of(ISLANDS.labels.index(name))
    assert paint_at(border("B4", "B7")) == CONFLICT != paint_at(border("B4", "B1"))
    assert "Not drawn: 1 region without a shape" in [each.text for each in texts_in(shapes)]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["la-county-hoods.geojson", "world-110m.json", "us-10m.json", "G_utm.shp"])
def test_a_real_map_has_each_name_in_its_region_and_no_streaks(name):
    if not (SHARED_MAPS / name).exists():
        pytest.skip(f"{name} is not in ../shared")
    graph = colorlab.read_graph(SHARED_MAPS / name)
    placed = layout(graph, "map")
    pole = placed["extent"][1] / 2 - 1e-4  # Antarctica's lower edge is one long line.
    for vertex in np.flatnonzero(placed["atlas"]["sizes"] > 1e-3):
        rings = paths_of(placed["atlas"]["regions"], vertex)
        assert (
            sum(shapely.contains_xy(shapely.Polygon(ring), *placed["points"][vertex]) for ring in rings) % 2
        )
        steps = [np.abs(np.diff(ring, axis=0)).max(axis=1) for ring in rings]
        assert all((step[ring[1:, 1] < pole] < 0.4).all() for step, ring in zip(steps, rings, strict=True))


def test_a_board_keeps_empty_slots_and_each_card_under_its_head():
    graph = Enrollments.from_pairs(3, [0, 0, 1], [0, 1, 2]).graph(["Art", "Law", "Logic"], colorlab.Limits())
    shapes = shapes_of(graph, "board", [3, 3, 0], size=5)
    places = {each.text: each for each in texts_in(shapes)}
    heads = [places[f"Slot {number}"].x for number in range(1, 6)]
    assert heads == sorted(heads)
    assert [places[name].x for name in graph.labels] == [heads[3], heads[3], heads[0]]
    (link,) = [each for each in shapes if isinstance(each, Line)]
    assert (link.color, link.ends[1::2]) == (CONFLICT, (places["Art"].y, places["Law"].y))


@pytest.mark.parametrize("side", [4, 9, 16, 25])
def test_a_sudoku_shows_digits_from_one_and_sets_clues_and_other_colors_apart(side):
    graph = Sudoku((3, *[0] * (side * side - 1))).graph()
    shapes = shapes_of(graph, "sudoku", np.arange(side * side) % (side + 1))
    clue, *digits, extra = texts_in(shapes)[-side * side :][: side + 1]
    assert (clue.text, clue.bold) == ("3", True)
    assert [each.text for each in digits] == [str(digit) for digit in range(1, side + 1) if digit != 3]
    assert not any(each.bold for each in digits)
    assert extra.size < clue.size / 2
    assert (extra.x, extra.y) in [each[:2] for each in shapes if isinstance(each, Disc)]


@pytest.mark.parametrize(("clues", "shown"), [((), [1, 2, 3, 4, 5]), ((4, 2), [2, 4, 1, 3, 5])])
def test_digits_that_no_clue_has_come_next(clues, shown):
    graph = Sudoku((*clues, *[0] * (16 - len(clues)))).graph()
    assert shown_numbers(graph, in_user_numbers(graph, np.arange(5, dtype=np.int32))).tolist() == shown


def test_edges_that_clash_are_marked_at_the_end_that_they_share():
    shapes = shapes_of(pose(colorlab.as_graph(nx.path_graph("abcd")), "edges"), "edges", [0, 0, 1])
    lines = [each for each in shapes if isinstance(each, Line)]
    hubs = {each.text: each[:2] for each in texts_in(shapes)}
    assert [each.ends[:2] for each in lines if each.color == CONFLICT] == [hubs["b"]] * 2
    assert {each.ends: each.color for each in lines if each.color != CONFLICT} == {
        (*hubs[u], *hubs[v]): color_of(color) for u, v, color in [("a", "b", 0), ("b", "c", 0), ("c", "d", 1)]
    }


@pytest.mark.slow
def test_channels_grow_lighter_and_only_those_too_close_are_marked():
    masts = nx.Graph([("a", "b", {"separation": 3}), ("b", "c", {"separation": 2})])
    graph = pose(colorlab.as_graph(masts), "channels")
    lightness = [np.dot([*bytes.fromhex(paint[1:])], [0.3, 0.59, 0.11]) for paint in run_palette(graph, 8)]
    assert (np.diff(lightness) > 0).all()
    shapes = shapes_of(graph, "spectrum", [0, 2, 4])
    names = {each[:2]: each.text for each in texts_in(shapes)}
    assert [names[each[:2]] for each in shapes if isinstance(each, Box) and each.color == CONFLICT] == [
        "a",
        "b",
    ]


@pytest.mark.slow
@pytest.mark.parametrize("view", ["forces", "groups"])
def test_a_cut_edge_is_no_error_and_the_groups_that_last_get_the_first_paints(view):
    graph, settings = pose(nx.ring_of_cliques(4, 6), "communities"), colorlab.Settings(seed=1, base=6)
    run = colorlab.Run(graph, settings)
    run.advance()
    palette = walk_palette(graph, settings, graph.n_vertices)
    assert {palette[color] for color in run.colors} == set(map(color_of, range(len(set(run.colors)))))
    assert CONFLICT not in {each.color for each in shapes_of(graph, view, run.colors)}


@pytest.mark.parametrize("view", ["map", "board", "edges"])
def test_names_stay_text(view):
    names = ["<b>&a", "</text>"]
    graph = {
        "map": lambda: map_of(**dict(zip(names, blocks(0, 0, 1).values(), strict=False))),
        "board": lambda: Enrollments.from_pairs(2, [0, 0], [0, 1]).graph(names, colorlab.Limits()),
        "edges": lambda: pose([names], "edges"),
    }[view]()
    drawn = ElementTree.fromstring(as_svg(shapes_of(graph, view, range(graph.n_vertices))))
    assert set(names) < {each.text for each in drawn}


@pytest.mark.parametrize("source", ["us_states", "exam_timetable", "sudoku_clues", "queen:5"])
def test_a_thumbnail_without_colors_has_no_conflicts(source):
    graph = colorlab.load_graph(source)
    for colors in (None, np.zeros(graph.n_vertices, dtype=np.int32)):
        image = np.asarray(Image.open(io.BytesIO(thumbnail(graph, colors))), dtype=int)
        assert image.shape[1] == 640
        assert (np.abs(image - [*bytes.fromhex(CONFLICT[1:])]).sum(axis=2) < 60).any() == (colors is not None)


def test_a_map_without_any_area_is_drawn_as_a_network():
    assert "map" not in view_names(map_of(Flat=shapely.Polygon([(0, 0), (1, 1), (2, 2)])))
