"""Whatever a lesson says will happen, happens: in its own run, and in most others."""

import re
from dataclasses import replace
from statistics import median
from urllib.parse import parse_qsl, urlsplit

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.player import lattice_feed
from colorlab.views.lessons import LESSONS
from colorlab.views.recipes import LANES, settings_in_link
from tests.helpers import ROOT, is_colorable

SEEDS = range(1, 41)


def graph_of(name):
    return colorlab.load_graph(LESSONS[name].graph)


def run_of(name, place=0, **changes):
    return colorlab.Run(graph_of(name), replace(LESSONS[name].configurations[place], **changes))


def results(name, place=0, **changes):
    """The lesson's own run comes first."""
    runs = [run_of(name, place, seed=seed, **changes) for seed in SEEDS]
    for run in runs:
        run.advance()
    return [run.result() for run in runs]


def answer(name):
    return LESSONS[name].choices[LESSONS[name].answer]


def test_the_map_needs_four_because_of_nevada():
    states = colorlab.to_networkx(graph_of("purpose"))
    assert nx.is_isomorphic(states.subgraph(states["NV"]), nx.cycle_graph(5))
    assert not is_colorable(states.subgraph(["NV", *states["NV"]]), 3)
    assert results("purpose")[0].n_colors == int(answer("purpose"))


def test_the_cooled_lattice_is_left_with_a_few_walls():
    machine = lattice_feed.lattice()
    sweep, edges = machine.graph.n_vertices, machine.graph.edges()
    machine.step(20 * sweep)
    assert machine.energy() > 0.35 * len(edges)
    machine.temperature = lattice_feed.COLDEST
    shares = [
        (state[edges[:, 0]] == state[edges[:, 1]]).mean() for state in machine.sample(8, every=5 * sweep)
    ]
    assert 0 < shares[-1] < 0.08
    assert shares[-1] < shares[0]
    # Each bad edge lies between two patches that are checkerboards of opposite phase.
    sites = np.arange(sweep)
    phases = (
        np.array(list(machine.state.values())) + sites % lattice_feed.WIDTH + sites // lattice_feed.WIDTH
    ) % 2
    patches = nx.Graph(edges[phases[edges[:, 0]] == phases[edges[:, 1]]].tolist())
    assert nx.number_connected_components(patches) <= 12


@pytest.mark.slow
def test_green_has_sixteen_parts_in_twenty_one():
    star = colorlab.with_pins(nx.star_graph(3), {1: 0, 2: 0, 3: 1})
    steps = (next(colorlab.steps(star, init={0: 0}, k=3, base=4, seed=seed)) for seed in range(2000))
    assert np.mean([step.moves[0][2] == 2 for step in steps]) == pytest.approx(16 / 21, abs=0.03)
    assert answer("choose") == f"{16 / 21:.0%}"
    assert results("choose")[0].iterations >= 5


def test_only_the_middle_base_gets_to_three():
    hot, right, cold = (
        [result.n_colors == 3 for result in results("temperature", place)] for place in range(3)
    )
    assert (sum(hot), sum(right), sum(cold), answer("temperature")) == (0, len(SEEDS), 0, "Base 4")
    rises = [
        colorlab.diagnose(graph_of("temperature"), each).cause
        for each in LESSONS["temperature"].configurations
    ]
    assert rises == ["too hot", "at the lower bound", "frozen"]


def test_phase_one_overshoots_and_phase_two_fails_at_three():
    runs = [list(run_of("phases", seed=seed).steps()) for seed in SEEDS]
    peaks = [max(step.max_color for step in steps) for steps in runs]
    assert (peaks[0], min(peaks) >= 7, 9 <= median(peaks) <= 11) == (8, True, True)
    assert all(
        sum(step.phase == 2 and step.max_color == 3 for step in steps) > 0.85 * len(steps) for steps in runs
    )


def test_greedy_takes_eight_colors_for_the_crown_and_dsatur_two():
    assert [run_of("greedy", place).fewest_colors for place in (0, 1)] == [8, 2]
    assert {result.n_colors for result in results("greedy")} == {2}
    assert answer("greedy") == "To two"


def test_all_moving_at_once_crowd_into_few_colors():
    together, some_wait = ([result.proper for result in results("parallel", place)] for place in (0, 1))
    assert (sum(together), some_wait[0], sum(some_wait) >= 36) == (0, True, True)
    assert median(step.n_colors for step in run_of("parallel").steps()) <= 4


def test_the_walk_fails_where_three_colors_are_enough():
    graph, failed = graph_of("proof"), results("proof")[0]
    assert (failed.n_colors, failed.iterations_to_best < 1000, 38_000 < failed.iterations <= 40_000) == (
        4,
        True,
        True,
    )
    assert graph.mean_degree == pytest.approx(4.5, abs=0.3)
    assert results("proof", base=4)[0].n_colors == colorlab.best(graph, time_limit=120).n_colors == 3


@pytest.mark.slow
def test_the_masts_need_six_colors_or_ten_channels_and_fall_into_their_towns():
    lessons = [LESSONS["energies"].asking(title) for title in LESSONS["energies"].problems]
    colors, channels, groups = (
        [colorlab.solve(each.posed_graph, base=each.configurations[0].base, seed=seed) for seed in SEEDS]
        for each in lessons
    )
    assert (colors[0].n_colors, colors[0].optimal, channels[0].n_colors) == (6, True, 10)
    assert colorlab.assign_channels(graph_of("energies"), time_limit=120).bounds == "band = 10"
    assert len({(label[0], group) for label, group in groups[0].coloring.items()}) == groups[0].n_colors == 3
    assert sum(result.n_colors == 3 for result in groups) > len(SEEDS) / 2
    assert [each.link[1]["problem"] for each in lessons] == ["coloring", "channels", "communities"]


def runs_in(parameters):
    lanes = [lane for lane in LANES if any(key.startswith(lane) for key in parameters)] or [""]
    found = [settings_in_link(parameters, lane) for lane in lanes]
    assert [faults for _, faults in found] == [[]] * len(lanes)
    return [
        colorlab.Settings(**{"seed": 1} | {key.removeprefix(lane): value for key, value in values.items()})
        for lane, (values, _) in zip(lanes, found, strict=True)
    ]


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=list(LESSONS))
def test_a_lessons_link_is_its_run(lesson):
    assert runs_in(lesson.link[1]) == lesson.configurations


def test_the_teaching_plans_links_are_sound_and_its_answers_true():
    plan = (ROOT / "docs" / "teaching.md").read_text(encoding="utf-8")
    links = [dict(parse_qsl(urlsplit(link).query)) for link in re.findall(r"\((http://127[^)]*)\)", plan)]
    assert list(dict.fromkeys(link["lesson"] for link in links if "lesson" in link)) == list(LESSONS)
    for link in links:
        if "graph" in link:
            assert all(colorlab.Run(colorlab.load_graph(link["graph"]), each) for each in runs_in(link))

    ring = nx.cycle_graph(8)
    assert [colorlab.best(nx.Graph([*ring.edges, (0, far)])).n_colors for far in (2, 3, 4)] == [3, 2, 3]
    rescued = colorlab.solve(
        colorlab.load_graph("balanced_hard"), base=1e6, seed=1, interventions="2000:base=4"
    )
    assert rescued.n_colors == 3
    assert colorlab.best(colorlab.load_graph("exam_timetable"), time_limit=120).n_colors == 5
    groetzsch = colorlab.best(colorlab.load_graph("groetzsch"), time_limit=120)
    assert (groetzsch.bounds, len(groetzsch.clique)) == ("χ = 4", 2)
    for name, better, worse in (("queen_8", 20, 4), ("balanced_hard", 4, 20)):
        colors = colorlab.sweep(name, base=[better, worse], runs=30).groupby("base")["n_colors"].mean()
        assert colors[better] < colors[worse] - 0.3
