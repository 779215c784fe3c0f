"""Giving a closed tab's memory back to the system."""

import ctypes
import gc
import sys
import threading

# Tabs close in crowds at the end of a class, and one tidying does for them all.
_DELAY_SECONDS = 1
_is_due = threading.Lock()


def tidy_soon(_released: object) -> None:
    if _is_due.acquire(blocking=False):
        timer = threading.Timer(_DELAY_SECONDS, _tidy)
        timer.daemon = True
        timer.start()


def _tidy() -> None:
    _is_due.release()
    gc.collect()
    # Linux's usual allocator keeps what was freed unless it is asked.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
