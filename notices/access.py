"""Who may do what. Unless a view says otherwise, reading needs a reader and posting an editor."""

import ipaddress
from collections.abc import Callable
from enum import IntEnum
from functools import wraps
from typing import Any, TypeVar, cast

from django.conf import settings
from django.contrib.auth.models import Group, User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from .models import Assignment

View = TypeVar("View", bound=Callable[..., Any])
_EDITORS = "editors"
_PROXY_HEADERS = (
    "Forwarded",
    "Via",
    "X-Forwarded-For",
    "X-Forwarded-Host",
    "X-Forwarded-Proto",
    "X-Real-IP",
)


class Role(IntEnum):
    NOBODY = 0
    READER = 1
    EDITOR = 2
    ADMINISTRATOR = 3


ROLE_NAMES = {"reader": _("Reader"), "editor": _("Editor"), "administrator": _("Administrator")}


def needs(role: Role) -> Callable[[View], View]:
    """The role that a view needs, whatever the method."""

    def mark(view: View) -> View:
        view.needed_role = role  # type: ignore[attr-defined]
        return view

    return mark


def for_upkeep(view: View) -> View:
    """For an administrator, or for someone at this computer while there is no account."""

    @wraps(view)
    def guarded(request: HttpRequest, *arguments: Any, **named: Any) -> Any:
        if not may_keep_up(request):
            raise PermissionDenied
        return view(request, *arguments, **named)

    return needs(Role.EDITOR)(cast(View, guarded))


def may_keep_up(request: HttpRequest) -> bool:
    role = role_of(request)
    if request.user.is_authenticated:
        return role == Role.ADMINISTRATOR
    # No browser speaks HTTP/1.0, but nginx does when it is set up to add no header.
    return role == Role.EDITOR and request.META.get("SERVER_PROTOCOL") != "HTTP/1.0"


def takes_files(view: View) -> View:
    view.takes_files = True  # type: ignore[attr-defined]
    return view


def role_of(request: HttpRequest) -> Role:
    if "t14.role" not in request.META:
        if isinstance(user := request.user, User):
            role = role_of_account(user)
        else:
            role = Role.NOBODY if _is_shared(request) else Role.EDITOR
        request.META["t14.role"] = role
    return Role(request.META["t14.role"])


def role_of_account(user: User) -> Role:
    if user.is_superuser:
        return Role.ADMINISTRATOR
    return (
        Role.EDITOR if any(group.name == _EDITORS for group in user.groups.all()) else Role.READER
    )


def give_role(user: User, name: str) -> None:
    user.is_superuser = name == "administrator"
    user.save()
    user.groups.set([Group.objects.get_or_create(name=_EDITORS)[0]] if name == "editor" else [])


def user_name(request: HttpRequest) -> str:
    return request.user.get_username()


def client_address(request: HttpRequest) -> str | None:
    """Behind our own proxy, the last forwarded address is the one that the proxy saw."""
    forwarded = request.headers.get("X-Forwarded-For", "") if settings.IS_BEHIND_PROXY else ""
    try:
        return str(ipaddress.ip_address(forwarded.rpartition(",")[2].strip()))
    except ValueError:
        return request.META.get("REMOTE_ADDR") or None


def context(request: HttpRequest) -> dict[str, Any]:
    # An error page may be drawn before anyone is known, and must not need the database.
    role = request.META.get("t14.role", Role.NOBODY)
    return {
        "can_read": role >= Role.READER,
        "can_edit": role >= Role.EDITOR,
        "can_manage": role >= Role.ADMINISTRATOR,
        "can_keep_up": bool(role) and may_keep_up(request),
        "has_register": Assignment.objects.exists,
        "account": user_name(request) if role else "",
    }


def _is_shared(request: HttpRequest) -> bool:
    try:
        is_local = ipaddress.ip_address(request.META.get("REMOTE_ADDR", "")).is_loopback
    except ValueError:
        is_local = False
    is_proxied = has_proxy_headers(request)
    return bool(settings.IS_SHARED) or not is_local or is_proxied or User.objects.exists()


def has_proxy_headers(request: HttpRequest) -> bool:
    return any(name in request.headers for name in _PROXY_HEADERS)
