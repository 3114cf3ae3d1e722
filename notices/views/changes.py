"""Recent changes, each of which can be undone and redone."""

from collections.abc import Callable

from django.contrib import messages
from django.db.models import Prefetch
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.models import Change
from notices.store import submissions, undoing
from notices.store.undoing import Plan

from .common import differences, page_of, tell_done, way_back

_MOST_NOTICES_SHOWN = 20


@require_safe
def recent(request: HttpRequest) -> HttpResponse:
    undoing.link_older_undos()
    made = (
        Change.objects.filter(step_of=None)
        .exclude(kind__in=[Change.Kind.EDIT, Change.Kind.CONFLICT])
        .select_related("submission")
        .prefetch_related(Prefetch("steps", Change.objects.order_by("-pk")))
    )
    return render(request, "changes.html", {"page": page_of(request, made.order_by("-pk"))})


@require_POST
def undo(request: HttpRequest, number: int) -> HttpResponse:
    return _take_step(request, number, undoing.undo)


@require_POST
def redo(request: HttpRequest, number: int) -> HttpResponse:
    return _take_step(request, number, undoing.redo)


def _take_step(
    request: HttpRequest, number: int, step: Callable[[int, str, str], Plan]
) -> HttpResponse:
    change = get_object_or_404(Change, pk=number)
    try:
        plan = step(change.pk, user_name(request), request.POST.get("agreed", ""))
    except undoing.LaterWorkAtStake as question:
        return _ask_first(request, question.plan)
    if not plan.has_effect:
        messages.warning(request, _why_nothing_changed(plan))
        return redirect("changes")
    _tell_result(request, plan)
    submission = submissions.visible().filter(pk=change.submission_id or 0).first()
    return redirect(
        way_back(request, submission.get_absolute_url() if submission else reverse("home"))
    )


def _ask_first(request: HttpRequest, plan: Plan) -> HttpResponse:
    shown = plan.later_work[:_MOST_NOTICES_SHOWN]
    context = {
        "plan": plan,
        "rows": [(work, differences(work.earlier, work.draft.values)) for work in shown],
        "not_shown": len(plan.later_work) - len(shown),
        "is_asked_again": "agreed" in request.POST,
        "next": way_back(request, ""),
    }
    return render(request, "later_work.html", context)


def _why_nothing_changed(plan: Plan) -> str:
    if plan.is_redo:
        return _(
            "Nothing was redone, because all of it was changed again since. Take back the later "
            "change first, here or in the notice's history. This Redo stays on offer."
        )
    return _(
        "Nothing was undone, because all of it was changed again since. Take back the later "
        "change first, here or in the notice's history. This Undo stays on offer."
    )


def _tell_result(request: HttpRequest, plan: Plan) -> None:
    if plan.is_redo:
        tell_done(request, plan.change, _("Partly redone.") if plan.kept else _("Redone."))
    else:
        message = _("Partly undone.") if plan.kept else _("Undone.")
        messages.success(request, message, extra_tags=reverse("redo", args=[plan.change.pk]))
    if plan.kept:
        message = ngettext(
            "%(count)s notice was changed again since, and keeps that later change. "
            "The rest stays on offer under Recent changes.",
            "%(count)s notices were changed again since, and keep those later changes. "
            "The rest stays on offer under Recent changes.",
            plan.kept,
        )
        messages.warning(request, message % {"count": plan.kept})
