"""Pages for when something goes wrong."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _


def is_background(request: HttpRequest) -> bool:
    return "HX-Request" in request.headers


def problem(request: HttpRequest, status: int, title: str, message: str) -> HttpResponse:
    """A background request gets the bare message, which its page shows in place."""
    if is_background(request):
        return HttpResponse(message, status=status, content_type="text/plain; charset=utf-8")
    return render(request, "problem.html", {"title": title, "message": message}, status=status)


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    message = _(
        "The request could not be understood. If you reached this server under a new name, "
        "its administrator must set T14_URL to that address."
    )
    return problem(request, 400, _("Bad request"), message)


def forbidden(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return problem(request, 403, _("Not allowed"), _("This is not allowed. Ask an administrator."))


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    message = _(
        "There is nothing at this address. If it was deleted, Recent changes can bring it back."
    )
    return problem(request, 404, _("Not found"), message)


def server_error(request: HttpRequest) -> HttpResponse:
    message = _(
        "T14 Composer met a fault of its own, and this step was not carried out. "
        "The file t14.log in the data folder has the details."
    )
    return problem(request, 500, _("Something went wrong"), message)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = _(
        "The page is out of date, or cookies are blocked. Allow cookies, and open the page again."
    )
    return problem(request, 403, _("The form was not accepted"), message)


def locked_out(request: HttpRequest, *details: Any) -> HttpResponse:
    message = _("Too many wrong passwords. Wait 15 minutes, or ask an administrator for a new one.")
    return problem(request, 429, _("Locked for now"), message)
