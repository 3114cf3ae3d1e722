"""t14 serve."""

import errno
import gc
import ipaddress
import socket
import sys
import threading
import webbrowser
from argparse import Namespace
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http.request import split_domain_port
from waitress.server import create_server

from notices.folders import CannotRun
from notices.memory import share_heap_between_threads
from notices.t14.i18n import gettext as _

from .database import database
from .terminal import FINE


def serve(options: Namespace) -> int:
    with bound_socket(options.host, options.port) as listener:
        server, url = prepared_server(listener, options.host)
        print(_("T14 Composer is running at %(url)s") % {"url": url})
        print(_("Its data is in %(folder)s") % {"folder": settings.DATA_DIR})
        print(_("Keep this window open. Press Ctrl+C to stop."), flush=True)
        if not options.no_browser:
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        server.run()
    return FINE


def prepared_server(listener: socket.socket, host: str) -> tuple[Any, str]:
    """A server that is ready to run, and its address."""
    share_heap_between_threads()
    address, port = listener.getsockname()[:2]
    listens_on = ipaddress.ip_address(address)
    with database():
        from notices.store.backup import automatic

        _require_account_if_shared(is_local=listens_on.is_loopback)
        automatic.start()
    host = name_for_browsers(host, address)
    settings.ALLOWED_HOSTS += [
        host,
        *([] if listens_on.is_loopback else _names_of_this_machine()),
    ]
    server = create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=24,
        connection_limit=400,
        channel_timeout=900,
        max_request_body_size=2 * settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
        # They are not trusted, but their presence tells us that a proxy is in front.
        clear_untrusted_proxy_headers=False,
    )
    threading.Thread(target=_warm_up, daemon=True).start()
    return server, f"http://{host}:{port}/"


def name_for_browsers(host: str, address: str) -> str:
    """Django refuses a name with an underscore or an accent, so an address stands in for it."""
    listens_everywhere = ipaddress.ip_address(address).is_unspecified
    name = socket.gethostname() if listens_everywhere else host
    if not _is_valid_host(name):
        name = _address_on_network(address) if listens_everywhere else address
    return _bracketed(name)


def _bracketed(name: str) -> str:
    return f"[{name}]" if ":" in name else name


def _is_valid_host(name: str) -> bool:
    domain, _port = split_domain_port(_bracketed(name))
    return bool(domain)


def _address_on_network(listens_on: str) -> str:
    import psutil

    family = socket.AF_INET6 if ":" in listens_on else socket.AF_INET
    for entries in psutil.net_if_addrs().values():
        for entry in entries:
            if entry.family == family:
                address = ipaddress.ip_address(entry.address)
                if not address.is_loopback and not address.is_link_local:
                    return entry.address
    return "localhost"


def bound_socket(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host or "0.0.0.0", port, type=socket.SOCK_STREAM)
        family, *_details, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        listener = socket.socket(family)
        try:
            if sys.platform == "win32":  # or another program could bind the same port
                listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
            else:
                listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            listener.bind(address)
            listener.listen()  # until then, two programs that start at once can both hold the port
        except OSError:
            listener.close()
            raise
        return listener
    except (OSError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            message = _(
                "Port %(port)s is already in use. T14 Composer may be running: try "
                "http://%(host)s:%(port)s/ in your browser, or choose another port with --port."
            )
        else:
            message = _(
                "Cannot listen on %(host)s, port %(port)s (%(cause)s). Check --host and --port."
            )
        raise CannotRun(message % {"host": host, "port": port, "cause": error}) from None


def _require_account_if_shared(*, is_local: bool) -> None:
    from django.contrib.auth.models import User

    settings.IS_SHARED = settings.IS_SHARED or not is_local
    if settings.IS_SHARED and not User.objects.filter(is_active=True).exists():
        raise CannotRun(
            _(
                "Other computers may connect only with a login. "
                "Make an account first: t14 adduser NAME"
            )
        )


def _names_of_this_machine() -> list[str]:
    import psutil

    addresses = [entry for entries in psutil.net_if_addrs().values() for entry in entries]
    return [
        socket.gethostname(),
        socket.getfqdn(),
        *(entry.address for entry in addresses if entry.family == socket.AF_INET),
        *(f"[{e.address.partition('%')[0]}]" for e in addresses if e.family == socket.AF_INET6),
    ]


def _warm_up() -> None:
    """Load now what the first page and the first coordinate would wait for."""
    from django.urls import reverse

    import notices.t14.geo.outlines  # noqa: F401

    reverse("home")
    gc.freeze()
