"""The switch. It is a plain link, so it also works where a form would be refused."""

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.access import Role, needs
from notices.t14 import i18n

from .errors import is_background


@needs(Role.NOBODY)
@require_safe
def choose(request: HttpRequest, code: str) -> HttpResponse:
    if code not in i18n.languages():
        raise Http404
    with i18n.speaking(code):
        response = _answer(request)
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME,
        code,
        max_age=settings.LANGUAGE_COOKIE_AGE,
        secure=settings.SESSION_COOKIE_SECURE,
        samesite="Lax",
    )
    return response


def _answer(request: HttpRequest) -> HttpResponse:
    if is_background(request):
        note = _(
            "The next page will be in the language that you chose. This one stays as it is, so "
            "that nothing you entered is lost."
        )
        return HttpResponse(note, content_type="text/plain; charset=utf-8")
    if "next" not in request.GET:  # the answer to a post has no address to return to
        note = _("The language is changed. What you entered is still in the other tab.")
        messages.info(request, note)
        return redirect("home")
    page = request.GET["next"]
    is_ours = page.startswith("/") and url_has_allowed_host_and_scheme(page, allowed_hosts=None)
    return HttpResponseRedirect(page) if is_ours else redirect("home")
