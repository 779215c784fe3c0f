import signal
import sys

import pytest
from hypothesis import HealthCheck, settings

from colorlab.cli import main
from colorlab.solver.plugins import forget_plugins

settings.register_profile(
    "repeatable", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("repeatable")


def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.path.parts[-2:]:
            item.add_marker("slow")


@pytest.fixture(autouse=True)
def without_plugins():
    yield
    forget_plugins()


@pytest.fixture
def cli(capfd, monkeypatch, tmp_path):
    """Run a command in a scratch folder, giving (exit code, stdout, stderr)."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["colorlab", *arguments])
        with pytest.raises(SystemExit) as end:
            main()
        return end.value.code, *capfd.readouterr()

    return run


def pytest_configure():
    # A shell makes its background jobs ignore Ctrl-C, and the tests of it would then never end.
    signal.signal(signal.SIGINT, signal.default_int_handler)
