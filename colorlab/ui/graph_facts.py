"""The body of the Graph page."""

import streamlit as st

from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted, first_few
from colorlab.problems import problem_of
from colorlab.solver.bounds import quick_clique
from colorlab.solver.run import Run
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.ui.best_menu import known_best
from colorlab.ui.showing import show_chart, show_text
from colorlab.ui.warm_up import warm_up
from colorlab.views.charts.degrees import degree_histogram


def graph_facts(graph: Graph) -> None:
    show_text(title_of(graph), "heading")
    say = problem_of(graph).words.say
    figures = {
        say("Vertices"): f"{graph.n_vertices:,}",
        say("Edges"): f"{graph.n_edges:,}",
        "Mean degree": f"{graph.mean_degree:,.2f}",
        "Density": f"{100 * graph.density:.3g}%",
        say("Isolated vertices"): f"{graph.n_isolated:,}",
    }
    with st.container(horizontal=True):
        for label, value in figures.items():
            # A long label is cut off in a box that shares the row equally.
            st.metric(label, value, border=True, width="content" if len(label) > 18 else "stretch")

    if variant_of(graph).is_coloring:
        _show_bounds(graph)
    st.subheader("Degrees", anchor=False)
    show_chart(degree_histogram(graph).update_yaxes(title=say("Vertices")), "degrees")


def _show_bounds(graph: Graph) -> None:
    say = problem_of(graph).words.say
    st.subheader(say("How many colors?"), anchor=False)
    warm_up()
    if clique := [graph.labels[vertex] for vertex in quick_clique(graph)]:
        reason = say(f"the graph has a clique of {counted(len(clique), 'vertex')}")
        show_text(f"At least {len(clique)}: {reason} ({first_few(clique, 20)}).")
    greedy = Run(graph, Settings(init="greedy")).fewest_colors
    show_text(f"At most {greedy}: the greedy initializer uses that many.")
    if best := known_best(graph):
        show_text(best.summary)
    if graph.chi_statement:
        proviso = "" if graph.pins is None else ", without the pins"
        show_text(f"Known beforehand{proviso}: {say(graph.chi_statement)}. The walk is not told.")
