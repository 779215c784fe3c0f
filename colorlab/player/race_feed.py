"""The Python half of a race: several runs on one graph, kept at the same iteration."""

import math
from collections.abc import Mapping, Sequence

from colorlab.drawing.layouts import is_drawn
from colorlab.drawing.palette import line_color
from colorlab.graphs.graph import Graph
from colorlab.player.best_known import coloring_to_draw
from colorlab.player.feed import Feed
from colorlab.player.outcomes import NewSeeds
from colorlab.player.protocol import (
    MAX_WINDOW,
    SECONDS_PER_REPLY,
    BaseFeed,
    Message,
    Request,
    count_in,
    digest,
)
from colorlab.solver.settings import Settings, draw_seed


class RaceFeed(BaseFeed):
    figure = "race"

    def __init__(
        self,
        graph: Graph,
        configurations: Sequence[Settings],
        names: Sequence[str],
        *,
        lesson_tab: str | None = None,
    ) -> None:
        self._lanes = [Feed(graph, settings, lesson_tab=lesson_tab) for settings in configurations]
        self._names = list(names)
        super().__init__(digest("race", [lane.run_id for lane in self._lanes], self._names))

    def outcome_of(self, request: Request) -> NewSeeds | None:
        """Equal seeds stay equal, and different ones different."""
        change = self._change_in(request)
        if change is None or change.get("kind") != "seed" or self._lanes[0].lesson_tab is not None:
            return None
        seeds, first = [lane.settings.seed for lane in self._lanes], draw_seed()
        return NewSeeds(tuple(first + (seed - min(seeds)) % 10**15 for seed in seeds))

    def _answer(self, request: Request) -> Message:
        start, length = count_in(request, "start"), min(count_in(request, "length"), MAX_WINDOW)
        for lane in self._lanes:
            if not lane.recording.run.seconds_each and lane.recording.result is None:
                lane.recording.window(0, 1, 0)  # Until it is timed, a slow rule would pass for the fastest.
        # The slowest of the runs that are still going sets the window, so that the others have time for it.
        leader = max(
            self._lanes,
            key=lambda lane: (min(lane.recording.end, start + 1), lane.recording.run.seconds_each),
        )
        lead = leader.recording.window(start, length, SECONDS_PER_REPLY / 2)
        held = request.get("lanes")
        held = [each for each in held if isinstance(each, Mapping)] if isinstance(held, list) else []
        lanes = []
        for place, lane in enumerate(self._lanes):
            window = (
                lead if lane is leader else lane.recording.window(lead.trace.start, len(lead.trace), math.inf)
            )
            own = {**(held[place] if place < len(held) else {}), "scene": request.get("scene")}
            message = lane.message(own, window, lane.views_for(request) if place == 0 else [])
            if place and "opening" in message:
                del message["opening"]["scene"]  # It is the first lane's.
            if lane.recording.result and is_drawn(lane.graph) and not own.get("bestColors"):
                message["bestColors"] = coloring_to_draw(lane.graph, lane.recording.result)
            lanes.append(message)
        return {
            "run": self.run_id,
            "request": count_in(request, "id"),
            "lanes": lanes,
            "leader": self._lanes.index(leader),
            "names": self._names,
            "inks": [line_color(place) for place in range(len(lanes))],
        }
