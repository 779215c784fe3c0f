from tests.jupyter_lab import CELLS, jupyter_lab, use_players


def test_two_players_in_jupyter_lab(browser, tmp_path):
    with jupyter_lab(tmp_path, CELLS.values()) as address:
        use_players(browser, address, tmp_path)
