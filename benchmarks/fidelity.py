"""The figures behind `tests/test_fidelity.py`."""

from statistics import mean

from benchmarks.common import report
from tests.fidelity import relative_differences


def measure() -> list[bool]:
    differences = list(relative_differences().values())
    print(f"{len(differences)} groups; mean signed difference {mean(differences):+.1%}")
    return [
        report("Largest difference of a group, %", 100 * max(map(abs, differences)), at_most=12),
        report("Size of the mean difference, %", 100 * abs(mean(differences)), at_most=3),
    ]
