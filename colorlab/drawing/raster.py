"""Shapes as a PNG or a GIF. Characters that no font has are added to `missing`."""

import io
from collections.abc import Iterable

import numpy as np
from PIL import Image, ImageDraw

from colorlab.drawing import fonts
from colorlab.drawing.look import PAPER
from colorlab.drawing.shapes import HEIGHT, WIDTH, Bitmap, Box, Disc, Line, Path, Polygon, Shape, Text

# Pillow does not smooth edges, so it draws larger and shrinks.
_OVERSAMPLING = 2
_THICKEST_WITHOUT_JOINTS = 3
_BOLD_THICKENING = 0.018
_FRAME_MS, _LAST_FRAME_MS = 140, 3000


def as_png(shapes: Iterable[Shape], missing: set[str]) -> bytes:
    scale = 2 * _OVERSAMPLING
    _painted(_blank(scale), shapes, scale, missing).reduce(_OVERSAMPLING).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def as_small_png(shapes: Iterable[Shape], box: tuple[int, int, int, int]) -> bytes:
    """A part of the picture, at two thirds of its size."""
    image = _painted(_blank(2), shapes, 2, set()).crop((2 * box[0], 2 * box[1], 2 * box[2], 2 * box[3]))
    image.reduce(3).save(file := io.BytesIO(), "PNG")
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


def bitmap_png(bitmap: Bitmap) -> bytes:
    Image.fromarray(bitmap.pixels).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def _blank(scale: int) -> Image.Image:
    return Image.new("RGB", (WIDTH * scale, HEIGHT * scale), PAPER)


def _painted(image: Image.Image, shapes: Iterable[Shape], scale: int, missing: set[str]) -> Image.Image:
    pen = ImageDraw.Draw(image, "RGBA")
    for shape in shapes:
        match shape:
            case Line(_, color, opacity, width):
                pen.line(
                    [scale * value for value in _course(shape)], _faded(color, opacity), round(scale * width)
                )
            case Disc(x, y, radius, color, opacity, 0):
                pen.circle((scale * x, scale * y), scale * radius, _faded(color, opacity))
            case Disc(x, y, radius, color, opacity, outline):
                outer = scale * (radius + outline / 2)
                pen.circle(
                    (scale * x, scale * y), outer, None, _faded(color, opacity), round(scale * outline)
                )
            case Polygon(corners, color, 0):
                pen.polygon([scale * value for value in corners], color)
            case Polygon(corners, color, outline):
                around = [scale * value for value in (*corners, *corners[:4])]
                pen.line(around, color, round(scale * outline), joint="curve")
            case Box(x, y, width, height, color, opacity, outline, corner):
                half = np.array([width + outline, height + outline]) / 2
                box = np.round(scale * (np.array([-half, half]) + np.array([x, y])))
                box[1] = np.maximum(box[1] - 1, box[0])  # Pillow includes the last row and column.
                paint = _faded(color, opacity)
                fill, line = (None, paint) if outline else (paint, None)
                pen.rounded_rectangle(
                    box.ravel().tolist(), scale * corner, fill, line, round(scale * outline)
                )
            case Path([ring], color, _, 0):
                pen.polygon((scale * ring).ravel().tolist(), color)
            case Path(outline=0):
                _fill(image, shape, scale)
            case Path():
                _stroke(pen, shape, scale)
            case Text():
                _write(pen, shape, scale, missing)
            case Bitmap(x, y, width, height, pixels):
                size = (round(scale * width), round(scale * height))
                stretched = Image.fromarray(pixels).resize(size, Image.Resampling.NEAREST)
                image.paste(stretched, (round(scale * x), round(scale * y)), stretched)
    return image


def _faded(color: str, opacity: float) -> str:
    return f"{color}{round(255 * opacity):02x}"


def _fill(image: Image.Image, path: Path, scale: int) -> None:
    """Pillow's polygons have no holes, so the rings toggle the pixels of a mask."""
    rings = [np.round(scale * ring - 0.5).astype(np.int64) for ring in path.pieces]
    low, high = np.vstack(rings).min(axis=0), np.vstack(rings).max(axis=0) + 1
    mask = np.zeros((high - low)[::-1], dtype=np.bool_)
    for ring in rings:
        (left, top), (width, height) = ring.min(axis=0) - low, np.ptp(ring, axis=0) + 1
        inside = Image.new("1", (width, height))
        ImageDraw.Draw(inside).polygon((ring - ring.min(axis=0)).ravel().tolist(), 1)
        mask[top : top + height, left : left + width] ^= np.asarray(inside)
    image.paste(path.color, tuple(low.tolist()), Image.fromarray(mask))


def _stroke(pen: ImageDraw.ImageDraw, path: Path, scale: int) -> None:
    paint, width = _faded(path.color, path.opacity), max(round(scale * path.outline), 1)
    for piece in path.pieces:
        pen.line((scale * piece).ravel().tolist(), paint, width)
        if width > _THICKEST_WITHOUT_JOINTS and path.opacity == 1:
            for point in (scale * piece).tolist():
                pen.circle(point, (width - 1) / 2, paint)


def _course(line: Line) -> list[float]:
    """The x and y of points along a line. Pillow has no curves."""
    if line.bend is None:
        return list(line.ends)
    share = np.linspace(0, 1, 17)[:, None]
    points = (1 - share) ** 2 * line.ends[:2] + 2 * share * (1 - share) * line.bend + share**2 * line.ends[2:]
    return list(points.ravel())


def _write(pen: ImageDraw.ImageDraw, text: Text, scale: int, missing: set[str]) -> None:
    runs = fonts.pieces(text.text[:200], scale * text.size, missing)
    start = scale * text.x - sum(font.getlength(run) for run, font in runs) / 2
    baseline = scale * (text.y + 0.35 * text.size)
    passes = [(PAPER, scale * text.halo / 2)] if text.halo else []
    for color, thickening in [*passes, (text.color, text.bold * _BOLD_THICKENING * scale * text.size)]:
        left = start
        for run, font in runs:
            pen.text((left, baseline), run, color, font, anchor="ls", stroke_width=thickening)
            left += font.getlength(run)
