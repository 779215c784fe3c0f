"""What a conflict is. The kernels count them as they go, and `verify` has a check of its own."""

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints


def is_bad(edges: Ints, colors: Ints) -> NDArray[np.bool_]:
    """For each row (u, v), whether both ends have one color. A vertex at −1 has none yet."""
    first, second = colors[edges[:, 0]], colors[edges[:, 1]]
    bad: NDArray[np.bool_] = (first == second) & (first >= 0)
    return bad


def bad_edges(edges: Ints, colors: Ints) -> Ints:
    return edges[is_bad(edges, colors)]
