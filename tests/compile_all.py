"""Compile the kernels once, where each of the test processes would otherwise do it for itself."""

import colorlab
from colorlab.solver.settings import NAMED

graph = colorlab.generate("queen:6")
for setting, names in NAMED.items():
    for name in set(names) - {"own"}:
        colorlab.solve(graph, max_iterations=10, **{setting: name})
colorlab.best(graph, time_limit=0)
colorlab.diagnose(graph, colorlab.Settings(max_iterations=100))
colorlab.BoltzmannMachine(graph, 2).step()
