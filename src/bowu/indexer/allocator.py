"""Keeping glibc from holding memory that is free. With another C library these do nothing."""

import ctypes
import sys
from contextlib import suppress

_M_ARENA_MAX = -8


def trim() -> None:
    _call("malloc_trim", 0)


def share_heaps() -> None:
    """By default threads get up to eight heaps a core, and each stays as large as it ever was."""
    _call("mallopt", _M_ARENA_MAX, 1)


def _call(name: str, *arguments: int) -> None:
    if sys.platform == "linux":
        with suppress(AttributeError):
            getattr(ctypes.CDLL(None), name)(*arguments)
