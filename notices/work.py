"""How far a long request is, for the page that waits for it.

With PostgreSQL the question may reach another worker, so the answer stands in the busy
connection's name, which others can see even in the middle of a transaction.
"""

import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.db import Error, connection

from .t14 import progress

COOKIE = "t14_work"
_INTERVAL_SECONDS = 0.3
_in_this_process: dict[str, str] = {}


@contextmanager
def reported(token: str) -> Iterator[None]:
    started = last = time.monotonic()

    def publish(stage: str, share: float) -> None:
        nonlocal last
        if time.monotonic() - last > _INTERVAL_SECONDS and re.fullmatch("[0-9a-f]{16}", token):
            last = time.monotonic()
            _publish(token, f"{stage} {min(round(share * 100), 100)}")

    try:
        with progress.listening(publish):
            yield
    finally:
        if last != started:
            with suppress(Error):
                _publish(token, "")


def state_of(token: str) -> tuple[str, int] | None:
    """The stage, and the percentage of it that is done."""
    text = _in_this_process.get(token, "")
    if connection.vendor == "postgresql" and token.isalnum():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT application_name FROM pg_stat_activity WHERE application_name LIKE %s",
                [f"t14 {token} %"],
            )
            text = next((name.split(" ", 2)[2] for (name,) in cursor.fetchall()), "")
    stage, _space, percent = text.partition(" ")
    return (stage, int(percent)) if stage else None


def _publish(token: str, text: str) -> None:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            name = f"t14 {token} {text}" if text else ""
            cursor.execute("SELECT set_config('application_name', %s, false)", [name])
    elif text:
        _in_this_process[token] = text
    else:
        _in_this_process.pop(token, None)
