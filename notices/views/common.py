"""What several screens need."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.http import content_disposition_header, url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from notices.models import Change, Submission
from notices.store import drafts, submissions
from notices.store.drafts import Draft
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.i18n.punctuation import with_semicolons
from notices.t14.items import DRAFT_KEYS, SET_ASIDE, STARTED_FROM
from notices.t14.set_aside import reasons_in

PAGE_SIZE = 50
NOTICE_FILE = "text/plain; charset=ISO-8859-1"
SHEET_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def submission_or_404(number: int) -> Submission:
    return get_object_or_404(submissions.visible(), pk=number)


def draft_or_404(number: int) -> tuple[Draft, Submission]:
    for draft in drafts.load([number]):
        return draft, Submission.objects.get(pk=draft.submission_id)
    raise Http404


def standing_of(submission: Submission) -> dict[str, Any]:
    """What a page needs to say whether a submission is ready."""
    findings = [] if submission.is_sent else Checker(submission.head).head_findings
    return {
        "submission": submission,
        "counts": submissions.counts([submission.pk])[submission.pk],
        "head_findings": findings,
        "has_faulty_head": any(finding.is_error for finding in findings),
    }


def page_of(request: HttpRequest, things: Any, size: int = PAGE_SIZE) -> Page[Any]:
    return Paginator(things, size).get_page(request.GET.get("page", "")[:9])


def tell_done(request: HttpRequest, change: Change, message: str) -> None:
    """With a button to undo it."""
    if change.pk:
        messages.success(request, message, extra_tags=reverse("undo", args=[change.pk]))
    else:
        messages.info(request, _("Nothing needed to change."))


def way_back(request: HttpRequest, otherwise: str) -> str:
    wanted = request.POST.get("next", "")
    is_ours = (
        wanted.startswith("/")
        and wanted.isprintable()
        and url_has_allowed_host_and_scheme(wanted, None)
    )
    return wanted if is_ours else otherwise


def attachment(content: bytes, name: str, content_type: str) -> HttpResponse:
    disposition = content_disposition_header(True, name) or "attachment"
    return HttpResponse(
        content, content_type=content_type, headers={"Content-Disposition": disposition}
    )


def differences(before: Values, after: Values) -> list[tuple[str, str, str]]:
    """Key, old text and new text, in the order of the items."""
    shown = [
        values | {SET_ASIDE: with_semicolons(reasons_in(values).values())}
        for values in (before, after)
    ]
    pairs = [(key, shown[0].get(key, ""), shown[1].get(key, "")) for key in DRAFT_KEYS]
    return [(key, old, new) for key, old, new in pairs if old != new and key != STARTED_FROM]
