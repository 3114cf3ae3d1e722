"""From one notice, a series of channels."""

import hashlib
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from notices.access import Role, needs, user_name
from notices.forms.series import SeriesForm
from notices.models import Change, Submission
from notices.store import bulk, changes, review
from notices.store.drafts import Draft
from notices.t14 import series
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.items import SET_ASIDE

from .common import draft_or_404, tell_done
from .errors import is_background

_MOST_SHOWN = 200


@needs(Role.EDITOR)
def make(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    changes.open_draft(submission.pk)
    valid, findings = Checker(submission.head).notice(draft.values)
    is_faulty = any(f.field == "t_freq_carr" and f.is_error for f in findings)
    if valid.get("t_action") != "ADD" or "t_freq_assgn" not in valid or is_faulty:
        messages.warning(
            request, _("A series starts from an ADD notice. Give this one valid frequencies first.")
        )
        return redirect("notice", number)
    source = {
        key: text for key, text in draft.values.items() if key not in (SET_ASIDE, "t_freq_carr")
    }
    source |= {key: valid[key] for key in ("t_freq_assgn", "t_freq_carr") if key in valid}
    initial = {"start": source["t_freq_assgn"], "first_code": source.get("t_adm_ref_id", "")}
    form = SeriesForm(request.POST or None, initial=initial)
    frequencies = form.frequencies()
    channels = (
        series.channels(source, frequencies, form.cleaned_data["first_code"]) if frequencies else []
    )
    notices = [values for values in channels if values]
    # What is added is what was shown, even if the fields were changed after the preview.
    digest = hashlib.sha256(repr(notices).encode()).hexdigest()[:16]
    if notices and request.POST.get("previewed") == digest:
        change = bulk.add(Change.Kind.SERIES, submission, notices, user_name(request))[0]
        message = ngettext(
            "%(count)s notice is added.", "%(count)s notices are added.", len(notices)
        )
        tell_done(request, change, message % {"count": len(notices)})
        return redirect(submission)
    context = {
        "submission": submission,
        "draft": draft,
        "form": form,
        "digest": digest,
        "count": len(notices),
    }
    context |= _preview(submission, source, channels)
    return render(
        request, "series/preview.html" if is_background(request) else "series/page.html", context
    )


def _preview(
    submission: Submission, source: Values, channels: list[Values | None]
) -> dict[str, Any]:
    first = changes.next_position(submission)
    unsaved = [
        Draft(-n - 1, submission.pk, first + n, False, 0, values)
        for n, values in enumerate(filter(None, channels))
    ]
    findings = (checked.findings for checked in review.check_drafts(submission, unsaved))
    rows = [(values or source, not values, next(findings) if values else []) for values in channels]
    return {
        "rows": rows[:_MOST_SHOWN],
        "not_shown": max(len(rows) - _MOST_SHOWN, 0),
        "with_findings": sum(bool(row[2]) for row in rows),
        "shows_ready": any(not is_source and not found for _values, is_source, found in rows),
        "has_carrier": "t_freq_carr" in source,
    }
