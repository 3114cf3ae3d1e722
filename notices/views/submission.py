"""A submission's own page, and its HEAD."""

import hashlib

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from notices.access import Role, needs, user_name
from notices.forms.head import HeadForm
from notices.forms.items import posted_text
from notices.forms.notice import accepted_suggestion
from notices.models import Submission
from notices.store import changes, listings, submissions
from notices.store.transactions import writing
from notices.t14 import typed
from notices.t14.checker import Checker
from notices.t14.findings import Values

from .common import standing_of, submission_or_404, tell_done
from .search import list_page


@require_safe
def show(request: HttpRequest, number: int) -> HttpResponse:
    listings.refresh_outdated()
    submission = submission_or_404(number)
    return list_page(request, "submission/show.html", submission, standing_of(submission))


@needs(Role.EDITOR)
def new(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        return _after_saving(request, submissions.create(*_posted(request, {})))
    return render(
        request,
        "submission/head.html",
        {"form": HeadForm("", submissions.last_head(), is_new=True)},
    )


@needs(Role.EDITOR)
def edit(request: HttpRequest, number: int) -> HttpResponse:
    submission = changes.open_draft(submission_or_404(number).pk)
    name, head, is_outdated = submission.name, submission.head, False
    if request.method == "POST":
        name, head = _posted(request, submission.head)
        with writing():
            submission = changes.open_draft(number)
            is_outdated = request.POST.get("seen", _stamp(submission)) != _stamp(submission)
            if not is_outdated:
                submissions.set_head(submission, name, head)
                return _after_saving(request, submission_or_404(number))
    context = {
        "submission": submission,
        "form": HeadForm(name, head),
        "seen": _stamp(submission),
        "is_outdated": is_outdated,
    }
    return render(request, "submission/head.html", context)


@require_POST
def copy(request: HttpRequest, number: int) -> HttpResponse:
    new = submissions.copy(submission_or_404(number), user_name(request))
    messages.success(request, _("This is the copy, a new draft."))
    return redirect(new)


@require_POST
def delete(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    change = submissions.delete(submission, user_name(request))
    tell_done(request, change, _("“%(name)s” is deleted.") % {"name": submission.name})
    return redirect("home")


def _posted(request: HttpRequest, stored: Values) -> tuple[str, Values]:
    keys = Submission.HEAD_KEYS
    text = posted_text(request.POST, keys) | accepted_suggestion(request.POST, keys)
    return " ".join(typed.tidy(request.POST.get("name", "")).split())[:200], typed.understand(
        text, stored
    )


def _after_saving(request: HttpRequest, submission: Submission) -> HttpResponse:
    if any(finding.is_error for finding in Checker(submission.head).head_findings):
        messages.warning(request, _("Saved. Mend what is marked below before you download."))
        return redirect("edit_submission", submission.pk)
    return redirect(submission)


def _stamp(submission: Submission) -> str:
    return hashlib.sha256(repr((submission.name, submission.head)).encode()).hexdigest()[:16]
