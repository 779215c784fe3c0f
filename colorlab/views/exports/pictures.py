"""The drawing as SVG and PNG, and a run as a GIF."""

from collections.abc import Iterable, Iterator

import numpy as np

from colorlab.drawing.frame import Drawing, Shape
from colorlab.drawing.raster import as_gif, as_png
from colorlab.drawing.svg import as_svg
from colorlab.errors import ColorLabError
from colorlab.phrases import first_few
from colorlab.solver.trace import Column
from colorlab.views.exports.job import Job

_GIF_FRAMES = 80


def _frames(job: Job, drawing: Drawing, iterations: Iterable[int]) -> Iterator[Iterator[Shape]]:
    run = job.new_run()
    for iteration in iterations:
        run.advance(iteration - run.iteration)
        if run.iteration < iteration:
            raise ColorLabError(f"The run ends at iteration {run.iteration:,}, before {job.iteration:,}.")
        yield drawing.frame(
            run.colors, int(run.record(0).rows[0, Column.MAX_COLOR]), f"Iteration {iteration:,}"
        )


def _last_iteration(job: Job) -> int:
    return job.result.iterations_to_best if job.iteration is None else job.iteration


def _still(job: Job) -> list[Shape]:
    drawing = Drawing(job.graph, job.chosen_view)
    return [*drawing.backdrop(), *next(_frames(job, drawing, [_last_iteration(job)]))]


def svg(job: Job) -> Iterator[bytes]:
    yield as_svg(_still(job))


def png(job: Job) -> Iterator[bytes]:
    missing: set[str] = set()
    yield as_png(_still(job), missing)
    _note_missing(job, missing)


def gif(job: Job) -> Iterator[bytes]:
    """From the start to the best coloring, speeding up as the player does."""
    drawing, last = Drawing(job.graph, job.chosen_view), _last_iteration(job)
    knee = max(job.graph.n_vertices, 1)
    times = knee * np.expm1(np.linspace(0, np.log1p(last / knee), _GIF_FRAMES))
    iterations = sorted({*np.minimum(times.round(), last).astype(np.int64).tolist(), last})
    missing: set[str] = set()
    yield as_gif(drawing.backdrop(), _frames(job, drawing, iterations), missing)
    _note_missing(job, missing)


def _note_missing(job: Job, missing: set[str]) -> None:
    if missing:
        job.notes.append(
            f"No font here has {first_few(sorted(missing))}, so the picture shows character codes. "
            "Install Noto Sans CJK for East Asian text, or export SVG."
        )
