"""Mean iterations to the best coloring on dense balanced graphs: ours against the paper's.

Their instances are not published, so we generate five of each kind.
"""

from collections import defaultdict
from statistics import mean

import colorlab
from colorlab.experiments.paper.tables import published

RUNS_PER_INSTANCE = 40


def relative_differences():
    """{(n, k, percent, initializer, base): (ours − theirs) / theirs}, each over 200 runs."""
    theirs = defaultdict(list)
    for row in published().query("table == 'A2' or table == 'A1' and init == 'greedyprop2'").itertuples():
        n, k, percent, _ = map(int, row.graph.split("_")[1:])
        if percent >= 50:
            theirs[n, k, percent, row.init, row.base].append(row.mean_iterations)
    return {group: _our_mean(*group) / mean(figures) - 1 for group, figures in theirs.items()}


def _our_mean(n, k, percent, init, base):
    means = []
    for instance in range(1, 6):
        graph = colorlab.generate("balanced", n=n, k=k, p=percent / 100, seed=instance)
        seeds = range(instance * RUNS_PER_INSTANCE, (instance + 1) * RUNS_PER_INSTANCE)
        results = [colorlab.solve(graph, base=base, init=init, seed=seed) for seed in seeds]
        fewest = min(result.n_colors for result in results)
        means.append(mean(result.iterations_to_best for result in results if result.n_colors == fewest))
    return mean(means)
