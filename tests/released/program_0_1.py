"""A program for version 0.1, to run in an empty folder. `program_0_1.txt` has what it printed there."""

from pathlib import Path

import networkx

import colorlab
from colorlab.errors import GraphError
from colorlab.graphs.formats import parse_graph
from colorlab.solver.api import solve
from colorlab.solver.best.search import best
from colorlab.views.exports import export

SAMPLES = ["europe", "exam_timetable", "sudoku_clues", "us_states"]

for name in SAMPLES:
    graph = colorlab.load_graph(name)
    result = solve(graph, base=4, seed=3)
    print(name, graph.n_vertices, graph.n_edges, graph.labels[:3], result.iterations_to_best)
    print(*result.coloring.values())

graph = colorlab.as_graph(networkx.petersen_graph())
print([(step.iteration, step.moves, step.energy) for step in colorlab.steps(graph, seed=1, max_iterations=3)])
found = best(graph, time_limit=600, seed=1, workers=2)
print(
    found.n_colors,
    found.optimal,
    isinstance(found, colorlab.Result),
    colorlab.verify(graph, found.coloring).proper,
)

pinned = colorlab.with_pins(graph, {0: 7})
settings = colorlab.Settings(base=4, seed=2)
print(export(pinned, settings=settings, path="colors.csv"), Path("colors.csv").read_text().split())
print(colorlab.read_coloring("colors.csv", pinned))
colorlab.save_run(pinned, settings, "run.colorlab")
run = colorlab.Run(*colorlab.open_run("run.colorlab"))
run.advance(5)
print(run.iteration, run.coloring)

for ending in ("col", "csv", "json"):
    colorlab.write_graph(colorlab.generate("queen", n=4), f"queen.{ending}")
    print(ending, colorlab.read_graph(f"queen.{ending}").n_edges)
print(sorted(colorlab.to_networkx(parse_graph("w,from,to\n1,a,b\n2,b,c", columns="from,to")).edges))
try:
    parse_graph("1 2\n2 3", limits=colorlab.Limits(vertices=2))
except GraphError as error:
    print(isinstance(error, ValueError))

runs = colorlab.sweep(["queen:5", "us_states"], base=[4, 10], runs=2, workers=1)
print(colorlab.summarize(runs)[["graph", "base", "k_best", "hits", "mean_iterations"]].to_numpy().tolist())
print(colorlab.diagnose(colorlab.load_graph("queen_8"), colorlab.Settings(base=1.2, seed=1)).cause)
