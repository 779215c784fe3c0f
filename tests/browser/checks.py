import colorlab


def assert_figures_match(app, graph, **options):
    run = colorlab.Run(graph, colorlab.Settings(**{"seed": 1} | options))
    run.advance(app.iteration - 1)
    step = next(run.steps())
    shown = [app.number(name) for name in ("badVertices", "maxColor", "energy")]
    assert (app.iteration, shown) == (step.iteration, [step.bad_vertices, step.max_color, step.energy])
    assert app.part("best").inner_text() == (
        f"{run.fewest_colors} colors" if run.fewest_colors else "none yet"
    )
