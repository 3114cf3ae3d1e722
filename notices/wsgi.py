"""For gunicorn and other servers that an office shares. Here a login is always needed."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connections

from .memory import share_heap_between_threads

share_heap_between_threads()
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "notices.settings")
application = get_wsgi_application()
settings.IS_SHARED = True


def _check_set_up() -> None:
    from .store import upgrade
    from .store.backup import automatic
    from .t14 import tables

    tables.verify_replacements()
    upgrade.require_current()
    automatic.start()
    connections.close_all()  # a worker must not inherit this connection


_check_set_up()
