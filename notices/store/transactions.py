"""One writer at a time, and readers that see one state."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any

from django.db import connection, transaction
from django.db.backends.signals import connection_created
from django.dispatch import receiver

_WRITER_LOCK_ID = 0x543134
# SQLite's own waiting polls, and can starve a thread; this lock queues them.
_writer_in_process = threading.RLock()
_LARGEST_LOG_BYTES = 16_000_000  # journal_size_limit, to which SQLite cuts the log back


class NotAllowed(Exception):
    """A change cannot be made as things stand. The message names the cause and the remedy."""


@contextmanager
def writing() -> Iterator[None]:
    """A notice's findings depend on other notices, so all writes are made in turn."""
    is_sqlite = connection.vendor == "sqlite"
    with _sqlite_turn() if is_sqlite else nullcontext(), transaction.atomic():
        if not is_sqlite:
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_WRITER_LOCK_ID])
        yield


@contextmanager
def _sqlite_turn() -> Iterator[None]:
    """Only the writer gets a large cache: every thread's connection would keep its own."""
    with _writer_in_process:
        connection.ensure_connection()
        database = connection.connection
        with connection.wrap_database_errors:
            [(usual,)] = database.execute("PRAGMA cache_size")
            database.execute("PRAGMA cache_size=-64000")
        try:
            yield
        finally:
            with suppress(sqlite3.Error):  # a failed write may have closed the connection
                database.execute(f"PRAGMA cache_size={usual}")
        if has_wal_reset_bug(sqlite3.sqlite_version_info) and not connection.in_atomic_block:
            with suppress(sqlite3.Error, OSError):  # all is stored; the next write tries again
                checkpoint_alone(database)


def has_wal_reset_bug(version: tuple[int, int, int]) -> bool:
    """A checkpoint that races another connection's write can corrupt the database there.

    See https://sqlite.org/wal.html#walresetbug. Logins and other processes write without our
    turn, and SQLite's own checkpoints run after the commit has given up the write lock.
    """
    has_backport = (3, 44, 6) <= version < (3, 45, 0) or (3, 50, 7) <= version < (3, 51, 0)
    return version < (3, 51, 3) and not has_backport


@receiver(connection_created)
def _stop_racing_checkpoints(connection: Any, **details: Any) -> None:
    if connection.vendor == "sqlite" and has_wal_reset_bug(sqlite3.sqlite_version_info):
        connection.connection.execute("PRAGMA wal_autocheckpoint=0")


def checkpoint_alone(database: sqlite3.Connection) -> None:
    """Moves a long log into the database, while a second connection keeps all writers out."""
    [(path,)] = database.execute("SELECT file FROM pragma_database_list WHERE name = 'main'")
    if not path or Path(f"{path}-wal").stat().st_size <= _LARGEST_LOG_BYTES:
        return
    with closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as guard:
        guard.execute("BEGIN IMMEDIATE")
        database.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()


@contextmanager
def snapshot() -> Iterator[None]:
    """All queries inside see the same state, and no writer has to wait."""
    if connection.in_atomic_block or getattr(connection.connection, "in_transaction", False):
        yield
    elif connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            connection.connection.rollback()
    else:
        with transaction.atomic():
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
