"""A map that is too detailed for a frame to fill, and so is painted as a mosaic."""

import json
from xml.etree import ElementTree

import numpy as np
import pytest
from playwright.sync_api import expect
from shapely import Polygon, box

from colorlab.drawing.palette import CONFLICT, color_of
from tests.browser.test_drawing import area_of
from tests.drawing.maps import map_of

# Its shore is jagged, so that simplifying leaves it many points.
_ANGLES = np.linspace(0, 2 * np.pi, 9000, endpoint=False)
_SHORE = 1500 + 500j + (300 + np.resize([-1, 1], 9000)) * np.exp(1j * _ANGLES)
_LAKE = Polygon(np.column_stack([_SHORE.real, _SHORE.imag]))
LAKELAND = map_of(West=box(0, 0, 1000, 1000), East=box(1000, 0, 2000, 1000) - _LAKE)


def test_regions_are_filled_and_found_by_their_area_and_saved_as_outlines(open_app, tmp_path):
    path = tmp_path / "lakeland.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": LAKELAND.subject.features}))
    app = open_app().settle()
    with app.changing_run():
        app.upload(path)
    app.settle().press("Run to end")
    frame = app.settle().part("graph").bounding_box()
    side = (frame["width"] - 20) / 2
    smaller, larger = sorted(area_of(app, color_of(color)) / side**2 for color in (0, 1))
    assert (smaller, larger) == pytest.approx((1 - _LAKE.area / 1e6, 1), abs=0.04)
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
