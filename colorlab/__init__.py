"""ColorLab: see, understand and experiment with graph coloring.

Get a graph with `read_graph`, `generate` or `load_graph`, or bring a networkx one. Color it with `solve`,
which is the Petford–Welsh walk, or with `best`, which uses any means. Then `verify` or `export` the result.

>>> import colorlab
>>> colorlab.solve(colorlab.load_graph("petersen"), seed=1).n_colors
3
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from colorlab.previewing import preview_with as _preview_with

if TYPE_CHECKING:
    from colorlab.errors import ColoringError, ColorLabError, GraphError, RuleError, SettingsError
    from colorlab.experiments.scan_result import Scan
    from colorlab.experiments.scanning import scan
    from colorlab.experiments.statistics import summarize
    from colorlab.experiments.sweeping import sweep
    from colorlab.graphs.convert import as_graph, to_networkx
    from colorlab.graphs.formats import parse_graph, read_graph
    from colorlab.graphs.formats.coloring import read_coloring
    from colorlab.graphs.formats.writing import write_graph
    from colorlab.graphs.generators import generate
    from colorlab.graphs.graph import Graph
    from colorlab.graphs.limits import Limits
    from colorlab.graphs.loading import load_graph
    from colorlab.graphs.precoloring import with_pins, with_start
    from colorlab.graphs.reading import Alternative, Cell, Loss, Reading, ReadOptions
    from colorlab.graphs.subject import Subject
    from colorlab.graphs.verification import Verdict, verify
    from colorlab.notebook.showing import show
    from colorlab.notebook.widget import Player
    from colorlab.problems import pose
    from colorlab.problems.channels import assign_channels
    from colorlab.problems.channels.plan import ChannelPlan
    from colorlab.problems.communities import communities
    from colorlab.problems.edges.search import color_edges
    from colorlab.problems.timetable.answer import Timetable
    from colorlab.problems.timetable.search import timetable
    from colorlab.solver.api import solve, steps
    from colorlab.solver.best.answer import BestResult
    from colorlab.solver.best.search import best
    from colorlab.solver.boltzmann_machine import BoltzmannMachine
    from colorlab.solver.engine import Snapshot
    from colorlab.solver.inspection.advice import Cause, Diagnosis
    from colorlab.solver.inspection.diagnosis import diagnose
    from colorlab.solver.plugins import load_plugin
    from colorlab.solver.result import Proof, Result, StopReason
    from colorlab.solver.rules.own.state import State
    from colorlab.solver.run import Run
    from colorlab.solver.saved_run import open_run, save_run
    from colorlab.solver.settings import Settings
    from colorlab.solver.trace import Step, Trace
    from colorlab.views.exports import export

__version__ = "0.2.0"

# Loaded on first use, so that `colorlab --help` does not wait for Numba.
_MODULES = {
    "errors": ("ColorLabError", "ColoringError", "GraphError", "RuleError", "SettingsError"),
    "experiments.scan_result": ("Scan",),
    "experiments.scanning": ("scan",),
    "experiments.statistics": ("summarize",),
    "experiments.sweeping": ("sweep",),
    "graphs.convert": ("as_graph", "to_networkx"),
    "graphs.formats": ("parse_graph", "read_graph"),
    "graphs.formats.coloring": ("read_coloring",),
    "graphs.formats.writing": ("write_graph",),
    "graphs.generators": ("generate",),
    "graphs.graph": ("Graph",),
    "graphs.limits": ("Limits",),
    "graphs.loading": ("load_graph",),
    "graphs.precoloring": ("with_pins", "with_start"),
    "graphs.reading": ("Alternative", "Cell", "Loss", "ReadOptions", "Reading"),
    "graphs.subject": ("Subject",),
    "graphs.verification": ("Verdict", "verify"),
    "notebook.showing": ("show",),
    "notebook.widget": ("Player",),
    "problems": ("pose",),
    "problems.channels": ("assign_channels",),
    "problems.channels.plan": ("ChannelPlan",),
    "problems.communities": ("communities",),
    "problems.edges.search": ("color_edges",),
    "problems.timetable.answer": ("Timetable",),
    "problems.timetable.search": ("timetable",),
    "solver.api": ("solve", "steps"),
    "solver.best.answer": ("BestResult",),
    "solver.best.search": ("best",),
    "solver.boltzmann_machine": ("BoltzmannMachine",),
    "solver.engine": ("Snapshot",),
    "solver.inspection.advice": ("Cause", "Diagnosis"),
    "solver.inspection.diagnosis": ("diagnose",),
    "solver.plugins": ("load_plugin",),
    "solver.result": ("Proof", "Result", "StopReason"),
    "solver.rules.own.state": ("State",),
    "solver.run": ("Run",),
    "solver.saved_run": ("open_run", "save_run"),
    "solver.settings": ("Settings",),
    "solver.trace": ("Step", "Trace"),
    "views.exports": ("export",),
}

__all__ = [
    "Alternative",
    "BestResult",
    "BoltzmannMachine",
    "Cause",
    "Cell",
    "ChannelPlan",
    "ColorLabError",
    "ColoringError",
    "Diagnosis",
    "Graph",
    "GraphError",
    "Limits",
    "Loss",
    "Player",
    "Proof",
    "ReadOptions",
    "Reading",
    "Result",
    "RuleError",
    "Run",
    "Scan",
    "Settings",
    "SettingsError",
    "Snapshot",
    "State",
    "Step",
    "StopReason",
    "Subject",
    "Timetable",
    "Trace",
    "Verdict",
    "as_graph",
    "assign_channels",
    "best",
    "color_edges",
    "communities",
    "diagnose",
    "export",
    "generate",
    "load_graph",
    "load_plugin",
    "open_run",
    "parse_graph",
    "pose",
    "read_coloring",
    "read_graph",
    "save_run",
    "scan",
    "show",
    "solve",
    "steps",
    "summarize",
    "sweep",
    "timetable",
    "to_networkx",
    "verify",
    "with_pins",
    "with_start",
    "write_graph",
]

_preview_with(lambda shown: import_module("colorlab.notebook.previews").preview(shown))

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"colorlab.{module}"), name)
        raise AttributeError(f"module 'colorlab' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
