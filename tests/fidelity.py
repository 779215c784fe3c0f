"""Mean iterations to the best coloring on dense balanced graphs: ours against the paper's.

`paper_balanced.csv` has the figures for ρ = 0.5 and 0.75 from Tables A1 and A2 of Bihani and Žerovnik,
Mathematics 2025, 13, 2976. Their instances are not published, so we generate five of each kind.
"""

import csv
from collections import defaultdict
from pathlib import Path
from statistics import mean

import colorlab

RUNS_PER_INSTANCE = 40


def relative_differences():
    """{(n, k, percent, initializer, base): (ours − theirs) / theirs}, each over 200 runs."""
    published = defaultdict(list)
    with Path(__file__).with_name("paper_balanced.csv").open() as file:
        for row in csv.DictReader(file):
            n, k, percent, _ = map(int, row["graph"].split("_")[1:])
            published[n, k, percent, row["initializer"], int(row["base"])].append(
                float(row["mean_iterations"])
            )
    return {group: _our_mean(*group) / mean(figures) - 1 for group, figures in published.items()}


def _our_mean(n, k, percent, init, base):
    means = []
    for instance in range(1, 6):
        graph = colorlab.generate("balanced", n=n, k=k, p=percent / 100, seed=instance)
        seeds = range(instance * RUNS_PER_INSTANCE, (instance + 1) * RUNS_PER_INSTANCE)
        results = [colorlab.solve(graph, base=base, init=init, seed=seed) for seed in seeds]
        fewest = min(result.n_colors for result in results)
        means.append(mean(result.iterations_to_best for result in results if result.n_colors == fewest))
    return mean(means)
