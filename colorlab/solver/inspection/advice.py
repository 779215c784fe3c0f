"""A diagnosis as the user gets it, with the settings to try next for each cause."""

from dataclasses import dataclass, replace
from enum import StrEnum

from colorlab.graphs.graph import Graph
from colorlab.phrases import Printable, counted
from colorlab.solver.inspection.trials import Standing, Trials
from colorlab.solver.interventions import NewBase, branched
from colorlab.solver.result import Result
from colorlab.solver.run import Run
from colorlab.solver.settings import MAX_COUNT, Settings


class Cause(StrEnum):
    """Why a run stands where it does. Each member equals its text."""

    AT_BOUND = "at the lower bound"
    REACHED_K = "reached k"
    IMPOSSIBLE = "below the lower bound"
    TOO_HOT = "too hot"
    FROZEN = "frozen"
    IMPROVING = "still improving"
    UNCLEAR = "unclear"


@dataclass(frozen=True)
class Diagnosis:
    """What `diagnose` found out about a run.

    Attributes:
        cause: the verdict, which equals a text such as "too hot", "frozen" or "still improving".
        explanation: what the verdict means for this run, in a sentence or two.
        evidence: the measurements behind the verdict, a sentence each.
        advice: what to try next, in a few words.
        settings: the settings of the run that follows the advice.
        shared: how many of its first iterations that run shares with the diagnosed one.

    >>> import colorlab
    >>> found = colorlab.diagnose(colorlab.generate("queen:5"), Settings(k=4, seed=1))
    >>> str(found.cause), found.advice, found.settings.k
    ('below the lower bound', 'Try k = 5', 5)
    """

    cause: Cause
    explanation: str
    evidence: tuple[str, ...]
    advice: str
    settings: Settings
    shared: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "explanation", Printable(self.explanation))
        object.__setattr__(self, "evidence", tuple(map(Printable, self.evidence)))


def stated_optimum(graph: Graph, now: Standing) -> str:
    """A sentence, if the run has the χ that the graph's source states."""
    is_met = graph.chi is not None and now.colors == graph.chi
    return f"The graph's source states that χ = {graph.chi}, so no coloring is better." if is_met else ""


def settled(graph: Graph, result: Result, bound: Result) -> Diagnosis | None:
    """The diagnosis, if the lower bound or the fixed k settles it without trials."""
    settings, k = result.settings, result.settings.k
    evidence = [f"It takes at least {counted(bound.lower_bound, 'color')}, as {bound.evidence}."]
    if result.proper:
        evidence.insert(
            0,
            f"Iteration {result.iterations_to_best:,} was proper, with {counted(result.n_colors, 'color')}.",
        )
    if result.proper and result.n_colors <= bound.lower_bound:
        return with_next_seed(
            settings, Cause.AT_BOUND, "No coloring has fewer colors, so nothing is wrong.", evidence
        )
    if result.proper and k is not None:
        fewest = replace(settings, k=None, interventions="")
        return Diagnosis(
            Cause.REACHED_K,
            "It found what it was asked for.",
            tuple(evidence),
            "Look for fewer colors",
            fewest,
        )
    needed = max(bound.lower_bound, graph.chi or 0)
    if k is not None and k < needed:
        evidence += [f"The graph's source states that χ = {needed}."] if needed > bound.lower_bound else []
        explanation = f"No proper {k}-coloring exists, so no walk can find one."
        enough = replace(settings, k=needed, interventions="")
        return Diagnosis(Cause.IMPOSSIBLE, explanation, tuple(evidence), f"Try k = {needed}", enough)
    return None


def improving(run: Run, evidence: list[str]) -> Diagnosis:
    settings = _with_time_left(run)
    if run.iteration < run.budget:
        explanation, advice = "Nothing is wrong yet: it needs more iterations.", "Play on"
    else:
        explanation = "It was still improving when the budget ended."
        advice = f"Raise the budget to {settings.max_iterations:,}"
    return Diagnosis(Cause.IMPROVING, explanation, tuple(evidence), advice, settings, _shared(run, settings))


def with_base(
    run: Run, cause: Cause, explanation: str, evidence: list[str], trials: Trials, now: Standing
) -> Diagnosis:
    if stated := stated_optimum(run.graph, now):
        explanation += f" That has done no harm here. {stated}"
    elif not trials.best < now:
        explanation += (
            f" Trials at base {trials.base:g} found nothing better, though, and there may be nothing."
        )
    settings = _with_time_left(run)
    if shared := _shared(run, settings):
        settings = replace(
            settings, interventions=branched(settings.interventions, NewBase(shared, trials.base))
        )
        advice = f"Go on from here at base {trials.base:g}"
    else:
        settings = replace(run.settings, base=trials.base, schedule=Settings.schedule, interventions="")
        advice = f"Start again at base {trials.base:g}"
    return Diagnosis(cause, explanation, tuple(evidence), advice, settings, shared)


def with_next_seed(settings: Settings, cause: Cause, explanation: str, evidence: list[str]) -> Diagnosis:
    another = replace(settings, seed=(settings.seed + 1) % MAX_COUNT, interventions="")
    return Diagnosis(cause, explanation, tuple(evidence), "Try another seed", another)


def _with_time_left(run: Run) -> Settings:
    return run.settings if run.iteration < run.budget else run.settings.extended(run.graph)


def _shared(run: Run, settings: Settings) -> int:
    """The iterations that a run with these settings shares with this one.

    A geometric schedule is spread over the budget, so another budget is another run from the start.
    """
    return 0 if settings.schedule == "geometric" and settings != run.settings else run.iteration
