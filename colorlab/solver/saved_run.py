"""A run as one file: its graph and its settings, from which every move follows."""

import os
from dataclasses import asdict, fields
from pathlib import Path

from colorlab.errors import SettingsError
from colorlab.files import write_atomically
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.formats import format_of, open_source, read_bytes, read_source
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard import run_file
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.phrases import first_few
from colorlab.solver.result import StopReason
from colorlab.solver.settings import Settings, check_describes_a_run


def run_text(graph: Graph, settings: Settings) -> str:
    """A time limit would end the run elsewhere on another machine, so the iterations it allowed are saved."""
    check_describes_a_run(settings)
    saved = asdict(settings)
    if saved.pop("time_limit") is not None:
        from colorlab.solver.run import Run

        run = Run(graph, settings)
        run.advance()
        if run.stop_reason is StopReason.TIME_LIMIT and settings.schedule == "geometric":
            raise SettingsError(
                "This run cannot be saved: the time limit cut it short, and the geometric schedule "
                "depends on the whole budget. Give a smaller budget in place of the time limit."
            )
        saved["max_iterations"] = run.budget if settings.schedule == "geometric" else run.iteration
    return run_file.write(graph, saved)


def save_run(graph: GraphLike, settings: Settings, path: str | os.PathLike[str]) -> None:
    """Save a run as one file, from which `open_run`, the command line and the app make it again.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes. Students' ids are not saved.
        settings: the run's settings, such as a result's `settings`.
        path: the file to write, by custom ending in `.colorlab`.

    Raises:
        SettingsError: no run can be made again from these settings.
        ColorLabError: the file cannot be written.

    >>> import tempfile, colorlab
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save_run(colorlab.load_graph("petersen"), Settings(seed=7), f"{folder}/run.colorlab")
    ...     open_run(f"{folder}/run.colorlab")[1].seed
    7
    """
    write_atomically(Path(path), [run_text(as_graph(graph), settings).encode()])


def open_run(path: str | os.PathLike[str]) -> tuple[Graph, Settings]:
    """Open a file that `save_run` or the app wrote.

    Args:
        path: the saved run.

    Returns:
        The graph and the settings, so that `Run(*open_run(path))` makes the run again.

    Raises:
        GraphError: the file is not a saved run, is damaged, or comes from a newer ColorLab.
        SettingsError: its settings are damaged, or unknown to this ColorLab.

    >>> import tempfile, colorlab
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save_run(colorlab.load_graph("petersen"), Settings(seed=7), f"{folder}/run.colorlab")
    ...     graph, settings = open_run(f"{folder}/run.colorlab")
    >>> graph.n_vertices, settings.seed
    (10, 7)
    """
    source = open_source(read_bytes(path), Path(path).name, LIBRARY_LIMITS, format="run")
    return read_source(source), _settings_in(source)


def graph_and_settings(source: Source) -> tuple[Graph, Settings | None]:
    """Read any graph file. A saved run brings its settings, unless it is read by naming its format."""
    is_run = source.format is None and format_of(source) == "run"
    return read_source(source), _settings_in(source) if is_run else None


def _settings_in(source: Source) -> Settings:
    saved = run_file.parse(source).get("settings")
    if not isinstance(saved, dict) or "seed" not in saved:
        raise SettingsError("The saved run is damaged, in its settings.")
    if unknown := sorted(set(saved) - {field.name for field in fields(Settings)}):
        raise SettingsError(f"The saved run has settings that this ColorLab lacks: {first_few(unknown)}.")
    return Settings(**saved)
