"""Keeping a long-running server small."""

import ctypes
import platform
import sys

_M_ARENA_MAX = -8


def share_heap_between_threads() -> None:
    """glibc gives each thread a heap, and each would stay as large as its largest import."""
    # Elsewhere libc_ver() searches the interpreter's own file, which Windows may refuse to open.
    if sys.platform == "linux" and platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
