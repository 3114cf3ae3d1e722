"""The page that says what is checked, on whose word, and what is not."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from notices.t14 import tables
from notices.t14.catalogue import CATALOGUE
from notices.t14.sources import LIMITS, SOURCES


@require_safe
def rules(request: HttpRequest) -> HttpResponse:
    context = {
        "kinds": CATALOGUE.values(),
        "limits": LIMITS,
        "sources": [
            (source, source.table in tables.COLUMNS and tables.replacement(source.table))
            for source in SOURCES
        ],
    }
    return render(request, "rules.html", context)
