"""ColorLab in awkward places: a crowded folder, a read-only disk, a legacy console."""

import os
import pkgutil
import subprocess
import sys
from importlib import import_module

import pytest
from numba.core.dispatcher import Dispatcher

import colorlab.solver
from colorlab.solver.compiling import compile_all_kernels
from tests.browser_tools import serving
from tests.helpers import ROOT


@pytest.fixture
def students_folder(tmp_path):
    for module in ("random", "queue", "streamlit", "loky", "numpy", "signal"):
        (tmp_path / f"{module}.py").write_text("open('was run', 'w')\nraise SystemExit(9)\n")
    yield tmp_path
    assert not (tmp_path / "was run").exists()


@pytest.mark.slow
def test_the_server_runs_no_file_from_the_working_folder(students_folder):
    with serving(cwd=students_folder) as address:
        assert address.startswith("http://127.0.0.1:")


def test_a_helper_runs_no_file_from_the_working_folder(students_folder):
    program = (
        "import os; from colorlab.processes import ProcessPool; pool = ProcessPool(1);"
        "print(pool.submit(abs, -3).result(), 'PYTHONSAFEPATH' in os.environ); pool.kill()"
    )
    # -P stands for the `colorlab` script, which keeps the folder off its own path but not off its helpers'.
    ended = subprocess.run([sys.executable, "-P", "-c", program], cwd=students_folder, capture_output=True)
    assert (ended.stdout.split(), ended.stderr) == ([b"3", b"False"], b"")


@pytest.mark.slow
def test_with_no_folder_for_its_cache_a_kernel_is_compiled_all_the_same():
    program = """
from numba.core import caching
def refuse(self): raise PermissionError
caching._CacheLocator.ensure_cache_path = refuse
import colorlab
from colorlab.solver.bounds import quick_clique
print(len(quick_clique(colorlab.generate("complete:5"))))
"""
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"5"


@pytest.mark.slow
def test_compiling_ahead_leaves_no_kernel_out():
    program = "from tests.test_surroundings import left_uncompiled; print(left_uncompiled())"
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).strip() == b"[]"


def left_uncompiled():
    """In a process of its own, since other tests compile too."""
    compile_all_kernels()
    modules = pkgutil.walk_packages(colorlab.solver.__path__, "colorlab.solver.")
    values = (value for each in modules for value in vars(import_module(each.name)).values())
    kernels = {each for each in values if isinstance(each, Dispatcher) and each.stats.cache_path}
    assert len(kernels) > 10
    return sorted(each.__name__ for each in kernels if not each.signatures)


@pytest.mark.slow
def test_results_can_be_printed_on_a_legacy_console():
    program = """
import colorlab
graph = colorlab.load_graph("groetzsch")
result = colorlab.best(graph, time_limit=0)
print(result.summary, result.bounds, graph.chi_statement, sep="|")
print(colorlab.verify(graph, dict.fromkeys(graph.labels, 0)).summary)
"""
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    printed = subprocess.check_output([sys.executable, "-c", program], env=environment)
    assert b"<= chi <= 4|chi = 4" in printed or b"|chi = 4|chi = 4" in printed
