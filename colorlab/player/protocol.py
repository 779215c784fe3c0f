"""What the feeds of the player and of the race have in common."""

import hashlib
import threading
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any

from colorlab.player.packing import pack
from colorlab.solver.settings import MAX_COUNT

SECONDS_PER_REPLY = 0.05
MAX_WINDOW = 65_536
_OPENING = {"id": 0, "start": 0, "length": 64, "scene": True}

Request = Mapping[str, Any]
Message = dict[str, Any]


class Replier(ABC):
    """The messages' shapes are documented in `player/web/types.js`."""

    def __init__(self, run_id: str) -> None:
        self.run_id = run_id
        self._lock = threading.Lock()  # Streamlit's reruns can overlap.
        self._last: tuple[Request, bytes] | None = None

    def reply(self, request: object) -> bytes:
        """A request for some other run, or none, gets this run's opening."""
        if not isinstance(request, Mapping) or request.get("run") != self.run_id:
            request = _OPENING
        with self._lock:
            if self._last is None or self._last[0] != request:
                self._last = (dict(request), pack(self._answer(request)))
            return self._last[1]

    def _forget_last_reply(self) -> None:
        with self._lock:
            self._last = None

    @abstractmethod
    def _answer(self, request: Request) -> Message: ...


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()[:16]


def count_in(request: Request, key: str) -> int:
    value = request.get(key)
    return min(max(value, 0), MAX_COUNT) if isinstance(value, int) else 0
