"""Calling the user's code, and saying where it went wrong."""

import ctypes
import linecache
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from types import FrameType

from colorlab.errors import RuleError
from colorlab.solver.own_code import OwnCode


class BadAnswer(Exception):
    """What the function returned will not do. The message goes on from its name: "returned None"."""

    def __init__(self, message: str, last_frame: FrameType | None = None) -> None:
        super().__init__(message)
        #: A frame of the call, or of something that it called. After a return, a frame keeps its last line.
        self.last_frame = last_frame


class _Endless(BaseException):
    """What stops a call that takes too long. It is no Exception, which the user's loop might catch."""


@contextmanager
def blaming(code: OwnCode) -> Iterator[None]:
    """Whatever goes wrong inside becomes a RuleError with the user's line. Ctrl-C passes through."""
    try:
        with _patience(code.patience):
            yield
    except (Exception, SystemExit, _Endless) as error:
        cause = None if isinstance(error, BadAnswer | _Endless) else error
        raise RuleError(f"{code} {_fault(code, error)}. {_place(code, error)}".strip()) from cause


def place_in(file: str, lines: list[str], first_line: int, number: int) -> str:
    """A line's place and text, such as `Line 7 of rules.py: return vertex`."""
    text = (
        lines[number - first_line]
        if 0 <= number - first_line < len(lines)
        else linecache.getline(file, number)
    )
    # A notebook's cell is a file with a number for its name.
    name = PurePath(file).name
    where = f" of {name}" if name.endswith(".py") and not name[:-3].isdigit() else ""
    return f"Line {number}{where}{': ' if text.strip() else '.'}{text.strip()}"


def _fault(code: OwnCode, error: BaseException) -> str:
    if isinstance(error, BadAnswer):
        return str(error)
    if isinstance(error, _Endless):
        return f"was stopped after {code.patience:g} seconds without an answer"
    return f"raised {type(error).__name__}: {error}".rstrip(": .")


def _place(code: OwnCode, error: BaseException) -> str:
    if not code.file:
        return ""
    numbers = [number for frame, number in traceback.walk_tb(error.__traceback__) if _is_in(code, frame)]
    if isinstance(error, BadAnswer):
        frames = traceback.walk_stack(error.last_frame) if error.last_frame else ()
        numbers = [
            number
            for frame, number in frames
            if frame.f_code.co_firstlineno == code.first_line and _is_in(code, frame)
        ]
        returns = [
            at for at, line in enumerate(code.lines, code.first_line) if line.strip().startswith("return")
        ]
        numbers = numbers or (returns if len(returns) == 1 else [])
    lines, first = (code.plugin_text.splitlines(), 1) if code.plugin_text else (code.lines, code.first_line)
    return place_in(code.file, lines, first, numbers[-1] if numbers else code.first_line)


def _is_in(code: OwnCode, frame: FrameType) -> bool:
    """Whether the frame is in the function's file. Pickling may have changed its name from `code.file`."""
    return code.code is not None and frame.f_code.co_filename == code.code.co_filename


@contextmanager
def _patience(seconds: float | None) -> Iterator[None]:
    """Raise `_Endless` in this thread if it is still here after so long. No signal reaches a thread."""
    if seconds is None:
        yield
        return
    thread, is_inside = ctypes.c_ulong(threading.get_ident()), threading.Lock()

    def interrupt() -> None:
        if is_inside.acquire(blocking=False):
            ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(_Endless))

    timer = threading.Timer(seconds, interrupt)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        if not is_inside.acquire(blocking=False):
            timer.join()  # So that the exception is raised here, if it has not been yet.
