"""The manual's pages, and their pictures and examples."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language, get_language_info
from django.views.decorators.http import require_safe

from notices.help import library
from notices.help.pages import all_pages

from .common import attachment


@require_safe
def page(request: HttpRequest, name: str = library.CONTENTS) -> HttpResponse:
    pages = all_pages(get_language())
    if name not in pages:
        raise Http404
    context = {
        "pages": pages.values(),
        "shown": pages[name],
        "is_right_to_left": get_language_info(pages[name].language)["bidi"],
    }
    return render(request, "help/page.html", context)


@require_safe
def file(request: HttpRequest, name: str) -> HttpResponse:
    path = library.files().get(name)
    if not path:
        raise Http404
    content_type = library.FILE_TYPES[path.suffix]
    if content_type.startswith("image/"):
        return HttpResponse(path.read_bytes(), content_type=content_type)
    return attachment(path.read_bytes(), path.name, content_type)
