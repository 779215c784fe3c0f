"""A problem's words, in Python and in the browser's code alike; and what the player is told of an answer."""

import json
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest

import colorlab
from colorlab.player.assets import WEB_FOLDER
from colorlab.player.best_known import best_known_message, summary_of
from colorlab.player.changes import repinned
from colorlab.problems import PROBLEMS
from colorlab.problems.words import Words

EXAMS = Words(
    vertex=("exam", "exams"),
    edge=("vertex pair", "vertex pairs"),
    color=("slot", "slots"),
    bad_edge=("clash", "clashes"),
    phrases={"χ": "fewest slots", "(k+1)": "next"},
)
SENTENCES = {
    "A vertex with 2 bad edges takes a color.": "An exam with 2 clashes takes a slot.",
    "Colors of an edge: χ = 4, (k+1)": "Slots of a vertex pair: fewest slots = 4, next",
    "{vertex} ChooseColor(v) min_color colorful": "{vertex} ChooseColor(v) min_color colorful",
}
ENROLLMENTS = "student,course\n1,Art\n1,Math\n2,Math\n2,Law\n3,Law\n3,Art\n"


def test_a_sentence_is_put_in_a_problems_terms():
    assert {text: EXAMS.say(text) for text in SENTENCES} == SENTENCES
    assert [Words().say(text) for text in SENTENCES] == list(SENTENCES)


@pytest.mark.skipif(not shutil.which("node"), reason="Node is not installed")
def test_the_browser_says_the_same():
    every = [EXAMS, *(problem.words for problem in PROBLEMS.values())]
    script = f"""import {{ translated }} from "{(WEB_FOLDER / "words.js").as_uri()}";
        const [every, texts] = {json.dumps([[words.message() for words in every], list(SENTENCES)])};
        console.log(JSON.stringify(every.map((words) => texts.map((text) => translated(words, text)))));"""
    said = subprocess.check_output(["node", "--input-type=module"], input=script.encode())
    assert json.loads(said) == [[words.say(text) for text in SENTENCES] for words in every]


def test_an_empty_slot_keeps_its_place_and_an_unused_color_does_not():
    graph = colorlab.with_pins([("a", "b"), ("b", "c")], {"b": 2})
    colors = np.array([0, 2, 4], dtype=np.int32)
    assert Words(is_ordered=True).run_colors(graph, colors).tolist() == [1, 0, 4]
    assert Words().run_colors(graph, colors).tolist() == [1, 0, 2]


def test_a_timetables_run_ends_in_its_words_and_a_failure_in_the_users():
    graph = colorlab.parse_graph(ENROLLMENTS)
    result = colorlab.solve(graph, seed=1)
    assert "timetable with 3 slots" in summary_of(graph, result, None)
    failed = replace(
        result, stop_reason=colorlab.StopReason.RULE_FAILED, failure="Line 3: return vertex, color"
    )
    assert summary_of(graph, failed, None).endswith(" Line 3: return vertex, color")


def test_two_answers_with_the_same_bounds_are_told_apart():
    graph = colorlab.parse_graph(ENROLLMENTS)
    best = colorlab.best(graph, seed=1)
    spread = replace(best, coloring={exam: 2 * slot for exam, slot in best.coloring.items()})
    first, second = (best_known_message(graph, each) for each in (best, spread))
    assert first["key"] != second["key"]
    assert (sorted(second["colors"]), len(second["palette"]), second["title"]) == (
        [0, 2, 4],
        5,
        "Best timetable",
    )


def test_a_pin_is_typed_by_the_number_that_is_shown():
    graph = colorlab.parse_graph(ENROLLMENTS)
    pinned = repinned(graph, {"vertex": 0, "color": 0}, has_own_pins=False)
    assert (pinned.text, pinned.graph.pins.tolist()) == (f"{graph.labels[0]}=1", [0, -1, -1])


def test_a_timetable_lights_the_exams_that_need_all_its_slots():
    graph = colorlab.parse_graph(f"{ENROLLMENTS}4,Art\n4,Music\n")
    message = best_known_message(graph, colorlab.timetable(graph, time_limit=0.1, seed=1))
    assert {graph.labels[exam] for exam in message["witness"]} == {"Art", "Math", "Law"}
    assert message["isClique"]
