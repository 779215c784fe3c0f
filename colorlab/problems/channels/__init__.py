"""Channels for transmitters, far enough apart and in a band as narrow as can be."""

from colorlab.graphs.subjects.channels import Channels, as_channels
from colorlab.problems.channels.listing import plan_csv, plan_table
from colorlab.problems.problem import FileKind, Problem
from colorlab.problems.words import Words

PROBLEM = Problem(
    title="Assign channels",
    words=Words(
        vertex=("transmitter", "transmitters"),
        color=("channel", "channels"),
        coloring=("plan", "plans"),
        proper_coloring=("valid plan", "valid plans"),
        phrases={"proper": "valid", "recolor": "retune"},
        curves=("Bad transmitters", "Channels in the band", "Energy (separation lacking)"),
        is_ordered=True,
        is_coloring=False,
    ),
    subject=Channels,
    pose=as_channels,
    can_pose=lambda graph: graph.pins is None and not (graph.separations is None and graph.demands is None),
    table=plan_table,
    files={"csv": FileKind("Channel plan as CSV", ".csv", plan_csv)},
)
