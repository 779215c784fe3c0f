"""The sidebar's solver settings."""

import math
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import asdict, replace
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from colorlab.errors import SettingsError
from colorlab.graphs.graph import Graph
from colorlab.problems import problem_of
from colorlab.solver.by_hand import hand_moves
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.own_code import OwnCode
from colorlab.solver.rules import RULES
from colorlab.solver.settings import (
    GENERAL,
    ITERATIONS_PER_VERTEX,
    MAX_COUNT,
    MAX_K,
    MIN_PARTICIPATION,
    NAMED,
    Settings,
)
from colorlab.solver.variants import variant_of
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import is_pending, last_value, remembered, set_next_time

FIRST_SETTINGS = Settings(seed=1)


def settings_places() -> tuple[DeltaGenerator, DeltaGenerator]:
    """Where the main settings go, and those that are folded away."""
    return st.container(), st.expander("More settings")


def pick_settings(
    graph: Graph,
    prefix: str = "",
    first: Settings = FIRST_SETTINGS,
    places: tuple[DeltaGenerator, DeltaGenerator] | None = None,
) -> Settings:
    """Each widget's key is the prefix and the name of its setting. `places` come from `settings_places`."""
    values: dict[str, Any] = {}
    variant, say = variant_of(graph), problem_of(graph).words.say
    if not prefix:
        _follow_usual_base(variant.usual_base)

    def ask(widget: Callable[..., Any], label: str, name: str, **options: Any) -> Any:
        if not variant.takes(name):
            return getattr(Settings, name)
        label = variant.labels.get(name) or say(label)
        values[name] = remembered(widget, label, prefix + name, _plain(getattr(first, name)), **options)
        return values[name]

    def ask_optional(label: str, name: str, low: int, high: int, placeholder: str) -> Any:
        return ask(
            st.number_input, label, name, value=None, min_value=low, max_value=high, placeholder=placeholder
        )

    def ask_name(label: str, name: str) -> None:
        if not variant.takes(name):
            return
        if (last := last_value(prefix + name, getattr(first, name))) not in NAMED[name]:
            with main:
                show_text(f"The plug-in no longer has {last}.", "error")
            set_next_time(prefix + name, getattr(Settings, name))
        chosen = ask(st.selectbox, label, name, options=list(NAMED[name]), format_func=option_title)
        summary = NAMED[name][chosen].summary
        show_text(summary if _is_yours(chosen) else say(summary), "caption")

    # The settings that are folded away decide which of the main ones apply, so they are asked first.
    main, more = places or settings_places()
    with more:
        k = ask_optional("Fixed number of colors", "k", 1, MAX_K, "Off: find the fewest")
        ask_optional("Iteration budget", "max_iterations", 0, MAX_COUNT, f"{ITERATIONS_PER_VERTEX} a vertex")
        ask(st.checkbox, "Stop when a clique proves it best", "stop_at_bound", disabled=k is not None)
        # Whoever starts the app with rules of their own has come to choose one.
        with main if any(map(_is_yours, RULES)) else nullcontext():
            ask_name("Rule", "rule")
        if Settings(**values).uses("participation"):
            ask(
                st.number_input,
                "Participation",
                "participation",
                min_value=MIN_PARTICIPATION,
                max_value=1.0,
                step=0.1,
                format="%g",
            )
        if Settings(**values).uses("schedule"):
            ask_name("Base schedule", "schedule")
        if Settings(**values).uses("final_base"):
            ask(st.number_input, "Final base", "final_base", min_value=1.0, step=10.0, format="%g")
    with main:
        uses_base = Settings(**values).uses("base")
        ask(
            st.number_input,
            "Base",
            "base",
            min_value=1.0,
            step=1.0,
            format="%g",
            help=variant.about_base,
            disabled=not uses_base,
        )
        with st.container(
            horizontal=True, vertical_alignment="top", gap="xxsmall", key=f"{prefix}about-base"
        ):
            show_text(_about_base(Settings(**values)), "caption")
            if uses_base and variant.is_coloring and viewer().widgets.page != "Compare":
                st.page_link("pages/Compare.py", label="Which base?", query_params={"view": "scan"})
        ask_name("Initializer", "init")
        if variant.summary:
            show_text(variant.summary, "caption")
        elif not Settings(**values).uses("init"):
            show_text(f"Not in use: with k fixed at {k}, the start is random.", "note")
        ask(st.number_input, "Seed", "seed", min_value=0, max_value=MAX_COUNT)
    return Settings(**values)


def _follow_usual_base(usual: float) -> None:
    """Each walk has a usual base. One that the viewer or a link has chosen stays."""
    state = viewer()
    if (
        usual != state.usual_base
        and not is_pending("base")
        and last_value("base", state.usual_base) == state.usual_base
    ):
        set_next_time("base", usual)
    state.usual_base = usual


def choose_settings(settings: Settings, prefix: str = "") -> None:
    """Set the widgets that `pick_settings` shows under this prefix."""
    choose_values({prefix + name: value for name, value in asdict(settings).items()})


def choose_values(values: Mapping[str, Any]) -> None:
    for key, value in values.items():
        if key == "interventions":
            viewer().pending_interventions = value
        else:
            set_next_time(key, _plain(value))


def _plain(value: Any) -> Any:
    """A widget holds the name of a plug-in's function, so that it follows the file as that changes."""
    return str(value) if isinstance(value, OwnCode) else value


def last_settings() -> Settings:
    """The Run page's settings, from any page. Its interventions are left out."""
    values = {name: last_value(name, getattr(FIRST_SETTINGS, name)) for name in GENERAL}
    lost = [name for name, table in NAMED.items() if values[name] not in table]  # From an edited plug-in.
    return Settings(**{name: value for name, value in values.items() if name not in lost})


def with_interventions(settings: Settings, graph: Graph) -> Settings:
    """The settings with the viewer's interventions. Choosing another run in the sidebar drops them."""
    state = viewer()
    run = (graph.fingerprint, replace(settings, max_iterations=None, stop_at_bound=True))
    interventions = state.interventions if state.intervened_run == run else ""
    # A link's interventions wait until the graph that it could not carry has been given.
    if state.pending_interventions is not None and state.graph is not None:
        interventions, state.pending_interventions = state.pending_interventions, None
    try:
        hand_moves(graph, settings := replace(settings, interventions=interventions))
    except SettingsError as error:
        show_text(f"{error} The interventions were dropped.", "error")
        settings = replace(settings, interventions="")
    state.intervened_run, state.interventions = run, settings.interventions
    return settings


def option_title(name: str) -> str:
    """How an initializer, a rule or a schedule is listed."""
    if _is_yours(name):
        return f"{name} (yours)"
    is_papers = (
        INITIALIZERS[name].in_paper if name in INITIALIZERS else name in (Settings.rule, Settings.schedule)
    )
    return name if is_papers else f"{name} (extension)"


def _is_yours(name: str) -> bool:
    return any(name in table and name not in table.ours for table in (RULES, INITIALIZERS))


def _about_base(settings: Settings) -> str:
    if not settings.uses("base"):
        return f"Not in use by the {settings.extensions[-1]}."
    shown = f"{settings.temperature:.2f}" if math.isfinite(settings.temperature) else "∞"
    return (
        f"Temperature {shown}{'' if settings.schedule == Settings.schedule else ' at first'}. A larger base "
        "is colder."
    )
