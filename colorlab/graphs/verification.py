"""Checking anyone's coloring or channel plan. It shares no code with the solver."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Protocol

import numpy as np

from colorlab.errors import ColoringError
from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_text
from colorlab.graphs.subjects.edges import Edge
from colorlab.phrases import Printable, counted, excerpt, first_few


class HasColoring(Protocol):
    @property
    def coloring(self) -> Mapping[Any, Any]: ...


@dataclass(frozen=True)
class Verdict:
    """What `verify` found.

    Attributes:
        n_colors: how many different colors the coloring uses.
        bad_edges: the edges whose ends have one color, each as a pair of labels.
    """

    n_colors: int
    bad_edges: tuple[tuple[Hashable, Hashable], ...]

    @property
    def proper(self) -> bool:
        """Whether no edge has one color at both ends."""
        return not self.bad_edges

    @property
    def summary(self) -> str:
        """The verdict in a sentence."""
        colors = counted(self.n_colors, "color")
        if self.proper:
            return f"The coloring is proper, with {colors}."
        joint, noun = (
            (" with ", "bad pair") if isinstance(self.bad_edges[0][0], Edge) else (" – ", "bad edge")
        )
        edges = [joint.join(map(label_text, edge)) for edge in self.bad_edges]
        faults = f"{counted(len(edges), noun)}: {first_few(edges)}"
        return Printable(f"The coloring, with {colors}, has {faults}.")


@dataclass(frozen=True)
class PlanVerdict(Verdict):
    """The verdict on a channel plan. `n_colors` is its band; a transmitter too near itself is a bad edge."""

    #: The transmitters with fewer channels than they need.
    underserved: tuple[Hashable, ...]

    @property
    def proper(self) -> bool:
        """Whether every separation is kept and every demand is met."""
        return not self.bad_edges and not self.underserved

    @property
    def summary(self) -> str:
        """The verdict in a sentence or two."""
        band = f"a band of {counted(self.n_colors, 'channel')}"
        if self.proper:
            return f"The plan is valid, in {band}."
        pairs = [f"{label_text(u)} – {'itself' if u == v else label_text(v)}" for u, v in self.bad_edges]
        short = [label_text(label) for label in self.underserved]
        faults = [f"breaks {counted(len(pairs), 'separation')} ({first_few(pairs)})"] * bool(pairs)
        faults += [
            f"gives too few channels to {counted(len(short), 'transmitter')} ({first_few(short)})"
        ] * bool(short)
        return Printable(f"The plan, in {band}, {', and '.join(faults)}.")


def verify(
    graph: GraphLike,
    coloring: Mapping[Any, Any] | Iterable[Any] | HasColoring,
    *,
    demands: bool | None = None,
) -> Verdict:
    """Check a coloring or a channel plan, with code that the solver does not use.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        coloring: a result of `solve` or `best`, a mapping from each vertex to its color, or a list of
            colors in the order of the graph's `labels`. A color may be any value. A result of
            `assign_channels`, or a list of channels for each vertex, is checked as a plan, against the
            graph's separations. So is anything on a graph that is posed for channels. A timetable is
            checked for clashes, and not for its seats.
        demands: whether a plan must meet the graph's demands. By default it must, unless it is a result
            that was asked for one channel each.

    Returns:
        A `Verdict`, with the number of colors or the band, and the bad edges.

    Raises:
        ColoringError: the coloring leaves out a vertex, names one that the graph lacks, or has a channel
            that is no whole number. Or the graph is posed for communities, where nothing is right or wrong.

    >>> import colorlab
    >>> colorlab.verify(colorlab.generate("cycle:3"), ["red", "blue", "red"]).summary
    'The coloring, with 2 colors, has 1 bad edge: 1 – 3.'
    """
    graph = as_graph(graph)
    if hasattr(coloring, "_posed"):
        graph = coloring._posed(graph)
    labels = graph.labels
    numbers: dict[Hashable, int] = {}
    rule, is_result = conflict_rule(graph), hasattr(coloring, "summary")
    if rule == "different":
        raise ColoringError("No grouping into communities is right or wrong, so there is nothing to verify.")
    plan = getattr(coloring, "channels", None) if is_result else None
    given = _in_vertex_order(getattr(coloring, "coloring", coloring) if plan is None else plan, labels)
    if rule == "near" or (given and all(isinstance(each, list) for each in given)):
        meets_demands = getattr(coloring, "with_demands", not is_result) if demands is None else demands
        return _verify_plan(graph, list(map(_channels_of, labels, given)), meets_demands)
    if blank := [label for label, color in zip(labels, given, strict=True) if _is_no_color(color)]:
        raise ColoringError(f"The coloring gives no color to {first_few(blank)}.")
    colors = np.array([numbers.setdefault(color, len(numbers)) for color in given], dtype=np.int64)
    edges = graph.edges()
    bad = edges[colors[edges[:, 0]] == colors[edges[:, 1]]]
    return Verdict(len(numbers), tuple((labels[u], labels[v]) for u, v in bad.tolist()))


def _verify_plan(graph: Graph, plan: list[list[int]], meets_demands: bool) -> PlanVerdict:
    def or_ones(amounts: Ints | None, size: int) -> list[int]:
        return [1] * size if amounts is None else amounts.tolist()

    labels, n = graph.labels, graph.n_vertices
    bad = [
        (labels[u], labels[v])
        for (u, v), separation in zip(
            graph.edges().tolist(), or_ones(graph.separations, graph.n_edges), strict=True
        )
        if any(
            bisect_right(plan[v], each - separation) < bisect_left(plan[v], each + separation)
            for each in plan[u]
        )
    ]
    for label, own, separation in zip(labels, plan, or_ones(graph.own_separations, n), strict=True):
        if any(higher - lower < separation for lower, higher in pairwise(own)):
            bad.append((label, label))
    needs = or_ones(graph.demands if meets_demands else None, n)
    underserved = tuple(
        label for label, own, need in zip(labels, plan, needs, strict=True) if len(own) < need
    )
    used = [channel for own in plan for channel in own]
    return PlanVerdict(max(used) - min(used) + 1 if used else 0, tuple(bad), underserved)


def _channels_of(label: Hashable, given: object) -> list[int]:
    """A transmitter's channels, in ascending order."""
    channels = (
        list(given) if isinstance(given, list | tuple | set | frozenset | range | np.ndarray) else [given]
    )
    for channel in channels:
        if (
            not re.fullmatch(r"[0-9]{1,15}([.][0-9]*)?([eE][+]?[0-9]{1,2})?", str(channel))
            or float(str(channel)) % 1
        ):
            raise ColoringError(
                f"{excerpt(label_text(label))} has the channel {excerpt(channel)}, which is no whole number."
            )
    return sorted(int(float(str(channel))) for channel in channels)


def _is_no_color(color: object) -> bool:
    """Whether a value cannot be a color. NaN differs from itself, so it would make every edge look good."""
    return not isinstance(color, Hashable) or (isinstance(color, float | np.floating) and np.isnan(color))


def _in_vertex_order(coloring: Any, labels: Sequence[Hashable]) -> list[Hashable]:
    if hasattr(coloring, "items"):  # A pandas Series goes by its index, like a dict.
        return _by_label(coloring if isinstance(coloring, Mapping) else dict(coloring.items()), labels)
    if isinstance(coloring, str | bytes | set | frozenset) or not isinstance(coloring, Iterable):
        raise ColoringError(
            "Expected a result, a dict from vertex to color, or a list of colors, "
            f"not {type(coloring).__name__}. Use colorlab.read_coloring to open a file."
        )
    colors = list(coloring)
    if len(colors) != len(labels):
        raise ColoringError(
            f"The list has {counted(len(colors), 'color')}, "
            f"but the graph has {counted(len(labels), 'vertex')}."
        )
    return colors


def _by_label(coloring: Mapping[Hashable, Hashable], labels: Sequence[Hashable]) -> list[Hashable]:
    faults = []
    if missing := [label for label in labels if label not in coloring]:
        faults.append(f"leaves out {counted(len(missing), 'vertex')} ({first_few(missing)})")
    known = set(labels)
    if unknown := [label for label in coloring if label not in known]:
        faults.append(f"has {counted(len(unknown), 'name')} that the graph lacks ({first_few(unknown)})")
    if faults:
        raise ColoringError(f"The coloring {', and '.join(faults)}.")
    return [coloring[label] for label in labels]
