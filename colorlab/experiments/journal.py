"""A sweep's CSV file: written as runs finish, and read back to resume."""

import csv
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import numpy as np
from filelock import FileLock, Timeout

from colorlab.errors import ColorLabError
from colorlab.experiments.batches import OUTCOME
from colorlab.experiments.results import COLUMNS, Results
from colorlab.files import write_atomically
from colorlab.graphs.formats.intake.spreadsheet import byte_order_mark, to_csv
from colorlab.graphs.graph import Longs

_ROWS_PER_PIECE = 50_000
_NEEDED = (*OUTCOME, "run", "sweep")
_FOREIGN = "is not a sweep's file as ColorLab writes it (UTF-8, with commas and its own header)"


class Journal:
    def __init__(self, file: BinaryIO, results: Results) -> None:
        self._file, self._results = file, results

    def append(self, numbers: Longs) -> None:
        piece = to_csv(self._results.rows(numbers)).encode()
        try:
            while piece:
                piece = piece[self._file.write(piece) :]
        except OSError as error:
            raise ColorLabError(f"Cannot write {self._file.name}: {error.strerror}.") from None


@contextmanager
def journal(path: Path, results: Results) -> Iterator[Journal]:
    """Fill `results` from the file if there is one, and keep others from writing to it meanwhile."""
    with _locked(path):
        if path.exists():
            _read(path, results)
        write_atomically(path, csv_of(results))  # Drops a last line that a kill cut short.
        with path.open("ab", buffering=0) as file:
            yield Journal(file, results)
        write_atomically(path, csv_of(results))  # In order, so that the file is the same from any executor.


def csv_of(results: Results) -> Iterator[bytes]:
    yield f"{byte_order_mark(results.plan.graphs)}{','.join(COLUMNS)}\n".encode()
    numbers = np.flatnonzero(results.done)
    for first in range(0, len(numbers), _ROWS_PER_PIECE):
        yield to_csv(results.rows(numbers[first : first + _ROWS_PER_PIECE])).encode()


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    if path.exists() and not path.is_file():
        raise ColorLabError(f"Cannot write {path}: a sweep needs an ordinary file.")
    if not path.parent.is_dir():
        raise ColorLabError(f"Cannot write {path}: there is no such folder.")
    lock_path = Path(f"{os.path.realpath(path)}.lock")
    lock = FileLock(lock_path, blocking=False)
    try:
        lock.acquire()
    except Timeout:
        raise ColorLabError(f"Another sweep is writing to {path}.") from None
    except OSError as error:
        raise ColorLabError(f"Cannot write {path}: {error.strerror}.") from None
    try:
        yield
    finally:
        lock.release()
        with suppress(OSError):
            lock_path.unlink()


def _read(path: Path, results: Results) -> None:
    try:
        content = path.read_bytes()
        whole_lines = content[: content.rfind(b"\n") + 1] or content
        rows = csv.reader(io.StringIO(whole_lines.decode("utf-8-sig"), newline=""))
        header = next(rows, None)
        if header is None:
            return
        if not set(_NEEDED) <= set(header) <= set(COLUMNS):
            raise _refusal(path, _FOREIGN)
        found: dict[int, list[int]] = {}
        for row in (row for row in rows if "".join(row).strip()):
            *outcome, number, sweep = (dict(zip(header, row, strict=True))[name] for name in _NEEDED)
            figures = [int(figure) for figure in outcome]
            if sweep != results.plan.id:
                raise _refusal(path, "was made with other settings, graphs or numbers of runs")
            is_in_range = 0 <= int(number) < results.plan.n_runs and all(0 <= x < 2**63 for x in figures)
            if not is_in_range or found.setdefault(int(number), figures) != figures:
                raise ValueError(number)
    except ColorLabError:
        raise
    except OSError as error:
        raise ColorLabError(f"Cannot read {path}: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise _refusal(path, _FOREIGN) from None
    except (ValueError, csv.Error):
        raise _refusal(path, f"is damaged at line {rows.line_num:,}") from None
    if found:
        results.add(np.array(list(found)), np.array(list(found.values())))


def _refusal(path: Path, fault: str) -> ColorLabError:
    return ColorLabError(
        f"{path} {fault}, so this sweep cannot resume it. It is untouched; name another file."
    )
