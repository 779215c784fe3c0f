"""The viewer's own graphs, which a link cannot carry. It names them by a ticket, so that Back finds them."""

import secrets

from colorlab.ui.given_colors import choose_given_colors
from colorlab.ui.graph_picker import choose_graph, show_edited_graph
from colorlab.ui.viewer import Visit, viewer
from colorlab.views.recipes import Origin

_MAX_VISITS = 30
_MAX_BYTES = 60_000_000


def own_graph_ticket() -> str | None:
    """The ticket of the graph on show. None if the link says it all."""
    state = viewer()
    if state.graph_with_colors is None or (origin := state.graph_with_colors[1]).is_in_link:
        return None
    visits = state.address.visits
    ticket = next((each for each in visits if visits[each].origin == origin), secrets.token_hex(3))
    visits.pop(ticket, None)  # The one that was last on show is the last to be forgotten.
    visits[ticket] = Visit(origin, state.edited_graph if state.graph is state.edited_graph else None)
    while len(visits) > _MAX_VISITS or (len(visits) > 1 and _size_of(visits) > _MAX_BYTES):
        del visits[next(iter(visits))]
    return ticket


def revisit_own_graph(ticket: str) -> bool:
    """Set the widgets to that graph. Returns whether it was still known."""
    if (visit := viewer().address.visits.get(ticket)) is None:
        return False
    if visit.edited_graph is None:
        choose_graph(visit.origin)
    else:
        show_edited_graph(visit.edited_graph)
    choose_given_colors(visit.origin)
    return True


def _size_of(visits: dict[str, Visit]) -> int:
    """Visits that differ only in their pins share one file."""
    return sum(map(len, {part for visit in visits.values() for part in _bulk_of(visit.origin)}))


def _bulk_of(origin: Origin) -> tuple[bytes | str, ...]:
    return origin.content, origin.text or "", origin.start[1] if origin.start else b""
