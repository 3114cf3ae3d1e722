"""Reading a submission through: its findings by kind, and a sheet to print."""

from dataclasses import dataclass, field

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.store import bulk, drafts, listings, register, review
from notices.store.review import Checked
from notices.t14 import set_aside
from notices.t14.geo.place import place_of
from notices.t14.items import ITEMS
from notices.t14.typed import tidy

from .common import page_of, standing_of, submission_or_404, tell_done
from .towns import centre_in_words

_NOTICES_ON_A_SHEET = 500
_PER_CHANNEL = ("t_adm_ref_id", "t_freq_assgn", "t_freq_carr")


@require_safe
def findings(request: HttpRequest, number: int) -> HttpResponse:
    listings.refresh_outdated()
    submission = submission_or_404(number)
    context = standing_of(submission) | {"kinds": review.kinds_of_finding(submission)}
    return render(request, "submission/review.html", context)


@require_POST
def repair(request: HttpRequest, number: int) -> HttpResponse:
    code, _colon, key = tidy(request.POST.get("finding", "")).partition(":")
    change = bulk.repair(submission_or_404(number), code, key, user_name(request))
    message = ngettext(
        "%(count)s notice is repaired.", "%(count)s notices are repaired.", change.notice_count
    )
    tell_done(request, change, message % {"count": change.notice_count})
    return redirect("review", number)


@require_POST
def set_errors_aside(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    code, reason = request.POST.get("code", ""), tidy(request.POST.get("reason", ""))
    if code in set_aside.CODES and reason:
        change = bulk.set_errors_aside(submission, code, reason, user_name(request))
        message = ngettext(
            "Set aside in %(count)s notice.", "Set aside in %(count)s notices.", change.notice_count
        )
        tell_done(request, change, message % {"count": change.notice_count})
    else:
        messages.warning(request, _("Write the reason for which the error is set aside."))
    return redirect("review", number)


@dataclass
class _Station:
    """Notices that differ only in code and frequency are printed as one, with their channels."""

    items: tuple[tuple[str, str], ...]
    notices: list[Checked] = field(default_factory=list)

    @property
    def centre(self) -> str:
        return centre_in_words(place_of(self.notices[0].valid))


@require_safe
def sheet(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    page = page_of(
        request, drafts.live_notices(submission).values_list("pk", flat=True), _NOTICES_ON_A_SHEET
    )
    stations: dict[object, _Station] = {}
    for checked in review.check_drafts(submission, drafts.load(list(page))):
        if submission.is_sent:
            checked.findings[:] = [finding for finding in checked.findings if finding.reason]
        values = register.without_constants(checked.valid)
        is_added = values.get("t_action") == "ADD"
        items = tuple(
            (key, values[key])
            for key in ITEMS
            if key in values and not (is_added and key in _PER_CHANNEL)
        )
        stations.setdefault(
            items if is_added else checked.draft.id, _Station(items)
        ).notices.append(checked)
    context = standing_of(submission) | {"page": page, "stations": stations.values()}
    return render(request, "submission/sheet.html", context)
