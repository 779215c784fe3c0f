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
from colorlab.solver.recording import Window
from colorlab.solver.settings import Settings, draw_seed

# A follower that needs longer than this for the leader's window takes the lead.
_SECONDS_TO_FOLLOW = 2 * SECONDS_PER_REPLY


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
        self.lanes = [Feed(graph, settings, lesson_tab=lesson_tab) for settings in configurations]
        self._names = list(names)
        self._leader = self.lanes[0]
        super().__init__(digest("race", [lane.run_id for lane in self.lanes], self._names))
        for lane in self.lanes:
            lane.lock = (
                self.lock
            )  # A notebook reads the lanes from one thread while another answers the page.

    def outcome_of(self, request: Request) -> NewSeeds | None:
        """Equal seeds stay equal, and different ones different."""
        change = self._change_in(request)
        if change is None or change.get("kind") != "seed" or self.lanes[0].lesson_tab is not None:
            return None
        seeds, first = [lane.settings.seed for lane in self.lanes], draw_seed()
        return NewSeeds(tuple(first + (seed - min(seeds)) % 10**15 for seed in seeds))

    def _answer(self, request: Request) -> Message:
        start, length = count_in(request, "start"), min(count_in(request, "length"), MAX_WINDOW)
        windows = self._abreast(start, length)
        held = request.get("lanes")
        held = [each for each in held if isinstance(each, Mapping)] if isinstance(held, list) else []
        lanes = []
        for place, (lane, window) in enumerate(zip(self.lanes, windows, strict=True)):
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
            "leader": self.lanes.index(self._leader),
            "names": self._names,
            "inks": [line_color(place) for place in range(len(lanes))],
        }

    def _abreast(self, start: int, length: int) -> list[Window]:
        """The same window of each run. The slowest sets it, so that the others have time for it."""
        self._leader = max(
            self.lanes, key=lambda lane: (min(lane.recording.end, start + 1), lane is self._leader)
        )
        windows = {self._leader: self._leader.recording.window(start, length, SECONDS_PER_REPLY / 2)}
        while lane := next((each for each in self.lanes if each not in windows), None):
            lead, recording = windows[self._leader].trace, lane.recording
            # What a run has done before, it repeats without asking a user's rule again.
            seconds = math.inf if lead.end <= recording.overview.end else _SECONDS_TO_FOLLOW
            window = recording.window(lead.start, len(lead), seconds)
            if window.trace.end < min(lead.end, recording.end):
                self._leader, windows = lane, {}
            windows[lane] = window
        return [windows[lane] for lane in self.lanes]
