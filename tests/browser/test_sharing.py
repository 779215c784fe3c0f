"""Links, downloads, saved runs and exported pages."""

from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image
from playwright.sync_api import expect

import colorlab
from colorlab.drawing.palette import CONFLICT
from colorlab.views.exports import EXPORTS
from tests.browser.checks import assert_figures_match
from tests.browser_tools import App, serving
from tests.helpers import HOSTILE_LABELS, ROOT

HOSTILE = nx.cycle_graph(HOSTILE_LABELS)
HOSTILE.name = "</title></script><b>x"


def download(app, button):
    with app.page.expect_download() as started:
        app.press(button)
    return Path(started.value.path()), started.value.suggested_filename


def open_export_menu(app):
    app.page.get_by_role("button", name="Export").click()


def test_the_address_bar_gives_the_same_run_on_a_cold_server_and_any_page(app, open_app):
    app.source("Generate")
    app.enter("Edge probability", 0.123456789)
    app.enter("Base", 2.5)
    app.choose("Initializer", "greedyprop2")
    app.enter("Seed", 77)
    query = "?graph=balanced%3An%3D60%2Ck%3D3%2Cp%3D0.123456789%2Cseed%3D1&base=2.5&init=greedyprop2&seed=77"
    expect(app.page).to_have_url(f"{app.address}/{query}")
    with serving() as cold:
        other = open_app(f"/Graph{query}", address=cold)
        expect(other.page.get_by_text("How many colors?")).to_be_visible()
        other.page.get_by_role("link", name="Run").click()
        other.settle().go_to(30)
        graph = colorlab.generate("balanced:60,3,0.123456789")
        assert_figures_match(other, graph, base=2.5, init="greedyprop2", seed=77)
        expect(other.page).to_have_url(f"{cold}/{query}")


def test_a_link_to_a_benchmark_with_further_settings(open_app):
    app = open_app("?graph=queen5_5&k=4&max_iterations=50&seed=3").settle()
    expect(app.sidebar).to_contain_text("best known coloring has 5 colors")
    app.press("Run to end")
    app.press("Last iteration")
    expect(app.player).to_have_attribute("data-iteration", "50")
    assert_figures_match(app, colorlab.generate("queen:5"), k=4, seed=3)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        (f"graph={ROOT / 'sample_graphs/crown.json'}", "no sample, benchmark or generator"),
        (
            "graph=../sample_graphs/crown&base=nan&init=<b>x",
            "base must be a finite number of at least 1, not nan. init",
        ),
        ("graph=complete:100000", "too many edges"),
        ("graph=upload", "a link cannot carry"),
    ],
    ids=["file", "settings", "size", "upload"],
)
def test_a_bad_link_is_explained_and_opens_no_file(open_app, query, message):
    app = open_app(f"?{query}").settle()
    expect(app.sidebar.get_by_role("alert")).to_contain_text(message)
    expect(app.part("name")).to_have_text("Map of the United States")


def test_each_download_is_the_librarys_export(open_app, tmp_path):
    app = open_app("?graph=petersen&base=4&seed=5").settle()
    open_export_menu(app)
    for kind in EXPORTS.keys() - {"png", "svg"}:
        path, name = download(app, EXPORTS[kind].title)
        colorlab.export(colorlab.load_graph("petersen"), colorlab.Settings(base=4, seed=5), tmp_path / name)
        assert path.read_bytes() == (tmp_path / name).read_bytes(), kind
    for tab, text in [
        ("Link", f"{app.address}?graph=petersen&base=4&init=random2&seed=5"),
        ("Copy as Python", "colorlab.solve(graph, base=4, init='random2', seed=5)"),
        ("Copy as command", "colorlab solve petersen --base 4 --init random2 --seed 5"),
    ]:
        app.page.get_by_role("tab", name=tab).click()
        expect(app.page.get_by_role("tabpanel", name=tab)).to_contain_text(text)


def test_a_saved_run_reopens_and_its_drawing_can_be_saved(app, tmp_path):
    colorlab.save_run(HOSTILE, colorlab.Settings(base=3, seed=41, k=2), tmp_path / "mine.colorlab")
    with app.changing_run():
        app.upload(tmp_path / "mine.colorlab")
    expect(app.sidebar.get_by_label("Seed", exact=True)).to_have_value("41")
    app.go_to(4)
    assert_figures_match(app, HOSTILE, base=3, seed=41, k=2)

    root = ElementTree.parse(download(app, "SVG")[0]).getroot()
    assert {text.text for text in root.findall("{*}text")} == set(HOSTILE_LABELS)
    assert len(root.findall(f"{{*}}path[@stroke='{CONFLICT}']")) == app.number("energy") > 0
    with Image.open(download(app, "PNG")[0]) as picture:
        assert (*bytes.fromhex(CONFLICT[1:]), 255) in {color for _, color in picture.getcolors(10**6)}


def test_a_guess_about_a_file_can_be_overridden_in_the_page(app):
    with app.changing_run():
        app.paste("3 2\n1 2\n1 3")
    expect(app.sidebar).to_contain_text("If it is an edge, set the header to none")
    app.sidebar.get_by_text("Reading options").click()
    app.choose("Header", "none")
    expect(app.part("size")).to_have_text("3 vertices · 3 edges")


@pytest.fixture
def open_exported(browser, tmp_path):
    """With no network; the page must raise nothing and ask for nothing."""
    pages = []

    def open_exported(name):
        colorlab.export(HOSTILE, colorlab.Settings(seed=1), tmp_path / name)
        pages.append(App(browser.new_context(offline=True), (tmp_path / name).as_uri()))
        expect(pages[-1].page).to_have_title(f"{HOSTILE.name} · ColorLab")
        return pages[-1]

    yield open_exported
    for app in pages:
        app.page.context.close()
        assert (app.errors, {url for url in app.requests if not url.startswith("data:")}) == (
            [],
            {app.address},
        )


def test_the_replay_page_plays_the_run_by_itself(open_exported):
    app = open_exported("run.html").settle()
    expect(app.part("name")).to_have_text(HOSTILE.name)
    first = app.picture()
    for iteration in (3000, 2):
        app.go_to(iteration)
        assert_figures_match(app, HOSTILE)
    assert app.picture() != first
    app.press("Run to end")
    expect(app.part("sentence")).to_have_text(colorlab.solve(HOSTILE, seed=1).summary)
    expect(app.part("newSeed")).to_be_hidden()


def test_the_pyvis_page_shows_the_labels_as_text(open_exported):
    page = open_exported("graph.pyvis.html").page
    expect(page.locator("canvas")).to_be_visible()
    expect(page.locator("b")).to_have_count(0)
    assert page.evaluate("nodes.map((node) => node.label)") == HOSTILE_LABELS
    assert page.evaluate("edges.length") == 7
