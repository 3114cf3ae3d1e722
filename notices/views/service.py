"""Small routes that belong to no screen."""

from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices import work
from notices.access import Role, needs
from notices.t14.progress import STAGES


@needs(Role.NOBODY)
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return HttpResponse("ok\n", content_type="text/plain")


@require_safe
def progress(request: HttpRequest) -> HttpResponse:
    state = work.state_of(request.GET.get("token", ""))
    return JsonResponse({"stage": _(STAGES[state[0]]), "percent": state[1]} if state else {})
