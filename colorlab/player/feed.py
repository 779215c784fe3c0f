"""The Python half of the player: it answers "moves from iteration i, please" by running the solver."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from colorlab.drawing.layouts import is_drawn, layout, view_names
from colorlab.drawing.palette import palette
from colorlab.graphs.graph import Graph
from colorlab.player.best_known import distance_from_truth, truth_message
from colorlab.player.changes import intervened, undone
from colorlab.player.inquiries import Inquiries
from colorlab.player.packing import pack
from colorlab.player.protocol import (
    MAX_WINDOW,
    SECONDS_PER_REPLY,
    Message,
    Replier,
    Request,
    count_in,
    digest,
)
from colorlab.player.scene import scene
from colorlab.solver.interventions import parse_interventions
from colorlab.solver.recording import Recording, Window
from colorlab.solver.result import StopReason
from colorlab.solver.rules import RULES
from colorlab.solver.settings import MAX_COUNT, Settings

if TYPE_CHECKING:
    from colorlab.solver.best.answer import BestResult


class Feed(Replier):
    """`earlier` is the branch to show as a ghost: by default, the run without its last intervention."""

    def __init__(
        self,
        graph: Graph,
        settings: Settings,
        earlier: Settings | None = None,
        *,
        lesson_tab: str | None = None,
    ) -> None:
        self.graph, self.settings = graph, settings
        # Derived from the content, so that the same graph keeps its zoom from one run to the next.
        self._graph_id = digest(graph.fingerprint, graph.name, graph.labels, _drawing_hints(graph))
        super().__init__(digest(self._graph_id, settings, lesson_tab))
        self.recording = Recording(graph, settings)
        self._inquiries = Inquiries(self.recording)
        self._best: BestResult | None = None
        self._ghost = Recording(graph, earlier or undone(graph, settings)) if settings.interventions else None
        #: For a lesson: the debugger's tab to open at, or "". A lesson's run cannot be changed.
        self.lesson_tab = lesson_tab
        #: Why the last change that was asked for could not be made.
        self.refusal = ""

    def measure_against(self, best: "BestResult | None") -> None:
        if best is not self._best:
            self._best = self._inquiries.proved = best
            self._forget_last_reply()

    def changed(self, change: Request) -> Settings:
        """The settings that the player's change leads to."""
        if change.get("kind") == "undo":
            return undone(self.graph, self.settings)
        if change.get("kind") == "advice":
            return (
                self._inquiries.last_diagnosis.settings if self._inquiries.last_diagnosis else self.settings
            )
        return intervened(self.graph, self.settings, change)

    def whole_run(self, last_words: str = "") -> bytes:
        """One message that leaves the player nothing to ask for. `last_words` replace the run's summary."""
        window = self.recording.window(0, self.recording.run.budget, math.inf)
        ghost = self._ghost_message({"ghostUntil": window.trace.end}, math.inf)
        message = self.message({"scene": True}, window, view_names(self.graph)) | ghost
        message["ending"]["summary"] = last_words or message["ending"]["summary"]
        return pack(message)

    def _answer(self, request: Request) -> Message:
        length = min(count_in(request, "length"), MAX_WINDOW)
        window = self.recording.window(count_in(request, "start"), length, SECONDS_PER_REPLY)
        message = self.message(request, window, self.views_for(request))
        message["answer"] = self._inquiries.pursue(request.get("question"))
        message["refusal"] = self.refusal if request.get("change") else None
        return message | self._ghost_message(request, SECONDS_PER_REPLY)

    def _ghost_message(self, request: Request, seconds: float) -> Message:
        if self._ghost is None:
            return {}
        self._ghost.window(max(count_in(request, "ghostUntil"), self.recording.overview.end), 0, seconds)
        overview = self._ghost.overview
        reached = overview.end if self._ghost.result is None else MAX_COUNT
        return {
            "ghost": {
                "buckets": _tail(overview.buckets, count_in(request, "ghostBuckets")),
                "reached": reached,
            }
        }

    def views_for(self, request: Request) -> Sequence[object]:
        return view_names(self.graph)[:1] if request.get("scene") else [request.get("layout")]

    def message(self, request: Request, window: Window, views: Sequence[object]) -> Message:
        recording, drawn = self.recording, is_drawn(self.graph)
        overview, trace = recording.overview, window.trace
        message: dict[str, Any] = {
            "run": self.run_id,
            "request": count_in(request, "id"),
            "window": {
                "start": trace.start,
                "rows": trace.rows,
                "colors": window.colors if drawn else window.colors[:0],
                "moves": trace.moves if drawn else trace.moves[:0],
            },
            "buckets": _tail(overview.buckets, count_in(request, "buckets")),
            "saved": _tail(overview.saved, count_in(request, "saved")),
            "ending": self._ending(),
        }
        n_colors = max(window.colors.max(initial=0), trace.moves[:, 2].max(initial=0)) + 1
        if drawn and n_colors > count_in(request, "palette"):
            message["palette"] = palette(int(n_colors) + 32)
        if request.get("scene"):
            message["opening"] = self._opening()
        if self._best is not None and request.get("truth") != self._best.bounds:
            message["truth"] = truth_message(self.graph, self._best)
        fixed_views = ("own", "parts", "forces") if drawn else ()
        message["layouts"] = [layout(self.graph, view) for view in fixed_views if view in views]
        return message

    def _opening(self) -> dict[str, Any]:
        run = self.recording.run
        return {
            "graph": self._graph_id,
            "scene": scene(self.graph),
            "budget": run.budget,
            "lowerBound": run.lower_bound,
            "k": self.settings.k,
            "rule": self.settings.rule,
            "interventions": [each.iteration for each in parse_interventions(self.settings.interventions)],
            "handMoves": list(run.hand_moves),
            "participation": self.settings.participation,
            "lessonTab": self.lesson_tab,
            "extensions": self.settings.extensions,
            "stages": run.stages if RULES[self.settings.rule].uses_base else [],
        }

    def _ending(self) -> dict[str, Any] | None:
        result = self.recording.result
        if result is None:
            return None
        summary = f"{result.summary} {distance_from_truth(self.graph, result, self._best)}".strip()
        return {
            "isBudget": result.stop_reason is StopReason.MAX_ITERATIONS,
            "iteration": result.iterations,
            "best": result.iterations_to_best,
            "summary": summary,
        }


def _drawing_hints(graph: Graph) -> list[object]:
    arrays = [array.tobytes() for array in (graph.positions, graph.parts) if array is not None]
    return [graph.chi_statement, graph.captions, *arrays]


def _tail(rows: list[list[int]], already_sent: int) -> dict[str, Any]:
    return {"first": already_sent, "rows": rows[already_sent:]}
