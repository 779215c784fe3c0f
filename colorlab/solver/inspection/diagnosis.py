"""Why a run stands where it does, in plain words, and what to try.

The draws suggest a cause, and trials from the same state test it. Where the two disagree, it is unclear.
"""

from dataclasses import dataclass, replace
from enum import StrEnum

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.phrases import counted
from colorlab.solver.inspection import Inquiry, answer_of
from colorlab.solver.inspection.activity import Activity, activity
from colorlab.solver.inspection.trials import N_TRIALS, Standing, Trials, try_base
from colorlab.solver.interventions import NewBase, branched
from colorlab.solver.recording import Recording
from colorlab.solver.result import Result
from colorlab.solver.rules import RULES
from colorlab.solver.run import Run
from colorlab.solver.settings import MAX_COUNT, Settings

# Shares of draws that went uphill. Above the first a run may be too hot, and above the second it is too hot
# even if it still improves. Under the third it is frozen.
_WARM, _HOT, _FROZEN = 0.04, 0.2, 0.002
_MIN_DRAWS_FOR_HOT, _MIN_DRAWS_FOR_FROZEN = 30, 500
_MAX_WORK = 400_000
_TRIAL_PER_VERTEX = 200
_WARMER_BASES = (4, 16)


class Cause(StrEnum):
    AT_BOUND = "at the lower bound"
    REACHED_K = "reached k"
    IMPOSSIBLE = "below the lower bound"
    TOO_HOT = "too hot"
    FROZEN = "frozen"
    IMPROVING = "still improving"
    UNCLEAR = "unclear"


@dataclass(frozen=True)
class Diagnosis:
    cause: Cause
    explanation: str
    evidence: tuple[str, ...]
    #: What to try, in words and as settings.
    advice: str
    settings: Settings
    #: The iterations that the new run shares with this one.
    shared: int = 0


def diagnose(graph: GraphLike, settings: Settings, iteration: int | None = None) -> Diagnosis:
    """Why the run stands where it does at an iteration: by default, its last.

    >>> import networkx
    >>> str(diagnose(networkx.complete_graph(5), Settings(seed=1)).cause)
    'at the lower bound'
    """
    recording = Recording(as_graph(graph), settings)
    end = recording.window(MAX_COUNT if iteration is None else max(iteration, 0), 0, float("inf")).trace.start
    return answer_of(diagnosis(recording, end))


def diagnosis(recording: Recording, iteration: int, proved: Result | None = None) -> Inquiry[Diagnosis]:
    """The recording must have reached the iteration. `proved` may bring a better lower bound."""
    cost = RULES[recording.run.settings.rule].cost(recording.run.graph.n_vertices)
    last_proper = max((at for at, *_ in recording.overview.saved if at <= iteration), default=0)
    span = min(max((iteration - last_proper) // 2, 1000), iteration, _MAX_WORK // cost)
    draws = yield from activity(recording, iteration - span, iteration)
    run = recording.replayed
    result = run.result()
    if settled := _settled(result, max(result, proved or result, key=lambda each: each.lower_bound)):
        return settled

    now = Standing.of(result.n_colors, result.energy)
    length = max(min(_TRIAL_PER_VERTEX * run.graph.n_vertices, _MAX_WORK // cost), 1)
    has_base = RULES[run.settings.rule].uses_base
    same = yield from try_base(run, run.base, length)
    evidence = [
        f"The best so far has {now}, and dates from iteration {result.iterations_to_best:,}.",
        *_about(draws),
        f"From here, {N_TRIALS} trials of {counted(length, 'iteration')}"
        f"{f' at the same base, {run.base:.4g},' if has_base else ''} reached {same}.",
    ]
    improves, uphill = same.worst.clearly_beats(now), draws.share("uphill")
    is_recent = iteration - result.iterations_to_best <= max(iteration // 4, run.graph.n_vertices)
    if (
        has_base
        and draws.n_draws >= _MIN_DRAWS_FOR_HOT
        and uphill >= (_HOT if improves and is_recent else _WARM)
    ):
        colder = yield from try_base(run, max(round(min(run.base**2, 4 * run.base)), 10), length)
        evidence.append(
            f"At base {colder.base:g} they reached {colder}, and ended with {colder.last_energy:.1f} bad "
            f"edges on average, against {same.last_energy:.1f}."
        )
        if colder.worst.clearly_beats(same.best) or (
            uphill >= _HOT and 3 * colder.last_energy < same.last_energy
        ):
            explanation = (
                "Draws make bad edges about as fast as they mend them, and a colder walk settles lower."
            )
            return _with_base(run, Cause.TOO_HOT, explanation, evidence, colder, now)
    if improves:
        return _improving(run, evidence)
    if has_base and draws.n_draws >= _MIN_DRAWS_FOR_FROZEN and uphill < _FROZEN:
        return (yield from _frozen(run, now, length, evidence))
    explanation = (
        "The measurements point to no one cause. There may be no better coloring, which a walk can never "
        "show; the search for the best coloring may."
    )
    return _with_next_seed(run.settings, Cause.UNCLEAR, explanation, evidence)


def _about(draws: Activity) -> list[str]:
    if not draws.n_draws:
        return []
    shares = {direction: f"{draws.share(direction):.1%}" for direction in draws.directions}
    return [
        f"Of the last {counted(draws.n_draws, 'draw')}, {shares['uphill']} went uphill, {shares['downhill']} "
        f"downhill and {shares['level']} level, and {shares['stayed']} stayed. They moved "
        f"{int((draws.times_moved > 0).sum()):,} of the {counted(len(draws.times_moved), 'vertex')}."
    ]


def _settled(result: Result, bound: Result) -> Diagnosis | None:
    settings, k = result.settings, result.settings.k
    evidence = [f"It takes at least {counted(bound.lower_bound, 'color')}, as {bound.evidence}."]
    if result.proper:
        evidence.insert(
            0,
            f"Iteration {result.iterations_to_best:,} was proper, with {counted(result.n_colors, 'color')}.",
        )
    if result.proper and result.n_colors <= bound.lower_bound:
        return _with_next_seed(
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
    if k is not None and k < bound.lower_bound:
        enough = replace(settings, k=bound.lower_bound, interventions="")
        explanation = f"No proper {k}-coloring exists, so no walk can find one."
        return Diagnosis(Cause.IMPOSSIBLE, explanation, tuple(evidence), f"Try k = {enough.k}", enough)
    return None


def _improving(run: Run, evidence: list[str]) -> Diagnosis:
    settings = _with_time_left(run)
    if run.iteration < run.budget:
        explanation, advice = "Nothing is wrong yet: it needs more iterations.", "Play on"
    else:
        explanation = "It was still improving when the budget ended."
        advice = f"Raise the budget to {settings.max_iterations:,}"
    return Diagnosis(Cause.IMPROVING, explanation, tuple(evidence), advice, settings, _shared(run, settings))


def _frozen(run: Run, now: Standing, length: int, evidence: list[str]) -> Inquiry[Diagnosis]:
    trials = []
    for base in _WARMER_BASES:
        trials.append((yield from try_base(run, base, length)))
    warmer = min(trials, key=lambda each: (each.worst, each.best))
    evidence.append(f"At base {warmer.base:g} they reached {warmer}.")
    explanation = "It almost never goes uphill, so it cannot leave the colorings that it is among."
    return _with_base(run, Cause.FROZEN, explanation, evidence, warmer, now)


def _with_base(
    run: Run, cause: Cause, explanation: str, evidence: list[str], trials: Trials, now: Standing
) -> Diagnosis:
    if not trials.best < now:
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


def _with_next_seed(settings: Settings, cause: Cause, explanation: str, evidence: list[str]) -> Diagnosis:
    another = replace(settings, seed=(settings.seed + 1) % MAX_COUNT, interventions="")
    return Diagnosis(cause, explanation, tuple(evidence), "Try another seed", another)


def _with_time_left(run: Run) -> Settings:
    return run.settings if run.iteration < run.budget else run.settings.extended(run.graph)


def _shared(run: Run, settings: Settings) -> int:
    """A geometric schedule is spread over the budget, so another budget is another run from the start."""
    return 0 if settings.schedule == "geometric" and settings != run.settings else run.iteration
