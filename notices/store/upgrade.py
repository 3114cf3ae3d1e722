"""Bringing a database up to this release, safely."""

import sqlite3
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Max, Q
from django.utils.translation import gettext as _

from notices.folders import CannotRun
from notices.models import Submission

from . import register, relations, rows
from .transactions import writing

COPIES_KEPT = 3


def migrate() -> None:
    if _is_behind():
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    replay_older_registers()  # also where an upgrade was cut short


def require_current() -> None:
    if _is_behind() or _with_older_register():
        raise CannotRun(_("The database is not ready for this release. Run: t14 migrate"))


def applied_migrations() -> list[str]:
    applied = MigrationExecutor(connection).loader.applied_migrations
    return sorted(name for app, name in applied if app == "notices")


def before_migrating(plan: list[Any] | None = None, **kwargs: Any) -> None:
    """Runs for `manage.py migrate` too."""
    executor = _executor()
    path = Path(connection.settings_dict["NAME"])
    if (
        plan
        and connection.vendor == "sqlite"
        and executor.loader.applied_migrations
        and path.is_file()
    ):
        copy = path.with_stem(f"{path.stem}-before-upgrade-{datetime.now():%Y%m%d-%H%M%S}")
        try:
            with closing(sqlite3.connect(copy)) as target:
                connection.connection.backup(target)
        except sqlite3.Error as error:
            copy.unlink(missing_ok=True)
            raise CannotRun(
                _(
                    "The database could not be copied before its upgrade (%(cause)s). "
                    "Free some space."
                )
                % {"cause": error}
            ) from None
        name = f"{path.stem}-before-upgrade-{'[0-9]' * 8}-{'[0-9]' * 6}{path.suffix}"
        older = sorted(set(path.parent.glob(name)) - {copy}, reverse=True)
        for surplus in older[COPIES_KEPT - 1 :]:
            with suppress(OSError):
                surplus.unlink()


def after_migrating(**kwargs: Any) -> None:
    """Runs for `manage.py migrate` too."""
    if not _is_behind():
        replay_older_registers()


def replay_older_registers() -> None:
    """1.0.0 kept no order within a day. That in which the files were made comes nearest."""
    if not _with_older_register():
        return
    with writing():
        for administration in _with_older_register():
            sent = Submission.objects.filter(t_adm=administration, sent_on__isnull=False)
            made_at = Max("files__made_at", filter=Q(files__is_sent=True))
            in_order = sent.annotate(made_at=made_at).order_by("made_at", "pk")
            numbered = enumerate(in_order.values_list("pk", flat=True), register.next_sent_order())
            rows.update(Submission, ["sent_order"], list(numbered))
            register.replay(administration)
            relations.refresh(administration)


def _with_older_register() -> list[str]:
    """The administrations whose sent submissions have not been given their order."""
    sent = Submission.objects.filter(sent_on__isnull=False).values("t_adm")
    unordered = sent.annotate(last=Max("sent_order")).filter(last=0)
    return list(unordered.values_list("t_adm", flat=True))


def _is_behind() -> bool:
    executor = _executor()
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def _executor() -> MigrationExecutor:
    executor = MigrationExecutor(connection)
    unknown = set(executor.loader.applied_migrations) - set(executor.loader.disk_migrations)
    if any(app == "notices" for app, _name in unknown):
        raise CannotRun(
            _(
                "The database was written by a newer release of T14 Composer, and has not been "
                "touched. Install that release or a later one."
            )
        )
    return executor
