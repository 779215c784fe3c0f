"""A message for the player: JSON, with NumPy arrays carried as raw bytes after it."""

import json
from typing import Any

import numpy as np


def pack(message: dict[str, Any]) -> bytes:
    """A 4-byte length, the JSON, then the arrays. In the JSON, each array is a note of where it lies."""
    blocks: list[bytes] = []

    def place(array: np.ndarray[Any, Any]) -> dict[str, Any]:
        kind = {"i": "<i4", "f": "<f4"}[array.dtype.kind]
        offset = sum(map(len, blocks))
        blocks.append(array.astype(kind, copy=False).tobytes())
        return {"$array": kind, "offset": offset, "length": array.size}

    header = json.dumps(message, default=place, allow_nan=False, separators=(",", ":")).encode()
    header += b" " * (-len(header) % 4)
    return b"".join([len(header).to_bytes(4, "little"), header, *blocks])
