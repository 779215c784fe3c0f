"""The debugger's questions to the server, answered a slice of time at a time."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from colorlab.player.protocol import SECONDS_PER_REPLY, Message, Request, count_in
from colorlab.problems import problem_of
from colorlab.solver.inspection import Inquiry
from colorlab.solver.inspection.activity import activity
from colorlab.solver.inspection.advice import Diagnosis
from colorlab.solver.inspection.diagnosis import diagnosis
from colorlab.solver.inspection.history import history
from colorlab.solver.inspection.stops import CONDITIONS, run_until
from colorlab.solver.own_code import OwnCode
from colorlab.solver.recording import Recording
from colorlab.solver.result import Result

# Bounds what one look back can cost, in the paper's iterations.
_MAX_WORK = 2_000_000
_CHANGES_EACH_SIDE = 40


@dataclass
class Inquiries:
    """A viewer has one inquiry under way at most. The questions' shapes are in `player/web/types.js`."""

    recording: Recording
    proved: Result | None = None
    last_diagnosis: Diagnosis | None = None
    _question: Request = field(default_factory=dict)
    _inquiry: Inquiry[Any] | None = None
    _answer: Message = field(default_factory=dict)

    @property
    def can_diagnose(self) -> bool:
        """The diagnosis is about a coloring's bounds and the base, which a user's rule need not heed."""
        run = self.recording.run
        return run.variant.is_coloring and not isinstance(run.settings.rule, OwnCode)

    def pursue(self, question: object) -> Message | None:
        if not isinstance(question, Mapping):
            return None
        if question != self._question:
            self._question, self._inquiry = dict(question), self._begin(question)
            self._answer = {"key": str(question.get("key")), "done": False}
        deadline = time.perf_counter() + SECONDS_PER_REPLY
        try:
            while self._inquiry is not None and time.perf_counter() < deadline:
                self._answer["reached"] = next(self._inquiry)
        except StopIteration as end:
            self._inquiry = None
            self._answer |= {"done": True, "value": end.value}
        return self._answer

    def _begin(self, question: Request) -> Inquiry[Any]:
        recording, run = self.recording, self.recording.run
        at, number = count_in(question, "at"), count_in(question, "number")
        while recording.overview.end < min(at, recording.end):  # The server may have started afresh.
            yield recording.window(at, 0, SECONDS_PER_REPLY / 5).trace.end
        at = min(at, recording.end)
        reach = _MAX_WORK // run.rule.cost(run.graph.n_vertices)
        kind = str(question.get("kind"))
        if kind in CONDITIONS:
            iteration, is_met = yield from run_until(recording, at, CONDITIONS[kind](number))
            return {"iteration": iteration, "isMet": is_met}
        if kind == "history":
            start, end = max(at - reach, 0), min(max(count_in(question, "until"), at), at + reach)
            found = yield from history(recording, number, start, at, end, _CHANGES_EACH_SIDE)
            return {
                "vertex": number,
                "start": start,
                "end": end,
                "count": found.n_changes,
                "changes": found.nearest.tolist(),
            }
        if kind == "activity":
            seen = yield from activity(recording, max(at - min(number, reach), 0), at)
            counts = {"bad": seen.time_bad, "moved": seen.times_moved, "directions": seen.directions}
            return {"start": seen.start, "end": seen.end, **counts}
        if kind == "diagnosis" and self.can_diagnose:
            told = self.last_diagnosis = yield from diagnosis(recording, at, self.proved)
            say = problem_of(run.graph).words.say
            texts = {name: say(getattr(told, name)) for name in ("cause", "explanation", "advice")}
            return texts | {
                "evidence": [say(fact) for fact in told.evidence],
                "iteration": at,
                "shared": told.shared,
                "isSameRun": told.settings == run.settings,
            }
        return None
