"""Writing a file so that it is either whole or untouched."""

import secrets
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from colorlab.errors import ColorLabError


def write_atomically(path: Path, pieces: Iterable[bytes]) -> None:
    try:
        if path.exists() and not path.is_file():
            _write(path, pieces)  # A pipe or device must not be replaced, and a folder fails here.
            return
        target = path.resolve()
        draft = target.with_name(f".colorlab-{secrets.token_hex(4)}")
        try:
            _write(draft, pieces)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except OSError as error:
        raise ColorLabError(f"Cannot write {path}: {error.strerror}.") from None


def _write(path: Path, pieces: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(pieces)
