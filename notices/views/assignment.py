"""One assignment of the register: its values, its notices, and what needs mending."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from notices.access import user_name
from notices.forms.register import FollowUpForm
from notices.models import Assignment, Change, Link, Notice
from notices.register import problems
from notices.store import register
from notices.store.register import attention, drafting, listing, loading
from notices.store.transactions import NotAllowed, snapshot
from notices.t14.items import ITEMS

from .common import differences

_DRAFTS_SHOWN = 5
# The follow-up notices that each problem's remedy speaks of.
_MENDING_ACTIONS = {
    problems.SAME_CODE: ["MODIFY"],
    problems.SAME_IDENTITY: ["WITHDRAW", "SUPPRESS"],
    problems.RESTS_ON_RETURNED: ["WITHDRAW"],
    problems.TARGET_ENDED: ["WITHDRAW"],
}
_ABOUT_ORDER = (
    problems.RECORDED_WITHOUT_ASSIGNMENT,
    problems.TARGET_ENDED,
    problems.NOTHING_TO_WITHDRAW,
)


def show(request: HttpRequest, number: int) -> HttpResponse:
    found = Assignment.objects.filter(pk=number).first()
    if not found:  # a correction can put another notice at the head of its chain
        return redirect("assignment", get_object_or_404(Link, pk=number).assignment_id)
    # Only the register and the example add notices in this way.
    usual = drafting.open_drafts_of(found.administration).filter(change__kind=Change.Kind.ADD)
    form = FollowUpForm(
        request.POST or None, found.administration, initial={"destination": usual.first()}
    )
    if form.is_valid():
        started = drafting.start(
            Assignment.objects.filter(pk=number),
            request.POST.get("action", ""),
            form.cleaned_data["destination"],
            _("Changes to %(name)s") % {"name": found.code or f"{found.frequency} MHz"},
            user_name(request),
        )
        return redirect("notice", started.drafts[0].id)
    with snapshot():
        context = _described(number)
    return render(request, "register/assignment.html", context | {"form": form})


@require_POST
def give_up(request: HttpRequest, number: int) -> HttpResponse:
    found = get_object_or_404(Assignment, pk=number)
    if found.problem != problems.RETURNED or not found.problem_notice_id:
        raise NotAllowed(_("No returned notice waits to be mended here. Open the page again."))
    attention.give_up(found.problem_notice_id, is_given_up="remind" not in request.POST)
    messages.success(request, _("Saved."))
    return redirect("assignment", number)


def _described(number: int) -> dict[str, Any]:
    assignment = get_object_or_404(listing.for_display(), pk=number)
    [entry] = loading.entries(Assignment.objects.filter(pk=number))
    shown = entry.recorded or entry.values
    actions = register.possible_actions(assignment)
    links = list(assignment.links.select_related("notice__submission").order_by("order"))
    returned = None
    if assignment.problem == problems.RETURNED:
        returned = assignment.problem_notice
    elif assignment.problem == problems.RESTS_ON_RETURNED:
        notices = [link.notice for link in reversed(links)]
        returned = next((n for n in notices if n.outcome == Notice.Outcome.RETURNED), None)
    return {
        "assignment": assignment,
        "entry": entry,
        "items": [(key, shown[key]) for key in ITEMS if key in shown],
        "differences": differences(shown, entry.values),
        "actions": actions,
        "links": links,
        "drafts": list(listing.drafts_about(assignment)[:_DRAFTS_SHOWN]),
        "problem": problems.PROBLEMS.get(assignment.problem),
        "returned": returned,
        "is_about_order": assignment.problem in _ABOUT_ORDER,
        "mending_actions": [
            action for action in _MENDING_ACTIONS.get(assignment.problem, []) if action in actions
        ],
    }
