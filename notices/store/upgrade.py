"""Bringing a database up to this release, safely."""

import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils.translation import gettext as _

from notices.folders import CannotRun


def migrate() -> None:
    if _is_behind():
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)


def require_current() -> None:
    if _is_behind():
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
