"""The Python half of the live lattice: a Boltzmann machine on a grid, at the viewer's temperature."""

import numpy as np

from colorlab.drawing.palette import palette
from colorlab.graphs.graph import Graph
from colorlab.player.protocol import BaseFeed, Message, Request, count_in
from colorlab.solver.boltzmann_machine import BoltzmannMachine

WIDTH, HEIGHT = 56, 24
COLDEST, HOTTEST = 0.3, 3.0
_FRAMES = 10


def lattice() -> BoltzmannMachine:
    """With two colors and a unit of energy for each bad edge, it is the Ising antiferromagnet."""
    sites = np.arange(WIDTH * HEIGHT).reshape(HEIGHT, WIDTH)
    across, down = np.stack([sites[:, :-1], sites[:, 1:]], -1), np.stack([sites[:-1], sites[1:]], -1)
    grid = Graph.from_edges(range(sites.size), np.concatenate([across.reshape(-1, 2), down.reshape(-1, 2)]))
    return BoltzmannMachine(grid, 2, temperature=HOTTEST, seed=1)


class LatticeFeed(BaseFeed):
    figure = "lattice"

    def __init__(self) -> None:
        super().__init__("lattice")
        self._machine = lattice()

    def _answer(self, request: Request) -> Message:
        if isinstance(wanted := request.get("temperature"), int | float) and COLDEST <= wanted <= HOTTEST:
            self._machine.temperature = wanted
        return {
            "run": self.run_id,
            "request": count_in(request, "id"),
            "width": WIDTH,
            "height": HEIGHT,
            "range": [COLDEST, HOTTEST],
            "palette": palette(2),
            "frames": self._machine.sample(_FRAMES, every=WIDTH * HEIGHT),
        }
