"""Merging a selection of drafts: the preview, and then the change."""

from typing import TYPE_CHECKING, Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from notices.access import user_name
from notices.forms.merging import MergeDraftsForm
from notices.t14.items import CONSTANTS, ITEMS
from notices.t14.limits import spaced
from notices.templatetags import item_label
from notices.views.common import tell_done
from notices.views.errors import is_background

from .drawing import drawing_of

if TYPE_CHECKING:
    from notices.store.merging.in_drafts import Group, Plan

_MOST_SHOWN = 100
_MOST_MEMBERS = 20


def merge_selected(
    request: HttpRequest,
    ids: list[int],
    selection: list[tuple[str, str]],
    back: str,
    about_others: str,
) -> HttpResponse:
    """`selection` holds the fields that chose the notices, to be posted again."""
    from notices.store.merging import in_drafts  # it loads the geometry

    data, submission = request.POST, in_drafts.submission_of(ids)
    form = MergeDraftsForm(data if "area" in data else MergeDraftsForm.USUAL)
    plan = None
    if form.is_valid():
        chosen = form.cleaned_data
        try:
            plan = in_drafts.plan_for(submission, ids, chosen["rule"], chosen["codes"])
        except ValueError as fault:
            form.add_error("codes", str(fault))
    if plan and plan.groups and data.get("previewed") == plan.token:
        tell_done(request, in_drafts.carry_out(plan, user_name(request)), _done(plan))
        return redirect(submission)
    context: dict[str, Any] = {
        "submission": submission,
        "form": form,
        "selection": selection,
        "back": back,
    }
    context["about_others"] = about_others
    if plan:
        context |= _preview(plan)
    page = "merging/preview.html" if is_background(request) else "merging/page.html"
    return render(request, page, context)


def _done(plan: "Plan") -> str:
    before = len(plan.replaced)
    # Translators: after is the number of notices once they are merged.
    message = ngettext(
        "%(before)s notice is merged into %(after)s.",
        "%(before)s notices are merged into %(after)s.",
        before,
    )
    return message % {"before": spaced(before), "after": spaced(len(plan.groups))}


def _preview(plan: "Plan") -> dict[str, Any]:
    from notices.store.merging.losses import Cause, Loss

    causes = {
        Cause.NOT_SHARED: _("%(item)s, where the merged notice cannot take it"),
        Cause.HIDDEN: _("Values in hidden fields"),
        Cause.REASON: _("Reasons for setting an error aside"),
        Cause.WARNING: _("Findings that will no longer show"),
        Cause.RETURNED: _("Ties to a returned notice, which will then not count as sent again"),
    }
    staying = {
        _("No like notice is near enough"): plan.alone,
        _("With an error, to be mended first"): plan.faulty,
        _("Not an ADD"): plan.not_adds,
    }
    # Item by item, so that a thousand codes do not bury one remark.
    losses: dict[str, list[Loss]] = {}
    for loss in plan.losses:
        losses.setdefault(causes[loss.cause] % {"item": item_label(loss.key)}, []).append(loss)
    # Those that need a look come first, so that none is among the ones not shown.
    groups = sorted(plan.groups, key=lambda group: not group.merged.findings)[:_MOST_SHOWN]
    return {
        "plan": plan,
        "before": len(plan.replaced),
        "groups": list(map(_shown, groups)),
        "groups_not_shown": len(plan.groups) - len(groups),
        "with_findings": sum(bool(group.merged.findings) for group in plan.groups),
        "losses": _cut_short(losses),
        "staying": _cut_short(staying),
        "drawing": drawing_of(
            (group.merged.valid for group in groups),
            (member.valid for group in groups for member in group.members),
        ),
    }


def _shown(group: "Group") -> dict[str, Any]:
    valid, givers = group.merged.valid, (group.highest_power, group.earliest_date)
    members = [
        member
        for index, member in enumerate(group.members)
        if index < _MOST_MEMBERS or member.draft.id in givers
    ]
    return vars(group) | {
        "items": [(key, valid[key]) for key in ITEMS if key in valid and key not in CONSTANTS],
        "members_shown": members,
        "not_shown": len(group.members) - len(members),
    }


def _cut_short(by_title: dict[str, list[Any]]) -> list[dict[str, Any]]:
    return [
        {
            "title": title,
            "total": len(things),
            "shown": things[:_MOST_SHOWN],
            "not_shown": len(things[_MOST_SHOWN:]),
        }
        for title, things in by_title.items()
        if things
    ]
