"""The "Find the best coloring" button, and the search behind it."""

import logging
import threading

import pandas as pd
import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.search import DEFAULT_SECONDS, Search
from colorlab.solver.settings import draw_seed
from colorlab.ui.showing import show_table, show_text
from colorlab.views.exports.data import coloring_table

_MORE_SECONDS = (10, 60)
_MAX_LISTED = 60
# A search takes every core, so a server's viewers take turns. Most are over in milliseconds.
_turns = threading.Semaphore(2)


class _Quest:
    def __init__(self, graph: Graph, seconds: int, before: BestResult | None) -> None:
        self.graph, self.seconds, self.result = graph, seconds, before
        self.search: Search | None = None
        self.error = ""
        self._is_cancelled = False
        self.thread = threading.Thread(target=self._run, daemon=True)
        self.thread.start()

    def cancel(self) -> None:
        self._is_cancelled = True

    def _run(self) -> None:
        try:
            with _turns:
                if not self._is_cancelled:
                    self.search = Search(self.graph, self.seconds, draw_seed(), None, self.result)
                    self.result = self.search.run(
                        lambda search: search.stop() if self._is_cancelled else None
                    )
        except Exception as error:
            logging.getLogger(__name__).exception("The search for the best coloring failed.")
            self.error = f"The search failed with {error!r}. The server's log has the details."


def known_best(graph: Graph) -> BestResult | None:
    quest = _quest_for(graph)
    return None if quest is None else quest.result


def best_menu(graph: Graph) -> None:
    menu = st.popover(
        "Find the best coloring", icon=":material/trophy:", type="tertiary", key="best", on_change="rerun"
    )
    quest = _quest_for(graph)
    if quest is None and menu.open:
        quest = _start(graph, int(DEFAULT_SECONDS))
    if quest is None:
        return
    was_running = quest.thread.is_alive()

    @st.fragment(run_every=0.5 if was_running else None)
    def follow() -> None:
        if was_running and not quest.thread.is_alive():
            st.rerun()
        if was_running:
            _show_progress(quest)
        else:
            _show_answer(quest)

    with menu, st.container(width=420):
        follow()


def _quest_for(graph: Graph) -> _Quest | None:
    quest: _Quest | None = st.session_state.get("quest")
    if quest is not None and (quest.graph.fingerprint, quest.graph.labels) != (
        graph.fingerprint,
        graph.labels,
    ):
        st.session_state.pop("quest").cancel()
        return None
    return quest


def _start(graph: Graph, seconds: int) -> _Quest:
    quest = st.session_state["quest"] = _Quest(graph, seconds, known_best(graph))
    quest.thread.join(0.4)
    return quest


def _show_progress(quest: _Quest) -> None:
    if quest.search is None:
        st.progress(0.0, "Getting ready. The first time, compiling takes about twenty seconds.")
    else:
        lower, upper = quest.search.bounds
        st.progress(
            min(quest.search.seconds / quest.seconds, 1), f"So far it needs from {lower} to {upper} colors."
        )
    st.button("Stop", on_click=quest.cancel)


def _show_answer(quest: _Quest) -> None:
    graph, result = quest.graph, quest.result
    if quest.error:
        show_text(quest.error, "error")
    if result is not None:
        show_text(result.summary, "finding")
        if 0 < graph.n_vertices <= _MAX_LISTED:
            show_table(_classes(result))
        show_text("This goes beyond the paper: several searches and a SAT solver work together.", "caption")
    with st.container(horizontal=True):
        if result is not None:
            name = f"{result.n_colors}-coloring.csv"
            st.download_button(
                "Coloring (CSV)", lambda: coloring_table(graph, result), name, on_click="ignore"
            )
        for seconds in _MORE_SECONDS if result is None or not result.optimal else ():
            if st.button(f"{counted(seconds, 'second')} more"):
                _start(graph, seconds)
                st.rerun()


def _classes(result: BestResult) -> pd.DataFrame:
    names = pd.DataFrame({"color": result.coloring.values(), "vertices": map(label_text, result.coloring)})
    return names.groupby("color", as_index=False).agg(", ".join)
