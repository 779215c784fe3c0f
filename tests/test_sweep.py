"""Sweeps: their grid, their executors, and their file."""

import csv
import json
import signal
import subprocess
import threading
from collections import deque

import networkx as nx
import pandas as pd
import psutil
import pytest
from filelock import FileLock

import colorlab
from colorlab.experiments import local
from colorlab.experiments.plan import Plan, configurations
from colorlab.experiments.ranges import expand_spec, expand_values
from colorlab.experiments.sweeping import Executor, Sweep
from tests.helpers import HOSTILE_LABELS, command, has_ended, wait_until

SMALL = ("sweep", "queen:n=4..5", "--base", "4,10", "--runs", "3", "-o", "runs.csv")


def test_each_row_is_the_run_that_solve_makes():
    graphs = {"petersen": nx.petersen_graph(), "grid": nx.grid_2d_graph(4, 4)}
    table = colorlab.sweep(graphs, base=[2.5, 10], init=("greedy", "random2"), k=[None, 2], runs=2, seed=7)
    assert (
        len(table.drop_duplicates(["graph", "base", "init", "k", "seed"])) == len(table) == 24
    )  # With a fixed k the initializer has no effect.
    assert set(table["seed"]) == {7, 8}
    for row in table.astype(object).where(table.notna(), None).itertuples():
        result = colorlab.solve(graphs[row.graph], base=row.base, init=row.init, k=row.k, seed=row.seed)
        for name in ("n_colors", "proper", "energy", "iterations", "iterations_to_best", "lower_bound"):
            assert getattr(row, name) == getattr(result, name)


def test_ranges():
    assert expand_values("4, 10 1..3/0.1..0.3..0.1") == ["4", "10", "1", "2", "3", "0.1", "0.2", "0.3"]
    assert expand_spec("gnp:10/20,seed=1..2") == [
        f"gnp:n={n},p=0.06,seed={seed}" for n in (10, 20) for seed in (1, 2)
    ]
    assert expand_spec("../a..b.col") == ["../a..b.col"]


@pytest.mark.parametrize(
    "text", ["5..1", "1..", "a..b", "1..2..0", "1..1e99", "1..inf", "nan..1", "1..2..3..4"]
)
def test_a_bad_range_is_named(text):
    with pytest.raises(colorlab.SettingsError, match="FIRST"):
        expand_values(text)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"runs": 0}, "runs must"),
        ({"runs": 10**8}, "at most"),
        ({"base": []}, "one value of base"),
        ({"base": [4, 0.5]}, "base must"),
        ({"time_limit": 1}, "no time limit"),
        ({"seed": 2**53 - 2}, "seed must"),
        ({"workers": 0}, "workers must"),
        ({"workers": 2, "scheduler": "x"}, "does not go with"),
    ],
)
def test_bad_options(options, words):
    with pytest.raises(colorlab.SettingsError, match=words):
        colorlab.sweep("petersen", **options)


def test_different_graphs_never_share_a_name():
    table = colorlab.sweep([nx.path_graph(3), nx.cycle_graph(3), nx.path_graph(3)], runs=1)
    assert dict(zip(table["graph"], table["n_colors"], strict=True)) == {"graph": 2, "graph (2)": 3}


@pytest.mark.parametrize(
    ("graphs", "sizes"),
    [
        ([(1, 2), (2, 3)], [3]),
        ({"a": ["b"], "b": ["c"]}, [3]),
        ({"one": [(1, 2)], "two": nx.path_graph(4)}, [2, 4]),
        ([[(1, 2)], nx.path_graph(4)], [2, 4]),
        (pd.Series(["petersen", "queen:2"]), [10, 4]),
        (deque([nx.path_graph(2), "petersen"]), [2, 10]),
    ],
)
def test_one_graph_in_any_form_is_told_from_several(graphs, sizes):
    assert colorlab.sweep(graphs, runs=1)["vertices"].tolist() == sizes


def _long_sweep(runs):
    return Sweep(
        Plan.grid({"queen": colorlab.generate("queen:8")}, configurations({"base": [4, 10]}, 1), runs)
    )


@pytest.mark.slow
def test_helper_processes_change_nothing_even_if_one_is_killed(monkeypatch):
    monkeypatch.setattr(local, "_BUSY_ENOUGH", 99)
    pools, sent, runs_sent = [], [], []

    class Watched(local.ProcessPool):
        def submit(self, *call):
            pools.append(self)
            runs_sent.extend(run for batch in call[2:3] for run in batch.runs)
            sent.append(super().submit(*call))
            return sent[-1]

    monkeypatch.setattr(local, "ProcessPool", Watched)
    sweep, executor, killed_at = _long_sweep(50_000), Executor(2), None
    for done in sweep.fill(executor):
        if killed_at is None and sum(future.done() for future in sent) > 3:
            psutil.Process(next(iter(pools[0]._pool._processes))).kill()
            killed_at = done
        if killed_at is not None and done > killed_at + 600:
            executor.stop.set()
    table = sweep.results.table()
    assert table["run"].tolist()[:killed_at] == list(range(killed_at))
    first, queen = runs_sent[0], {"queen": colorlab.generate("queen:8")}
    alone = colorlab.sweep(queen, base=4, seed=1 + first, runs=killed_at - first, workers=1)
    theirs = table[first:killed_at].reset_index(drop=True)
    assert theirs.drop(columns=["run", "sweep"]).equals(alone.drop(columns=["run", "sweep"]))


def test_a_cancelled_sweep_goes_on_and_an_endless_run_stops():
    sweep, executor = _long_sweep(150), Executor(2)
    for done in sweep.fill(executor):
        if done:
            executor.stop.set()
    assert 0 < sweep.n_done < sweep.n_runs
    assert max(sweep.fill(Executor())) == sweep.results.done.sum() == 300

    endless = Sweep(
        Plan.grid({"g": colorlab.generate("queen:8")}, configurations({"max_iterations": 10**15}, 1), 9)
    )
    executor = Executor()
    threading.Timer(0.2, executor.stop.set).start()
    assert list(endless.fill(executor)) == [0]
    assert len(colorlab.sweep("petersen", runs=1)) == 1  # The shared threads are free again.


@pytest.fixture(scope="module")
def unbroken_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("sweep") / "whole.csv"
    colorlab.sweep("queen:8", base=[4, 10], runs=400, output=path, workers=1)
    return path.read_bytes()


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
@pytest.mark.slow
def test_a_stopped_command_resumes_with_nothing_lost_or_doubled(stop, tmp_path, cli, unbroken_file):
    path = tmp_path / "runs.csv"
    arguments = ("sweep", "queen:8", "--base", "4,10", "--runs", "400", "-o")
    process = subprocess.Popen(command(*arguments, path, "--workers", 1), stderr=subprocess.PIPE, text=True)
    wait_until(lambda: path.exists() and path.read_text().count("\n") > 2)
    process.send_signal(stop)
    said = process.communicate()[1]
    if stop == signal.SIGINT:
        assert (process.returncode, "The same command goes on" in said) == (130, True)
    kept = path.read_text().count("\n") - 1
    assert 0 < kept < 800
    assert f"already has {kept} of the 800 runs" in cli(*arguments, "runs.csv", "--workers", "1")[2]
    assert path.read_bytes() == unbroken_file
    assert [each.name for each in tmp_path.iterdir()] == ["runs.csv"]


@pytest.mark.slow
def test_helpers_end_with_a_killed_parent():
    process = subprocess.Popen(
        command("sweep", "queen:4", "--runs", 10**6, "--workers", 2), stderr=subprocess.DEVNULL
    )
    try:
        wait_until(
            lambda: any(
                "LokyProcess" in " ".join(c.cmdline()) for c in psutil.Process(process.pid).children()
            )
        )
        children = psutil.Process(process.pid).children()
    finally:
        process.kill()
        process.wait()
    assert wait_until(lambda: all(map(has_ended, children)))


@pytest.mark.slow
def test_a_file_cut_anywhere_after_its_header_resumes(tmp_path):
    path = tmp_path / "runs.csv"
    colorlab.sweep({'Žé,"': nx.cycle_graph(5)}, runs=2, max_iterations=9, output=path)
    whole = path.read_bytes()
    for cut in range(whole.index(b"\n"), len(whole)):
        path.write_bytes(whole[:cut])
        colorlab.sweep({'Žé,"': nx.cycle_graph(5)}, runs=2, max_iterations=9, output=path)
        assert path.read_bytes() == whole


def test_rows_in_the_file_are_not_run_again(tmp_path):
    path = tmp_path / "runs.csv"
    first = colorlab.sweep("queen:5", runs=2, max_iterations=7, output=path)
    path.write_text(path.read_text().replace(f",{first['energy'][0]},7,", ",777,7,", 1))
    assert colorlab.sweep("queen:5", runs=2, max_iterations=7, output=path)["energy"][0] == 777


@pytest.mark.parametrize(
    "more",
    [
        ("--base", "20"),
        ("--runs", "4"),
        ("--seed", "2"),
        ("--k", "5"),
        ("--no-stop-at-bound",),
        ("petersen",),
    ],
)
def test_other_settings_are_refused(cli, tmp_path, more):
    cli(*SMALL)
    before = (tmp_path / "runs.csv").read_bytes()
    code, _, said = cli(*SMALL, *more)
    assert (code, "made with other settings" in said) == (2, True)
    assert (tmp_path / "runs.csv").read_bytes() == before


def test_an_edited_graph_is_refused(cli, tmp_path):
    for text, code in (("a b\nb c\nc d\n", 0), ("a b\nb c\nb d\n", 2)):
        (tmp_path / "mine.txt").write_text(text)
        assert cli("sweep", "mine.txt", "-o", "runs.csv")[0] == code


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: "my notes", "not a sweep's file"),
        (lambda text: text.replace("graph,", "mine,graph,", 1), "not a sweep's file"),
        (lambda text: text.replace("True,5,0", "True,x,0", 1), "damaged at line 2"),
        (lambda text: text + "1,2\n", "damaged at line 14"),
    ],
)
def test_a_strange_file_is_left_alone(cli, tmp_path, damage, words):
    cli(*SMALL)
    path = tmp_path / "runs.csv"
    path.write_text(text := damage(path.read_text()))
    assert (words in cli(*SMALL)[2], path.read_text()) == (True, text)


def test_two_sweeps_cannot_write_one_file(cli, tmp_path):
    with FileLock(tmp_path / "runs.csv.lock"):
        assert "Another sweep is writing" in cli(*SMALL)[2]


def test_names_stay_text_in_the_file(tmp_path):
    colorlab.sweep({name: nx.path_graph(2) for name in HOSTILE_LABELS}, runs=1, output=tmp_path / "runs.csv")
    with (tmp_path / "runs.csv").open(encoding="utf-8-sig") as file:
        assert [row["graph"] for row in csv.DictReader(file)] == [*HOSTILE_LABELS[:-1], "'=1+1"]


def test_the_commands_summary(cli):
    code, printed, _ = cli(*SMALL, "--json")
    cells = json.loads(printed)["cells"]
    assert (code, [(cell["graph"], cell["base"], cell["k_best"], cell["hits"]) for cell in cells]) == (
        0,
        [(f"queen:n={n}", base, 5, 3) for n in (4, 5) for base in (4, 10)],
    )
    assert "base 10" in cli(*SMALL)[1]
    assert cli("sweep")[0] == 2


@pytest.mark.slow
def test_hardness_differs_between_planted_and_unplanted_graphs(cli):
    cells = json.loads(cli("sweep", "--hardness", "--runs", "6", "--json")[1])["cells"]
    at = {(cell["kind"], cell["mean_degree"]): cell for cell in cells}
    assert [at["planted", degree]["success"] for degree in (2, 8)] == [1, 1]
    assert [at["unplanted", degree]["success"] for degree in (2, 8)] == [1, 0]
    planted = [cell for cell in cells if cell["kind"] == "planted"]
    assert 4.2 <= max(planted, key=lambda cell: cell["median_iterations"])["mean_degree"] <= 5.2
