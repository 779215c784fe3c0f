"""Each problem is spoken of in its own words, and a rule of the user's own is shown as it is."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

import colorlab
from colorlab.player.feed import Feed
from colorlab.player.race_feed import RaceFeed
from tests.browser.bare_page import Bare

_EXAMS = "student,course\n" + "".join(
    f"s{n},E{n % 7}\ns{n},E{n * n % 5 + 7}\ns{n},E{n % 3}\n" for n in range(40)
)
_OF_COLORING = r"\b(?:re)?color(?!Lab)\w*|\bproper\b|χ"
_OF_VERTICES = r"\bvert(?:ex|ices)\b"
#: How to get each problem, words that it must use, and a pattern for those that it must not.
PROBLEMS = {
    "map": (
        lambda: colorlab.load_graph("us_states"),
        ["regions", "bad border"],
        rf"{_OF_VERTICES}|\bedges?\b",
    ),
    "timetable": (
        lambda: colorlab.parse_graph(_EXAMS),
        ["exams", "slot", "clash"],
        f"{_OF_VERTICES}|{_OF_COLORING}",
    ),
    "sudoku": (
        lambda: colorlab.load_graph("sudoku_clues"),
        ["cells", "value"],
        f"{_OF_VERTICES}|{_OF_COLORING}",
    ),
    "edges": (lambda: colorlab.pose(colorlab.generate("queen:3"), "edges"), ["28 edges"], _OF_VERTICES),
    "channels": (
        lambda: colorlab.pose(colorlab.load_graph("radio_channels"), "channels"),
        ["channel", "Penalty"],
        rf"{_OF_COLORING}|Diagnosis|\bPin\b",
    ),
    "communities": (
        lambda: colorlab.pose(colorlab.load_graph("us_states"), "communities"),
        ["Groups", "cut edge"],
        rf"{_OF_COLORING}|Diagnosis|\bPin\b|Phase|\bbad\b|\bbest\b",
    ),
}
# A list's hidden options count as its text, though nobody can see them.
_ALL_TEXT = """(player) => {
  const hidden = [...player.querySelectorAll("option[hidden]")].map((each) => each.text);
  const shown = [...player.querySelectorAll("*")].filter((each) => each.checkVisibility());
  const hints = shown.flatMap((each) => [each.title, each.ariaLabel, each.placeholder]);
  return [...player.innerText.split("\\n").filter((line) => !hidden.includes(line)), ...hints].join("\\n");
}"""


@pytest.mark.parametrize("name", PROBLEMS)
def test_no_panel_speaks_of_another_problem(mounted, name):
    make, wanted, unwanted = PROBLEMS[name]
    graph, settings = make(), colorlab.Settings(seed=1, max_iterations=60)
    page, player, race = mounted(a=Feed(graph, settings), b=RaceFeed(graph, [settings] * 2, ["A: a", "B: b"]))
    seen = [player.evaluate(_ALL_TEXT)]
    Bare(player).go_to(3)
    page.keyboard.type(f"/{graph.labels[0]}\n")
    for _ in range(player.get_by_role("group", name="Debugger").get_by_role("button").count()):
        seen.append(Bare(player).settle().player.evaluate(_ALL_TEXT))
        page.keyboard.press("t")
    for figure in (player, race):
        figure.get_by_role("button", name="Run to end").click()
        page.keyboard.press("?")
        seen.append(Bare(figure).settle().player.evaluate(_ALL_TEXT))
    text = "\n".join(seen)
    assert [word for word in wanted if word not in text] == []
    assert {line for line in text.splitlines() if re.search(unwanted, line, re.IGNORECASE)} == set()


@pytest.mark.parametrize("name", ["channels", "communities"])
def test_the_step_tab_weighs_each_choice_by_the_problems_energy(mounted, name):
    graph, settings = PROBLEMS[name][0](), colorlab.Settings(seed=1, base=3)
    run = colorlab.Run(graph, settings)
    run.advance(10)
    colors, trace = run.colors, run.record(1)
    (vertex, _, drawn), edges = trace.moves[0], graph.edges()
    touching = (edges == vertex).any(axis=1)
    others = colors[edges[touching].sum(axis=1) - vertex]
    page, player = mounted(a=Feed(graph, settings))
    Bare(player).go_to(11)
    page.keyboard.press("d")
    rows = [
        re.findall(r"\d[\d.e-]*", row)
        for row in Bare(player).settle().player.locator(".draw tbody tr").all_inner_texts()
    ]
    choices = np.array([int(row[0]) - 1 for row in rows])
    if name == "channels":
        counts = np.maximum(graph.separations[touching] - abs(choices[:, None] - others), 0).sum(axis=1)
        weights = 3.0**-counts
    else:
        assert choices.tolist() == np.unique(others).tolist()
        counts = (choices[:, None] == others).sum(axis=1)
        weights = 3.0**counts
    assert [int(row[1]) for row in rows] == counts.tolist()
    assert [float(row[3]) / 100 for row in rows] == pytest.approx(weights / weights.sum(), rel=0.04)
    expect(player.locator(".drawn .swatch")).to_have_text(str(drawn + 1))
    change = int(np.diff(trace.rows[:, 2])[0])
    expect(player).to_contain_text(
        f"{'rises' if change > 0 else 'falls'} by {abs(change)}" if change else "stays"
    )


def brittle(state, rng):
    vertex = rng.choice(state.bad_vertices)  # <b>any</b> color
    if state.iteration == 9:
        raise ValueError("no <i>color</i> for this vertex")
    return vertex, 0


def test_a_rule_shows_its_source_and_its_failure_as_they_are_written(mounted):
    graph, settings = PROBLEMS["timetable"][0](), colorlab.Settings(seed=1, rule=brittle)
    lanes = [colorlab.Settings(seed=1, max_iterations=50, stop_at_bound=False), settings]
    page, player, race = mounted(a=Feed(graph, settings), b=RaceFeed(graph, lanes, ["A: ours", "B: brittle"]))
    line = brittle.__code__.co_firstlineno
    for figure, last in ((race, 50), (player, 9)):
        figure.get_by_role("button", name="Run to end").click()
        expect(figure).to_contain_text(
            "At iteration 10, the rule brittle raised ValueError: no <i>color</i> for"
        )
        expect(figure).to_contain_text(f"Line {line + 3} of test_problem_words.py")
        expect(figure).to_have_attribute("data-iteration", str(last))
        Bare(figure).go_to(4)
        expect(figure).not_to_contain_text("ValueError:")
    page.keyboard.press("d")
    source = player.get_by_role("list", name="The rule's source")
    expect(source).to_have_attribute("start", str(line))
    expect(source).to_contain_text("vertex = rng.choice(state.bad_vertices)  # <b>any</b> color")
    assert not re.search("Probability|Diagnosis|%", player.inner_text())


def first_fit(state, rng):
    vertex = state.bad_vertices[0]
    counts = state.counts(vertex)
    return vertex, counts.index(min(counts))


def test_a_removal_is_not_put_down_to_the_users_rule_and_lists_its_colors_in_order(mounted):
    graph = colorlab.with_pins(colorlab.load_graph("us_states"), {"TX": 2})
    options = {"seed": 1, "rule": first_fit, "max_iterations": 60}
    removal = next(step for step in colorlab.steps(graph, **options) if step.phase == 2)
    page, player = mounted(a=Feed(graph, colorlab.Settings(**options)))
    Bare(player).go_to(removal.iteration)
    page.keyboard.press("d")
    expect(player.get_by_role("list", name="Pseudocode")).to_contain_text("remove the top color")
    assert player.locator(".draw tbody .swatch").all_inner_texts()[:3] == ["0", "1", "2"]
