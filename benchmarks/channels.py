"""`assign_channels` on the 33 GEOM instances and the eight of Philadelphia, against their proved optima."""

import csv
import sys
from pathlib import Path

import colorlab
from benchmarks.common import published_folder, report
from colorlab.graphs.subjects.channels import as_channels
from colorlab.problems.channels.search import BandSearch

SECONDS = 10


def band_for(path: Path, with_demands: bool, optimum: int) -> int:
    """The search knows nothing of the optimum. It is only stopped from outside once it is there."""
    graph = as_channels(colorlab.read_graph(path))
    search = BandSearch(graph, with_demands, SECONDS, seed=1)
    plan = search.run(lambda _: search.stop() if search.findings.band <= optimum else None)
    if not colorlab.verify(graph, plan).proper or not plan.lower_bound <= optimum <= plan.band:
        raise AssertionError(f"The answer for {path.stem} is wrong.")
    print(path.stem, optimum, plan.band, plan.lower_bound, f"{search.seconds:.1f}", sep=" | ", flush=True)
    return plan.band


def measure() -> list[bool]:
    folder = published_folder().parent / "problems" / "channels"
    if not (folder / "expected.tsv").is_file():
        sys.exit(f"This benchmark needs the instances, and their optima as expected.tsv, in {folder}.")
    print("instance | optimum | band | lower bound when stopped | seconds")
    overs, excesses = [], []
    for row in csv.DictReader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"):
        with_demands, optimum = row["with_demands"] == "yes", int(row["fewest_channels"])
        over = band_for(folder / row["file"], with_demands, optimum) - optimum
        if with_demands:
            excesses.append(100 * over / optimum)
        else:
            overs.append(over)
    print(f"Philadelphia: {excesses.count(0)} of {len(excesses)} at the optimum")
    return [
        report(f"GEOM instances at the optimum, of {len(overs)}", overs.count(0), at_least=26),
        report("GEOM channels over in all", sum(overs), at_most=15),
        report("Philadelphia, the most percent over", max(excesses), at_most=2),
    ]
