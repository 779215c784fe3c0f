"""The Compare and Experiments pages, and the paper's report."""

from urllib.parse import parse_qsl, urlsplit

import pandas as pd
from playwright.sync_api import expect

import colorlab
from colorlab.experiments.scanning import scan

QUEEN = colorlab.generate("queen:6")


def lane_texts(app):
    return app.settle().player.locator('.lane:visible [data-part="laneNow"]').all_inner_texts()


def expected_lane(iteration, **options):
    run = colorlab.Run(QUEEN, colorlab.Settings(**{"seed": 1} | options))
    run.advance(iteration)
    _, bad, _, palette, *_ = run.record(0).rows[0]
    stopped = " · stopped" if run.stop_reason else ""
    return f"Palette {palette} · {bad} bad{stopped}"


def opened_run(app):
    expect(app.page).to_have_title("Run · ColorLab")
    app.settle()
    return dict(parse_qsl(urlsplit(app.page.url).query))


def click_mark(app, selector, place):
    """Plotly lays a sheet over its marks, and wants to see the pointer arrive."""
    mark = app.page.locator(f".js-plotly-plot:visible {selector}").nth(place)
    mark.hover(force=True)
    expect(app.page.locator(".hovertext")).to_have_count(1)
    app.page.mouse.down()
    app.page.mouse.up()


def run_experiment(app):
    app.page.get_by_role("button", name="Run the experiment").click()


def test_a_race_keeps_its_runs_on_one_playhead(open_app):
    lanes = [{"base": 4, "max_iterations": 300}, {"init": "greedy"}, {"base": 20, "seed": 5}]
    query = "&".join(
        f"{lane}.{k}={v}" for lane, each in zip("abc", lanes, strict=True) for k, v in each.items()
    )
    app = open_app(f"/Compare?graph=queen:6&{query}").settle()
    for iteration in (9000, 120, 300):
        app.go_to(iteration)
        assert lane_texts(app) == [expected_lane(iteration, **each) for each in lanes]
    app.press("Play")
    app.wait_past(330)
    app.press("Pause")
    assert lane_texts(app) == [expected_lane(app.iteration, **each) for each in lanes]
    app.press("Run to end")
    expect(app.part("sentence")).to_contain_text("One race proves little")
    app.press("Last iteration")
    assert lane_texts(app) == [expected_lane(18_000, **each) for each in lanes]

    with app.changing_run():
        app.sidebar.get_by_text("Bases", exact=True).click()
    app.go_to(50)
    assert lane_texts(app) == [expected_lane(50, base=base) for base in (4, 10, 16, 20)]
    with app.changing_run():
        app.press("New seed")
    run = app.player.get_attribute("data-run")
    app.page.reload()
    expect(app.player).to_have_attribute("data-run", run)


def test_many_seeds_give_a_table_a_verdict_and_a_way_to_each_run(open_app):
    app = open_app("/Compare?graph=queen:6&view=seeds&seeds=30&a.base=2&b.base=20")
    expect(app.page.get_by_text("B beats A, by more than noise.")).to_be_visible()
    cell = colorlab.summarize(colorlab.sweep(QUEEN, base=20, runs=30)).iloc[0]
    row = app.page.get_by_role("row", name="B: base 20")
    expect(row).to_contain_text(f"{cell.hits} of 30")
    expect(row).to_contain_text(f"{cell.mean_iterations:,.0f} (")
    expect(app.page.get_by_role("row", name="A: base 2 ")).to_contain_text(" 0 of 30")
    expect(app.page.locator(".js-plotly-plot")).to_have_count(3)
    click_mark(app, ".scatterlayer .point", 0)
    assert opened_run(app)["base"] == "20"


def test_a_scan_takes_its_base_to_the_run_page(open_app):
    app = open_app("/Compare?graph=queen:6&view=scan&k=7&seed=3")
    found = scan(QUEEN, k=7, seed=3)
    expect(app.page.get_by_text(found.summary)).to_be_visible()
    expect(app.page.get_by_text("Share of runs solved")).to_be_visible()
    assert "view=scan" in app.page.url
    app.page.get_by_role("button", name=f"Run at base {found.base:,g}").click()
    link = opened_run(app)
    assert (link["graph"], link["base"], link["k"], link["seed"]) == ("queen:n=6", str(found.base), "7", "3")


def test_experiments_say_what_will_run_with_the_viewers_own_graph(open_app, tmp_path):
    colorlab.write_graph(QUEEN, tmp_path / "mine.col")
    app = open_app("/").settle()
    with app.changing_run():
        app.upload(tmp_path / "mine.col")
    app.page.get_by_role("link", name="Experiments").click()
    expect(app.page.get_by_role("row", name="mine.col The Run page")).to_be_visible()
    expect(app.page.get_by_text("9 graphs × 8 configurations × 20 seeds = 1,440 runs")).to_be_visible()
    app.sidebar.get_by_text("The Run page’s graph").click()
    expect(app.page.get_by_text("8 graphs × 8 configurations")).to_be_visible()


def test_a_cell_of_an_uploaded_graph_opens_its_best_run(open_app, tmp_path):
    path = tmp_path / "<b>mine.col"
    colorlab.write_graph(QUEEN, path)
    app = open_app("/Experiments?graphs=petersen&generators=&bases=4,20&inits=random2&runs=8")
    app.sidebar.get_by_text("Your own graphs").click()
    app.sidebar.locator("input[type=file]").set_input_files(path)
    expect(app.sidebar.get_by_text("mine.col")).to_be_visible()
    app.page.wait_for_timeout(500)
    run_experiment(app)
    with app.page.expect_download() as download:
        app.press("32 runs (CSV)")
    ours = colorlab.sweep(["petersen", path], base=[4, 20], runs=8)
    assert pd.read_csv(download.value.path())["iterations_to_best"].equals(ours["iterations_to_best"])
    expect(app.page.locator(".js-plotly-plot:visible .ytick").last).to_have_text("<b>mine.col")

    click_mark(app, ".bars .point", 3)
    best = ours.iloc[colorlab.summarize(ours)["best_run"][3]]
    link = opened_run(app)
    link.pop("own", None)  # The ticket by which Back finds the upload again.
    assert link == {"graph": "upload", "base": "20", "init": "random2", "seed": str(best.seed)}
    app.press("Run to end")
    expect(app.part("sentence")).to_contain_text(
        f"{best.n_colors} colors at iteration {best.iterations_to_best:,}"
    )
    app.page.get_by_role("link", name="Experiments").click()
    expect(app.page.get_by_text("32 runs (CSV)")).to_be_visible()


def test_a_long_sweep_shows_partial_results_and_can_be_cancelled(open_app):
    app = open_app("/Experiments?graphs=&generators=queen:14&bases=x&inits=greedy&runs=50000")
    run_experiment(app)
    expect(app.page.get_by_role("alert")).to_contain_text("base must be a finite number")
    app.enter("Bases", "4")
    app.page.wait_for_url(lambda url: "bases=4" in url)
    run_experiment(app)
    expect(app.page.locator(".js-plotly-plot:visible .bars .point")).to_have_count(1)
    app.enter("Bases", "5")
    expect(app.page.get_by_text("The sidebar has changed")).to_be_visible()
    app.press("Cancel")
    expect(app.page.get_by_text("Stopped at")).to_be_visible()
    app.press("Continue")
    app.press("Cancel")


def test_a_hard_graph_opens_at_three_colors(open_app):
    app = open_app("/Experiments?experiment=hardness&vertices=40&per_degree=1")
    run_experiment(app)
    expect(app.page.locator(".scatterlayer .point")).to_have_count(34)
    expect(app.page.get_by_text("4.42 to 4.7").first).to_be_visible()
    click_mark(app, ".scatterlayer .point", 33)
    link = opened_run(app)
    assert (link["graph"], link["k"]) == ("gnp:n=40,p=0.205128,seed=17", "3")


def test_the_papers_view_and_its_report_draw_without_a_network(open_app, tmp_path):
    app = open_app("/Experiments?experiment=paper&download=false")
    run_experiment(app)
    expect(app.page.get_by_text("Left out for want of their files")).to_be_visible()
    with app.page.expect_download() as download:
        app.press("Report (HTML)")
    expect(app.page.get_by_role("row", name="a larger base is faster")).to_contain_text("Borne out")
    download.value.save_as(tmp_path / "report.html")

    page = app.page.context.new_page()
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: requests.append(str(error)))
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator(".js-plotly-plot .cartesianlayer")).to_have_count(7)
    expect(page.locator("table.dataframe")).to_have_count(2)
    assert requests == [page.url]
