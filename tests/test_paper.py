"""`colorlab reproduce`"""

import json
from dataclasses import replace

import pandas as pd
import pooch
import pytest
import requests

import colorlab
from colorlab.experiments.paper import reproduction as reproduction_module
from colorlab.experiments.paper.findings import agreement, findings
from colorlab.experiments.paper.parts import FULL, PARTS
from colorlab.experiments.paper.reproduction import Reproduction
from colorlab.experiments.paper.tables import FROM_CELLS, published
from colorlab.experiments.sweeping import Executor
from tests.helpers import REFERENCE, needs_reference


@pytest.fixture(autouse=True)
def attempts(monkeypatch, tmp_path):
    """One benchmark is on this machine, and the network is down."""
    attempted = []

    def retrieve(url, *_, **__):
        attempted.append(url)
        raise requests.ConnectionError

    colorlab.write_graph(colorlab.generate("queen:11"), tmp_path / "queen11_11.col")
    monkeypatch.setenv("COLORLAB_GRAPHS", str(tmp_path))
    monkeypatch.setattr(pooch, "os_cache", lambda _: tmp_path / "cache")
    monkeypatch.setattr(pooch, "retrieve", retrieve)
    return attempted


def made(*parts):
    reproduction = Reproduction(parts)
    list(reproduction.fill(Executor()))
    return reproduction.data


@needs_reference
@pytest.mark.slow
def test_the_small_dimacs_graphs_agree_with_the_paper(monkeypatch):
    """All 360 cells, with the paper's ten runs each, are in `benchmarks/paper.py`."""
    monkeypatch.setenv("COLORLAB_GRAPHS", str(REFERENCE / "dimacs"))
    monkeypatch.setattr(reproduction_module, "FULL", replace(FULL, dimacs_vertices=200))
    found = agreement(made("table-a3", "table-a4"))
    assert found.cells == 185
    assert found.equal >= 0.75
    assert found.within_one >= 0.94
    assert abs(found.mean_difference) <= 0.1


@pytest.mark.slow
def test_quick_mode_makes_every_part_and_lists_the_missing_graphs(cli, tmp_path, attempts):
    code, printed, said = cli("reproduce", "--quick", "--json")
    answer = json.loads(printed)
    assert (code, len(attempts), len(answer["missing"]), answer["agreement"]["cells"]) == (0, 1, 26, 7)
    assert "anna" in said
    assert "in distribution only" in said
    folder = tmp_path / "reproduction"
    assert {path.name for path in folder.iterdir()} == {
        "report.html",
        "runs.csv",
        *(f"{name}.csv" for name in PARTS),
    }

    runs = pd.read_csv(folder / "runs.csv")
    for number in range(1, 5):
        table = pd.read_csv(folder / f"table-a{number}.csv").set_index(["graph", "init", "base"])
        theirs = published().query(f"table == 'A{number}'").set_index(["graph", "init", "base"])
        assert table["hits_paper"].tolist() == theirs.loc[table.index, "hits"].tolist()
        ours = runs.groupby(["graph", "init", "base"])["n_colors"].min()
        assert table["k_best"].tolist() == ours[table.index].tolist()
        assert number > 2 or (table["k_best"] <= table["chi"]).all()


def test_with_no_graphs_at_all_the_other_parts_still_run(cli, tmp_path, attempts):
    (tmp_path / "queen11_11.col").unlink()
    code, printed, _ = cli("reproduce", "table-a3", "Figure-1", "--offline", "--json")
    assert (code, json.loads(printed)["files"], attempts) == (0, ["report.html", "figure-1.csv"], [])
    assert cli("reproduce", "table-a3", "--offline")[0] == 2
    assert "table-a4" in cli("reproduce", "table-9")[2]


def test_a_cell_is_the_same_whichever_parts_are_made():
    assert made("table-a3")["table-a3"].equals(made("figure-4", "table-a3")["table-a3"])


def test_the_papers_own_figures_pass_through_unchanged():
    cells = published().query("table in ('A2', 'A4')")
    data = {name: FROM_CELLS[name](cells) for name in ("table-a4", "figure-2")}
    assert (agreement(data).cells, agreement(data).equal, agreement(data).mean_difference) == (204, 1, 0)
    assert agreement({"table-a4": FROM_CELLS["table-a4"](cells.eval("k_best = k_best + 2"))}).within_one == 0
    assert data["figure-2"]["tau"].equals(data["figure-2"]["tau_paper"])

    def verdicts(cells):
        return [each.verdict for each in findings({"figure-2": FROM_CELLS["figure-2"](cells)})[:2]]

    assert verdicts(cells) == ["Borne out"] * 2
    assert verdicts(cells.eval("base = -base")) == ["Not borne out"] * 2
