"""One page that holds the player and a whole run, and needs neither Python nor a network."""

import gzip
import re
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import replace

from colorlab.graphs.graph import Graph
from colorlab.paths import PLAYER_FOLDER
from colorlab.solver.result import StopReason
from colorlab.solver.rules import RULES
from colorlab.solver.settings import Settings
from colorlab.views.exports.job import Job
from colorlab.views.exports.templates import templates

# About 4 MB in the file, and 20 MB in the browser.
MAX_REPLAYED = 500_000


def most_replayed(graph: Graph, settings: Settings) -> int:
    return MAX_REPLAYED // RULES[settings.rule].cost(graph.n_vertices)


def replay_page(job: Job) -> Iterator[bytes]:
    from colorlab.views.feed import Feed

    length = min(job.result.iterations, most_replayed(job.graph, job.settings))
    if length < job.result.iterations:
        job.notes.append(f"The replay stops after {length:,} of {job.result.iterations:,} iterations.")
    feed = Feed(
        job.graph, replace(job.settings, max_iterations=job.settings.budget(job.graph), time_limit=None)
    )
    if length < job.result.iterations or job.result.stop_reason is StopReason.TIME_LIMIT:
        feed.recording.run.budget = length  # Not in the settings, where it would change a schedule.
    page = templates().get_template("replay.html")
    yield page.render(
        title=job.graph.name,
        styles=(PLAYER_FOLDER / "player.css").read_text(encoding="utf-8"),
        modules={
            f"colorlab/{path.name}": _as_address(path.read_bytes())
            for path in sorted(PLAYER_FOLDER.glob("*.js"))
        },
        run=b64encode(gzip.compress(feed.whole_run(), 6, mtime=0)).decode(),
    ).encode(errors="xmlcharrefreplace")


def _as_address(module: bytes) -> str:
    """A module in a data address cannot import by relative path, so it imports by the names in the map."""
    return (
        "data:text/javascript;base64," + b64encode(re.sub(rb'from "\./', b'from "colorlab/', module)).decode()
    )
