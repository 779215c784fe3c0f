"""The two ways in which functions here are compiled."""

import hashlib
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])

_IMPORT = re.compile(rb"^from (colorlab[\w.]+) import", re.MULTILINE)
# Callers hand in every array, so reference counting (_nrt) would only slow the inner loops.
_OPTIONS: dict[str, Any] = {"nogil": True, "error_model": "numpy", "_nrt": False}


def kernel(function: Function) -> Function:
    """Compile an entry point, and cache it on disk if that can be done."""
    # Numba notices edits only to the function's own file. The name keys the cache to the helpers' too.
    function.__qualname__ += f"_{_version_of(function.__module__)}"
    try:
        return cast(Function, numba.njit(cache=True, **_OPTIONS)(function))
    except RuntimeError:  # No folder can be written, so each process compiles for itself.
        return cast(Function, numba.njit(**_OPTIONS)(function))


def inlined(function: Function) -> Function:
    """Compile a helper into the kernels that call it."""
    options = _OPTIONS | {"forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(**options)(function))


@cache
def _version_of(module: str) -> str:
    """A digest of the module's source, and of the solver's modules that it imports, however indirectly."""
    source = Path(sys.modules[module].__file__ or "").read_bytes()
    imported = (name.decode() for name in _IMPORT.findall(source))
    versions = "".join(_version_of(name) for name in imported if not name.startswith("colorlab.graphs"))
    return hashlib.sha256(source + versions.encode()).hexdigest()[:8]
