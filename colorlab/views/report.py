"""A reproduction of the paper as files: a CSV for each part, and one page that needs no network."""

from collections.abc import Iterator
from dataclasses import asdict

import pandas as pd
from plotly.offline import get_plotlyjs

from colorlab.experiments.journal import csv_of
from colorlab.experiments.paper.findings import GRADING, agreement, findings
from colorlab.experiments.paper.parts import CREDIT, FULL, PARTS, title_of
from colorlab.experiments.paper.reproduction import Reproduction
from colorlab.graphs.formats.intake.spreadsheet import byte_order_mark, to_csv
from colorlab.phrases import counted
from colorlab.views.charts.paper import paper_figure, side_by_side
from colorlab.views.exports.templates import templates

REPORT_NAME = "report.html"


def table_csv(table: pd.DataFrame) -> bytes:
    rounded = table.round(6).astype(object)
    text = to_csv([list(table.columns), *rounded.where(rounded.notna(), None).to_numpy().tolist()])
    return (byte_order_mark([text]) + text).encode()


def caveats(reproduction: Reproduction) -> list[str]:
    effort, notes = reproduction.effort, []
    if reproduction.quick:
        notes.append(
            f"Quick mode makes {effort.balanced_runs} runs a cell on {effort.instances} balanced graphs of "
            f"each kind, and {effort.dimacs_runs} on the DIMACS graphs of up to {effort.dimacs_vertices} "
            f"vertices. The paper made {FULL.balanced_runs} and {FULL.dimacs_runs}, so our k_best is often "
            "higher, and our hits fewer."
        )
    if any(PARTS[name].graphs.startswith("balanced") for name in reproduction.parts):
        notes.append(
            "The paper’s balanced graphs are not published. Ours are drawn the same way and bear the same "
            "names, so they compare with its values in distribution only, not row by row."
        )
    if missing := reproduction.missing:
        notes.append(
            f"Left out for want of their files, {counted(len(missing), 'DIMACS graph')}: "
            f"{', '.join(missing)}. {next(iter(missing.values()))}"
        )
    return notes


def explanation(name: str) -> str:
    if name.startswith("table"):
        return "Our value, then the paper’s in brackets. Iterations are the mean over the hits."
    if PARTS[name].is_curves:
        return (
            "" if len(PARTS[name].configurations) == 1 else "Means over the runs, with 95% confidence bands."
        )
    stars = "* p < 0.05, ** p < 0.01, *** p < 0.001. " if name == "figure-2" else ""
    crosses = "The crosses follow from the paper’s tables, which list every base for random2 alone."
    return "" if name == "figure-3" else stars + crosses


def report_page(reproduction: Reproduction) -> bytes:
    sections = []
    for name, data in reproduction.data.items():
        if name.startswith("table"):
            body = side_by_side(data).reset_index().to_html(index=False, border=0)
        else:
            figure = paper_figure(name, data).update_layout(template="plotly_white")
            body = figure.to_html(
                full_html=False, include_plotlyjs=False, div_id=f"{name}-plot", config={"displaylogo": False}
            )
        sections.append(
            {"name": name, "title": title_of(name), "explanation": explanation(name), "body": body}
        )
    page = (
        templates()
        .get_template("report.html")
        .render(
            title="The paper, reproduced",
            credit=CREDIT,
            runs=counted(reproduction.n_runs, "run"),
            caveats=caveats(reproduction),
            agreement=agreement(reproduction.data),
            findings=[asdict(finding) for finding in findings(reproduction.data)],
            grading=GRADING,
            sections=sections,
            plotly=get_plotlyjs() if any(name.startswith("figure") for name in reproduction.data) else "",
        )
    )
    return page.encode(errors="xmlcharrefreplace")


def report_files(reproduction: Reproduction) -> Iterator[tuple[str, bytes]]:
    yield REPORT_NAME, report_page(reproduction)
    for name, data in reproduction.data.items():
        yield f"{name}.csv", table_csv(data)
    if reproduction.results.n_done:
        yield "runs.csv", b"".join(csv_of(reproduction.results))
