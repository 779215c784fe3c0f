"""What the player's changes come to, what it is told of a rule, and its bundle; all without a host."""

import json
import re
from dataclasses import replace

import networkx as nx
import pytest

import colorlab
from colorlab.graphs.formats.pin_list import parse_pins
from colorlab.player import assets
from colorlab.player.feed import Feed
from colorlab.player.outcomes import NewSettings
from colorlab.player.race_feed import RaceFeed
from colorlab.player.rule_text import rule_text
from colorlab.solver.rules import RULES
from colorlab.solver.rules.rule import Rule
from tests.helpers import HOSTILE_LABELS
from tests.test_feed import header

STATES, SETTINGS = colorlab.load_graph("us_states"), colorlab.Settings(seed=1)
TEXAS, OKLAHOMA = STATES.labels.index("TX"), STATES.labels.index("OK")


def outcome(feed, **change):
    return feed.outcome_of({"run": feed.run_id, "change": change})


def refusal(feed, **change):
    request = {"run": feed.run_id, "change": change}
    assert feed.outcome_of(request) is None
    return header(feed.reply(request))["refusal"]


def test_a_branch_names_the_run_that_it_leaves_and_undo_does_not():
    branch = replace(SETTINGS, interventions="7:base=3")
    assert outcome(Feed(STATES, SETTINGS), kind="base", at=7, base=3) == NewSettings(branch, SETTINGS)
    assert outcome(Feed(STATES, branch), kind="undo") == NewSettings(SETTINGS, None)


def test_new_seeds_keep_a_races_equal_seeds_equal():
    race = RaceFeed(STATES, [replace(SETTINGS, seed=seed) for seed in (5, 5, 8)], "ABC")
    first, second, third = outcome(race, kind="seed").seeds
    assert (second, third) == (first, first + 3)


def test_lessons_and_requests_for_other_runs_change_nothing():
    assert outcome(Feed(STATES, SETTINGS, lesson_tab=""), kind="seed") is None
    assert outcome(RaceFeed(STATES, [SETTINGS] * 2, "AB", lesson_tab=""), kind="seed") is None
    assert Feed(STATES, SETTINGS).outcome_of({"run": "other", "change": {"kind": "seed"}}) is None


def test_a_pin_is_in_the_users_numbers_and_a_clash_is_refused():
    feed = Feed(colorlab.with_pins(STATES, {"TX": 5}), SETTINGS, original=STATES)
    assert outcome(feed, kind="pin", vertex=OKLAHOMA, color=1).text == "OK=0, TX=5"
    assert "OK and TX (5)" in refusal(feed, kind="pin", vertex=OKLAHOMA, color=0)
    freed = outcome(feed, kind="pin", vertex=TEXAS, color=None)
    assert (freed.text, freed.graph.pins) == ("", None)
    assert "no such vertex" in refusal(feed, kind="pin", vertex=999, color=0)


def test_a_graphs_own_pins_stay_when_one_is_added():
    own = colorlab.with_pins(STATES, {"TX": 0})
    feed = Feed(own, SETTINGS, original=own)
    assert outcome(feed, kind="pin", vertex=OKLAHOMA, color=1).text == "OK=1, TX=0"
    assert "came with pins" in refusal(feed, kind="pin", vertex=TEXAS, color=None)


@pytest.mark.parametrize("label", [*HOSTILE_LABELS, "a=1, b", " padded ", "two\nlines", ",", 7, (1, 2)])
def test_a_pin_on_any_name_can_be_typed(label):
    graph = colorlab.as_graph(nx.Graph([(label, "b")]))
    text = outcome(Feed(graph, SETTINGS), kind="pin", vertex=0, color=1).text
    assert parse_pins(text.strip(), graph) == {label: "1"}


def test_pins_change_the_graph_for_the_player_but_not_its_shape():
    plain, pinned = (
        header(Feed(graph, SETTINGS).reply(None))["opening"]
        for graph in (STATES, colorlab.with_pins(STATES, {"TX": 0}))
    )
    assert (plain["shape"] == pinned["shape"], plain["graph"] == pinned["graph"]) == (True, False)


def test_an_edit_leaves_the_viewers_pins_with_the_host():
    plain = replace(STATES, subject=None)
    pinned = colorlab.with_pins(plain, {"TX": 2})
    draft = {"vertices": [[TEXAS, "", 0, 0], [None, "1", 5, 5]], "edges": [[0, 1]]}
    assert outcome(Feed(STATES, SETTINGS), kind="edit", draft=draft) is None  # A map's borders are its own.
    assert outcome(Feed(pinned, SETTINGS, original=plain), kind="edit", draft=draft).graph.pins is None
    assert outcome(Feed(pinned, SETTINGS), kind="edit", draft=draft).graph.pins.tolist() == [2, -1]


@pytest.mark.parametrize("k", [None, 3])
def test_a_rule_that_says_nothing_gets_none_of_the_papers_words(k):
    rule = Rule(title="Mine", summary="", settings=("base",), load_engine=RULES["tabu"].load_engine)
    text = rule_text(rule, replace(SETTINGS, k=k))
    assert text.pop("drawsByWeight") is False
    assert not re.search(r"dr[ae]w|chance|random|weigh|base|ChooseColor|was bad|bann", json.dumps(text))


@pytest.mark.parametrize("name", RULES)
def test_each_rules_lines_end_at_a_color_and_use_known_words(name):
    text = rule_text(RULES[name], replace(SETTINGS, rule=name))
    assert [text[stops][-1]["reaches"] for stops in ("moveStops", "removalStops")] == ["color", "color"]
    known = "vertex old new neighbors effect bad used movers count palette removed"
    assert set(re.findall(r"\{(\w+)\}", json.dumps(text))) <= {*known.split(), *text["settings"]}


def test_the_browser_code_knows_no_rule_and_only_hosts_know_streamlit():
    for path in [*assets.WEB_FOLDER.rglob("*.js"), *assets.WEB_FOLDER.rglob("*.css")]:
        source = path.read_text(encoding="utf-8")
        assert [name for name in RULES if re.search(rf"[\"']{name}[\"']|\b{name}:", source)] == [], path
        assert path.parent.name == "hosts" or not re.search("(?i)streamlit|--st-", source), path


def test_the_bundle_has_every_style_sheet_and_refuses_what_it_cannot_join(tmp_path, monkeypatch):
    sheets = {path.relative_to(assets.WEB_FOLDER).as_posix() for path in assets.WEB_FOLDER.rglob("*.css")}
    assert sheets == set(assets.STYLE_SHEETS)
    (tmp_path / "odd.js").write_text("export default 1;\n")
    monkeypatch.setattr(assets, "WEB_FOLDER", tmp_path)
    monkeypatch.setattr(assets, "STYLE_SHEETS", ())
    with pytest.raises(ValueError, match="export default"):
        assets.bundle("odd.js")
