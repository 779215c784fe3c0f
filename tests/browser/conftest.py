from urllib.parse import urlsplit

import pytest

import colorlab
from tests.browser_tools import App, chromium, serving


@pytest.fixture(scope="package")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="package")
def address(tmp_path_factory):
    # The one benchmark that the tests pick is here already, so that nothing is downloaded.
    folder = tmp_path_factory.mktemp("benchmarks")
    colorlab.write_graph(colorlab.generate("queen:5"), folder / "queen5_5.col")
    with serving(COLORLAB_GRAPHS=str(folder), XDG_CACHE_HOME=str(folder / "cache")) as address:
        yield address


@pytest.fixture
def open_app(browser, address):
    """Whatever a test does, the page must raise nothing and ask nothing of any other host."""
    apps = []

    def open_app(path="", address=address, **options):
        apps.append(App(browser, address, path, **options))
        return apps[-1]

    yield open_app
    for app in apps:
        tracebacks = app.page.get_by_test_id("stException").all_inner_texts()
        app.page.context.close()
        hosts = {urlsplit(url).netloc for url in app.requests if not url.startswith(("blob:", "data:"))}
        assert (app.errors, tracebacks, hosts) == ([], [], {urlsplit(app.address).netloc})


@pytest.fixture
def app(open_app):
    return open_app().settle()
