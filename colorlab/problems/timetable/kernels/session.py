"""What the kernels are told of the exams and their limits."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs

#: Numba checks a signed index for being negative, at every use.
Indices = NDArray[np.uint32]
Flags = NDArray[np.bool_]


class Session(NamedTuple):
    """Exams, and a fixed number of slots to place them in."""

    offsets: Longs
    neighbors: Indices
    #: For each entry of `neighbors`, the students who take both exams.
    shared: Ints
    sizes: Longs
    #: The seats in each slot.
    seats: Longs
    #: A row an exam and a column a slot.
    is_allowed: Flags
