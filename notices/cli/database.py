"""Starting Django for the commands that need the database."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import Error, connections

from notices.folders import CannotRun
from notices.t14 import i18n
from notices.t14.i18n import gettext as _


@contextmanager
def database() -> Iterator[None]:
    """Up to date, and with its failures put in plain words."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "notices.settings")
    try:
        django.setup()
    except ImproperlyConfigured as error:
        if "psycopg" in str(error):
            raise CannotRun(
                _('PostgreSQL needs an extra. Run: pip install ".[postgres]"')
            ) from None
        raise CannotRun(str(error)) from None
    from notices.store import upgrade
    from notices.store.failures import known_failure
    from notices.store.transactions import NotAllowed

    try:
        with i18n.speaking(i18n.language()):  # Django has only now started
            upgrade.migrate()
            yield
    except NotAllowed as refusal:
        raise CannotRun(str(refusal)) from None
    except Error as error:
        otherwise = _(
            "The database could not be used, and nothing was stored (%(cause)s). "
            "Check the data folder and DATABASE_URL, then try again."
        ) % {"cause": " ".join(str(error).split())}
        raise CannotRun(known_failure(error) or otherwise) from None
    finally:
        if not any(connection.in_atomic_block for connection in connections.all()):
            connections.close_all()
