"""The manual's pages, and their pictures and examples."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from notices.access import Role, needs, role_of
from notices.help import library
from notices.help.pages import all_pages
from notices.languages import described
from notices.t14 import i18n

from .common import attachment


@require_safe
def page(request: HttpRequest, name: str = library.CONTENTS) -> HttpResponse:
    pages = all_pages(i18n.language())
    if name not in pages:
        raise Http404
    context = {
        "pages": pages.values(),
        "shown": pages[name],
        "direction": described(pages[name].language).direction,
    }
    return render(request, "help/page.html", context)


@needs(Role.NOBODY)
def about_languages(request: HttpRequest) -> HttpResponse:
    """The switch links to it, also before a login."""
    role_of(request)  # for the masthead of someone who is logged in
    return page(request, "languages")


@require_safe
def file(request: HttpRequest, name: str) -> HttpResponse:
    path = library.files().get(name)
    if not path:
        raise Http404
    content_type = library.FILE_TYPES[path.suffix]
    if content_type.startswith("image/"):
        return HttpResponse(path.read_bytes(), content_type=content_type)
    return attachment(path.read_bytes(), path.name, content_type)
