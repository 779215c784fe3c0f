"""A sweep on a real Dask scheduler and two worker processes, all on loopback."""

import os
import subprocess
import sys
import threading
from contextlib import ExitStack

import distributed
import pytest

import colorlab
from colorlab.experiments import cluster
from colorlab.experiments.batches import batches_of
from colorlab.experiments.plan import Plan, configurations
from colorlab.experiments.sweeping import Executor, Sweep
from tests.browser_tools import free_port
from tests.helpers import ROOT, wait_until


@pytest.fixture
def running_cluster(tmp_path):
    """Its scheduler gives up on a task when one worker dies, as it does by default when a whole node does."""
    address = f"tcp://127.0.0.1:{free_port()}"
    with ExitStack() as stack:

        def start(*arguments):
            quiet = ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
            process = subprocess.Popen(
                [sys.executable, "-m", "dask", *arguments, *quiet],
                cwd=tmp_path,
                env=os.environ | {"DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "0"},
                stderr=subprocess.DEVNULL,
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--host", address)
        workers = [
            start("worker", address, "--host", "127.0.0.1", "--nthreads", "1", "--no-nanny") for _ in "ab"
        ]
        client = stack.enter_context(distributed.Client(address, timeout=60, set_as_default=False))
        client.wait_for_workers(2, timeout=60)
        yield address, client, workers, scheduler


@pytest.mark.slow
def test_a_cluster_gives_the_same_file_though_a_worker_is_killed(running_cluster, tmp_path, monkeypatch):
    address, client, workers, scheduler = running_cluster
    sent = []
    monkeypatch.setattr(cluster, "for_workers", lambda graph: sent.append(graph.name) or graph)
    graphs = {name: colorlab.generate(name) for name in ("queen:n=8", "queen:n=9")}
    plan = Plan.grid(graphs, configurations({"base": [4, 10], "max_iterations": 15_000}, 1), 300)

    killed_at = None
    for done in Sweep(plan, tmp_path / "cluster.csv").fill(Executor(scheduler=address)):
        if killed_at is None and done >= 200:
            workers[0].kill()
            killed_at = done
            wait_until(lambda: len(client.nthreads()) == 1)
    assert 200 <= killed_at < done == 1200
    assert sent == list(graphs)
    list(Sweep(plan, tmp_path / "local.csv").fill(Executor()))
    assert (tmp_path / "cluster.csv").read_bytes() == (tmp_path / "local.csv").read_bytes()

    def lose_the_scheduler():
        for done in Sweep(plan).fill(Executor(scheduler=address)):
            if done:
                scheduler.kill()

    client.close()
    with pytest.raises(colorlab.ColorLabError, match="scheduler was lost"):
        lose_the_scheduler()


@pytest.mark.slow
def test_other_versions_and_deadly_batches_are_refused(running_cluster, monkeypatch):
    address, client, _, _ = running_cluster
    plan = Plan.grid({"deadly": colorlab.generate("queen:4")}, configurations({"base": [4, 10]}, 1), 1)

    def work_through(work, batches):
        return list(cluster.work_on_cluster(work, plan.graphs, batches, address, threading.Event(), print))

    def install(version):
        client.run(lambda: setattr(__import__("colorlab"), "__version__", version))

    def changing_version():
        install("0.0.1")
        yield from batches_of(plan)

    with pytest.raises(colorlab.ColorLabError, match=r"joined late has ColorLab 0\.0\.1, and this is"):
        work_through(lambda *_: 0, changing_version())
    with pytest.raises(colorlab.ColorLabError, match=r"worker at tcp.* has ColorLab 0\.0\.1"):
        work_through(lambda *_: 0, [])
    install(colorlab.__version__)

    monkeypatch.setattr(cluster, "_SECONDS_BEFORE_RESUBMITTING", (0,))
    with pytest.raises(colorlab.ColorLabError, match="runs of deadly: the same runs were lost 2 times"):
        work_through(lambda *_: os._exit(1), [next(batches_of(plan))])


@pytest.mark.slow
def test_a_plugin_reaches_workers_that_never_saw_its_file(running_cluster, tmp_path):
    file = tmp_path / "elsewhere" / "mine.py"
    file.parent.mkdir()
    file.write_text((ROOT / "examples" / "min_conflicts.py").read_text())
    colorlab.load_plugin(file)
    file.unlink()
    options = {"rule": ["min_conflicts", "SimpleTabu"], "runs": 2, "max_iterations": 200}
    there = colorlab.sweep("queen:5", scheduler=running_cluster[0], **options)
    assert len(there) == 4
    assert there.equals(colorlab.sweep("queen:5", workers=1, **options))


def test_no_scheduler_and_no_dask_are_explained(cli, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    address = f"tcp://127.0.0.1:{free_port()}"
    assert "No Dask scheduler answers" in cli("sweep", "petersen", "--scheduler", address)[2]
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "[cluster]" in cli("sweep", "petersen", "--scheduler", address)[2]
