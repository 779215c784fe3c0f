"""All that the app holds for one viewer. Only this module and `widgets` touch `st.session_state`."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.player.protocol import BaseFeed, Request
from colorlab.solver.settings import Settings
from colorlab.ui.jobs import BestJob, Job
from colorlab.ui.tidying import tidy_soon
from colorlab.views.recipes import Origin

Chosen = tuple[Graph, Origin]


class Upload(NamedTuple):
    name: str
    content: bytes
    #: It tells a second upload of a file from the first.
    id: str = ""


@dataclass
class WidgetMemory:
    """Streamlit forgets a widget's value when it is hidden or the page changes. This does not."""

    page: str = ""
    values: dict[str, Any] = field(default_factory=dict)
    #: Values for widgets to take when they are next shown.
    pending: dict[str, Any] = field(default_factory=dict)


class Visit(NamedTuple):
    origin: Origin
    edited_graph: Chosen | None


@dataclass
class Address:
    #: The parameters of the link that was followed, until their widgets take them. None before any link.
    followed: dict[str, str] | None = None
    #: The graph and the Run page's settings, which every page's link carries.
    shared: dict[str, str] = field(default_factory=dict)
    #: What the current page adds to those.
    page: dict[str, str] = field(default_factory=dict)
    #: Whether the page is being shown for the first time, or again after Back or Forward.
    is_new_page: bool = False
    is_revisit: bool = False
    #: The viewer's own graphs that earlier links stand for, by their tickets.
    visits: dict[str, Visit] = field(default_factory=dict)


@dataclass
class Connection:
    """What is large and can be made again. It is freed as soon as the viewer's tab closes."""

    feeds: dict[str, BaseFeed] = field(default_factory=dict)
    #: By name: the inputs that a value was made from, and the value.
    cache: dict[str, tuple[object, Any]] = field(default_factory=dict)


@dataclass
class Viewer:
    widgets: WidgetMemory = field(default_factory=WidgetMemory)
    address: Address = field(default_factory=Address)

    #: The sidebar's last good graph; and the same with the viewer's pins and starting coloring.
    graph: Chosen | None = None
    graph_with_colors: Chosen | None = None
    edited_graph: Chosen | None = None
    upload: Upload | None = None
    #: The saved run whose settings have been put in the sidebar, which happens once for each upload.
    opened_run: Upload | None = None
    #: The name and content of the file with a coloring to start from.
    start: tuple[str, bytes] | None = None
    sweep_files: list[Origin] = field(default_factory=list)
    #: The usual base of the walk that was last on show.
    usual_base: float = Settings.base

    #: Interventions have no widget. They belong to one run, and these are for the next to be chosen.
    pending_interventions: str | None = None
    interventions: str = ""
    intervened_run: object = None
    #: The settings of the current branch, and of the run that it left.
    branch: tuple[Settings, Settings] | None = None
    #: For each figure, the last request that was acted on.
    handled_requests: dict[str, Request] = field(default_factory=dict)

    best_job: BestJob | None = None
    jobs: dict[str, Job[Any]] = field(default_factory=dict)

    @property
    def connection(self) -> Connection:
        return _connection()


def viewer() -> Viewer:
    if "viewer" not in st.session_state:
        st.session_state["viewer"] = Viewer()
    found: Viewer = st.session_state["viewer"]
    return found


@st.cache_resource(scope="session", on_release=tidy_soon, show_spinner=False)
def _connection() -> Connection:
    return Connection()
