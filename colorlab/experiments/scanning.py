"""Which base? Trial runs along the ladder of bases, and more of them where it is close."""

import math
import threading
import time
from collections.abc import Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace
from typing import Unpack

from colorlab.errors import SettingsError
from colorlab.experiments.local import shared_threads
from colorlab.experiments.scan_result import Scan, ScanRun, scan_of
from colorlab.experiments.sweeping import Executor
from colorlab.graphs.convert import GraphLike
from colorlab.graphs.graph import Graph
from colorlab.processes import CORES
from colorlab.solver.inspection.ladder import COARSE_LADDER, LADDER, Judgment, Trial
from colorlab.solver.options import Options, settings_options, with_given_colors
from colorlab.solver.result import StopReason
from colorlab.solver.rules import RULES
from colorlab.solver.settings import MAX_COUNT, Settings
from colorlab.solver.variants import variant_of

DEFAULT_SECONDS = 10.0
# Each base gets as many runs as this many iterations pay for, within limits.
_ITERATIONS_A_BASE = 300_000
_MIN_RUNS, _MAX_RUNS = 2, 12
# The share of runs that succeed is noisier than their colors.
_TIMES_AS_MANY_AT_FIXED_K = 3
# Then come the play-offs: so many of the leading bases get so many more runs each.
_PLAYOFFS = ((8, 2), (4, 4))
# These are made however late it is, so that there is something to compare.
_RUNS_IN_ANY_CASE = 3
# Far above the seeds that people type and that ColorLab draws, so the next run is a fair test of the advice.
_FIRST_SEED, _SEEDS_A_SCAN = 10**12, 1000
# A run that is cut sooner is still in its first descent, where the coldest base wins only to freeze later.
_MOVES_A_VERTEX_TO_JUDGE = 10
_POLL_SECONDS = 0.05


def scan(graph: GraphLike, *, seed: int = 1, workers: int | None = None, **options: Unpack[Options]) -> Scan:
    """Find a good base for a graph, by trial runs at bases from hot to frozen.

    Args:
        graph: the graph, in any form that `solve` takes.
        seed: decides the trial runs. Their own seeds are all above 10¹², so none is a run that you make next.
        workers: how many cores to use. By default all.
        options: those of `solve`, but for `base` and `interventions`. With `k`, bases are judged by the bad
            edges left. `time_limit` is for the whole scan, and is 10 seconds by default.

    Returns:
        A `Scan`, with the suggested `base`, a `table` with a row a base, and a `summary` in words. Unless the
        time limit makes it `rough`, it is the same on every machine.

    Raises:
        GraphError: if `graph` is not a graph.
        SettingsError: if an option is out of range, or the rule or schedule uses no base.
        ColoringError: if `pins` or a coloring in `init` does not fit the graph.

    >>> import colorlab
    >>> graph = colorlab.generate("queen:6")
    >>> found = scan(graph, seed=1)
    >>> colorlab.solve(graph, base=found.base, seed=1).n_colors
    7
    """
    if "base" in options:
        raise SettingsError("A scan tries its own bases, so it takes no base. A sweep takes a list of them.")
    settings = Settings(seed=seed, **settings_options(options))
    executor = Executor(workers)
    scanner = Scanner(with_given_colors(graph, options), settings)
    for _ in scanner.fill(executor):
        pass
    return scanner.result()


def why_no_scan(settings: Settings) -> str:
    """A sentence, if these settings leave the base nothing to decide."""
    if settings.uses("base"):
        return ""
    if not RULES[settings.rule].uses_base:
        return f"The base makes no difference here: the {settings.rule} rule uses none."
    return f"The base makes no difference here: the {settings.schedule} schedule sets its own."


class Scanner:
    """A scan under way. It can be read meanwhile, and goes on from where it was stopped."""

    def __init__(self, graph: Graph, settings: Settings) -> None:
        from colorlab.solver.run import Run

        variant_of(graph).require_coloring("A scan")
        if reason := why_no_scan(settings):
            raise SettingsError(reason)
        if settings.interventions:
            raise SettingsError("Interventions belong to one run, so a scan takes none.")
        if settings.time_limit == 0:
            raise SettingsError("A scan needs a time_limit above 0.")
        self.graph, self.settings = graph, replace(settings, time_limit=None)
        self.time_limit = settings.time_limit or DEFAULT_SECONDS
        Run(graph, self.settings)  # Checks the pins and compiles, before the clock starts.

        affordable = min(max(_ITERATIONS_A_BASE // (self.settings.work(graph) + 1), _MIN_RUNS), _MAX_RUNS)
        self._runs_a_base = affordable * (1 if settings.k is None else _TIMES_AS_MANY_AT_FIXED_K)
        self._n_planned = len(LADDER) * self._runs_a_base + sum(bases * runs for bases, runs in _PLAYOFFS)
        self._rounds = self._plan_rounds()
        #: The base of each run that has been planned, and the outcome of each that is in, by its number.
        self._bases: list[float] = []
        self._runs: dict[int, ScanRun] = {}
        self._seconds_used, self._is_out_of_time = 0.0, False

    @property
    def n_runs(self) -> int:
        return self.n_done if self._is_out_of_time else self._n_planned

    @property
    def n_done(self) -> int:
        return len(self._runs)

    def result(self) -> Scan:
        """The scan as far as it has come. At least one run must be in."""
        runs = [run for _, run in sorted(self._runs.copy().items())]
        return scan_of(runs, self.settings, self._n_planned)

    def fill(self, executor: Executor) -> Generator[int, None, None]:
        """Make the runs, until done, stopped or out of time. Yields how many are in, after each."""
        began = time.monotonic() - self._seconds_used
        try:
            while self.n_done < self.n_runs and not executor.stop.is_set():
                if self.n_done == len(self._bases):
                    self._bases += next(self._rounds)
                yield from self._finish_round(executor, began + self.time_limit)
        finally:
            self._seconds_used = time.monotonic() - began

    def _plan_rounds(self) -> Generator[list[float], None, None]:
        """The bases of each round's runs. A round is planned when all those before it are in."""

        def ranking() -> list[float]:
            return Judgment(run.trial for _, run in sorted(self._runs.items())).ranking

        yield _outward_from(Settings.base, COARSE_LADDER)
        yield _outward_from(ranking()[0], [base for base in LADDER if base not in COARSE_LADDER])
        yield ranking() * (self._runs_a_base - 1)
        for n_bases, n_runs in _PLAYOFFS:
            yield ranking()[:n_bases] * n_runs

    def _finish_round(self, executor: Executor, deadline: float) -> Generator[int, None, None]:
        cores = min(executor.cores, CORES)
        # No run may take so long that the coarse ladder would not fit, with a little to spare.
        seconds_a_run = 0.85 * self.time_limit / math.ceil(len(COARSE_LADDER) / cores)
        todo = [number for number in range(len(self._bases)) if number not in self._runs]
        under_way: dict[Future[ScanRun | None], int] = {}
        abandon = threading.Event()
        try:
            while (todo or under_way) and not executor.stop.is_set():
                if time.monotonic() >= deadline and self.n_done >= _RUNS_IN_ANY_CASE:
                    self._is_out_of_time = True
                    return
                while todo and len(under_way) < cores:
                    number = todo.pop(0)
                    settings = replace(self.settings, base=self._bases[number], seed=self._seed_of(number))
                    run = shared_threads.submit(_make_run, self.graph, settings, seconds_a_run, abandon)
                    under_way[run] = number
                for future in wait(under_way, _POLL_SECONDS, FIRST_COMPLETED).done:
                    if outcome := future.result():
                        self._runs[under_way.pop(future)] = outcome
                        yield self.n_done
        finally:
            abandon.set()

    def _seed_of(self, number: int) -> int:
        return _FIRST_SEED + (self.settings.seed * _SEEDS_A_SCAN + number) % (MAX_COUNT - _FIRST_SEED)


def _outward_from(center: float, bases: Sequence[float]) -> list[float]:
    """The nearest on the ladder first, since the time may not last for all."""
    return sorted(bases, key=lambda base: abs(LADDER.index(base) - LADDER.index(center)))


def _make_run(graph: Graph, settings: Settings, seconds: float, abandon: threading.Event) -> ScanRun | None:
    """The run, cut short after `seconds` of solving. None if it is abandoned."""
    from colorlab.solver.run import Run

    if abandon.is_set():
        return None
    run = Run(graph, replace(settings, time_limit=seconds))
    while run.stop_reason is None:
        if abandon.is_set():
            return None
        run.advance(seconds=_POLL_SECONDS)
    figures = run.figures()
    colors = settings.k or figures["n_colors"]
    trial = Trial(settings.base, colors, figures["energy"], figures["iterations_to_best"])
    if run.stop_reason is not StopReason.TIME_LIMIT:
        return ScanRun(trial, settings.seed)
    moves = run.iteration * RULES[settings.rule].cost(graph.n_vertices)
    is_too_short = moves < _MOVES_A_VERTEX_TO_JUDGE * graph.n_vertices
    return ScanRun(trial, settings.seed, run.iteration / run.budget, is_too_short)
