"""A graph or a result as a small picture and a summary, in HTML that needs no script, kernel or network."""

from base64 import b64encode
from html import escape

from colorlab.drawing.thumbnail import thumbnail
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted
from colorlab.player.best_known import coloring_to_draw, summary_of
from colorlab.previewing import graph_of
from colorlab.problems import problem_of
from colorlab.solver.best.answer import BestResult
from colorlab.solver.result import Result

# Looking at a variable must not keep anyone waiting for a layout.
_MAX_VERTICES, _MAX_EDGES = 5_000, 100_000
_WIDTH = 400


def preview(shown: Graph | Result) -> str:
    return _of_graph(shown) if isinstance(shown, Graph) else _of_result(shown)


def _of_graph(graph: Graph) -> str:
    words = problem_of(graph).words
    facts = [words.say(counted(graph.n_vertices, "vertex")), words.say(counted(graph.n_edges, "edge"))]
    facts += [words.say(graph.chi_statement)] if graph.chi_statement and words.is_coloring else []
    return _page(_picture(graph, None), title_of(graph), " · ".join(facts), graph.description, *graph.notes)


def _of_result(result: Result) -> str:
    graph: Graph | None = graph_of(result)
    if graph is None or set(graph.labels) != result.coloring.keys():
        return _page("", "Result", result.summary)
    summary = result.summary if isinstance(result, BestResult) else summary_of(graph, result, None)
    picture = _picture(graph, coloring_to_draw(graph, result))
    return _page(picture, title_of(graph), summary, f"The seed was {result.seed}.")


def _picture(graph: Graph, colors: Ints | None) -> str:
    if not 0 < graph.n_vertices <= _MAX_VERTICES or graph.n_edges > _MAX_EDGES:
        return ""
    address = f"data:image/png;base64,{b64encode(thumbnail(graph, colors)).decode()}"
    return f'<img src="{address}" width="{_WIDTH}" alt="A drawing of the graph">'


def _page(picture: str, title: str, *texts: str) -> str:
    """The class names keep MathJax from reading a name with two dollar signs as a formula."""
    lines = [f"<b>{escape(label_text(title))}</b>", *(escape(label_text(text)) for text in texts if text)]
    return f'<div class="tex2jax_ignore mathjax_ignore">{picture}<p>{"<br>".join(lines)}</p></div>'
