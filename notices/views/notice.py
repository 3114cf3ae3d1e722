"""One notice outside the editor: to read, its history, and what can be done with it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.forms.bulk import OutcomeForm
from notices.models import Link, Notice, Submission
from notices.store import bulk, history, register, review, sending
from notices.store.drafts import Draft
from notices.store.merging import kept_rows
from notices.t14 import writer
from notices.t14.geo.place import place_of
from notices.t14.items import ITEMS

from .answers import tell_noted
from .common import differences, draft_or_404, page_of, tell_done, way_back
from .feedback import place_url


def read_only(request: HttpRequest, draft: Draft, submission: Submission) -> HttpResponse:
    [(_draft, valid, findings)] = review.check_drafts(submission, [draft])
    notice = Notice.objects.only("outcome", "outcome_note").get(pk=draft.id)
    place, shown = place_of(valid), register.without_constants(valid)
    context = {
        "submission": submission,
        "draft": draft,
        "items": [(key, shown[key]) for key in ITEMS if key in shown],
        "findings": [f for f in findings if f.reason or not submission.is_sent],
        "text": writer.section_text("NOTICE", valid, submission.spelling),
        "place": place and place_url(place, submission),
        "notice": notice,
        "outcome_form": OutcomeForm(
            initial={"outcome": notice.outcome, "note": notice.outcome_note}
        ),
        "answers": sending.history_of(Notice.objects.filter(pk=draft.id)),
        "first_answer": sending.answers.said_before_history(draft.id),
        "merged_rows": kept_rows.count_for(draft.id),
        "link": Link.objects.filter(pk=draft.id).first(),
    }
    return render(request, "notice/show.html", context)


@require_POST
def duplicate(request: HttpRequest, number: int) -> HttpResponse:
    _draft, submission = draft_or_404(number)
    change, copies = bulk.copy([number], submission, user_name(request))
    tell_done(request, change, _("This is the copy. Give it its own code and what else differs."))
    return redirect("notice", copies[0].id if copies else number)


@require_POST
def delete(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    message = _("Notice %(number)s is deleted.") % {"number": draft.position}
    tell_done(request, bulk.delete([number], user_name(request)), message)
    return redirect(way_back(request, submission.get_absolute_url()))


@require_safe
def next_finding(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    if found := review.next_with_finding(submission, draft.position):
        return redirect("notice", found.pk)
    messages.info(request, _("No other notice has a finding."))
    return redirect(submission)


@require_safe
def show_history(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    page = page_of(request, history.versions(draft))
    rows = [
        (v.revision, differences(v.earlier, v.values), draft.is_deleted or v.values != draft.values)
        for v in page
    ]
    return render(
        request,
        "notice/history.html",
        {"submission": submission, "draft": draft, "page": page, "rows": rows},
    )


@require_POST
def restore(request: HttpRequest, number: int, revision: int) -> HttpResponse:
    draft_or_404(number)
    tell_done(
        request,
        history.restore(number, revision, user_name(request)),
        _("That version is restored."),
    )
    return redirect("notice", number)


@require_POST
def set_outcome(request: HttpRequest, number: int) -> HttpResponse:
    _draft, submission = draft_or_404(number)
    form = OutcomeForm(request.POST)
    if not form.is_valid():
        context = {
            "form": form,
            "title": _("The Bureau's answer"),
            "button": _("Save"),
            "back": submission.get_absolute_url(),
        }
        return render(request, "form.html", context)
    noted = sending.note_answer(
        [number], user=user_name(request), replace=True, **form.cleaned_data
    )
    tell_noted(request, noted)
    return redirect("notice", number)


@require_POST
def redraft(request: HttpRequest, number: int) -> HttpResponse:
    _draft, submission = draft_or_404(number)
    new, copies = sending.redraft(submission, [number], user_name(request))
    messages.success(request, _("The notice is now in a new draft, to be mended and sent again."))
    return redirect(reverse("notice", args=[copies[0].id]) if copies else new)
