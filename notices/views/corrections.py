"""How a submission was marked as sent, and putting that right."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.access import Role, needs, user_name
from notices.forms.sending import DateForm
from notices.models import Assignment, KeptFile, Submission
from notices.register.problems import PROBLEMS
from notices.store import sending
from notices.store.sending import rehearsal
from notices.store.sending.corrections import open_sent
from notices.store.sending.rehearsal import Altered, Side
from notices.t14.progress import without_cycle_collection

from .common import differences, page_of, submission_or_404
from .export import files_of


@require_safe
def show(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    day = sending.sent_that_day(submission.t_adm, submission.sent_on) if submission.sent_on else []
    context = files_of(submission) | {
        "day": day,
        "entries": submission.sending_entries.order_by("-pk"),
        "page": page_of(request, sending.history_of(submission.notices.all())),
    }
    return render(request, "sending/show.html", context)


@needs(Role.EDITOR)
def correct_date(request: HttpRequest, number: int) -> HttpResponse:
    submission = open_sent(submission_or_404(number).pk)
    form = DateForm(submission, request.POST.dict() if request.method == "POST" else None)
    context = {"title": _("Change the date or order"), "button": _("Change it"), "form": form}
    if not form.is_valid():
        return render(request, "sending/correct.html", context | {"submission": submission})
    day, place = form.cleaned_data["sent_on"], form.cleaned_data.get("place")
    if day != submission.sent_on:
        moved = _("The date of sending will change from %(old)s to %(new)s.")
        context["summary"] = moved % {"old": submission.sent_on, "new": day}
    return _confirm(
        request,
        submission,
        lambda: sending.correct_date(submission, day, user_name(request), place),
        context | {"asked": f"{day} {place}", "done": _("The sending is corrected.")},
    )


@needs(Role.EDITOR)
def unmark(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    context = {
        "title": _("Unmark as sent"),
        "lead": _(
            "Do this only if the file never went to the Bureau. The submission becomes a draft "
            "again, and its files stay as they are."
        ),
        "button": _("Unmark it"),
        "done": _("The submission is a draft again."),
    }
    return _confirm(
        request, submission, lambda: sending.unmark(submission, user_name(request)), context
    )


@needs(Role.EDITOR)
def tie_to_file(request: HttpRequest, number: int) -> HttpResponse:
    file = get_object_or_404(KeptFile, pk=number)
    context = {
        "title": _("Another file went instead"),
        "file": file,
        "lead": _(
            "The submission will be set to this file, with the same date of sending. Both files "
            "stay as they are."
        ),
        "button": _("Tie it to this file"),
        "done": _("The submission is now tied to that file."),
    }
    submission = submission_or_404(file.submission_id)
    return _confirm(
        request, submission, lambda: sending.tie_to_file(file, user_name(request)), context
    )


def _confirm(
    request: HttpRequest,
    submission: Submission,
    correct: Callable[[], object],
    context: dict[str, Any],
) -> HttpResponse:
    """Makes the correction if the user has seen these very effects, and else shows them."""
    seen = request.POST.get("seen", "")
    with without_cycle_collection():
        effects = rehearsal.attempt(correct, f"{request.path} {context.get('asked')}", seen)
    if effects.is_done:
        messages.success(request, context["done"])
        return redirect("sending", submission.pk)
    shown = {
        "submission": submission,
        "effects": effects,
        "rows": [_in_words(altered) for altered in effects.shown],
        "not_shown": effects.count - len(effects.shown),
        "is_outdated": bool(seen),
    }
    return render(request, "sending/correct.html", context | shown)


def _in_words(altered: Altered) -> dict[str, Any]:
    before, after = altered
    known = after or before
    assert known
    row: dict[str, Any] = {
        "entry": known.entry,
        "before": _standing(before),
        "after": _standing(after),
    }
    if before and after:
        row["differences"] = differences(before.values, after.values)
        if before.recorded_values and after.recorded_values:
            recorded = differences(before.recorded_values, after.recorded_values)
            row["recorded_differences"] = recorded if recorded != row["differences"] else []
    return row


def _standing(side: Side | None) -> list[str]:
    if side is None:
        return [_("Not in the register")]
    entry = side.entry
    words = [str(Assignment.State(entry.state).label)]
    if entry.is_recorded and entry.state == Assignment.State.STANDING:
        words.append(_("Recorded") if entry.recorded_id else _("Recorded, with values unknown"))
    if entry.pending_action:
        # Translators: the action is ADD, MODIFY, SUPPRESS or WITHDRAW.
        words.append(_("%(action)s with the Bureau") % {"action": entry.pending_action})
    if entry.problem:
        words.append(_(PROBLEMS[entry.problem].title))
    return words
