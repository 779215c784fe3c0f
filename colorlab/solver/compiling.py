"""Compiling the kernels before they are needed: seconds each the first time, and then read from disk."""

from colorlab.graphs.generators import generate
from colorlab.graphs.subjects.channels import as_channels
from colorlab.graphs.subjects.communities import as_communities
from colorlab.solver.api import solve
from colorlab.solver.best.search import compile_searches
from colorlab.solver.boltzmann_machine import BoltzmannMachine
from colorlab.solver.initializers import INITIALIZERS, OWN
from colorlab.solver.inspection.diagnosis import diagnose
from colorlab.solver.rules import RULES
from colorlab.solver.run import Run
from colorlab.solver.settings import Settings

# Large enough for an engine to switch to wider tables, and so to another compiled form.
_LARGE_GRAPH = "cycle:40000"


def compile_papers_kernels() -> None:
    for name, initializer in INITIALIZERS.items():
        if initializer.in_paper:
            Run(generate("cycle:3"), Settings(init=name))


def compile_all_kernels() -> None:
    """Compile the solver's kernels, in the order in which a newcomer is likely to want them."""
    graph = generate("queen:6")
    compile_papers_kernels()
    compile_searches()
    diagnose(graph, Settings(seed=1, max_iterations=100))
    for posed in (as_channels(graph), as_communities(graph)):
        solve(posed, max_iterations=1)
    machine = BoltzmannMachine(graph, 2)
    machine.step()
    machine.probabilities(graph.labels[0])
    for name in INITIALIZERS.ours - {OWN}:
        Run(graph, Settings(init=name))
    for each in (graph, generate(_LARGE_GRAPH)):
        for name in RULES.ours:
            Run(each, Settings(rule=name))
    solve(graph, rule=lambda state, _: (state.bad_vertices[0], 0), max_iterations=1)
