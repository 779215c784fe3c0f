"""Long work in a thread of its own, which uses no Streamlit."""

import logging
import threading
from collections.abc import Callable, Iterator
from typing import Generic, Protocol, TypeVar

from colorlab.errors import ColorLabError
from colorlab.experiments.sweeping import Executor
from colorlab.problems.problem import Request, Searching

# A search takes every core, so a server's viewers take turns. Most are over in milliseconds.
_turns = threading.Semaphore(2)


class Work(Protocol):
    @property
    def n_runs(self) -> int: ...
    @property
    def n_done(self) -> int: ...
    def fill(self, executor: Executor) -> Iterator[int]: ...


Kind = TypeVar("Kind", bound=Work)


class Job(Generic[Kind]):
    """Prepares the work and fills it, in a thread. Once cancelled, it can go on from where it stopped."""

    def __init__(self, inputs: object, prepare: Callable[[], Kind]) -> None:
        self.inputs, self._prepare = inputs, prepare
        self.work: Kind | None = None
        self.error: str | None = None
        self.is_finished = False
        self.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def start(self) -> None:
        self._executor = Executor(in_background=True)
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def wait(self, seconds: float) -> None:
        self._thread.join(seconds)

    def cancel(self) -> None:
        self._executor.stop.set()

    def _run(self) -> None:
        try:
            self.work = self.work or self._prepare()
            for _ in self.work.fill(self._executor):
                if not threading.main_thread().is_alive():
                    return
            self.is_finished = self.work.n_done == self.work.n_runs
        except ColorLabError as error:
            self.error = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("An experiment failed.")
            self.error = f"The experiment failed with {error!r}. The server's log has the details."


class BestJob:
    """The search of a graph's problem, which goes on from an earlier result if there is one."""

    def __init__(self, request: Request, start_search: Callable[[Request], Searching]) -> None:
        self.request, self.result = request, request.earlier
        self.search: Searching | None = None
        self.error = ""
        self._is_cancelled = False
        self.thread = threading.Thread(target=self._run, args=(start_search,), daemon=True)
        self.thread.start()

    def cancel(self) -> None:
        self._is_cancelled = True

    def _run(self, start_search: Callable[[Request], Searching]) -> None:
        try:
            with _turns:
                if not self._is_cancelled:
                    self.search = start_search(self.request)
                    self.result = self.search.run(
                        lambda search: search.stop() if self._is_cancelled else None
                    )
        except ColorLabError as error:
            self.error = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("The search for the best coloring failed.")
            self.error = f"The search failed with {error!r}. The server's log has the details."
