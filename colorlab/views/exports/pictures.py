"""The drawing as SVG and PNG, and a run as a GIF."""

from collections.abc import Iterable, Iterator

import numpy as np

from colorlab.drawing import fonts
from colorlab.drawing.frame import Drawing, Shape
from colorlab.drawing.layouts import DRAWING_LIMIT, is_drawn
from colorlab.drawing.palette import walk_palette
from colorlab.drawing.raster import as_gif, as_png
from colorlab.drawing.svg import as_svg
from colorlab.errors import ColorLabError
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import first_few
from colorlab.problems import problem_of
from colorlab.solver.settings import describes_a_run
from colorlab.solver.trace import Column
from colorlab.views.exports.material import Material

_GIF_FRAMES = 80
# No picture has room for more names than this.
_MAX_NAMES = 500


def refusal(graph: Graph) -> str | None:
    return None if is_drawn(graph) else f"The graph is too large to draw: {DRAWING_LIMIT}."


def _frames(material: Material, drawing: Drawing, iterations: Iterable[int]) -> Iterator[Iterator[Shape]]:
    run = material.new_run()
    for iteration in iterations:
        run.advance(iteration - run.iteration)
        if run.iteration < iteration:
            raise ColorLabError(
                f"The run ends at iteration {run.iteration:,}, before {material.iteration:,}."
            )
        max_color = int(run.record(0).rows[0, Column.MAX_COLOR])
        palette = walk_palette(
            material.graph, material.settings, max(max_color, run.colors.max(initial=0) + 1)
        )
        yield drawing.frame(run.colors, max_color, f"Iteration {iteration:,}", palette)


def _result_frame(material: Material, drawing: Drawing) -> Iterator[Shape]:
    result = material.result
    is_run = describes_a_run(result.settings)
    heading = f"Iteration {result.iterations_to_best:,}" if is_run else "The best coloring found"
    words = problem_of(material.graph).words
    colors = words.run_colors(material.graph, material.colors)
    # Where it matters which color is which, one that is unused counts too.
    n_colors = (
        getattr(result, "n_slots", int(colors.max(initial=-1)) + 1) if words.is_ordered else result.n_colors
    )
    return drawing.frame(colors, n_colors, heading)


def _still(material: Material) -> list[Shape]:
    drawing, at = Drawing(material.graph, material.chosen_view), material.iteration
    frame = _result_frame(material, drawing) if at is None else next(_frames(material, drawing, [at]))
    return [*drawing.backdrop(), *frame]


def svg(material: Material) -> Iterator[bytes]:
    yield as_svg(_still(material))


def png(material: Material) -> Iterator[bytes]:
    missing: set[str] = set()
    yield as_png(_still(material), missing)
    material.notes += _notes_on(missing)


def gif(material: Material) -> Iterator[bytes]:
    """From the start to the best coloring, speeding up as the player does."""
    drawing = Drawing(material.graph, material.chosen_view)
    last = material.result.iterations_to_best if material.iteration is None else material.iteration
    knee = max(material.graph.n_vertices, 1)
    times = knee * np.expm1(np.linspace(0, np.log1p(last / knee), _GIF_FRAMES))
    iterations = sorted({*np.minimum(times.round(), last).astype(np.int64).tolist(), last})
    missing: set[str] = set()
    yield as_gif(drawing.backdrop(), _frames(material, drawing, iterations), missing)
    material.notes += _notes_on(missing)


def font_notes(graph: Graph) -> list[str]:
    """What a PNG or a GIF of the graph would have to say of its fonts, without making one."""
    missing: set[str] = set()
    names = (*graph.labels, *(graph.captions or ())) if graph.n_vertices <= _MAX_NAMES else ()
    for text in map(label_text, (title_of(graph), *names)):
        if not text.isascii():
            fonts.pieces(text[:200], 12, missing)
    return _notes_on(missing)


def _notes_on(missing: set[str]) -> list[str]:
    note = (
        f"No font here has {first_few(sorted(missing))}, so the picture shows character codes. "
        "Install Noto Sans CJK for East Asian text, or export SVG."
    )
    return [note] if missing else []
