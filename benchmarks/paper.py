"""Tables A3 and A4 by the command itself: how long they take, and how they agree with the paper."""

import json
import subprocess
import sys
from tempfile import TemporaryDirectory
from time import perf_counter

from benchmarks.common import published_folder, report


def measure() -> list[bool]:
    published_folder()
    with TemporaryDirectory() as folder:
        arguments = ["reproduce", "table-a3", "table-a4", "--offline", "--json", "--output", folder]
        began = perf_counter()
        found = json.loads(subprocess.check_output([sys.executable, "-m", "colorlab", *arguments]))[
            "agreement"
        ]
        seconds = perf_counter() - began
    return [
        report("Cells", found["cells"], at_least=360),
        report("Equal, %", 100 * found["equal"], at_least=75),
        report("Within one color, %", 100 * found["within_one"], at_least=94),
        report("Size of the mean difference", abs(found["mean_difference"]), at_most=0.1),
        report("Seconds", seconds, at_most=60),
    ]
