"""Helper processes that leave Ctrl-C to their parent, and never outlive it."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

import loky
import psutil

from colorlab.errors import SettingsError
from colorlab.paths import SAFE_PATH

CORES: int = loky.cpu_count()
_MAX_WORKERS = 1024
_environment_lock = threading.Lock()

Value = TypeVar("Value")


def checked_workers(workers: int | None) -> int:
    """None stands for all the cores."""
    if workers is not None and not (type(workers) is int and 1 <= workers <= _MAX_WORKERS):
        raise SettingsError(f"workers must be a whole number from 1 to {_MAX_WORKERS:,}, not {workers!r}.")
    return workers or CORES


class ProcessPool:
    """Unlike the standard library's workers, loky's do not run the main script again, and can be killed."""

    def __init__(self, size: int, *, low_priority: bool = False) -> None:
        with _safe_path():
            self._pool = loky.ProcessPoolExecutor(
                size, initializer=_serve, initargs=(os.getpid(), low_priority), env=SAFE_PATH
            )

    def submit(self, function: Callable[..., Value], *arguments: Any) -> Future[Value]:
        """If a helper has died, the future holds a `BrokenExecutor`."""
        # A helper that starts now inherits the mask, so Ctrl-C cannot reach it while it is importing.
        set_mask = getattr(signal, "pthread_sigmask", None)
        before = set_mask and set_mask(signal.SIG_BLOCK, [signal.SIGINT])
        future: Future[Value] = Future()
        try:
            with _safe_path():
                future = self._pool.submit(function, *arguments)
        except BrokenExecutor as error:
            future.set_exception(error)
        finally:
            if set_mask:
                set_mask(signal.SIG_SETMASK, before)
        return future

    def kill(self) -> None:
        self._pool.shutdown(kill_workers=True)


@contextmanager
def _safe_path() -> Iterator[None]:
    """For the resource trackers that loky starts beside its workers. They take no environment but ours."""
    with _environment_lock:
        before = {name: os.environ[name] for name in SAFE_PATH if name in os.environ}
        os.environ.update(SAFE_PATH)
        try:
            yield
        finally:
            for name in SAFE_PATH:
                del os.environ[name]
            os.environ.update(before)


def _serve(parent_id: int, low_priority: bool) -> None:
    if low_priority:
        with suppress(psutil.AccessDenied):
            psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 15))
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with, args=(parent_id,), daemon=True).start()


def _end_with(parent_id: int) -> None:
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(parent_id)
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.5)
    os._exit(1)
