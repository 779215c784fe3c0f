"""The Learn page's lessons. Whatever one says will happen, `tests/test_lessons.py` shows happening."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from colorlab.graphs.graph import Graph
from colorlab.graphs.loading import built_in_graph
from colorlab.problems import USUAL, pose
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.views.recipes import LANES, settings_as_link


@dataclass(frozen=True)
class Lesson:
    title: str
    text: str
    question: str
    choices: tuple[str, ...]
    #: The place of the right choice.
    answer: int
    reason: str
    #: The run, or the two to four that race, as a graph and what each changes in the settings.
    graph: str
    runs: tuple[dict[str, Any], ...] = field(default=({},))
    figure: Literal["run", "painter", "lattice"] = "run"
    #: The debugger's tab to open at.
    tab: str = ""
    #: For a lesson about the base: the number of colors at which to offer a scan of all bases.
    scan_at: int | None = None
    #: For a lesson that asks several problems of its graph: the name of each, by the title of its button.
    problems: Mapping[str, str] = field(default_factory=dict)
    #: The one on show.
    problem: str | None = None

    def asking(self, title: str) -> "Lesson":
        """The lesson with one of its problems on show, at the base that is usual for it."""
        lesson = replace(self, problem=self.problems[title])
        return replace(lesson, runs=({"base": variant_of(lesson.posed_graph).usual_base},))

    @property
    def posed_graph(self) -> Graph:
        return pose(built_in_graph(self.graph), self.problem or USUAL)

    @property
    def configurations(self) -> list[Settings]:
        return [Settings(seed=1, **changes) for changes in self.runs]

    @property
    def link(self) -> tuple[str, dict[str, str]]:
        """The page that has this very run, and its parameters."""
        is_race, parameters = len(self.runs) > 1, {"graph": self.graph}
        parameters |= {"problem": self.problem} if self.problem else {}
        for lane, settings in zip(LANES, self.configurations, strict=False):
            parameters |= settings_as_link(settings, lane if is_race else "")
        return "Compare" if is_race else "", parameters

    @property
    def scan_link(self) -> tuple[str, dict[str, str]]:
        return "Compare", {"graph": self.graph, "k": str(self.scan_at), "view": "scan"}


#: The graphs to color by hand.
PUZZLES = ("us_states", "exam_timetable")

LESSONS = {
    "purpose": Lesson(
        "What a coloring is for",
        "Draw a dot for each thing, and a line between two that must be kept apart: states with a border, or "
        "exams with a student in common. A **proper coloring** gives the ends of every line different "
        "colors. The colors are inks, or time slots. The fewest that will do is the **chromatic number**, "
        "χ.",
        "Try the map yourself. How few colors will do?",
        ("3", "4", "5"),
        1,
        "Four. Nevada's five neighbors form a ring, and a ring of five needs three colors. Nevada touches "
        "them all.",
        "us_states",
        figure="painter",
    ),
    "ising": Lesson(
        "From a magnet to a coloring",
        "In the **Ising model** each atom points up or down. In this one, neighbors want to differ, and "
        "each pair that agrees costs a unit of **energy**. Atoms redraw their direction at random, and "
        "favor low energy the more, the lower the **temperature**. Call the directions colors, and zero "
        "energy is a proper coloring.",
        "Slide to cold. What do the bad edges do?",
        ("They stay scattered", "They shrink to a few walls", "They all vanish at once"),
        1,
        "Checkerboard patches grow. Bad edges are left as walls where two patches disagree, and go only "
        "slowly.",
        "grid:12,12",
        ({"rule": "boltzmann", "k": 2, "base": 8},),
        figure="lattice",
    ),
    "choose": Lesson(
        "One step of ChooseColor",
        "Petford and Welsh's walk is the magnet's with one change: only **bad** vertices redraw, so a proper "
        "coloring, once found, stays put. The vertex counts each color among its neighbors, and each "
        "neighbor makes its color **b** times less likely. Press **Next line** to follow a draw at base 4.",
        "Say there are three colors, and the neighbors are blue, blue and orange. How likely is green?",
        ("33%", "76%", "100%"),
        1,
        "The weights are 1/16, 1/4 and 1, so green has 16 parts in 21. Worse colors stay possible, on "
        "purpose.",
        "us_states",
        ({"base": 4, "k": 4},),
        tab="step",
    ),
    "temperature": Lesson(
        "Too hot, too cold, just right",
        "The base is a temperature in disguise, and a larger base is colder. At base 1 every color is as "
        "likely as any other. At base 1,000,000 a vertex all but always takes a best color. This graph was "
        "built around a hidden 3-coloring, and three walks race to find one.",
        "Which gets to three colors?",
        ("Base 1.5", "Base 4", "Base 1,000,000"),
        1,
        "Base 4. The hot walk undoes its own work. The cold one gets near, but never takes the step uphill "
        "that would lead on. **Scan every base** shows the whole transition: no run succeeds while it is "
        "hot, nearly all do near base 3 or 4, and fewer again as it freezes.",
        "balanced_hard",
        ({"base": 1.5}, {"base": 4}, {"base": 1e6}),
        scan_at=3,
    ),
    "phases": Lesson(
        "The two phases",
        "Nobody tells the walk how many colors it needs. In **Phase I** it starts with two, and always has "
        "one new color on offer, until no edge is bad. In **Phase II** it saves that coloring, removes a "
        "color, mends the damage, and does so again. Watch the middle curve.",
        "The map needs four colors. How many does Phase I end with?",
        ("Four", "Five or six", "Seven or more"),
        2,
        "Eight in this run, and about ten in most: a new color is always safe, so it is often drawn. Phase "
        "II sheds the extra ones fast, and spends nearly all its time failing at three.",
        "us_states",
        ({"max_iterations": 3000},),
    ),
    "greedy": Lesson(
        "A greedy start can mislead",
        "**Greedy** coloring takes the vertices in turn, and gives each the first color that fits. It is "
        "quick and always proper. This **crown** has two rows, and every edge runs between them, so two "
        "colors are enough. But its vertices are listed in facing pairs, which share no edge.",
        "Greedy starts with eight colors. How far down does the walk get from there?",
        ("It stays at eight", "To three", "To two"),
        2,
        "To two. Greedy gave each pair one color, which then fitted no later vertex, but Phase II is not "
        "bound by that order. DSatur, which takes the most constrained vertex next, starts at two.",
        "crown",
        ({"init": "greedy"}, {"init": "dsatur"}),
    ),
    "parallel": Lesson(
        "Why everyone moving at once fails",
        "To save time, let bad vertices redraw together, each blind to what the others are about to do. In "
        "A, all of them move in every round. In B, each joins a round with probability 0.6. Both have 300 "
        "rounds to color this board with five colors.",
        "Which finds a proper coloring?",
        ("A, where all move", "B, where some wait", "Both"),
        1,
        "Only B. In A they all see the same rare color, rush to it, and clash there, like two people who "
        "keep stepping aside the same way.",
        "queen_5",
        tuple(
            {"rule": "parallel", "participation": q, "k": 5, "base": 20, "max_iterations": 300}
            for q in (1, 0.6)
        ),
    ),
    "proof": Lesson(
        "What a heuristic cannot prove",
        "Random graphs with about 4.5 neighbors a vertex are **hard**: three colors are barely enough, or "
        "barely not. Run this one to its end. The walk has four colors early on, and then fails at three "
        "for nearly 40,000 iterations.",
        "So does the graph need four colors?",
        ("Yes", "Almost surely", "The run cannot say"),
        2,
        "It cannot say, and in fact three are enough: open the run, and try base 4 or **Find the best "
        "coloring**. A coloring proves that χ is at most so much. That it is no less takes a clique, or an "
        "exhaustive search.",
        "gnp:n=80,p=0.055,seed=6",
        ({"base": 20},),
    ),
    "energies": Lesson(
        "The same walk, other energies",
        "The walk only needs to be told which edges are bad. Here are radio masts in three towns. For "
        "**colors**, an edge is bad if its ends are alike. For **channels**, it is bad if they are too "
        "close, and costs what it lacks. For **communities**, it is bad if they differ, so that neighbors "
        "attract.",
        "The masts need six colors, or ten channels. How many communities does the walk find?",
        ("One", "Three", "Six"),
        1,
        "Three, the towns, here and in most runs. One group would have no cut edge at all, and the walk "
        "would get there in the end. But it stops once the cut has settled.",
        "radio_channels",
        problems={"Colors": USUAL, "Channels": "channels", "Communities": "communities"},
    ),
}
