"""The Python half of the player: it answers "moves from iteration i, please" by running the solver."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from colorlab.drawing.layouts import is_drawn, layouts_among, view_names
from colorlab.drawing.palette import walk_palette
from colorlab.errors import ColorLabError
from colorlab.graphs.conflicts import conflict_rule, separations_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.player.best_known import best_known_message, bounds_the_walk, key_of, summary_of
from colorlab.player.changes import edited, intervened, repinned, undone
from colorlab.player.inquiries import Inquiries
from colorlab.player.outcomes import NewGraph, NewSeeds, NewSettings, Outcome
from colorlab.player.protocol import (
    MAX_WINDOW,
    SECONDS_PER_REPLY,
    BaseFeed,
    Message,
    Request,
    count_in,
    digest,
)
from colorlab.player.rule_text import rule_text
from colorlab.player.scene import scene
from colorlab.problems import problem_of
from colorlab.solver.interventions import parse_interventions
from colorlab.solver.recording import Recording, Window
from colorlab.solver.result import StopReason
from colorlab.solver.settings import MAX_COUNT, Settings, draw_seed

if TYPE_CHECKING:
    from colorlab.solver.best.answer import BestResult


class Feed(BaseFeed):
    """The feed of one run.

    `earlier` is the branch to show as a ghost: by default, the run without its last intervention. `original`
    is the graph before the viewer's pins, if the host keeps those apart: an edit leaves them with the host.
    """

    figure = "player"

    def __init__(
        self,
        graph: Graph,
        settings: Settings,
        earlier: Settings | None = None,
        *,
        original: Graph | None = None,
        lesson_tab: str | None = None,
    ) -> None:
        self.graph, self.settings = graph, settings
        self._original, self._words = original, problem_of(graph).words
        # Derived from the content, so that the same graph keeps its zoom from one run to the next.
        unmarked = graph if graph.pins is None else replace(graph, pins=None)
        self._shape_id = digest(unmarked.fingerprint, graph.name, graph.labels, _drawing_hints(graph))
        self._graph_id = digest(self._shape_id, graph.fingerprint)
        super().__init__(digest(self._graph_id, settings, lesson_tab))
        self.recording = Recording(graph, settings)
        self._inquiries = Inquiries(self.recording)
        self._best: BestResult | None = None
        self._best_key = ""
        self._ghost = Recording(graph, earlier or undone(graph, settings)) if settings.interventions else None
        #: For a lesson: the debugger's tab to open at, or "". A lesson's run cannot be changed.
        self.lesson_tab = lesson_tab
        #: Why the last change that was asked for could not be made.
        self._refusal = ""

    def measure_against(self, best: "BestResult | None") -> None:
        if best is not self._best:
            self._best, self._best_key = best, "" if best is None else key_of(best)
            self._inquiries.proved = best if best is not None and bounds_the_walk(best) else None
            self._forget_last_reply()

    def outcome_of(self, request: Request) -> Outcome | None:
        """If the change cannot be made, the reply says why."""
        if (change := self._change_in(request)) is None or self.lesson_tab is not None:
            return None
        self._refusal = ""
        try:
            return self._outcome(change)
        except ColorLabError as error:
            self.refuse(error)
            return None

    def refuse(self, error: ColorLabError) -> None:
        """Have the reply say why the change that was asked for cannot be made."""
        self._refusal = str(error)

    def _outcome(self, change: Request) -> Outcome:
        graph, settings, original = self.graph, self.settings, self._original
        match change.get("kind"):
            case "seed":
                return NewSeeds((draw_seed(),))
            case "edit":
                own = graph if original is None else replace(graph, pins=original.pins)
                return NewGraph(edited(own, change.get("draft")))
            case "pin":
                return repinned(
                    graph, change, has_own_pins=original is not None and original.pins is not None
                )
            case "undo":
                return NewSettings(undone(graph, settings), None)
            case "advice":
                diagnosis = self._inquiries.last_diagnosis
                return NewSettings(diagnosis.settings if diagnosis else settings, settings)
        return NewSettings(intervened(graph, settings, change), settings)

    def reach(self, iteration: int) -> int:
        """Solve as far as an iteration. Returns it, or the last one if the run ends sooner."""
        with self.lock:
            if self.recording.overview.end < min(iteration, self.recording.end):
                self.recording.window(iteration, 0, math.inf)
            return min(iteration, self.recording.end)

    def colors_at(self, iteration: int) -> Ints:
        """In the user's numbers."""
        with self.lock:
            return in_user_numbers(self.graph, self.recording.window(iteration, 0, math.inf).colors)

    def whole_run(self, summary: str = "") -> bytes:
        """One message that leaves the player nothing to ask for. A `summary` replaces the run's own."""
        window = self.recording.window(0, self.recording.run.budget, math.inf)
        ghost = self._ghost_message({"ghostUntil": window.trace.end}, math.inf)
        message = self.message({"scene": True}, window, view_names(self.graph)) | ghost
        message["ending"]["summary"] = summary or message["ending"]["summary"]
        return self._packed(message)

    def _answer(self, request: Request) -> Message:
        length = min(count_in(request, "length"), MAX_WINDOW)
        window = self.recording.window(count_in(request, "start"), length, SECONDS_PER_REPLY)
        message = self.message(request, window, self.views_for(request))
        message["answer"] = self._inquiries.pursue(request.get("question"))
        message["refusal"] = self._refusal if request.get("change") else None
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
            "saved": _tail(overview.saved if self._words.seeks_proper else [], count_in(request, "saved")),
            "ending": self._ending(),
        }
        n_colors = max(window.colors.max(initial=0), trace.moves[:, 2].max(initial=0)) + 1
        if drawn and n_colors > count_in(request, "palette"):
            message["palette"] = walk_palette(self.graph, self.settings, int(n_colors) + 32)
        if request.get("scene"):
            message["opening"] = self._opening()
        if self._best is not None and request.get("bestKnown") != self._best_key:
            message["bestKnown"] = best_known_message(self.graph, self._best)
        message["layouts"] = layouts_among(self.graph, views)
        return message

    def _opening(self) -> dict[str, Any]:
        run = self.recording.run
        return {
            "shape": self._shape_id,
            "graph": self._graph_id,
            "scene": scene(self.graph),
            "budget": run.budget,
            "lowerBound": run.lower_bound,
            "k": self.settings.k,
            "removesColors": run.variant.removes_colors,
            "canDiagnose": self._inquiries.can_diagnose,
            "rule": rule_text(run.rule, self.settings, removes_colors=run.variant.removes_colors),
            "interventions": [each.iteration for each in parse_interventions(self.settings.interventions)],
            "handMoves": list(run.hand_moves),
            "lessonTab": self.lesson_tab,
            "extensions": self.settings.extensions if run.variant.is_coloring else [],
            "stages": run.stages if run.rule.uses_base else [],
        }

    def _ending(self) -> dict[str, Any] | None:
        result = self.recording.result
        if result is None:
            return None
        return {
            "isBudget": result.stop_reason is StopReason.MAX_ITERATIONS,
            "failure": result.failure if result.stop_reason is StopReason.RULE_FAILED else "",
            "iteration": result.iterations,
            "best": result.iterations_to_best,
            "summary": summary_of(self.graph, result, self._best),
        }


def _drawing_hints(graph: Graph) -> list[object]:
    separations = separations_of(graph) if conflict_rule(graph) == "near" else None
    arrays = [each.tobytes() for each in (graph.positions, graph.parts, separations) if each is not None]
    return [graph.chi_statement, graph.captions, graph.subject and graph.subject.kind, *arrays]


def _tail(rows: list[list[int]], already_sent: int) -> dict[str, Any]:
    return {"first": already_sent, "rows": rows[already_sent:]}
