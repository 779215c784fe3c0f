"""The drawing as SVG and PNG, and a run as a GIF."""

import io
from collections.abc import Iterable, Iterator
from html import escape

import numpy as np
from PIL import Image, ImageDraw

from colorlab.errors import ColorLabError
from colorlab.graphs.labels import xml_text
from colorlab.phrases import first_few
from colorlab.solver.trace import Column
from colorlab.views.exports import fonts
from colorlab.views.exports.drawing import HEIGHT, PAPER, WIDTH, Diamond, Disc, Drawing, Line, Shape, Text
from colorlab.views.exports.job import Job

# Pillow does not smooth edges, so it draws larger and shrinks.
_OVERSAMPLING = 2
_GIF_FRAMES = 80
_FRAME_MS, _LAST_FRAME_MS = 140, 3000


def _frames(job: Job, drawing: Drawing, iterations: Iterable[int]) -> Iterator[Iterator[Shape]]:
    run = job.new_run()
    for iteration in iterations:
        run.advance(iteration - run.iteration)
        if run.iteration < iteration:
            raise ColorLabError(f"The run ends at iteration {run.iteration:,}, before {job.iteration:,}.")
        yield drawing.frame(run.colors, int(run.record(0).rows[0, Column.MAX_COLOR]), iteration)


def _last_iteration(job: Job) -> int:
    return job.result.iterations_to_best if job.iteration is None else job.iteration


def _still(job: Job) -> list[Shape]:
    drawing = Drawing(job.graph, job.chosen_view)
    return [*drawing.backdrop(), *next(_frames(job, drawing, [_last_iteration(job)]))]


def _corners(diamond: Diamond) -> list[float]:
    x, y, reach, _ = diamond
    return [x, y - reach, x + reach, y, x, y + reach, x - reach, y]


def svg(job: Job) -> Iterator[bytes]:
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'width="{WIDTH}" height="{HEIGHT}" font-family="sans-serif" text-anchor="middle">',
        f'<rect width="100%" height="100%" fill="{PAPER}"/>',
        *map(_svg_element, _still(job)),
        "</svg>\n",
    ]
    yield "\n".join(lines).encode()


def _svg_element(shape: Shape) -> str:
    match shape:
        case Line((x1, y1, x2, y2), color, opacity, width):
            style = f'stroke="{color}" opacity="{opacity:.3f}" stroke-width="{width:.1f}"'
            return f'<path d="M{x1:.1f} {y1:.1f} {x2:.1f} {y2:.1f}" {style}/>'
        case Disc(x, y, radius, color, opacity):
            return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{color}" opacity="{opacity}"/>'
        case Diamond():
            points = " ".join(f"{value:.1f}" for value in _corners(shape))
            return f'<polygon points="{points}" fill="{shape.color}"/>'
        case Text(x, y, text, size, color):
            place = f'x="{x:.1f}" y="{y + 0.35 * size:.1f}"'
            return f'<text {place} font-size="{size}" fill="{color}">{escape(xml_text(text))}</text>'
    raise TypeError(shape)


def png(job: Job) -> Iterator[bytes]:
    missing: set[str] = set()
    scale = 2 * _OVERSAMPLING
    _painted(_blank(scale), _still(job), scale, missing).reduce(_OVERSAMPLING).save(
        file := io.BytesIO(), "PNG"
    )
    _note_missing(job, missing)
    yield file.getvalue()


def gif(job: Job) -> Iterator[bytes]:
    """From the start to the best coloring, speeding up as the player does."""
    drawing, last = Drawing(job.graph, job.chosen_view), _last_iteration(job)
    knee = max(job.graph.n_vertices, 1)
    times = knee * np.expm1(np.linspace(0, np.log1p(last / knee), _GIF_FRAMES))
    iterations = sorted({*np.minimum(times.round(), last).astype(np.int64).tolist(), last})
    missing: set[str] = set()
    backdrop = _painted(_blank(_OVERSAMPLING), drawing.backdrop(), _OVERSAMPLING, missing)
    first, *others = (
        _painted(backdrop.copy(), frame, _OVERSAMPLING, missing)
        .reduce(_OVERSAMPLING)
        .quantize(method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        for frame in _frames(job, drawing, iterations)
    )
    durations = [_FRAME_MS] * len(others) + [_LAST_FRAME_MS]
    first.save(file := io.BytesIO(), "GIF", save_all=True, append_images=others, duration=durations, loop=0)
    _note_missing(job, missing)
    yield file.getvalue()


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
                pen.polygon([scale * value for value in _corners(shape)], shape.color)
            case Text(x, y, text, size, color):
                runs = fonts.pieces(text[:200], scale * size, missing)
                left = scale * x - sum(font.getlength(run) for run, font in runs) / 2
                for run, font in runs:
                    pen.text((left, scale * (y + 0.35 * size)), run, color, font, anchor="ls")
                    left += font.getlength(run)
    return image


def _note_missing(job: Job, missing: set[str]) -> None:
    if missing:
        job.notes.append(
            f"No font here has {first_few(sorted(missing))}, so the picture shows character codes. "
            "Install Noto Sans CJK for East Asian text, or export SVG."
        )
