"""Serves on this computer alone, until somebody there presses Quit."""

import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from pathlib import Path

from django.conf import settings

from notices.cli.serve import bound_socket, prepared_server
from notices.folders import CannotRun
from notices.t14 import tables

from . import instance

_HOST = "127.0.0.1"
# The same port each time where possible, as bookmarks and the browser's storage depend on it.
USUAL_PORTS = range(8014, 8024)
_SECONDS_FOR_LAST_PAGE = 1.5
_SECONDS_FOR_WORK_UNDER_WAY = 600


def serve_until_quit(folder: Path, open_browser: Callable[[str], None] | None) -> None:
    tables.verify_replacements()
    with free_socket() as listener:
        server, url = prepared_server(listener, _HOST)
        from . import quitting  # needs Django to have started

        settings.ROOT_URLCONF = "notices.desktop.urls"
        settings.TEMPLATES[0]["OPTIONS"]["context_processors"].append(  # type: ignore[index]
            "notices.desktop.quitting.context"
        )
        threading.Thread(target=server.run, daemon=True).start()
        instance.announce(folder, url, listener.getsockname()[1])
        if open_browser:
            in_this_language = copy_context().run
            threading.Thread(target=in_this_language, args=[open_browser, url], daemon=True).start()
        quitting.asked.wait()
        instance.withdraw(folder)
        time.sleep(_SECONDS_FOR_LAST_PAGE)
        server.task_dispatcher.shutdown(timeout=_SECONDS_FOR_WORK_UNDER_WAY)


def free_socket() -> socket.socket:
    for port in USUAL_PORTS:
        with suppress(CannotRun):
            return bound_socket(_HOST, port)
    return bound_socket(_HOST, 0)
