from datetime import date

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.store import example, listings, submissions
from notices.store.backup import automatic, own_tables
from notices.store.register import attention
from notices.t14.checker import Checker

from .common import page_of

_UNANSWERED_SHOWN = 3


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    listings.refresh_outdated()
    page = page_of(request, submissions.visible().order_by("-updated_at", "-pk"))
    counts = submissions.counts([submission.pk for submission in page])
    rows = [
        (
            submission,
            counts[submission.pk],
            any(f.is_error for f in Checker(submission.head).head_findings),
        )
        for submission in page
    ]
    unanswered = attention.unanswered(date.today())
    context = {
        "page": page,
        "rows": rows,
        "backup_failure": automatic.failure(),
        "needs_restart": own_tables.need_restart(),
        "problem_groups": attention.problem_groups(),
        "shows_ready": any(
            own["notices"] and not (submission.is_sent or own["with_errors"] or has_faulty_head)
            for submission, own, has_faulty_head in rows
        ),
        "unanswered": unanswered[:_UNANSWERED_SHOWN],
        "more_unanswered": len(unanswered[_UNANSWERED_SHOWN:]),
    }
    return render(request, "home.html", context)


@require_POST
def add_example(request: HttpRequest) -> HttpResponse:
    return redirect(example.create(user_name(request)))
