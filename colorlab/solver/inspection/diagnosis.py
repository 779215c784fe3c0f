"""Why a run stands where it does, in plain words, and what to try.

The draws suggest a cause, and trials from the same state test it. Where the two disagree, it is unclear.
"""

from dataclasses import replace
from numbers import Integral

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.phrases import counted
from colorlab.solver.inspection import Inquiry, advice, answer_of
from colorlab.solver.inspection.activity import Activity, activity
from colorlab.solver.inspection.advice import Cause, Diagnosis
from colorlab.solver.inspection.ladder import COARSE_LADDER
from colorlab.solver.inspection.trials import N_TRIALS, Standing, try_base, try_best_of
from colorlab.solver.recording import Recording
from colorlab.solver.result import Result
from colorlab.solver.settings import MAX_COUNT, Settings

# Shares of draws that went uphill. Above the first a run may be too hot, and above the second it is too hot
# even if it still improves. Under the third it is frozen.
_WARM, _HOT, _FROZEN = 0.04, 0.2, 0.002
_MIN_DRAWS_FOR_HOT, _MIN_DRAWS_FOR_FROZEN = 30, 500
_MAX_WORK = 400_000
_TRIAL_PER_VERTEX = 200


def diagnose(graph: GraphLike, settings: Settings, iteration: int | None = None) -> Diagnosis:
    """Explain why a run stands where it does, and say what to try next.

    Args:
        graph: the graph, in any form that `solve` takes.
        settings: the run's settings, such as `result.settings`. The run is made again from them.
        iteration: the iteration to explain. By default, or if the run ends sooner, its last.

    Returns:
        A `Diagnosis`, with the cause, the evidence, and the settings of the run to try next.

    Raises:
        GraphError: if `graph` is not a graph.
        SettingsError: if `iteration` is not a whole number, or the settings do not fit the graph.

    >>> import networkx
    >>> str(diagnose(networkx.complete_graph(5), Settings(seed=1)).cause)
    'at the lower bound'
    """
    if iteration is not None and not isinstance(iteration, Integral):
        raise SettingsError(f"iteration must be a whole number, not {iteration!r}.")
    recording = Recording(as_graph(graph), settings)
    end = recording.window(MAX_COUNT if iteration is None else max(iteration, 0), 0, float("inf")).trace.start
    return answer_of(diagnosis(recording, end))


def diagnosis(recording: Recording, iteration: int, proved: Result | None = None) -> Inquiry[Diagnosis]:
    """The recording must have reached the iteration. `proved` may bring a better lower bound."""
    recording.run.variant.require_coloring("A diagnosis")
    cost = recording.run.rule.cost(recording.run.graph.n_vertices)
    last_proper = max((at for at, *_ in recording.overview.saved if at <= iteration), default=0)
    span = min(max((iteration - last_proper) // 2, 1000), iteration, _MAX_WORK // cost)
    draws = yield from activity(recording, iteration - span, iteration)
    run = recording.replayed
    result = run.result()
    if result.failure:
        return advice.with_next_seed(run.settings, Cause.UNCLEAR, "The rule failed.", [result.failure])
    if settled := advice.settled(
        run.graph, result, max(result, proved or result, key=lambda each: each.lower_bound)
    ):
        return settled

    now = Standing.of(result.n_colors, result.energy)
    length = max(min(_TRIAL_PER_VERTEX * run.graph.n_vertices, _MAX_WORK // cost), 1)
    has_base = run.rule.uses_base
    same = yield from try_base(run, run.base, length)
    evidence = [
        f"The best so far has {now}, and dates from iteration {result.iterations_to_best:,}.",
        *_about(draws),
        f"From here, {N_TRIALS} trials of {counted(length, 'iteration')}"
        f"{f' at the same base, {run.base:.4g},' if has_base else ''} reached {same}.",
    ]
    improves, uphill = same.worst.clearly_beats(now), draws.share("uphill")
    is_recent = iteration - result.iterations_to_best <= max(iteration // 4, run.graph.n_vertices)
    colder_bases = [base for base in COARSE_LADDER if has_base and base > run.base]
    warmer_bases = [base for base in COARSE_LADDER if has_base and base < run.base]
    if (
        colder_bases
        and draws.n_draws >= _MIN_DRAWS_FOR_HOT
        and uphill >= (_HOT if improves and is_recent else _WARM)
    ):
        colder = yield from try_best_of(run, colder_bases, length)
        evidence.append(
            f"A scan of colder bases chose {colder.base:g}. There they reached {colder}, and ended with "
            f"{colder.last_energy:.1f} bad edges on average, against {same.last_energy:.1f}."
        )
        settles = uphill >= _HOT and 3 * colder.last_energy < same.last_energy and colder.best <= same.best
        if colder.worst.clearly_beats(same.best) or settles:
            explanation = (
                "Draws make bad edges about as fast as they mend them, and a colder walk settles lower."
            )
            return advice.with_base(run, Cause.TOO_HOT, explanation, evidence, colder, now)
    if improves:
        return advice.improving(run, evidence)
    if warmer_bases and draws.n_draws >= _MIN_DRAWS_FOR_FROZEN and uphill < _FROZEN:
        warmer = yield from try_best_of(run, warmer_bases, length)
        evidence.append(f"A scan of warmer bases chose {warmer.base:g}. There they reached {warmer}.")
        explanation = "It almost never goes uphill, so it cannot leave the colorings that it is among."
        return advice.with_base(run, Cause.FROZEN, explanation, evidence, warmer, now)
    if same.best < now:
        explanation = (
            "Some trials from here did better and some did not, so it may be a matter of time and luck."
        )
        return replace(advice.improving(run, evidence), cause=Cause.UNCLEAR, explanation=explanation)
    if stated := advice.stated_optimum(run.graph, now):
        return advice.with_next_seed(run.settings, Cause.AT_BOUND, f"Nothing is wrong. {stated}", evidence)
    explanation = (
        "The measurements point to no one cause. There may be no better coloring, which a walk can never "
        "show; the search for the best coloring may."
    )
    return advice.with_next_seed(run.settings, Cause.UNCLEAR, explanation, evidence)


def _about(draws: Activity) -> list[str]:
    if not draws.n_draws:
        return []
    shares = {direction: f"{draws.share(direction):.1%}" for direction in draws.directions}
    return [
        f"Of the last {counted(draws.n_draws, 'draw')}, {shares['uphill']} went uphill, {shares['downhill']} "
        f"downhill and {shares['level']} level, and {shares['stayed']} stayed. They moved "
        f"{int((draws.times_moved > 0).sum()):,} of the {counted(len(draws.times_moved), 'vertex')}."
    ]
