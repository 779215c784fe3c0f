"""The drawing under fingers, at the largest size, and on a dark page."""

from xml.etree import ElementTree

from playwright.sync_api import expect

import colorlab
from colorlab.drawing.look import LOOK
from colorlab.drawing.palette import CONFLICT, color_of

AREAS = """(canvas) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const areas = {};
  for (const pixel of new Uint32Array(data.buffer)) areas[pixel] = (areas[pixel] ?? 0) + 1;
  return areas;
}"""


def area_of(app, paint):
    """How many of the drawing's pixels have exactly this paint."""
    pixel = int.from_bytes(bytes.fromhex(f"{paint[1:]}ff"), "little")
    return app.settle().part("graph").evaluate(AREAS).get(str(pixel), 0)


def touch(app, *fingers):
    """Move each finger from one place to another, in pixels from the drawing's center."""
    box = app.part("graph").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    session = app.page.context.new_cdp_session(app.page)
    for step in range(9):
        points = [
            {"id": finger, "x": x + x1 + (x2 - x1) * step / 8, "y": y + y1 + (y2 - y1) * step / 8}
            for finger, (x1, y1, x2, y2) in enumerate(fingers)
        ]
        session.send(
            "Input.dispatchTouchEvent", {"type": "touchMove" if step else "touchStart", "touchPoints": points}
        )
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    app.settle()


def test_a_pinch_zooms_and_a_swipe_never_loses_the_graph(open_app):
    app = open_app(
        "/?graph=queen:8", viewport={"width": 390, "height": 700}, has_touch=True, is_mobile=True
    ).settle()
    whole = app.picture()
    touch(app, (-100, 0, 150, 0))
    assert app.picture() == whole

    touch(app, (0, -30, 0, -70), (0, 30, 0, 110))
    expect(app.player).to_have_attribute("data-zoom", "3.000")
    zoomed = app.picture()
    for _ in range(4):
        touch(app, (-150, -100, 150, 100))
    assert app.picture() != zoomed
    assert area_of(app, CONFLICT) > 500

    app.part("fit").click()
    top = app.part("graph").bounding_box()["y"]
    touch(app, (0, 100, 0, -100))
    assert app.part("graph").bounding_box()["y"] < top - 50  # The page scrolled.
    assert app.picture() == whole


def test_the_largest_graph_is_drawn_and_can_be_zoomed_pointed_at_and_saved(open_app):
    app = open_app("/?graph=grid:400,500&k=2").settle()
    app.go_to(300_000)
    run = colorlab.Run(colorlab.generate("grid:400,500"), colorlab.Settings(seed=1, k=2))
    run.advance(300_000)
    red, *others = (area_of(app, paint) for paint in (CONFLICT, color_of(0), color_of(1)))
    assert abs(red / (red + sum(others)) - app.number("badVertices") / 200_000) < 0.01
    expect(app.part("remark")).to_contain_text("A tile a vertex")
    with app.page.expect_download() as download:
        app.part("svg").click()
    assert len(ElementTree.parse(download.value.path()).findall("{*}image")) == 1

    app.part("graph").hover()
    app.page.mouse.wheel(0, -1300)
    expect(app.part("remark")).to_have_text("")
    box = app.part("graph").bounding_box()
    app.page.mouse.move(box["x"] + box["width"] / 2 + 10, box["y"] + box["height"] / 2 + 10)
    vertex = int(app.settle().part("tooltip").locator("strong").inner_text()) - 1
    expect(app.part("tooltip")).to_contain_text(f"Color {run.colors[vertex]} · 4 neighbors")
    assert abs(vertex // 500 - 200) + abs(vertex % 500 - 250) <= 2


def test_on_a_dark_page_the_hottest_vertex_is_the_brightest(open_app):
    app = open_app(color_scheme="dark").settle()
    app.go_to(100)
    app.press("Debug")
    app.press("Heat")
    expect(app.player.locator(".ramp")).to_be_visible()
    ramp = LOOK.heat.onDark
    assert area_of(app, ramp[-1]) > 100
    assert ramp == sorted(ramp, key=lambda paint: sum(bytes.fromhex(paint[1:])))
