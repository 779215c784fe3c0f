"""Benchmark graphs by name. Downloads come from a server on loopback, and nowhere else."""

import hashlib
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import pooch
import pytest

import colorlab
from colorlab.graphs.catalog import catalog, catalog_graph, catalog_name
from colorlab.graphs.formats.writing import format_graph
from tests.helpers import REFERENCE, needs_reference, reference_rows

CONTENT = format_graph(colorlab.generate("queen:5"), "dimacs")


@pytest.fixture
def mirror(monkeypatch, tmp_path):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.requests += 1
            self.send_response(server.status)
            self.end_headers()
            self.wfile.write(server.content)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.status, server.content = 0, 200, CONTENT
        server.url = f"http://127.0.0.1:{server.server_port}/queen5_5.col"
        entry = replace(catalog()["queen5_5"], url=server.url, sha256=hashlib.sha256(CONTENT).hexdigest())
        monkeypatch.setitem(catalog(), "queen5_5", entry)
        monkeypatch.setattr(pooch, "os_cache", lambda _: tmp_path / "cache")
        monkeypatch.delenv("COLORLAB_GRAPHS", raising=False)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def test_a_graph_is_downloaded_once_and_again_if_its_copy_is_damaged(mirror, tmp_path):
    graphs = [colorlab.load_graph("queen5_5") for _ in range(2)]
    assert ([(graph.n_edges, graph.chi) for graph in graphs], mirror.requests) == ([(160, 5)] * 2, 1)
    (tmp_path / "cache/queen5_5.col").write_text("p edge 1 0")
    assert (colorlab.load_graph("queen5_5").n_edges, mirror.requests) == (160, 2)


def test_a_wrong_download_is_not_kept(mirror, tmp_path):
    mirror.content = b"p edge 1 0"
    with pytest.raises(colorlab.GraphError, match="wrong checksum"):
        colorlab.load_graph("queen5_5")
    assert list((tmp_path / "cache").iterdir()) == []


@pytest.mark.parametrize("is_up", [True, False])
def test_offline_the_message_says_what_to_fetch_and_where_to_put_it(mirror, is_up, cli, tmp_path):
    mirror.status = 404
    if not is_up:
        mirror.shutdown()
        mirror.server_close()
    code, _, err = cli("info", "queen5_5")
    assert code == 2
    assert f"Fetch {mirror.url} and put it, as queen5_5.col, in {tmp_path / 'cache'}" in err


def test_the_users_folder_comes_first(mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("COLORLAB_GRAPHS", str(tmp_path))
    (tmp_path / "Queen5_5.col").write_bytes(b"c from another mirror\n" + CONTENT)
    assert (colorlab.load_graph("QUEEN5_5").n_edges, mirror.requests) == (160, 0)
    (tmp_path / "Queen5_5.col").write_bytes(CONTENT[:-8])
    with pytest.raises(colorlab.GraphError, match="159 edges, but queen5_5 has 25 and 160"):
        colorlab.load_graph("queen5_5")


def test_a_name_with_capitals_is_found(mirror, tmp_path, monkeypatch):
    monkeypatch.setitem(catalog(), "ash331GPIA", catalog()["queen5_5"])
    monkeypatch.setenv("COLORLAB_GRAPHS", str(tmp_path))
    (tmp_path / "ash331GPIA.col").write_bytes(CONTENT)
    assert (catalog_graph(catalog_name("ASH331gpia")).name, mirror.requests) == ("ash331GPIA", 0)


@needs_reference
def test_the_catalog_describes_the_published_files(monkeypatch):
    paths = [*REFERENCE.glob("dimacs/*.col"), *REFERENCE.glob("hard/*.col")]
    assert len(paths) == 72
    for path in paths:
        assert catalog()[path.stem].sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    rows = reference_rows("dimacs/catalog.csv") + reference_rows("hard/catalog.csv")
    best_known = {row["graph"]: int(row["best_known"]) for row in rows}
    assert {name: entry.best_known for name, entry in catalog().items()} == best_known
    monkeypatch.setenv("COLORLAB_GRAPHS", str(REFERENCE / "dimacs"))
    assert colorlab.load_graph("dsjc250.5").chi_statement == "χ ≤ 28"
