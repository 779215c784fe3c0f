"""The Python half of the player: it answers "moves from iteration i, please" by running the solver."""

import hashlib
import math
import threading
from collections.abc import Mapping, Sequence
from typing import Any

from colorlab.graphs.graph import Graph
from colorlab.solver.recording import Recording, Window
from colorlab.solver.settings import MAX_COUNT, Settings
from colorlab.views.packing import pack
from colorlab.views.palette import palette
from colorlab.views.scene import is_drawn, layout, scene, view_names

SECONDS_PER_REPLY = 0.05
MAX_WINDOW = 65_536
_OPENING = {"id": 0, "start": 0, "length": 64, "scene": True}


class Feed:
    """The messages' shapes are documented in `ui/player/types.js`."""

    def __init__(self, graph: Graph, settings: Settings) -> None:
        self.graph, self.settings = graph, settings
        # Derived from the content, so that the same graph keeps its zoom from one run to the next.
        self._graph_id = _digest(graph.fingerprint, graph.name, graph.labels, _drawing_hints(graph))
        self.run_id = _digest(self._graph_id, settings)
        self._recording = Recording(graph, settings)
        self._lock = threading.Lock()  # Streamlit's reruns can overlap.
        self._last: tuple[Mapping[str, Any], bytes] | None = None

    def reply(self, request: object) -> bytes:
        """A request for some other run, or none, gets this run's opening."""
        if not isinstance(request, Mapping) or request.get("run") != self.run_id:
            request = _OPENING
        with self._lock:
            if self._last is None or self._last[0] != request:
                self._last = (dict(request), self._answer(request))
            return self._last[1]

    def whole_run(self) -> bytes:
        """One message that leaves the player nothing to ask for."""
        window = self._recording.window(0, self._recording.run.budget, math.inf)
        return pack(self._message({"scene": True}, window, view_names(self.graph)))

    def _answer(self, request: Mapping[str, Any]) -> bytes:
        length = min(_count(request, "length"), MAX_WINDOW)
        window = self._recording.window(_count(request, "start"), length, SECONDS_PER_REPLY)
        views = view_names(self.graph)[:1] if request.get("scene") else [request.get("layout")]
        return pack(self._message(request, window, views))

    def _message(self, request: Mapping[str, Any], window: Window, views: Sequence[object]) -> dict[str, Any]:
        recording, drawn = self._recording, is_drawn(self.graph)
        overview, trace = recording.overview, window.trace
        message: dict[str, Any] = {
            "run": self.run_id,
            "request": _count(request, "id"),
            "window": {
                "start": trace.start,
                "rows": trace.rows,
                "colors": window.colors if drawn else window.colors[:0],
                "moves": trace.moves if drawn else trace.moves[:0],
            },
            "buckets": _tail(overview.buckets, _count(request, "buckets")),
            "saved": _tail(overview.saved, _count(request, "saved")),
            "ending": self._ending(),
        }
        n_colors = max(window.colors.max(initial=0), trace.moves[:, 2].max(initial=0)) + 1
        if drawn and n_colors > _count(request, "palette"):
            message["palette"] = palette(int(n_colors) + 32)
        if request.get("scene"):
            message["opening"] = self._opening()
        fixed_views = ("own", "parts", "forces") if drawn else ()
        message["layouts"] = [layout(self.graph, view) for view in fixed_views if view in views]
        return message

    def _opening(self) -> dict[str, Any]:
        run = self._recording.run
        return {
            "graph": self._graph_id,
            "scene": scene(self.graph),
            "budget": run.budget,
            "lowerBound": len(run.clique),
            "k": self.settings.k,
        }

    def _ending(self) -> dict[str, Any] | None:
        result = self._recording.result
        if result is None:
            return None
        summary, chi = result.summary, self.graph.chi
        if result.proper and not result.optimal and chi is not None and result.n_colors >= chi:
            verdict = "so none is better" if result.n_colors == chi else "so fewer are possible"
            summary += f" This graph is known to have χ = {chi}, {verdict}."
        return {"iteration": result.iterations, "best": result.iterations_to_best, "summary": summary}


def _drawing_hints(graph: Graph) -> list[object]:
    arrays = [array.tobytes() for array in (graph.positions, graph.parts) if array is not None]
    return [graph.chi_statement, graph.captions, *arrays]


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()[:16]


def _count(request: Mapping[str, Any], key: str) -> int:
    value = request.get(key)
    return min(max(value, 0), MAX_COUNT) if isinstance(value, int) else 0


def _tail(rows: list[list[int]], already_sent: int) -> dict[str, Any]:
    return {"first": already_sent, "rows": rows[already_sent:]}
