"""One page that holds the player and a whole run, and needs neither Python nor a network."""

import gzip
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import replace

from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph
from colorlab.player.assets import bundle
from colorlab.solver.result import StopReason
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.views.exports.material import Material
from colorlab.views.exports.templates import templates

# About 4 MB in the file, and 20 MB in the browser.
MAX_REPLAYED = 500_000


def most_replayed(graph: Graph, settings: Settings) -> int:
    return MAX_REPLAYED // variant_of(graph).rule_for(settings).cost(graph.n_vertices)


def replay_page(material: Material) -> Iterator[bytes]:
    from colorlab.player.feed import Feed

    length = min(material.result.iterations, most_replayed(material.graph, material.settings))
    summary = material.result.summary if material.result.stop_reason is StopReason.TIME_LIMIT else ""
    if length < material.result.iterations:
        material.notes.append(
            f"The replay stops after {length:,} of {material.result.iterations:,} iterations."
        )
        summary = f"{material.notes[-1]} {material.result.summary}"
    feed = Feed(
        material.graph,
        replace(material.settings, max_iterations=material.settings.budget(material.graph), time_limit=None),
    )
    if summary:
        feed.recording.run.budget = length  # Not in the settings, where it would change a schedule.
    page = templates().get_template("replay.html")
    yield page.render(
        title=title_of(material.graph),
        player=b64encode(bundle("hosts/replay.js").encode()).decode(),
        run=b64encode(gzip.compress(feed.whole_run(summary), 6, mtime=0)).decode(),
    ).encode(errors="xmlcharrefreplace")
