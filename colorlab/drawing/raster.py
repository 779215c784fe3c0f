"""Shapes as a PNG or a GIF. Characters that no font has are added to `missing`."""

import io
from collections.abc import Iterable

from PIL import Image, ImageDraw

from colorlab.drawing import fonts
from colorlab.drawing.frame import HEIGHT, PAPER, WIDTH, Diamond, Disc, Line, Shape, Text

# Pillow does not smooth edges, so it draws larger and shrinks.
_OVERSAMPLING = 2
_FRAME_MS, _LAST_FRAME_MS = 140, 3000


def as_png(shapes: Iterable[Shape], missing: set[str]) -> bytes:
    scale = 2 * _OVERSAMPLING
    _painted(_blank(scale), shapes, scale, missing).reduce(_OVERSAMPLING).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def as_gif(backdrop: Iterable[Shape], frames: Iterable[Iterable[Shape]], missing: set[str]) -> bytes:
    under = _painted(_blank(_OVERSAMPLING), backdrop, _OVERSAMPLING, missing)
    first, *others = (
        _painted(under.copy(), frame, _OVERSAMPLING, missing)
        .reduce(_OVERSAMPLING)
        .quantize(method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        for frame in frames
    )
    durations = [_FRAME_MS] * len(others) + [_LAST_FRAME_MS]
    first.save(file := io.BytesIO(), "GIF", save_all=True, append_images=others, duration=durations, loop=0)
    return file.getvalue()


def _blank(scale: int) -> Image.Image:
    return Image.new("RGB", (WIDTH * scale, HEIGHT * scale), PAPER)


def _painted(image: Image.Image, shapes: Iterable[Shape], scale: int, missing: set[str]) -> Image.Image:
    pen = ImageDraw.Draw(image, "RGBA")
    for shape in shapes:
        match shape:
            case Line(ends, color, opacity, width):
                pen.line(
                    [scale * end for end in ends], f"{color}{round(255 * opacity):02x}", round(scale * width)
                )
            case Disc(x, y, radius, color, opacity):
                pen.circle((scale * x, scale * y), scale * radius, f"{color}{round(255 * opacity):02x}")
            case Diamond():
                pen.polygon([scale * value for value in shape.corners], shape.color)
            case Text(x, y, text, size, color):
                runs = fonts.pieces(text[:200], scale * size, missing)
                left = scale * x - sum(font.getlength(run) for run, font in runs) / 2
                for run, font in runs:
                    pen.text((left, scale * (y + 0.35 * size)), run, color, font, anchor="ls")
                    left += font.getlength(run)
    return image
