"""The list of notices, for one submission or for all."""

from typing import Any

from django.db.models import F, QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.cache import patch_vary_headers
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.forms.search import FilterForm
from notices.models import Listing, Submission
from notices.store import listings, search
from notices.t14.catalogue import CATALOGUE

from .common import page_of
from .errors import is_background
from .table import columns
from .table.rows import rows_of


@require_safe
def find(request: HttpRequest) -> HttpResponse:
    listings.refresh_outdated()
    return list_page(request, "search.html", None, {})


def matching(
    filters: QueryDict, submission: Submission | None
) -> tuple[FilterForm, QuerySet[Listing]]:
    form = FilterForm(filters)
    wanted = form.wanted()
    return form, Listing.objects.none().order_by("pk") if wanted is None else search.find(
        wanted, submission
    )


def list_page(
    request: HttpRequest, template: str, submission: Submission | None, context: dict[str, Any]
) -> HttpResponse:
    form, found = matching(request.GET, submission)
    # Only numbers are sorted and skipped; whole rows are fetched for the one page.
    page = page_of(request, found.values_list("pk", flat=True))
    rows = (
        Listing.objects.select_related("submission")
        .annotate(outcome=F("notice__outcome"))
        .in_bulk(list(page))
    )
    finding = search.WantedFinding.read(request.GET.get("finding", ""))
    kind = CATALOGUE.get(finding.code)
    shown = [rows[number] for number in page if number in rows]
    context |= {
        "submission": submission,
        "filters": form,
        "is_filtered": any(request.GET.get(name) for name in form.fields if name != "sort"),
        "finding_title": _(kind.title) if kind else "",
        "finding_topic": finding.topic,
        "page": page,
        "rows": shown,
        "shows_ready": any(not row.errors and not row.submission.is_sent for row in shown),
        "headings": sort_headings(request, state=_("State")),
    }
    if submission:
        context |= _table(request, submission, list(shown))
    response = list_response(request, template, "list/results.html", context)
    columns.remember(request, response)
    return response


def _table(request: HttpRequest, submission: Submission, shown: list[Listing]) -> dict[str, Any]:
    keys = columns.chosen(request)
    chosen = [columns.column(key) for key in keys]
    headings = {heading["name"]: heading for heading in sort_headings(request, state=_("State"))}
    return {
        "table_rows": rows_of(submission, shown, chosen),
        "first_headings": [headings[name] for name in ("number", "action", "code")],
        "last_headings": [headings["state"]],
        "item_headings": [(column, _sorting(request, column.sort_name)) for column in chosen],
        "chosen_keys": keys,
        "all_columns": [columns.column(key) for key in columns.ALL],
    }


def list_response(
    request: HttpRequest, whole: str, results: str, context: dict[str, Any]
) -> HttpResponse:
    is_part = is_background(request) and "HX-History-Restore-Request" not in request.headers
    response = render(request, results if is_part else whole, context | {"is_part": is_part})
    patch_vary_headers(response, ["HX-Request"])
    return response


def sort_headings(request: HttpRequest, **more: str) -> list[dict[str, str]]:
    labels = {
        "number": _("No."),
        "action": _("Action"),
        "code": _("Code"),
        "frequency": _("Frequency (MHz)"),
        "class": _("Class"),
        "area": _("Area"),
    }
    return [
        {"name": name, "label": label} | _sorting(request, name)
        for name, label in (labels | more).items()
    ]


def _sorting(request: HttpRequest, name: str) -> dict[str, str]:
    """How the list is sorted by this column now, and how a click on its heading sorts it."""
    sort = request.GET.get("sort") or "number"
    return {
        "order": {name: "ascending", f"-{name}": "descending"}.get(sort, ""),
        "next": f"-{name}" if sort == name else name,
    }
