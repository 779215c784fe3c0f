"""What all feeds have in common."""

import hashlib
import threading
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar

from colorlab.player.outcomes import Outcome
from colorlab.player.packing import pack
from colorlab.solver.settings import MAX_COUNT

SECONDS_PER_REPLY = 0.05
MAX_WINDOW = 65_536
_OPENING = {"id": 0, "start": 0, "length": 64, "scene": True}

Request = Mapping[str, Any]
Message = dict[str, Any]


class BaseFeed(ABC):
    """The messages' shapes are documented in `player/web/types.js`."""

    #: What the browser shows the messages in, by its name in `player/web/mount.js`.
    figure: ClassVar[str]

    def __init__(self, run_id: str) -> None:
        self.run_id = run_id
        self.lock = threading.Lock()  # Streamlit's reruns can overlap.
        self._last: tuple[Request, bytes] | None = None

    def reply(self, request: object) -> bytes:
        """A request for some other run, or none, gets this run's opening."""
        if not isinstance(request, Mapping) or request.get("run") != self.run_id:
            request = _OPENING
        with self.lock:
            if self._last is None or self._last[0] != request:
                self._last = (dict(request), self._packed(self._answer(request)))
            return self._last[1]

    def outcome_of(self, request: Request) -> Outcome | None:
        """What the host is to change, if anything. Call it once for each request, before `reply`."""
        return None

    def _change_in(self, request: Request) -> Request | None:
        change = request.get("change")
        return change if isinstance(change, Mapping) and request.get("run") == self.run_id else None

    def _packed(self, message: Message) -> bytes:
        return pack({"figure": self.figure, **message})

    def _forget_last_reply(self) -> None:
        with self.lock:
            self._last = None

    @abstractmethod
    def _answer(self, request: Request) -> Message: ...


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()[:16]


def count_in(request: Request, key: str) -> int:
    value = request.get(key)
    return min(max(value, 0), MAX_COUNT) if isinstance(value, int) else 0
