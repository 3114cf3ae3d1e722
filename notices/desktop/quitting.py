"""The Quit button, for someone at this computer. It needs no account: they started the program."""

import threading

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from notices.access import Role, has_proxy_headers, needs
from notices.views.errors import problem

asked = threading.Event()


def is_at_this_computer(request: HttpRequest) -> bool:
    is_local = request.META.get("REMOTE_ADDR") == "127.0.0.1"
    return is_local and not has_proxy_headers(request) and not settings.IS_BEHIND_PROXY


def context(request: HttpRequest) -> dict[str, bool]:
    return {"can_quit": is_at_this_computer(request)}


@needs(Role.NOBODY)
@require_POST
def quit_program(request: HttpRequest) -> HttpResponse:
    if not is_at_this_computer(request):
        message = _("Only someone at the computer where T14 Composer runs can quit it.")
        return problem(request, 403, _("Not allowed"), message)
    page = render(request, "stopped.html", {"can_read": False})
    asked.set()
    return page
