"""The search for the narrowest band: some tasks narrow it, while others raise the lower bound."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import islice

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.generators import generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects.channels import as_channels
from colorlab.previewing import found_for
from colorlab.problems.channels.bounds import lightest_succession, offer_first_bound, raise_bound
from colorlab.problems.channels.evolution import evolve
from colorlab.problems.channels.findings import BandFindings
from colorlab.problems.channels.network import Network
from colorlab.problems.channels.plan import ChannelPlan
from colorlab.problems.channels.prover import BandProver
from colorlab.problems.channels.serving import repeat_patterns, serve_demands
from colorlab.solver.best.scheduler import Task
from colorlab.solver.best.tasks import seeds_for
from colorlab.solver.best.timed import TimedSearch
from colorlab.solver.result import Proof, Result, StopReason
from colorlab.solver.run import Run
from colorlab.solver.settings import MAX_COUNT, Settings
from colorlab.solver.variants import variant_of
from colorlab.solver.variants.channels.bands import first_fit

# In transmitters × channels, over all the searches' tables. Beyond it only the walk, which has none, can run.
_MAX_TABLES = 30_000_000
_POPULATIONS = (20, 40)
_MINOR_SHARE = 0.1


class BandSearch(TimedSearch):
    """One call of `assign_channels`, on a graph that is posed."""

    def __init__(
        self,
        graph: Graph,
        with_demands: bool,
        time_limit: float,
        seed: int | None,
        workers: int | None = None,
        earlier: Result | None = None,
    ) -> None:
        if not isinstance(with_demands, bool | np.bool_):
            raise SettingsError("demands must be True or False. The demands themselves go on the graph.")
        variant_of(graph).check(graph, Settings())
        network = Network.of(graph, with_demands)
        super().__init__(time_limit, seed, workers, partial(compile_search, network.has_demands))
        self.findings = _first_findings(network)
        if isinstance(earlier, ChannelPlan):
            self._take_over(earlier)

    @property
    def progress(self) -> str:
        return f"So far the band needs from {self.findings.lower_bound:,} to {self.findings.band:,} channels."

    def stop(self) -> None:
        super().stop()
        self.findings.over.set()

    def run(self, watch: Callable[["BandSearch"], None] = lambda _: None) -> ChannelPlan:
        """Search to the end. `watch` is called ten times a second."""
        self._clock.watch = lambda: watch(self)
        self._clock.run_tasks(self.findings, self._tasks(), 1)
        with self.findings.lock:
            return found_for(self.findings.network.graph, self._result())

    def _result(self) -> ChannelPlan:
        findings, network = self.findings, self.findings.network
        labels, numbers, starts = network.graph.labels, (findings.plan + 1).tolist(), network.starts.tolist()
        channels = {label: numbers[starts[place] : starts[place + 1]] for place, label in enumerate(labels)}
        witness = tuple(labels[vertex] for vertex in findings.witness)
        return ChannelPlan(
            channels=channels,
            with_demands=network.has_demands,
            coloring={label: own[0] - 1 if own else -1 for label, own in channels.items()},
            n_colors=findings.band,
            energy=0,
            iterations=findings.iterations,
            iterations_to_best=findings.iterations_to_best,
            lower_bound=findings.lower_bound,
            proof=findings.proof,
            clique=witness,
            witness=witness,
            method=findings.method,
            stop_reason=StopReason.LOWER_BOUND if findings.is_settled else self._clock.cut_short,
            settings=self._settings,
            has_pins=False,
            sat_failure=findings.sat_failure,
        )

    def _take_over(self, earlier: ChannelPlan) -> None:
        findings, members = self.findings, set(earlier.witness)
        labels = findings.network.graph.labels
        channels = [channel for label in labels for channel in earlier.channels[label]]
        findings.offer_plan(np.array(channels, dtype=np.int64), earlier.method)
        witness = [vertex for vertex, label in enumerate(labels) if label in members]
        findings.offer_bound(earlier.lower_bound, earlier.proof, witness)

    def _tasks(self) -> list[Task]:
        findings, network, prover = self.findings, self.findings.network, BandProver(self.findings)
        tasks = [
            Task(raise_bound(findings), lambda: 3 * _MINOR_SHARE),
            Task(prover.steps(), prover.share, prover.seconds_elsewhere),
        ]
        n_searches = min(self._clock.n_threads, _MAX_TABLES // (network.graph.n_vertices * findings.band + 1))
        seeds = list(islice(seeds_for(self._settings.seed), n_searches))
        if network.has_demands:
            tasks += [Task(repeat_patterns(findings, seed), lambda: _MINOR_SHARE) for seed in seeds[:1]]
            return tasks + [Task(serve_demands(findings, seed)) for seed in seeds]
        sizes = _POPULATIONS * n_searches
        tasks += [Task(evolve(findings, size, seed)) for size, seed in zip(sizes, seeds, strict=False)]
        return tasks if seeds else [*tasks, Task(_walk(findings, self._settings.seed))]


def _first_findings(network: Network) -> BandFindings:
    """First fit, again and again, with each transmitter's turns spread evenly over the rounds."""
    colors, owners = first_fit(network.graph).astype(np.int64), network.owners
    rounds = network.turns * network.demands.max(initial=0) // network.demands[owners]
    findings = BandFindings(network, rounds * (colors.max(initial=0) + 1) + colors[owners])
    findings.offer_bound(0, Proof.CLIQUE, ())
    if findings.band:
        offer_first_bound(findings)
    return findings


def _walk(findings: BandFindings, seed: int) -> Iterator[int]:
    graph = findings.network.graph
    run = Run(graph, Settings(seed=seed, schedule="auto", max_iterations=MAX_COUNT))
    while run.stop_reason is None:
        before = run.iteration
        run.advance(seconds=0.1)
        if (run.fewest_colors or findings.band) < findings.band:
            findings.offer_plan(np.array(list(run.result().coloring.values())), "walk")
        yield run.iteration - before


@cache
def compile_search(with_demands: bool) -> None:
    """Compile the kernels now, so that compiling is not on the time limit's clock."""
    graph = as_channels(replace(generate("cycle:5"), demands=np.full(5, 2, dtype=np.int32)))
    findings = _first_findings(Network.of(graph, with_demands))
    list(islice(serve_demands(findings, 0) if with_demands else evolve(findings, 2, 0), 1))
    if with_demands:  # This imports SciPy's solver, which takes as long.
        lightest_succession(np.ones((1, 1), dtype=np.int64), np.ones(1, dtype=np.int64))
