from urllib.parse import urlsplit

import pytest

import colorlab
from tests.browser.bare_page import bare_page
from tests.browser_tools import PROJECTOR, App, chromium, serving


@pytest.fixture(scope="package")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    # The one benchmark that the tests pick is here already, so that nothing is downloaded.
    folder = tmp_path_factory.mktemp("benchmarks")
    colorlab.write_graph(colorlab.generate("queen:5"), folder / "queen5_5.col")
    with serving(COLORLAB_GRAPHS=str(folder), XDG_CACHE_HOME=str(folder / "cache")) as address:
        yield address


@pytest.fixture(scope="package")
def usual_context(browser):
    """Its cache of Streamlit's scripts saves each page more than a second."""
    return browser.new_context()


@pytest.fixture
def open_app(browser, usual_context, address):
    """Whatever a test does, the page must raise nothing and ask nothing of any other host."""
    apps = []

    def open_app(path="", address=address, viewport=PROJECTOR, **options):
        apps.append(
            App(browser.new_context(**options) if options else usual_context, address, path, viewport)
        )
        return apps[-1]

    yield open_app
    tracebacks = [text for app in apps for text in app.page.get_by_test_id("stException").all_inner_texts()]
    for page in [page for context in browser.contexts for page in context.pages]:
        page.close()
    for app in apps:
        hosts = {urlsplit(url).netloc for url in app.requests if not url.startswith(("blob:", "data:"))}
        assert (app.errors, tracebacks, hosts) == ([], [], {urlsplit(app.address).netloc})


@pytest.fixture
def app(open_app):
    return open_app().settle()


@pytest.fixture
def mounted(browser):
    with bare_page(browser) as mounted:
        yield mounted
