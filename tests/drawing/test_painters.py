"""Python's painter and the browser's draw the same picture, shape by shape."""

import io
import json
import re
import subprocess
from base64 import b64decode
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image

import colorlab
from colorlab.drawing.frame import ROOM, Drawing
from colorlab.drawing.layouts import layouts_among
from colorlab.drawing.look import INK, PAPER
from colorlab.drawing.names import width_of
from colorlab.drawing.palette import CONFLICT, color_of, run_palette
from colorlab.drawing.raster import as_png
from colorlab.drawing.shapes import Disc, Polygon, Text
from colorlab.drawing.svg import as_svg
from colorlab.drawing.views import VIEWS
from colorlab.graphs.precoloring import in_run_numbers, with_pins
from colorlab.graphs.subjects import Enrollments, Sudoku
from colorlab.player.assets import WEB_FOLDER
from colorlab.player.packing import pack
from colorlab.player.scene import scene
from colorlab.problems import pose
from tests.drawing.maps import ISLANDS

pytestmark = pytest.mark.slow

NUMBER = re.compile(r"-?\d+\.?\d*")
PINNED = with_pins(colorlab.load_graph("us_states"), {"TX": 1, "CA": 12})
LONG_NAMES = nx.relabel_nodes(nx.karate_club_graph(), lambda v: f"<Member> {v} & " + "x" * (v % 3) * 8)
EXAMS, SUDOKU = colorlab.load_graph("exam_timetable"), colorlab.load_graph("sudoku_clues")
MASTS = pose(colorlab.load_graph("radio_channels"), "channels")


def many_exams(n):
    taken = np.random.default_rng(1).integers(n, size=4 * n)
    return Enrollments.from_pairs(n, np.arange(4 * n) // 4, taken).graph(range(n), colorlab.Limits())


def pinned_first(graph):
    return with_pins(graph, {graph.labels[0]: 2})


# A graph, a view, and the number of colors to deal at random: the fewer, the more bad edges.
CASES = {
    "bowed edges": (colorlab.generate("queen:5"), "own", 6),
    "pins": (PINNED, "own", 4),
    "pins by color": (PINNED, "groups", 5),
    "numbers": (SUDOKU, "own", 9),
    "long names": (colorlab.as_graph(LONG_NAMES), "forces", 4),
    "parts": (colorlab.generate("balanced"), "parts", 2),
    "many colors": (colorlab.generate("gnp:300,0.1"), "groups", 200),
    "too many bad edges": (colorlab.generate("gnp:100,0.5"), "forces", 2),
    "one vertex": (colorlab.as_graph(nx.empty_graph(1)), "forces", 1),
    "marked tiles": (with_pins(colorlab.generate("planar:2500"), {1: 3}), "own", 12),
    "last conflicts": (colorlab.generate("grid:41,50"), "own", 100),
    "small tiles": (colorlab.generate("grid:190,200"), "own", 3),
    "tiles by color": (colorlab.generate("planar:2500"), "groups", 3),
    "map with pins": (PINNED, "map", 4),
    "map with tiny regions": (colorlab.load_graph("europe"), "map", 9),
    "map with many bad borders": (colorlab.load_graph("world"), "map", 1),
    "map with an inset, a hole and no shape": (ISLANDS, "map", 2),
    "board": (with_pins(EXAMS, {"Logic": 7}), "board", 6),
    "board with long names": (
        replace(EXAMS, captions=[f"{name} of {name}"[3 * (len(name) % 3) :] for name in EXAMS.labels]),
        "board",
        11,
    ),
    "board in bands": (EXAMS, "board", 30),
    "large board": (many_exams(800), "board", 35),
    "sudoku": (SUDOKU, "sudoku", 12),
    "sudoku with few clashes": (Sudoku((0, 4, *[0] * 14)).graph(), "sudoku", 7),
    "chessboard": (colorlab.generate("queen:6"), "chessboard", 12),
    "edges": (pose(LONG_NAMES, "edges"), "edges", 9),
    "bowed strands": (pinned_first(pose(colorlab.generate("queen:3"), "edges")), "edges", 14),
    "channels": (MASTS, "own", 15),
    "channels by color": (MASTS, "groups", 15),
    "spectrum": (MASTS, "spectrum", 15),
    "wide spectrum": (MASTS, "spectrum", 200),
    "communities": (pose(LONG_NAMES, "communities"), "forces", 3),
    "communities by color": (pose(LONG_NAMES, "communities"), "groups", 34),
}


def dealt(graph, n_colors, seed=1):
    colors = np.random.default_rng(seed).integers(n_colors, size=graph.n_vertices, dtype=np.int32)
    if graph is MASTS:
        colors[::9] = -1  # A transmitter that needs no channel.
    if graph.pins is not None:
        colors[graph.pins >= 0] = in_run_numbers(graph, graph.pins)[graph.pins >= 0]
    return colors


@pytest.fixture(scope="module")
def from_browser_code():
    cases = [
        {
            "scene": scene(graph),
            "view": view,
            "layouts": layouts_among(graph, [view]),
            "earlier": dealt(graph, n_colors, seed=2),
            "colors": dealt(graph, n_colors),
            "palette": run_palette(graph, n_colors),
        }
        for graph, view, n_colors in CASES.values()
    ]
    theme = {"text": INK, "background": PAPER, "font": "sans-serif", "scale": 1}
    room = {"width": ROOM.width, "height": ROOM.height}
    message = pack({"cases": cases, "theme": theme, "letterWidth": width_of("x"), **room})
    script = Path(__file__).with_name("browser_painter.mjs")
    return json.loads(
        subprocess.run(["node", script], input=message, stdout=subprocess.PIPE, check=True).stdout
    )


def described(element, top):
    """What must be equal, and the numbers that must be close, with y counted from `top`."""
    words, numbers = {"tag": element.tag, "text": element.text}, []
    for name, value in sorted(element.items()):
        if name in ("d", "points"):
            numbers += [float(each) - top * (place % 2) for place, each in enumerate(NUMBER.findall(value))]
            words[name] = re.sub("[^A-Z]", "", value)
        elif NUMBER.fullmatch(value):
            numbers.append((float(value) - top * (name in ("y", "cy"))) * (10 if name == "opacity" else 1))
            words[name] = "a number"
        elif name not in ("font-family", "href"):
            words[name] = value
    return words, numbers


@pytest.mark.parametrize("name", CASES)
def test_both_painters_draw_the_same(from_browser_code, name):
    graph, view, n_colors = CASES[name]
    drawing = Drawing(graph, view)
    shapes = [*drawing.backdrop(), *drawing.frame(dealt(graph, n_colors), n_colors, "Any")]
    in_room = [each for each in shapes if not isinstance(each, Text) or 0 < each.y - ROOM.top < ROOM.height]
    _paper, *ours = ElementTree.fromstring(as_svg(in_room))
    theirs = list(ElementTree.fromstring(from_browser_code["pictures"][list(CASES).index(name)]["svg"]))
    assert len(ours) == len(theirs) > 0
    for our, their in zip(ours, theirs, strict=True):
        (words, numbers), (their_words, their_numbers) = described(our, ROOM.top), described(their, 0)
        assert words == their_words
        assert max(abs(a - b) for a, b in zip(numbers, their_numbers, strict=True)) < 0.025, (
            our.attrib,
            their.attrib,
        )
        if our.get("href"):
            pixels = np.asarray(Image.open(io.BytesIO(b64decode(our.get("href").partition(",")[2]))))
            their_pixels = np.frombuffer(b64decode(their.get("href")), np.uint8).reshape(pixels.shape)
            assert pixels[..., 3].mean() > 50
            # Rounding decides a pixel that is equally near two vertices.
            assert (pixels != their_pixels).any(axis=2).mean() < 0.005


@pytest.mark.parametrize(
    "name",
    ["map with tiny regions", "map with an inset, a hole and no shape", "large board", "sudoku", "edges"],
)
def test_the_pointer_finds_every_shape(from_browser_code, name):
    shown, found = np.transpose(from_browser_code["pictures"][list(CASES).index(name)]["hits"])
    assert len(shown) >= CASES[name][0].n_vertices - 1
    assert found.tolist() == shown.tolist()


def test_both_have_the_same_views_and_the_cases_cover_them(from_browser_code):
    assert from_browser_code["views"] == list(VIEWS)
    assert {view for _, view, _ in CASES.values()} == set(VIEWS)


def test_the_legend_has_the_drawings_conflict_color():
    styles = "".join(path.read_text(encoding="utf-8") for path in WEB_FOLDER.rglob("*.css"))
    assert set(re.findall(r"--conflict: (\S+);", styles)) == {CONFLICT}


@pytest.mark.parametrize("view", ["own", "groups"])
def test_a_pin_is_framed_and_keeps_its_name_and_its_numbers_paint(view):
    coloring = colorlab.solve(PINNED, seed=1).coloring
    colors = in_run_numbers(PINNED, np.array(list(coloring.values()), dtype=np.int32))
    shapes = list(Drawing(PINNED, view).frame(colors, colors.max() + 1, "Best"))
    places = {each.text: each[:2] for each in shapes if isinstance(each, Text)}
    paints = {each[:2]: each.color for each in shapes if isinstance(each, Disc) and not each.outline}
    assert {label: paints[places[label]] for label in coloring} == {
        label: color_of(color) for label, color in coloring.items()
    }
    frames = [np.reshape(each.corners, (4, 2)).mean(axis=0) for each in shapes if isinstance(each, Polygon)]
    assert np.allclose(frames, [places["CA"], places["TX"]])


def test_a_png_of_a_large_graph_shows_every_vertex_and_says_what_it_leaves_out():
    graph = colorlab.generate("grid:400,500")
    colors = np.repeat(np.arange(2, dtype=np.int32), 100_000) * 2 + (
        np.indices((400, 500)).sum(axis=0).ravel() % 2
    ).astype(np.int32)
    colors[0] = colors[1]
    drawing = Drawing(graph, "own")
    shapes = [*drawing.backdrop(), *drawing.frame(colors, 4, "Any")]
    assert "A tile a vertex · 10,000 of 399,100 edges drawn" in [getattr(each, "text", "") for each in shapes]
    image = Image.open(io.BytesIO(as_png(shapes, set())))
    areas = {f"#{bytes(color).hex()}": count for count, color in image.getcolors(10**6)}
    assert all(0.98 < areas[color_of(color)] / areas[color_of(0)] < 1.02 for color in range(4))
    assert areas[CONFLICT] > 10 * areas[color_of(0)] / 50_000  # Far more than its three tiles.
