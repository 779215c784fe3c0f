"""Shapes as an SVG file."""

from base64 import b64encode
from collections.abc import Iterable
from html import escape

from colorlab.drawing.look import PAPER
from colorlab.drawing.raster import bitmap_png
from colorlab.drawing.shapes import HEIGHT, WIDTH, Bitmap, Box, Disc, Line, Path, Polygon, Shape, Text
from colorlab.graphs.labels import xml_text


def as_svg(shapes: Iterable[Shape]) -> bytes:
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'width="{WIDTH}" height="{HEIGHT}" font-family="sans-serif" text-anchor="middle">',
        f'<rect width="100%" height="100%" fill="{PAPER}"/>',
        *map(_svg_element, shapes),
        "</svg>\n",
    ]
    return "\n".join(lines).encode()


def _svg_element(shape: Shape) -> str:
    match shape:
        case Line(ends, color, opacity, width, bend):
            course = f"Q{_numbers(*bend, *ends[2:])}" if bend else f"L{_numbers(*ends[2:])}"
            return f'<path d="M{_numbers(*ends[:2])}{course}" {_paint(color, width, opacity)}/>'
        case Disc(x, y, radius, color, opacity, outline):
            return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {_paint(color, outline, opacity)}/>'
        case Polygon(corners, color, outline):
            return f'<polygon points="{_numbers(*corners)}" {_paint(color, outline)}/>'
        case Box(x, y, width, height, color, opacity, outline, corner):
            place = f'x="{x - width / 2:.2f}" y="{y - height / 2:.2f}"'
            size = f'width="{width:.2f}" height="{height:.2f}" rx="{corner:.2f}"'
            return f"<rect {place} {size} {_paint(color, outline, opacity)}/>"
        case Path(pieces, color, opacity, outline):
            course = "".join("M" + "L".join(_numbers(*point) for point in each.tolist()) for each in pieces)
            rule = 'stroke-linecap="round" stroke-linejoin="round"' if outline else 'fill-rule="evenodd"'
            return f'<path d="{course}" {rule} {_paint(color, outline, opacity)}/>'
        case Text(x, y, text, size, color, bold, halo):
            style = f'font-size="{size}" font-weight="{600 if bold else 400}" fill="{color}"'
            if halo:
                style += (
                    f' stroke="{PAPER}" stroke-width="{halo}" stroke-linejoin="round" paint-order="stroke"'
                )
            return f'<text x="{x:.2f}" y="{y + 0.35 * size:.2f}" {style}>{escape(xml_text(text))}</text>'
        case Bitmap(x, y, width, height):
            address = f"data:image/png;base64,{b64encode(bitmap_png(shape)).decode()}"
            return f'<image x="{x}" y="{y}" width="{width}" height="{height}" href="{address}"/>'


def _numbers(*values: float) -> str:
    return " ".join(f"{value:.2f}" for value in values)


def _paint(color: str, outline: float, opacity: float = 1) -> str:
    paint = f'fill="none" stroke="{color}" stroke-width="{outline:.2f}"' if outline else f'fill="{color}"'
    return paint if opacity == 1 else f'{paint} opacity="{opacity:.3f}"'
