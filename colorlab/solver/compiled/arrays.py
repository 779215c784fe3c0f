"""Arrays laid out for the kernels' vector operations."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def aligned_zeros(n_rows: int, n_columns: int, kind: type[np.signedinteger]) -> NDArray[Any]:
    """A table that starts on a cache line."""
    padded = np.zeros(n_rows * n_columns + 64, dtype=kind)
    skip = -padded.ctypes.data % 64 // padded.itemsize
    return padded[skip : skip + n_rows * n_columns].reshape(n_rows, n_columns)
