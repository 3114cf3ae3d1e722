"""Long work says how far it is; a terminal or a web request may be listening."""

import gc
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import chain, islice
from typing import TypeVar

from .i18n import gettext_noop

T = TypeVar("T")
Listener = Callable[[str, float], None]

STAGES = {
    "reading": gettext_noop("Reading"),
    "checking": gettext_noop("Checking"),
    "merging": gettext_noop("Merging"),
    "comparing": gettext_noop("Comparing"),
    "writing": gettext_noop("Writing"),
    "verifying": gettext_noop("Reading the file back"),
    "storing": gettext_noop("Storing"),
}

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def tell(stage: str, done: int, total: int) -> None:
    if listener := _listener.get():
        listener(stage, done / max(total, 1))


def batches(stage: str, things: Collection[T], size: int = 2000) -> Iterator[list[T]]:
    return _batches(stage, things, len(things), size)


def _batches(stage: str, things: Iterable[T], total: int, size: int) -> Iterator[list[T]]:
    remaining, done = iter(things), 0
    while batch := list(islice(remaining, size)):
        tell(stage, done, total)
        yield batch
        done += size


def track(stage: str, things: Collection[T]) -> Iterator[T]:
    return counted(stage, things, len(things))


def counted(stage: str, things: Iterable[T], total: int) -> Iterator[T]:
    return chain.from_iterable(_batches(stage, things, total, 2000))


@contextmanager
def without_cycle_collection() -> Iterator[None]:
    """Bulk work makes millions of objects and no cycles; scanning them only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
