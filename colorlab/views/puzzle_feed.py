"""The graphs that a lesson's viewer colors by hand."""

from colorlab.graphs.samples import sample
from colorlab.views.lessons import PUZZLES
from colorlab.views.palette import palette
from colorlab.views.replier import Message, Replier, Request
from colorlab.views.scene import layout, scene, view_names

_COLORS = 6


class PuzzleFeed(Replier):
    def __init__(self) -> None:
        super().__init__("puzzles")

    def _answer(self, request: Request) -> Message:
        graphs = map(sample, PUZZLES)
        puzzles = [{"scene": scene(graph), "layout": layout(graph, view_names(graph)[0])} for graph in graphs]
        return {"run": self.run_id, "puzzles": puzzles, "palette": palette(_COLORS)}
