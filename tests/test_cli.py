import io
import json
import os
import signal
import socket
import subprocess
import sys

import pytest

import colorlab
from colorlab.cli import terminal
from colorlab.graphs.catalog import catalog
from colorlab.graphs.generators import FAMILIES
from colorlab.graphs.samples import sample_names
from tests.helpers import edge_set

COMMAND = [sys.executable, "-m", "colorlab"]


def test_solve_prints_the_librarys_result(cli):
    code, out, _ = cli("solve", "queen:6", "--base", "4", "--init", "greedyprop2", "--seed", "5", "--json")
    result = colorlab.solve(colorlab.generate("queen:6"), base=4, init="greedyprop2", seed=5)
    printed = json.loads(out)
    assert code == 0
    assert printed.pop("coloring") == {str(label): color for label, color in result.coloring.items()}
    assert tuple(printed.pop("clique")) == tuple(printed.pop("witness")) == result.clique
    assert colorlab.Settings(**printed.pop("settings")) == result.settings
    assert printed == {name: getattr(result, name) for name in printed}
    assert len(printed) == 12


def test_no_proper_coloring_exits_with_1(cli):
    code, out, _ = cli("solve", "petersen", "--k", "2")
    assert code == 1
    assert out.startswith("No proper 2-coloring found.")


def test_info_keeps_notes_off_stdout(cli, tmp_path):
    (tmp_path / "g.txt").write_text("a b\nb a\nc\n")
    code, out, err = cli("info", "g.txt", "--json")
    printed = json.loads(out)
    assert (code, printed["vertices"], printed["edges"], len(printed["notes"])) == (0, 3, 1, 2)
    assert "Note: Merged 1 duplicate" in err


def test_without_a_graph_the_choices_are_listed(cli):
    assert [line.split()[0] for line in cli("info")[1].splitlines()] == [*sample_names(), *catalog()]
    assert [line.split(":")[0] for line in cli("generate")[1].splitlines()] == list(FAMILIES)


@pytest.mark.parametrize("name", ["g.col", "g.csv", "g.json"])
def test_generate_writes_a_file_that_reads_back(cli, tmp_path, name):
    assert cli("generate", "gnp:40,0.04,3", "-o", name)[0] == 0
    written, generated = colorlab.read_graph(tmp_path / name), colorlab.generate("gnp:40,0.04,3")
    assert (list(written.labels), edge_set(written)) == (list(generated.labels), edge_set(generated))
    assert os.listdir(tmp_path) == [name]  # noqa: PTH208


@pytest.mark.slow
def test_commands_pipe_into_one_another():
    graph = subprocess.run([*COMMAND, "generate", "queen:5"], capture_output=True, check=True).stdout
    solved = subprocess.run([*COMMAND, "solve", "-", "--seed=1", "--json"], input=graph, capture_output=True)
    assert json.loads(solved.stdout)["n_colors"] == 5
    assert solved.stderr.splitlines() == [b"Read the file as DIMACS: 1 is joined to 2, 3, 4 and 9 more."]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("solve missing.col", "no file, sample, benchmark"),
        ("info " + "x" * 5000, "no file, sample, benchmark"),
        ("info .", "Cannot read"),
        ("solve petersen --base 0.5", "base must be"),
        ("solve petersen --base nan", "base must be"),
        ("solve petersen --base ten", "--base"),
        ("solve petersen --init best", "random2, greedy"),
        ("solve petersen --k 0", "k must be"),
        ("export petersen -o x.pdf", "end its name in .csv"),
        ("export petersen -o x --as pdf", "kind of export"),
        ("export petersen -o x.png --view parts", "view must be own"),
        ("export petersen -o x.png --iteration 9999", "ends at iteration 5,000"),
        ("export petersen -o x.csv --iteration 5", "Only a PNG"),
        ("export cycle:200001 -o x.gif", "too large to draw"),
        ("verify petersen missing.csv", "Cannot read"),
        ("generate queen:0", "from 1"),
        ("generate queen:3 -o nowhere/g.col", "Cannot write"),
        ("generate queen:3 --format png", "format"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_input_gets_one_message_and_exit_code_2(cli, arguments, message):
    code, out, err = cli(*arguments.split())
    assert (code, out, err.count("Error:")) == (2, "", 1)
    assert message in err


def test_a_busy_port_is_explained(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        code, _, err = cli("app", "--port", str(taken.getsockname()[1]))
    assert code == 2
    assert "Try another --port" in err


def test_labels_cannot_style_the_terminal(cli, tmp_path):
    (tmp_path / "g.csv").write_text("[red]x,[red]x\n\x1b[31my,\x1b[31my\n[red]x,z\n")
    assert r"[red]x, \x1b[31my" in cli("info", "g.csv")[2]


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
@pytest.mark.slow
def test_a_terminal_gets_a_progress_bar_and_ctrl_c_prints_the_best_so_far():
    screen, terminal = os.openpty()
    process = subprocess.Popen(
        [*COMMAND, "solve", "mycielski_6", "--seed=1", "--max-iterations", str(10**14), "--time-limit=100"],
        stdout=subprocess.PIPE,
        stderr=terminal,
        env={name: value for name, value in os.environ.items() if name != "CI"}
        | {"TERM": "xterm", "COLUMNS": "150"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # Background jobs ignore it.
    )
    os.close(terminal)
    shown = b""
    while b"6 colors so far" not in shown:
        shown += os.read(screen, 4096)
    process.send_signal(signal.SIGINT)
    out = process.communicate()[0].decode()
    os.close(screen)
    assert process.returncode == 130
    assert "6 colors" in out
    assert "Interrupted after" in out


@pytest.mark.parametrize("command", [["timetable"], ["channels"], ["solve", "--best"]])
def test_a_search_refuses_a_file_that_needs_a_run_before_it_starts(cli, command):
    code, out, err = cli(*command, "petersen", "-o", "out.gif")
    assert (code, out) == (2, "")
    assert "makes no single run" in err


def test_a_walk_on_the_edges_is_not_told_as_one_on_the_vertices(cli):
    assert "the line graph has a clique of 3 edges" in cli("solve", "petersen", "--problem", "edges")[1]
    assert "takes no --k" in cli("solve", "petersen", "--problem", "edges", "--best", "--k", "4")[2]


def test_a_console_that_lacks_chi_has_it_spelled_out(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    terminal.show("3 ≤ χ")
    assert console.buffer.getvalue().strip() == b"3 <= chi"
