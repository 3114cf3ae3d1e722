"""Rows in bulk. Building a model instance for each would take ten times as long."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, TypeVar

from django.core.management.color import no_style
from django.db import connection
from django.db.models import Model

T = TypeVar("T")
Row = Sequence[Any]
_PARAMETERS = 30_000  # SQLite takes 32 766 in one statement
_MANY_ROWS = 5000


def chunks(things: Iterable[T], size: int = 5000) -> Iterator[list[T]]:
    remaining = iter(things)
    while chunk := list(islice(remaining, size)):
        yield chunk


def insert(model: type[Model], columns: Sequence[str], rows: Iterable[Row]) -> None:
    table = f"{_quoted(model._meta.db_table)} ({', '.join(map(_quoted, columns))})"
    one_row = f"({','.join('?' * len(columns))})"
    # Many rows to a statement: between statements, other threads take the interpreter's lock.
    for chunk in chunks(rows, _PARAMETERS // len(columns)):
        with connection.cursor() as cursor, connection.wrap_database_errors:
            if connection.vendor == "sqlite":
                statement = f"INSERT INTO {table} VALUES {','.join([one_row] * len(chunk))}"
                connection.connection.execute(statement, list(chain.from_iterable(chunk)))
            else:
                with cursor.copy(f"COPY {table} FROM STDIN") as copy:
                    for row in chunk:
                        copy.write_row(row)


def update(model: type[Model], columns: Sequence[str], rows: Sequence[Row]) -> None:
    """Each row holds the columns' values, then its primary key."""
    assignments = ", ".join(f"{_quoted(column)} = %s" for column in columns)
    key = _quoted(str(model._meta.pk.column))
    if rows:
        with connection.cursor() as cursor:
            cursor.executemany(
                f"UPDATE {_quoted(model._meta.db_table)} SET {assignments} WHERE {key} = %s", rows
            )


def delete(model: type[Model], column: str, values: Collection[int]) -> None:
    """Without cascading: foreign keys are checked when the transaction ends."""
    for chunk in chunks(values):
        with connection.cursor() as cursor:
            cursor.execute(
                f"DELETE FROM {_quoted(model._meta.db_table)} "
                f"WHERE {_quoted(column)} IN ({','.join(['%s'] * len(chunk))})",
                chunk,
            )


def continue_numbering(models: list[type[Model]]) -> None:
    """After rows were inserted with their own numbers."""
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def refresh_statistics() -> None:
    """After a large change, so that PostgreSQL does not plan for the tables as they were."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE notices_listing, notices_notice, notices_storedfinding")


def refresh_statistics_of(model: type[Model], new_rows: int) -> None:
    """Likewise for one table, if enough of it is new."""
    if connection.vendor == "postgresql" and new_rows >= _MANY_ROWS:
        with connection.cursor() as cursor:
            cursor.execute(f"ANALYZE {_quoted(model._meta.db_table)}")


def _quoted(name: str) -> str:
    return connection.ops.quote_name(name)
