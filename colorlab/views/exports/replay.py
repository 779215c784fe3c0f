"""One page that holds the player and a whole run, and needs neither Python nor a network."""

import gzip
import re
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import replace

from colorlab.paths import PLAYER_FOLDER
from colorlab.views.exports.job import Job
from colorlab.views.exports.templates import templates

# About 4 MB in the file, and 20 MB in the browser.
MAX_REPLAYED = 500_000


def replay_page(job: Job) -> Iterator[bytes]:
    from colorlab.views.feed import Feed

    settings = job.settings
    if job.result.iterations > MAX_REPLAYED:
        job.notes.append(f"The replay stops after {MAX_REPLAYED:,} of {job.result.iterations:,} iterations.")
        settings = replace(settings, max_iterations=MAX_REPLAYED, time_limit=None)
    elif settings.time_limit is not None:
        settings = replace(settings, max_iterations=job.result.iterations, time_limit=None)
    page = templates().get_template("replay.html")
    yield page.render(
        title=job.graph.name,
        styles=(PLAYER_FOLDER / "player.css").read_text(encoding="utf-8"),
        modules={
            f"colorlab/{path.name}": _as_address(path.read_bytes())
            for path in sorted(PLAYER_FOLDER.glob("*.js"))
        },
        run=b64encode(gzip.compress(Feed(job.graph, settings).whole_run(), 6, mtime=0)).decode(),
    ).encode(errors="xmlcharrefreplace")


def _as_address(module: bytes) -> str:
    """A module in a data address cannot import by relative path, so it imports by the names in the map."""
    return (
        "data:text/javascript;base64," + b64encode(re.sub(rb'from "\./', b'from "colorlab/', module)).decode()
    )
