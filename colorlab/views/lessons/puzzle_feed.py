"""The graphs that a lesson's viewer colors by hand."""

from colorlab.drawing.layouts import layout, view_names
from colorlab.drawing.palette import palette
from colorlab.drawing.views import VIEWS
from colorlab.graphs.graph import Graph
from colorlab.graphs.samples import sample
from colorlab.player.protocol import BaseFeed, Message, Request
from colorlab.player.scene import scene
from colorlab.views.lessons import PUZZLES

_COLORS = 6


class PuzzleFeed(BaseFeed):
    figure = "painter"

    def __init__(self) -> None:
        super().__init__("puzzles")

    def _answer(self, request: Request) -> Message:
        graphs = map(sample, PUZZLES)
        puzzles = [
            {"scene": scene(graph), "layout": layout(graph, _view_with_dots(graph))} for graph in graphs
        ]
        return {"run": self.run_id, "puzzles": puzzles, "palette": palette(_COLORS)}


def _view_with_dots(graph: Graph) -> str:
    return next(name for name in view_names(graph) if VIEWS[name].shows_edges)
