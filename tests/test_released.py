"""What users may rely on. `released/` records it; add to those files, and never change or drop a line.

`python -m tests.test_released` prints the interface and the runs that are not recorded yet.
"""

import ast
import hashlib
import inspect
import json
import re
import runpy
import shutil
import subprocess
import sys
from importlib import import_module
from importlib.metadata import packages_distributions
from urllib.parse import parse_qsl

import pytest
import typer

import colorlab
from colorlab.cli import command_line
from colorlab.graphs.formats.registry import FORMATS
from colorlab.graphs.generators import FAMILIES
from colorlab.graphs.samples import sample_names
from colorlab.problems import PROBLEMS, USUAL
from colorlab.solver.options import Options
from colorlab.solver.saved_run import run_text
from colorlab.solver.settings import NAMED
from colorlab.views.exports import every_export
from colorlab.views.lessons import LESSONS
from colorlab.views.recipes import settings_in_link
from tests.helpers import ROOT

RELEASED = ROOT / "tests" / "released"
LINKS = [
    "graph=us_states&seed=1",
    "graph=queen:n=8&base=4&init=greedy&seed=7&stop_at_bound=false",
    "graph=balanced:n=60,k=3,p=0.25,seed=2&init=greedyprop2&seed=2",
    "graph=gnp:n=80,p=0.3,seed=1&k=7&seed=3",
    "graph=geometric:n=150,radius=0.13,seed=1&init=connected-min-degree&rule=tabu&seed=4",
    "graph=queen_8&init=rlf&rule=parallel&participation=0.3&max_iterations=2000&seed=5",
    "graph=queen_8&init=smallest-last&rule=boltzmann&base=30&seed=6",
    "graph=queen_8&init=dsatur&schedule=auto&seed=7",
    "graph=mycielski_6&init=connected-max-degree&schedule=geometric&base=2&final_base=50&seed=8",
    "graph=sudoku_clues&seed=9&interventions=40:base=5,90:@A4=3",
    "graph=world&base=4&seed=10",
    "graph=exam_timetable&k=5&seed=11",
    "graph=fixtures&problem=edges&seed=12",
    "graph=radio_channels&problem=channels&base=4&seed=13",
    "graph=karate&problem=communities&base=6&seed=14",
]


def parameters_of(name, function):
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        where = {each.POSITIONAL_OR_KEYWORD: f"{place}: ", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        default = f" = {each.default!r}" if isinstance(each.default, str | float | int | None) else ""
        yield f"{name}({where}{each.name}{default})"


def interface():
    for name in colorlab.__all__:
        thing = getattr(colorlab, name)
        yield name
        if not (inspect.isclass(thing) and issubclass(thing, Exception | dict)):
            yield from parameters_of(name, thing)
    graph, settings = colorlab.load_graph("petersen"), colorlab.Settings(seed=1)
    for thing in (
        graph,
        settings,
        colorlab.solve(graph),
        colorlab.best(graph, time_limit=0),
        next(colorlab.steps(graph, seed=1)),
        colorlab.Run(graph),
        colorlab.diagnose(graph, settings),
        colorlab.verify(graph, dict.fromkeys(graph.labels, 0)),
        colorlab.BoltzmannMachine(graph, 2),
        colorlab.parse_graph("a b").reading,
    ):
        yield from (f"{type(thing).__name__}.{name}" for name in dir(thing) if not name.startswith("_"))
    for kind in (colorlab.ChannelPlan, colorlab.Player, colorlab.Scan, colorlab.State, colorlab.Timetable):
        own = {*vars(kind), *inspect.get_annotations(kind)}
        yield from (f"{kind.__name__}.{name}" for name in sorted(own) if not name.startswith("_"))
    runs = colorlab.sweep(graph, runs=1)
    names = {
        "option": Options.__annotations__,
        "export": every_export(),
        "format": FORMATS,
        "problem": PROBLEMS,
        "lesson": LESSONS,
        "sample": sample_names(),
    }
    names |= {"sweep column": runs.columns, "summary column": colorlab.summarize(runs).columns, **NAMED}
    names["page"] = [path.stem for path in sorted((ROOT / "pages").glob("*.py"))]
    names["generator"] = [
        f"{name}:{','.join(each.name for each in family.parameters)}" for name, family in FAMILIES.items()
    ]
    yield from (f"{kind} {name}" for kind, each in names.items() for name in each)
    for name, command in typer.main.get_command(command_line()).commands.items():
        yield from (
            f"colorlab {name} {flag}"
            for each in command.params
            for flag in (*each.opts, *each.secondary_opts)
        )


def digest_of(graph, settings):
    """Of the first coloring and every move."""
    run = colorlab.Run(graph, settings)
    first, moves = run.colors, run.record(run.budget).moves
    result = run.result()
    digest = hashlib.sha256(repr((first.tolist(), moves.tolist())).encode()).hexdigest()[:12]
    return f"{result.n_colors} colors at {result.iterations_to_best} of {result.iterations}, moves {digest}"


def run_of(link):
    parameters = dict(parse_qsl(link))
    values, faults = settings_in_link(parameters)
    assert faults == []
    graph = colorlab.pose(colorlab.load_graph(parameters["graph"]), parameters.get("problem", USUAL))
    return f"{link} {digest_of(graph, colorlab.Settings(**values))}"


def recorded(kind):
    """The lines of every release."""
    paths = sorted(RELEASED.glob(f"{kind}*.txt"))
    return [line for path in paths for line in path.read_text(encoding="utf-8").splitlines()]


def test_the_interface_has_lost_nothing():
    assert sorted(set(recorded("interface")) - set(interface())) == []


@pytest.mark.parametrize("line", recorded("runs"), ids=lambda line: line.split()[0])
def test_a_link_makes_the_run_that_it_always_made(line):
    assert run_of(line.split()[0]) == line


def test_a_saved_run_with_every_extension_opens_whole():
    graph, settings = colorlab.open_run(RELEASED / "version_1_extensions.colorlab")
    assert (graph.pins.tolist()[:2], graph.start.tolist()[:4]) == ([5, -1], [-1, 2, 2, -1])
    assert digest_of(graph, settings) == "5 colors at 16 of 16, moves e9202fe05bba"


@pytest.mark.parametrize("line", recorded("saved_runs"), ids=lambda line: line.split()[0])
def test_a_saved_run_opens_as_its_problem_and_makes_the_run_that_it_always_made(line):
    name, kind, digest = line.split(maxsplit=2)
    graph, settings = colorlab.open_run(RELEASED / name)
    assert (graph.subject.kind, digest_of(graph, settings)) == (kind, digest)
    saved = json.loads((RELEASED / name).read_bytes())
    assert json.loads(run_text(graph, settings))["graph"].items() >= saved["graph"].items()


@pytest.mark.parametrize(
    ("name", "graphs", "options"),
    [
        ("sweep.csv", "queen:5", {"base": [4, 10], "runs": 3}),
        ("sweep_samples.csv", ["europe", "exam_timetable", "sudoku_clues", "us_states"], {"runs": 2}),
    ],
)
def test_a_half_done_sweep_resumes(name, graphs, options, tmp_path):
    shutil.copy(RELEASED / name, tmp_path)
    assert colorlab.sweep(graphs, output=tmp_path / name, **options).equals(colorlab.sweep(graphs, **options))


@pytest.mark.slow
def test_a_program_for_an_earlier_release_prints_what_it_did(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(RELEASED / "program_0_1.py")
    assert capsys.readouterr().out.splitlines() == recorded("program_0_1")


@pytest.mark.parametrize("line", recorded("modules"))
def test_a_name_still_answers_in_the_module_that_defined_it(line):
    module, name = line.split()
    assert getattr(import_module(module), name) is getattr(colorlab, name)


@pytest.mark.parametrize("code", ["", "import colorlab.cli; colorlab.cli.command_line()"])
def test_nothing_slow_is_imported_before_it_is_needed(code):
    slow = "{'streamlit', 'numba', 'pandas', 'scipy', 'plotly', 'networkx', 'distributed'}"
    printed = subprocess.check_output(
        [sys.executable, "-c", f"import sys, colorlab\n{code}\nprint({slow} & set(sys.modules))"]
    )
    assert printed.strip() == b"set()"


@pytest.mark.slow
def test_every_package_that_is_imported_is_required():
    imported = set()
    for path in (ROOT / "colorlab").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = (
                    [node.module] if isinstance(node, ast.ImportFrom) else [each.name for each in node.names]
                )
                imported |= {name.partition(".")[0] for name in names}
    # Dask is an extra, and llvmlite must be whichever Numba asks for.
    imported -= {*sys.stdlib_module_names, "colorlab", "distributed", "llvmlite"}
    packages = packages_distributions()
    required = set(re.findall(r"^[\w-]+", (ROOT / "requirements.txt").read_text(), re.MULTILINE))
    assert [
        name
        for name in imported
        if not required & {each.lower().replace("_", "-") for each in packages[name]}
    ] == []


if __name__ == "__main__":
    known = {*recorded("interface"), *recorded("runs")}
    print(*(line for line in (*interface(), *map(run_of, LINKS)) if line not in known), sep="\n")
