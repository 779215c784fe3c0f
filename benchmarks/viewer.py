"""A viewer without a browser: it speaks Streamlit's protocol, and asks for moves as the player does."""

import json
import time
from typing import Any, Self

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

_PATIENCE_SECONDS = 60


class Viewer:
    def __init__(self, address: str, page: str, query: str) -> None:
        self._socket = connect(f"{address.replace('http', 'ws')}/_stcore/stream", proxy=None, max_size=None)
        self._page, self._query = page, query
        self.errors: list[str] = []
        #: The last element of each type, and each button by its label, with the fragment that drew it.
        self.seen: dict[str, tuple[Any, str]] = {}
        self._timers: dict[str, float] = {}
        self.rerun()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._socket.close()

    @property
    def reply(self) -> dict[str, Any]:
        """The JSON part of the player's last message."""
        data = self.seen["bidi_component"][0].bytes
        return dict(json.loads(data[4 : 4 + int.from_bytes(data[:4], "little")]))

    def ask(self, request: dict[str, Any]) -> float:
        """Returns the seconds until the reply."""
        began = time.perf_counter()
        component, fragment = self.seen["bidi_component"]
        self.rerun(fragment, id=component.id, json_value=json.dumps({"request": request}))
        return time.perf_counter() - began

    def idle(self, seconds: float) -> None:
        """Do nothing but rerun the fragments that ask for it, as a browser does."""
        began = time.perf_counter()
        last = dict.fromkeys(self._timers, began)
        while (now := time.perf_counter()) < began + seconds:
            for fragment in last:
                if now - last[fragment] >= self._timers[fragment]:
                    last[fragment] = now
                    self.rerun(fragment)
            time.sleep(0.05)

    def rerun(self, fragment: str = "", **widget: Any) -> None:
        message = BackMsg()
        state = message.rerun_script
        state.page_name, state.query_string, state.fragment_id = self._page, self._query, fragment
        if widget:
            state.widget_states.widgets.add(**widget)
        self._socket.send(message.SerializeToString())
        while True:
            answer = ForwardMsg.FromString(bytes(self._socket.recv(_PATIENCE_SECONDS, decode=False)))
            if answer.HasField("auto_rerun"):
                self._timers[answer.auto_rerun.fragment_id] = answer.auto_rerun.interval
            if kind := answer.delta.new_element.WhichOneof("type"):
                element = getattr(answer.delta.new_element, kind)
                self.seen[element.label if kind == "button" else kind] = element, answer.delta.fragment_id
                self.errors += [element.message] if kind == "exception" else []
            if (
                answer.HasField("script_finished")
                and answer.script_finished != answer.FINISHED_EARLY_FOR_RERUN
            ):
                return
