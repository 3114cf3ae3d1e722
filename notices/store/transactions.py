"""One writer at a time, and readers that see one state."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress

from django.db import connection, transaction

_WRITER_LOCK_ID = 0x543134
# SQLite's own waiting polls, and can starve a thread; this lock queues them.
_writer_in_process = threading.RLock()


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
