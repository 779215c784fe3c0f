"""A saved run reopens as the problem that it was, and the samples are the things that they stand for."""

import json

import numpy as np
import pytest

import colorlab
from colorlab.errors import GraphError
from colorlab.graphs.attributes import for_workers
from colorlab.graphs.formats.pin_list import parse_pins
from colorlab.graphs.samples import sample, sample_problem
from colorlab.graphs.subjects.channels import as_channels
from colorlab.graphs.subjects.edges import Edges
from colorlab.graphs.subjects.maps import map_graph
from colorlab.solver.saved_run import run_text

SETTINGS = colorlab.Settings(seed=1)
ENROLLED = "student,course\nZoe Q,Art\nZoe Q,Law\nYuri P,Law\nYuri P,Math\nXia R,Art\n"
GRAPHS = {
    "map": lambda: sample("us_states"),
    "enrollments": lambda: colorlab.parse_graph(ENROLLED),
    "sudoku": lambda: sample("sudoku_clues"),
    "edges": lambda: Edges(sample("fixtures")).graph(),
    "channels": lambda: as_channels(sample("radio_channels")),
}


@pytest.mark.parametrize("kind", GRAPHS)
def test_a_subject_reopens_as_it_was_saved(kind):
    graph = GRAPHS[kind]()
    text = run_text(graph, SETTINGS)
    opened = colorlab.parse_graph(text)
    assert (json.loads(text)["version"], opened.subject.kind) == (2, kind)
    assert opened.fingerprint == graph.fingerprint
    assert list(map(str, opened.labels)) == list(map(str, graph.labels))
    assert run_text(opened, SETTINGS) == text


@pytest.mark.parametrize("name", ["petersen", "radio_channels"])
def test_version_1_is_written_where_it_makes_the_same_run(name):
    assert json.loads(run_text(sample(name), SETTINGS))["version"] == 1


def test_no_student_is_named():
    assert not any(name in run_text(GRAPHS["enrollments"](), SETTINGS) for name in ("Zoe", "Yuri", "Xia"))


@pytest.mark.parametrize(
    ("kind", "change"),
    [
        ("enrollments", {"students": [[0, 1, 2]]}),
        ("enrollments", {"students": [[0, 9]]}),
        ("sudoku", {"clues": [1]}),
        ("map", {"features": []}),
        ("map", {"kind": "globe"}),
    ],
)
def test_a_subject_that_does_not_fit_its_graph_is_damage(kind, change):
    document = json.loads(run_text(GRAPHS[kind](), SETTINGS))
    document["graph"]["subject"] |= change
    with pytest.raises(GraphError, match="damaged, in its subject"):
        colorlab.parse_graph(json.dumps(document))


def test_a_worker_gets_a_subject_only_if_it_changes_the_walk():
    channels = GRAPHS["channels"]()
    assert for_workers(channels).fingerprint == channels.fingerprint != sample("radio_channels").fingerprint
    assert for_workers(sample("us_states")).subject is None


@pytest.mark.parametrize("name", ["us_states", "europe", "world"])
def test_a_sample_maps_outlines_have_its_borders(name):
    graph = sample(name)
    drawn = map_graph({"features": graph.subject.features}, name_field="code")
    assert drawn.labels == graph.labels
    assert np.array_equal(drawn.edges(), graph.edges())


def test_a_sample_may_open_as_a_problem():
    assert list(map(sample_problem, ["fixtures", "radio_channels", "petersen"])) == ["edges", "channels", ""]


def test_slots_are_typed_from_1_unless_one_is_0():
    exams = sample("exam_timetable")
    assert parse_pins("Law=1, AI=3", exams) == {"Law": 0, "AI": 2}
    assert parse_pins("Law=0, AI=3", exams) == {"Law": "0", "AI": "3"}
