"""A message for the player: JSON, with NumPy arrays carried as raw bytes after it."""

import json
from typing import Any

import numpy as np


def pack(message: dict[str, Any]) -> bytes:
    """A 4-byte length, the JSON, then the arrays. In the JSON, each array is a note of where it lies."""
    blocks: list[bytes] = []

    def place(array: np.ndarray[Any, Any]) -> dict[str, Any]:
        kind = _kind_for(array)
        offset = sum(map(len, blocks))
        blocks.append(array.astype(kind, copy=False).tobytes())
        return {"$array": kind, "offset": offset, "length": array.size}

    header = json.dumps(message, default=place, allow_nan=False, separators=(",", ":")).encode()
    header += b" " * (-len(header) % 4)
    return b"".join([len(header).to_bytes(4, "little"), header, *blocks])


def _kind_for(array: np.ndarray[Any, Any]) -> str:
    """Whole numbers go in as few bytes as hold them: every reply has a coloring, and most colors need one."""
    if array.dtype.kind == "f":
        return "<f4"
    largest = max(int(array.max(initial=0)), -int(array.min(initial=0)))
    return "<i1" if largest < 2**7 else "<i2" if largest < 2**15 else "<i4"
