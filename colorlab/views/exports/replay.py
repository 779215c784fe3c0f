"""One page that holds the player and a whole run, and needs neither Python nor a network."""

import gzip
import re
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from colorlab.graphs.graph import Graph
from colorlab.player.assets import WEB_FOLDER
from colorlab.solver.result import StopReason
from colorlab.solver.rules import RULES
from colorlab.solver.settings import Settings
from colorlab.views.exports.job import Job
from colorlab.views.exports.templates import templates

# About 4 MB in the file, and 20 MB in the browser.
MAX_REPLAYED = 500_000
_STYLES = ("player.css", "debugger/debugger.css")


def most_replayed(graph: Graph, settings: Settings) -> int:
    return MAX_REPLAYED // RULES[settings.rule].cost(graph.n_vertices)


def replay_page(job: Job) -> Iterator[bytes]:
    from colorlab.player.feed import Feed

    length = min(job.result.iterations, most_replayed(job.graph, job.settings))
    last_words = job.result.summary if job.result.stop_reason is StopReason.TIME_LIMIT else ""
    if length < job.result.iterations:
        job.notes.append(f"The replay stops after {length:,} of {job.result.iterations:,} iterations.")
        last_words = f"{job.notes[-1]} {job.result.summary}"
    feed = Feed(
        job.graph, replace(job.settings, max_iterations=job.settings.budget(job.graph), time_limit=None)
    )
    if last_words:
        feed.recording.run.budget = length  # Not in the settings, where it would change a schedule.
    page = templates().get_template("replay.html")
    yield page.render(
        title=job.graph.name,
        styles="".join((WEB_FOLDER / name).read_text(encoding="utf-8") for name in _STYLES),
        modules={_name_of(path): _as_address(path) for path in _modules()},
        run=b64encode(gzip.compress(feed.whole_run(last_words), 6, mtime=0)).decode(),
    ).encode(errors="xmlcharrefreplace")


def _modules() -> list[Path]:
    return sorted(path for path in WEB_FOLDER.rglob("*.js") if path.parent.name != "lessons")


def _name_of(module: Path) -> str:
    return f"colorlab/{module.resolve().relative_to(WEB_FOLDER).as_posix()}"


def _as_address(module: Path) -> str:
    """A module in a data address cannot import by relative path, so it imports by the names in the map."""
    source = module.read_text(encoding="utf-8")
    source = re.sub(
        r'from "(\.[./\w]+)"', lambda found: f'from "{_name_of(module.parent / found[1])}"', source
    )
    return f"data:text/javascript;base64,{b64encode(source.encode()).decode()}"
