"""What the pages say and offer, without a browser."""

import re

import pytest

import colorlab
from tests.helpers import ROOT
from tests.test_every_problem import app_at, texts_of, without_compiling_ahead  # noqa: F401

pytestmark = pytest.mark.slow


def graph_page(**link):
    return app_at(**link).switch_page("pages/Graph.py").run()


def test_the_graph_page_and_the_sidebar_speak_of_the_problem():
    app = graph_page(graph="fixtures", problem="edges")
    assert [(each.label, each.value) for each in app.metric][:2] == [
        ("Edges", "28"),
        ("Pairs of edges that meet", "168"),
    ]
    assert "7 ≤ χ′ ≤ 8" in texts_of(app)
    assert not re.search("vert(ex|ices)", texts_of(app))
    pins = app.text_area(key="pins")
    assert pins.placeholder.startswith("Badgers – Falcons=1, ")
    assert 'role="alert"' not in texts_of(pins.set_value(pins.placeholder).run())


def test_the_graph_pages_bounds_allow_for_pins():
    text = texts_of(graph_page(graph="cycle:8", pins="1=0,3=1,5=2,7=3"))
    assert "At most 4:" in text
    assert "without the pins: χ = 2" in text


def test_a_closed_menu_has_no_widgets_whose_values_the_browser_would_miss():
    app = app_at(graph="europe")
    assert not [each for each in app.checkbox if "equally" in each.label]
    app.session_state["best"] = True
    assert [each.value for each in app.run().checkbox if "equally" in each.label] == [True]


def test_a_plugins_rules_are_not_folded_away():
    def is_folded(app):
        return any(each.key == "rule" for panel in app.expander for each in panel.selectbox)

    assert is_folded(app_at(graph="petersen"))
    colorlab.load_plugin(ROOT / "examples" / "min_conflicts.py")
    app = app_at(graph="queen_8", rule="min_conflicts")
    assert (app.selectbox(key="rule").value, is_folded(app)) == ("min_conflicts", False)
    assert not any(each.proto.disabled for each in app.get("download_button"))
