"""A SAT solver cannot be asked to stop, so it works in a helper process that can be killed."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, wait

from colorlab.processes import ProcessPool
from colorlab.solver.best.sat import Askable, Verdict, take_turn


class SatError(Exception):
    """The helper process failed. The message is a sentence for the user."""


class SatHelper:
    """The helper process. It starts at the first question, and keeps the formula of the last."""

    def __init__(self) -> None:
        self._pool: ProcessPool | None = None
        self._question: Askable | None = None
        #: The processor time that the solver has had.
        self.seconds = 0.0

    def work_on(self, question: Askable, is_wanted: Callable[[], bool]) -> Verdict:
        """Give the question one more turn, which is cut short if the answer is no longer wanted."""
        self._pool = self._pool or ProcessPool(1)
        future = self._pool.submit(take_turn, None if self._question is question else question)
        self._question = question
        while not wait([future], 0.02).done:
            if not is_wanted():
                self.close()
                return None
        if (error := future.exception()) is not None:
            raise SatError(f"The SAT solver failed while trying {question.goal}: {_cause(error)}.")
        verdict, seconds = future.result()
        self.seconds += seconds
        return verdict

    def close(self) -> None:
        if self._pool is not None:
            self._pool.kill()
            self._pool = self._question = None


def _cause(error: BaseException) -> str:
    if isinstance(error, BrokenExecutor):
        return "its process died, perhaps for lack of memory"
    return "it ran out of memory" if isinstance(error, MemoryError) else repr(error)
