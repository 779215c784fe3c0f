"""What every search with a time limit has: its settings, its clock, and a way to be stopped."""

from collections.abc import Callable

from colorlab.errors import SettingsError
from colorlab.processes import checked_workers
from colorlab.solver.best.clock import Clock
from colorlab.solver.settings import draw_seed, search_settings

DEFAULT_SECONDS = 10.0


class TimedSearch:
    """Another thread may read a search, or stop it, while it runs."""

    def __init__(
        self, time_limit: float, seed: int | None, workers: int | None, compile_kernels: Callable[[], object]
    ) -> None:
        """The clock starts once the kernels are compiled."""
        self._settings = search_settings(draw_seed() if seed is None else seed, time_limit)
        if time_limit is None:
            raise SettingsError("This search needs a time limit.")
        n_threads = checked_workers(workers)
        compile_kernels()
        self._clock = Clock(float(time_limit), n_threads)

    @property
    def seconds(self) -> float:
        return self._clock.seconds

    def stop(self) -> None:
        self._clock.was_stopped = True
