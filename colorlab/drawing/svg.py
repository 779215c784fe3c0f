"""Shapes as an SVG file."""

from collections.abc import Iterable
from html import escape

from colorlab.drawing.frame import HEIGHT, PAPER, WIDTH, Diamond, Disc, Line, Shape, Text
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
        case Line((x1, y1, x2, y2), color, opacity, width):
            style = f'stroke="{color}" opacity="{opacity:.3f}" stroke-width="{width:.1f}"'
            return f'<path d="M{x1:.1f} {y1:.1f} {x2:.1f} {y2:.1f}" {style}/>'
        case Disc(x, y, radius, color, opacity):
            return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{color}" opacity="{opacity}"/>'
        case Diamond():
            points = " ".join(f"{value:.1f}" for value in shape.corners)
            return f'<polygon points="{points}" fill="{shape.color}"/>'
        case Text(x, y, text, size, color):
            place = f'x="{x:.1f}" y="{y + 0.35 * size:.1f}"'
            return f'<text {place} font-size="{size}" fill="{color}">{escape(xml_text(text))}</text>'
    raise TypeError(shape)
