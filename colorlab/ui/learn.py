"""The Learn page: a lesson's words, its question, and its live figure."""

from collections.abc import Callable
from itertools import pairwise
from urllib.parse import urlencode

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from colorlab.experiments.naming import lane_names
from colorlab.player.feed import Feed
from colorlab.player.lattice_feed import LatticeFeed
from colorlab.player.protocol import BaseFeed
from colorlab.player.race_feed import RaceFeed
from colorlab.ui.address_bar import linked
from colorlab.ui.component import Figure, feed_for, show_figure
from colorlab.ui.frame import sidebar_of
from colorlab.ui.showing import show_text
from colorlab.ui.widgets import remembered, set_next_time
from colorlab.views.lessons import LESSONS, Lesson
from colorlab.views.lessons.puzzle_feed import PuzzleFeed


def learn_page() -> None:
    titles = {name: f"{number}. {lesson.title}" for number, (name, lesson) in enumerate(LESSONS.items(), 1)}
    with sidebar_of("Learn") as corner:
        name = linked(
            corner.selectbox,
            "Lessons",
            "lesson",
            next(iter(LESSONS)),
            options=list(LESSONS),
            format_func=titles.get,
            label_visibility="collapsed",
            width=310,
        )
    lesson = LESSONS[name]
    with st.container(horizontal=True, key="lesson-page"):
        with st.container(key="words"):
            show_text(lesson.title, "subheading")
            st.markdown(lesson.text)
            if lesson.problems:
                lesson = lesson.asking(_pick_problem(name, list(lesson.problems)))
            _ask(name, lesson)
            if lesson.scan_at is not None:
                st.link_button("Scan every base", _address(*lesson.scan_link), icon=":material/open_in_new:")
        _offer_ways_on(corner, name, lesson)
        figure, make = _figure_of(lesson)
        with st.container(key="beside-words"):
            if feed_for(figure, (name, lesson.problem), make):
                show_figure(figure)


def _offer_ways_on(corner: DeltaGenerator, name: str, lesson: Lesson) -> None:
    corner.link_button(
        "Open this run", _address(*lesson.link), icon=":material/open_in_new:", type="tertiary"
    )
    if following := dict(pairwise(LESSONS)).get(name):
        icon = ":material/arrow_forward:"
        corner.button(
            "Next lesson", icon=icon, type="tertiary", on_click=set_next_time, args=("lesson", following)
        )


def _address(page: str, parameters: dict[str, str]) -> str:
    return f"./{page}?{urlencode(parameters, safe=':,=')}"


def _pick_problem(name: str, titles: list[str]) -> str:
    return remembered(
        st.segmented_control,
        "Problem on show",
        f"problem {name}",
        titles[0],
        options=titles,
        required=True,
        label_visibility="collapsed",
    )


def _ask(name: str, lesson: Lesson) -> None:
    st.markdown(f"**Predict, then run.** {lesson.question}")
    with st.container(horizontal=True, vertical_alignment="center"):
        key = f"guess {name}"
        guess = remembered(
            st.pills,
            lesson.question,
            key,
            None,
            options=lesson.choices,
            wrap=True,
            label_visibility="collapsed",
        )
        is_asked = remembered(st.toggle, "Answer", f"answer {name}", False, disabled=guess is None)
    if is_asked and guess is not None:
        st.markdown(
            f"**{'Right.' if guess == lesson.choices[lesson.answer] else 'Not so.'}** {lesson.reason}"
        )


def _figure_of(lesson: Lesson) -> tuple[Figure, Callable[[], BaseFeed]]:
    configurations = lesson.configurations
    if lesson.figure != "run":
        return ("painter", PuzzleFeed) if lesson.figure == "painter" else ("lattice", LatticeFeed)
    if len(configurations) > 1:
        names = lane_names(configurations)
        return "lesson_race", lambda: RaceFeed(lesson.posed_graph, configurations, names, lesson_tab="")
    return "lesson_player", lambda: Feed(lesson.posed_graph, configurations[0], lesson_tab=lesson.tab)
