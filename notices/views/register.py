"""The office's assignments as they now stand."""

from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.access import user_name
from notices.forms.bulk import DestinationForm
from notices.models import Assignment, Change
from notices.store import bulk, register, submissions
from notices.store.transactions import NotAllowed, writing
from notices.t14.items import ITEMS

from .common import page_of
from .search import list_response, matching, sort_headings


@require_safe
def assignments(request: HttpRequest) -> HttpResponse:
    filters = request.GET.copy()
    filters.pop("state", None)
    form, found = matching(filters, None)
    standing = request.GET.get("standing", Assignment.State.STANDING)
    wanted = Assignment.objects.filter(
        state__in=[standing] if standing in Assignment.State else Assignment.State.values
    )
    page = page_of(
        request, found.filter(pk__in=wanted.values("current_id")).values_list("pk", flat=True)
    )
    rows = (
        wanted.filter(current__in=list(page))
        .select_related("current__listing")
        .annotate(outcome=F("latest__outcome"))
    )
    by_notice = {row.current_id: row for row in rows}
    context = {
        "filters": form,
        "standing": standing,
        "states": Assignment.State.choices,
        "page": page,
        "rows": [by_notice[number] for number in page if number in by_notice],
        "headings": sort_headings(request)[2:],
        "is_empty": not Assignment.objects.exists(),
    }
    return list_response(request, "register/list.html", "register/results.html", context)


def assignment(request: HttpRequest, number: int) -> HttpResponse:
    found = get_object_or_404(
        Assignment.objects.select_related("latest", "current__submission"), pk=number
    )
    own_drafts = submissions.open_drafts().filter(t_adm=found.administration, is_example=False)
    # Only the register and the example add notices in this way.
    usual = own_drafts.filter(change__kind=Change.Kind.ADD).first()
    form = DestinationForm(request.POST or None, initial={"destination": usual})
    form.fields["destination"].queryset = own_drafts  # type: ignore[attr-defined]
    actions = register.possible_actions(found)
    if form.is_valid():
        action = request.POST.get("action", "")
        if action not in actions:
            raise NotAllowed(_("That is not possible as the assignment now stands. Open it again."))
        name = _("Changes to %(name)s") % {"name": found.code or f"{found.frequency} MHz"}
        with writing():
            destination = form.cleaned_data["destination"] or submissions.follow_up(
                name, found.current.submission
            )
            values = register.follow_up(found, action)
            [draft] = bulk.add(Change.Kind.ADD, destination, [values], user_name(request))[1]
        return redirect("notice", draft.id)
    values = register.values_of(found.current_id)
    context = {
        "assignment": found,
        "form": form,
        "actions": actions,
        "items": [
            (key, values[key])
            for key in ITEMS
            if key in values
            and key != "t_action"
            and not (key.startswith("t_trg_") and "t_freq_assgn" in values)
        ],
        "links": found.links.select_related("notice__submission").order_by("order"),
    }
    return render(request, "register/assignment.html", context)
