"""The sidebar's choices for a sweep, and the sweep that they stand for."""

from dataclasses import dataclass, field

import streamlit as st

from colorlab.errors import ColorLabError, GraphError, SettingsError
from colorlab.experiments.plan import Plan, add_graph, configurations
from colorlab.experiments.ranges import expand_spec, setting_values
from colorlab.experiments.sweeping import Sweep
from colorlab.graphs.catalog import available_graphs, catalog
from colorlab.graphs.formats import open_source, read_source
from colorlab.graphs.generators import generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.samples import sample
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.rules import RULES
from colorlab.solver.schedules import SCHEDULES
from colorlab.solver.settings import MAX_COUNT, Settings
from colorlab.ui.address_bar import linked
from colorlab.ui.graph_picker import built_in_titles
from colorlab.ui.settings_picker import option_title
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen, viewer
from colorlab.ui.widgets import current_value, remembered
from colorlab.views.recipes import Origin

# What one viewer may hold of a shared server. The command line takes more.
MAX_RUNS = 100_000
_MAX_SIZE = 5_000_000
_FIRST_GRAPHS = ["balanced_hard", "queen_8", "radio_masts"]
_FIRST_SPECS = "gnp:n=100,p=0.1..0.9..0.2"
_RANGES_HELP = "A list such as 4, 10, 16, or a range FIRST..LAST..STEP."
_MORE_LISTS = {
    "k": "Fixed numbers of colors",
    "max_iterations": "Budgets",
    "final_base": "Final bases, for geometric",
    "participation": "Participations, for parallel",
}


class ChosenSweep(Sweep):
    def __init__(self, plan: Plan, origins: dict[str, Origin], notes: list[str]) -> None:
        super().__init__(plan)
        self.origins, self.notes = origins, notes

    def run_at(self, number: int) -> tuple[Origin, Settings]:
        name, settings = self.results.plan.run_at(number)
        return self.origins[name], settings


@dataclass
class SweepChoices:
    names: list[str]
    specs: str
    files: list[Origin]
    own: Chosen | None
    #: Lists as typed, by the name of their setting.
    options: dict[str, str] = field(default_factory=dict)
    runs: int = 1
    seed: int = 1

    def configurations(self) -> list[Settings]:
        return configurations({name: setting_values(text) for name, text in self.options.items()}, self.seed)

    def graph_sources(self) -> list[tuple[str, str]]:
        """Each graph's name and where it comes from, the viewer's own first. No graph is loaded for it."""
        own = [self.own[1].name or self.own[1].file_name or self.own[0].name] if self.own else []
        return [
            *((name, "The Run page") for name in own),
            *((file.file_name or "", "Your file") for file in self.files),
            *((name, "Benchmark" if name in catalog() else "Sample") for name in self.names),
            *((spec, "Generated") for spec in dict.fromkeys(self._expanded_specs())),
        ]

    def _expanded_specs(self) -> list[str]:
        return [
            spec for line in self.specs.splitlines() if line.strip() for spec in expand_spec(line.strip())
        ]

    def prepare(self) -> ChosenSweep:
        settings = self.configurations()
        graphs: dict[str, Graph] = {}
        origins, notes, size = {}, [], 0
        benchmarks, missing = available_graphs(name for name in self.names if name in catalog())
        notes += [f"Left out: {reason}" for reason in missing.values()]
        named = [Origin(name) for name in (*self.names, *self._expanded_specs()) if name not in missing]
        if (len(named) + len(self.files) + bool(self.own)) * len(settings) * self.runs > MAX_RUNS:
            raise SettingsError(
                f"The app makes at most {MAX_RUNS:,} runs in a sweep. `colorlab sweep` takes more."
            )
        for origin in (*named, *self.files, *([self.own[1]] if self.own else [])):
            graph = self._load(origin, benchmarks)
            if (size := size + graph.n_vertices + graph.n_edges) > _MAX_SIZE:
                raise GraphError(
                    f"Together the graphs have over {_MAX_SIZE:,} vertices and edges. Choose fewer."
                )
            name = add_graph(graphs, origin.name or origin.file_name or graph.name, graph)
            origins[name] = origin
            notes += [f"{name}: {note}" for note in graph.notes if not origin.name]
        if missing and not graphs:
            raise GraphError(next(iter(missing.values())))
        return ChosenSweep(Plan.grid(graphs, settings, self.runs), origins, notes)

    def _load(self, origin: Origin, benchmarks: dict[str, Graph]) -> Graph:
        if self.own and origin is self.own[1]:
            return self.own[0]
        if origin.name in benchmarks:
            return benchmarks[origin.name]
        if origin.name:
            return (
                sample(origin.name) if origin.name in self.names else generate(origin.name, limits=APP_LIMITS)
            )
        try:
            return read_source(open_source(origin.content, origin.file_name or "", APP_LIMITS))
        except ColorLabError as error:
            raise GraphError(f"{origin.file_name}: {error}") from None


def pick_sweep() -> SweepChoices:
    titles = built_in_titles()
    names = linked(
        st.multiselect, "Graphs", "graphs", _FIRST_GRAPHS, options=list(titles), format_func=titles.get
    )
    specs = linked(
        st.text_area,
        "Generated graphs",
        "generators",
        _FIRST_SPECS,
        height=68,
        help=(
            "A generator on each line. A value may be a range, `seed=1..5` or `p=0.1..0.5..0.1`, or a "
            "list, `n=50/100`."
        ),
    )
    choices = SweepChoices(names, specs, *_pick_own_graphs())
    choices.options["base"] = linked(st.text_input, "Bases", "bases", "4, 10, 16, 20", help=_RANGES_HELP)
    inits = linked(
        st.multiselect,
        "Initializers",
        "inits",
        ["random2", "greedy"],
        options=list(INITIALIZERS),
        format_func=option_title,
    )
    choices.options["init"] = ",".join(inits)
    choices.runs = linked(
        st.number_input, "Runs a cell", "runs", 20, min_value=1, max_value=MAX_RUNS, step=10
    )
    with st.expander("More settings"):
        for name, label, table in (("rule", "Rules", RULES), ("schedule", "Schedules", SCHEDULES)):
            first = [getattr(Settings, name)]
            chosen = linked(
                st.multiselect, label, f"{name}s", first, options=list(table), format_func=option_title
            )
            choices.options[name] = ",".join(chosen)
        choices.seed = linked(
            st.number_input, "First seed", "first_seed", 1, min_value=0, max_value=MAX_COUNT
        )
        for name, label in _MORE_LISTS.items():
            if text := linked(st.text_input, label, f"{name}_list", "", help=_RANGES_HELP).strip():
                choices.options[name] = text
    return choices


def _pick_own_graphs() -> tuple[list[Origin], Chosen | None]:
    def keep_uploads() -> None:
        uploads = current_value("sweep uploader")
        viewer().sweep_files = [Origin(file_name=each.name, content=each.getvalue()) for each in uploads]

    own = viewer().graph_with_colors
    if own is not None and own[1] == Origin(own[1].name):
        own = None  # The lists above offer it.
    with st.expander("Your own graphs", expanded=bool(own or viewer().sweep_files)):
        if own and not remembered(st.checkbox, "The Run page’s graph", "with own", True):
            own = None
        megabytes = APP_LIMITS.bytes // 1_000_000
        shown = st.file_uploader(
            "Files",
            accept_multiple_files=True,
            key="sweep uploader",
            on_change=keep_uploads,
            max_upload_size=megabytes,
        )
        files = viewer().sweep_files
        if files and not shown:  # The widget comes back empty after a change of page.
            show_text(", ".join(file.file_name or "" for file in files), "caption")
            st.button("Remove these", on_click=lambda: setattr(viewer(), "sweep_files", []))
    return files, own
