"""The player as a notebook's widget. Its other half is `player/web/hosts/notebook.js`."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from numbers import Integral
from typing import TYPE_CHECKING, Any

import anywidget
import traitlets

from colorlab.errors import ColorLabError, GraphError, SettingsError
from colorlab.experiments.naming import lane_names
from colorlab.graphs.graph import Graph
from colorlab.notebook.cells import close_with_cell
from colorlab.phrases import excerpt
from colorlab.player.assets import bundle
from colorlab.player.feed import Feed
from colorlab.player.outcomes import NewGraph, NewPins, NewSeeds, NewSettings, Outcome
from colorlab.player.race_feed import RaceFeed
from colorlab.solver.settings import MAX_COUNT, Settings

if TYPE_CHECKING:
    from colorlab.solver.best.answer import BestResult


class Player(anywidget.AnyWidget):
    """A player in a notebook, as `show` makes it. Python and the page each see what the other does.

    Attributes:
        iteration: The playhead. Setting it solves as far as need be, and it stops at the run's end. It can be
            observed and linked, like any widget's value.

    >>> import colorlab
    >>> player = colorlab.show([("a", "b"), ("b", "c")], init={"a": 0, "b": 0, "c": 1}, seed=1)
    >>> player.selected = "b"
    >>> player.coloring[player.selected]
    0
    """

    _esm = f"{bundle('hosts/notebook.js')}\nexport default {{ render: (view) => renderView(view, styles) }};"

    iteration = traitlets.Any(0).tag(sync=True)
    _selected = traitlets.Int(-1).tag(sync=True)
    _shows_answer = traitlets.Bool(False).tag(sync=True)
    _height = traitlets.Int().tag(sync=True)
    # As part of the widget's state it shows at once, even while the kernel is busy with later cells.
    _opening = traitlets.Bytes().tag(sync=True)

    def __init__(
        self, graph: Graph, runs: Sequence[Settings], *, height: int, answer: "BestResult | None" = None
    ) -> None:
        feed = _feed_for(graph, runs)
        if isinstance(feed, Feed):
            feed.measure_against(answer)
        self._feed: Feed | RaceFeed | None = feed
        self._answer = answer
        super().__init__(_opening=feed.reply(None), _height=height, _shows_answer=answer is not None)
        self.on_msg(self._on_request)
        close_with_cell(self.close)

    @property
    def graph(self) -> Graph:
        """The graph on show, with any edits and pins that were made in the player."""
        return self._lanes[0].graph

    @property
    def settings(self) -> Settings:
        """The settings of the run on show, or of a race's first, with any new seed and interventions."""
        return self._lanes[0].settings

    @property
    def coloring(self) -> dict[Hashable, int]:
        """{label: color} as drawn: at the playhead, or a search's answer. In a race, the first run's."""
        return self.colorings[0]

    @property
    def colorings(self) -> list[dict[Hashable, int]]:
        """The coloring of each run of a race, at the playhead."""
        if self._answer is not None and self._shows_answer:
            return [dict(self._answer.coloring)]
        return [
            dict(zip(lane.graph.labels, lane.colors_at(self.iteration).tolist(), strict=True))
            for lane in self._lanes
        ]

    @property
    def selected(self) -> Hashable | None:
        """The label of the vertex that was clicked, or None. Setting it opens that vertex in the debugger."""
        labels = self.graph.labels
        return labels[self._selected] if 0 <= self._selected < len(labels) else None

    @selected.setter
    def selected(self, label: Hashable | None) -> None:
        if len(self._lanes) > 1:
            raise ColorLabError("A race has no debugger to select a vertex in.")
        if label is not None and label not in self.graph.labels:
            raise GraphError(f"The graph has no vertex {excerpt(repr(label))[1:-1]}.")
        self._selected = -1 if label is None else self.graph.labels.index(label)

    def close(self) -> None:
        """Take the player out of the page and free its run. Running its cell again does this by itself."""
        self._feed = self._answer = None
        if getattr(self, "comm", None) is not None:
            self.layout.close()
            super().close()
            self._opening = b""

    def __repr__(self) -> str:
        if self._feed is None:
            return "<Player, closed>"
        return f"<Player of {self.graph!r}. It plays in a notebook whose kernel is running.>"

    @property
    def _lanes(self) -> list[Feed]:
        if self._feed is None:
            raise ColorLabError("This player is closed, perhaps because its cell was run again.")
        return self._feed.lanes if isinstance(self._feed, RaceFeed) else [self._feed]

    @traitlets.validate("iteration")
    def _within_the_run(self, proposal: Mapping[str, Any]) -> int:
        wanted = proposal["value"]
        if isinstance(wanted, bool) or not isinstance(wanted, Integral) or int(wanted) < 0:
            raise SettingsError(f"iteration must be a whole number from 0, not {wanted!r}.")
        return max(lane.reach(min(int(wanted), MAX_COUNT)) for lane in self._lanes)

    @traitlets.observe("iteration")
    def _leave_the_answer(self, _change: object) -> None:
        self._shows_answer = False

    def _on_request(self, _widget: object, content: Mapping[str, Any], _buffers: object) -> None:
        """One widget can be displayed several times, so a reply names the view that asked."""
        feed, request = self._feed, content.get("request")
        if feed is None or not isinstance(request, Mapping):
            return
        if outcome := feed.outcome_of(request):
            try:
                changed = self._feed_after(outcome)
            except ColorLabError as error:
                self._lanes[0].refuse(error)
            else:
                if changed.run_id != feed.run_id:
                    self._feed = changed
                    self._opening = changed.reply(None)
                    return
        self.send({"view": content.get("view")}, [feed.reply(request)])

    def _feed_after(self, outcome: Outcome) -> Feed | RaceFeed:
        graph, runs = self.graph, [lane.settings for lane in self._lanes]
        earlier: Settings | None = None
        match outcome:
            case NewSeeds(seeds):
                runs = [
                    replace(run, seed=seed, interventions="") for run, seed in zip(runs, seeds, strict=True)
                ]
            case NewSettings(settings, earlier):
                runs = [settings]
            case NewGraph(graph) | NewPins(graph):
                runs = [replace(runs[0], interventions="")]
        feed = _feed_for(graph, runs, earlier)
        if graph is not self.graph:
            self._answer = None
        if isinstance(feed, Feed):
            feed.measure_against(self._answer)
        return feed


def _feed_for(graph: Graph, runs: Sequence[Settings], earlier: Settings | None = None) -> Feed | RaceFeed:
    return RaceFeed(graph, runs, lane_names(runs)) if len(runs) > 1 else Feed(graph, runs[0], earlier)
