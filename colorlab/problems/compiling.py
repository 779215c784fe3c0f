"""Compiling every kernel: the solver's, and then those of the problems' searches."""

from colorlab.problems import PROBLEMS
from colorlab.solver.compiling import compile_all_kernels


def compile_everything() -> None:
    compile_all_kernels()
    for problem in PROBLEMS.values():
        problem.compile()


if __name__ == "__main__":
    compile_everything()
