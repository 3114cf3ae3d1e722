"""The Bureau's answers: from its letter, their history, and undoing one."""

import hashlib
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from notices.access import Role, needs, user_name
from notices.forms.sending import LetterForm
from notices.models import Answer, AnsweredNotice, Submission
from notices.store import sending
from notices.store.sending import letter
from notices.store.sending.answers import Noted
from notices.store.transactions import snapshot, writing
from notices.t14.progress import without_cycle_collection

from .common import page_of, way_back

_MATCHES_SHOWN = 200
_DOUBTS_SHOWN = 500


@require_safe
def history(request: HttpRequest) -> HttpResponse:
    page = page_of(request, Answer.objects.order_by("-pk"))
    answers: list[Any] = list(page)
    spread = AnsweredNotice.objects.filter(answer__in=answers).values_list("answer")
    for number, first, count in spread.annotate(
        Min("notice__submission"), Count("notice__submission", distinct=True)
    ):
        answer = next(answer for answer in answers if answer.pk == number)
        answer.first_submission = Submission.objects.get(pk=first)
        answer.other_submissions = count - 1
    return render(request, "sending/answers.html", {"page": page, "answers": answers})


@needs(Role.EDITOR)
@without_cycle_collection()
def from_letter(request: HttpRequest) -> HttpResponse:
    form = LetterForm(request.POST or None, initial={"submission": request.GET.get("submission")})
    context: dict[str, Any] = {"form": form}
    if not form.is_valid():
        return render(request, "sending/letter.html", context)
    asked, seen = form.cleaned_data, request.POST.get("seen")
    with writing() if seen else snapshot():
        reading = letter.read(asked["codes"], asked["submission"], replace=asked["replace"])
        stamp = hashlib.sha256(repr((asked["outcome"], reading)).encode()).hexdigest()[:32]
        if seen == stamp:
            ids = _chosen(reading, set(request.POST.getlist("chosen")))
            noted = sending.note_answer(
                ids, asked["outcome"], asked["note"], user_name(request), replace=asked["replace"]
            )
            tell_noted(request, noted)
            return redirect(asked["submission"] or "answers")
    context |= {
        "reading": reading,
        "plain": reading.plain[:_MATCHES_SHOWN],
        "doubtful": reading.doubtful[:_DOUBTS_SHOWN],
        "outcome": asked["outcome"],
        "stamp": stamp,
        "is_outdated": bool(seen),
    }
    return render(request, "sending/letter.html", context)


def _chosen(reading: letter.Reading, ticked: set[str]) -> list[int]:
    plain = [notice.notice_id for match in reading.plain for notice in match.notices]
    doubtful = [notice.notice_id for match in reading.doubtful for notice in match.notices]
    return plain + [number for number in doubtful if str(number) in ticked]


@require_POST
@without_cycle_collection()
def undo(request: HttpRequest, number: int) -> HttpResponse:
    kept = sending.undo_answer(get_object_or_404(Answer, pk=number).pk, user_name(request))
    messages.success(request, _("The answer is undone."))
    if kept:
        message = ngettext(
            "%(count)s notice has had another answer since, and keeps that one.",
            "%(count)s notices have had another answer since, and keep that one.",
            kept,
        )
        messages.info(request, message % {"count": kept})
    return redirect(way_back(request, reverse("answers")))


@require_POST
@without_cycle_collection()
def redo(request: HttpRequest, number: int) -> HttpResponse:
    answer = get_object_or_404(Answer, pk=number)
    tell_noted(request, sending.redo_answer(answer.pk, user_name(request)))
    return redirect(way_back(request, reverse("answers")))


def ask_about_answered(form: forms.Form, ids: list[int]) -> None:
    """The choice to replace answers is offered only where there are any."""
    if count := sending.count_answered(ids):
        form.fields["replace"].help_text = ngettext(
            "%(count)s of these notices has an answer. It keeps it unless you tick this.",
            "%(count)s of these notices have an answer. They keep it unless you tick this.",
            count,
        ) % {"count": count}
    else:
        del form.fields["replace"]


def tell_noted(request: HttpRequest, noted: Noted) -> None:
    """With a button to undo it."""
    if noted.answer:
        count = noted.answer.notice_count
        message = ngettext("Noted for %(count)s notice.", "Noted for %(count)s notices.", count)
        undoing = reverse("undo_answer", args=[noted.answer.pk])
        messages.success(request, message % {"count": count}, extra_tags=undoing)
    elif not noted.left_alone:
        messages.info(request, _("Nothing needed to change."))
    if noted.left_alone:
        message = ngettext(
            "%(count)s notice already had an answer, and keeps it.",
            "%(count)s notices already had an answer, and keep it.",
            noted.left_alone,
        )
        messages.warning(request, message % {"count": noted.left_alone})
