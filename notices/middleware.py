import logging
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse
from django.utils.cache import add_never_cache_headers, patch_vary_headers
from django.utils.translation import gettext as _

from . import access, languages, work
from .access import Role
from .store.failures import failure_in_words
from .store.transactions import NotAllowed
from .t14 import i18n, limits
from .views.errors import is_background, problem

_LARGEST_FORM = 10_000_000
logger = logging.getLogger(__name__)


class _Middleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response


class LanguageMiddleware(_Middleware):
    def __call__(self, request: HttpRequest) -> HttpResponse:
        with i18n.speaking(languages.asked_for(request)):
            response = self.get_response(request)
        patch_vary_headers(response, ["Accept-Language", "Cookie"])
        return response


class AccessMiddleware(_Middleware):
    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        if "Cache-Control" not in response:
            add_never_cache_headers(response)  # Back must not show a draft as it once was
        return response

    def process_view(self, request: HttpRequest, view: Any, *arguments: Any) -> HttpResponse | None:
        usual = Role.READER if request.method in ("GET", "HEAD") else Role.EDITOR
        needed = getattr(view, "needed_role", usual)
        if needed > Role.NOBODY and (role := access.role_of(request)) < needed:
            if role > Role.NOBODY:
                message = _("Your account may not do this. Ask an administrator for another role.")
                return problem(request, 403, _("Not allowed"), message)
            if is_background(request):
                message = _("You are logged out. Log in again in another tab, then come back here.")
                return problem(request, 401, _("Log in"), message)
            return redirect_to_login(request.get_full_path() if request.method == "GET" else "/")
        largest = (
            settings.DATA_UPLOAD_MAX_MEMORY_SIZE if hasattr(view, "takes_files") else _LARGEST_FORM
        )
        if (size := request.headers.get("Content-Length", "")).isdecimal() and int(size) > largest:
            return problem(request, 413, _("Too large"), _("That is too much at once. Split it."))
        return None


class WorkMiddleware(_Middleware):
    """Reports the progress of long work, and puts its failures in plain words."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with work.reported(request.COOKIES.get(work.COOKIE, "")):
            return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, NotAllowed | limits.Refusal):
            return problem(request, 409, _("That cannot be done"), str(error))
        if isinstance(error, DatabaseError):
            logger.exception("The database failed for %s", request.path)
            return problem(request, 503, _("Nothing was stored"), failure_in_words(error))
        return None
