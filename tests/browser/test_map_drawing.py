"""Maps that are too detailed for a frame to fill, and so are painted as a mosaic."""

from xml.etree import ElementTree

import numpy as np
from playwright.sync_api import expect
from shapely import Polygon, box

from colorlab.drawing.palette import CONFLICT, color_of
from tests.browser.bare_page import alone
from tests.browser.test_drawing import area_of
from tests.drawing.maps import blocks, map_of

# Its shore is jagged, so that simplifying leaves it many points.
_ANGLES = np.linspace(0, 2 * np.pi, 9000, endpoint=False)
_SHORE = 1500 + 500j + (300 + np.resize([-0.2, 0.2], 9000)) * np.exp(1j * _ANGLES)
_LAKE = Polygon(np.column_stack([_SHORE.real, _SHORE.imag]))
LAKELAND = map_of(West=box(0, 0, 1000, 1000), East=box(1000, 0, 2000, 1000) - _LAKE)


def test_repainting_only_what_changed_gives_the_whole_picture(mounted):
    app = alone(mounted, map_of(**blocks(0, 0, 10, across=50, up=40)))
    app.go_to(100)
    before = app.picture()
    for iteration in (130, 160, 190):
        app.go_to(iteration)
    patched = app.picture()
    assert area_of(app, CONFLICT) > 1000
    app.press("Fit to view")  # This paints everything again.
    assert before != patched == app.picture()


def test_regions_are_filled_and_found_by_their_area_and_saved_as_outlines(mounted):
    app = alone(mounted, LAKELAND)
    app.settle().press("Run to end")
    frame = app.settle().part("graph").bounding_box()
    side = (frame["width"] - 20) / 2
    areas = sorted(area_of(app, color_of(color)) / side**2 for color in (0, 1))
    for area, whole, outline in zip(areas, (1 - np.pi * 0.3**2, 1), (4 + 0.6 * np.pi, 4), strict=True):
        assert whole - 3 * outline / side < area < whole  # The outline takes up to three pixels.
    assert area_of(app, CONFLICT) == 0

    for x, y, name in ((-0.95, 0.45, "West"), (0.5, 0, None), (0.95, -0.45, "East")):
        app.page.mouse.move(
            frame["x"] + frame["width"] / 2 + x * side, frame["y"] + frame["height"] / 2 + y * side
        )
        tooltip = app.settle().part("tooltip")
        expect(tooltip).to_contain_text(name) if name else expect(tooltip).to_be_hidden()
    with app.page.expect_download() as download:
        app.part("svg").click()
    assert len(ElementTree.parse(download.value.path()).findall("{*}path[@fill-rule]")) == 2
