"""Searching the register from the target's field, and taking the choice in."""

import re
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.forms.search import FilterForm
from notices.models import Assignment, Submission
from notices.store.register.drafting import why_not
from notices.store.search import Filter
from notices.store.starting import targets
from notices.store.transactions import NotAllowed
from notices.t14.findings import Values
from notices.t14.typed import tidy
from notices.views.common import submission_or_404

_MOST_OFFERS = 8


class TargetSearch(NamedTuple):
    text: str
    offers: list[Assignment]
    has_more: bool
    limit: str
    """Which assignments the action can be about."""


def search(data: QueryDict, submission: Submission) -> TargetSearch:
    field = "t_trg_freq_assgn" if data.get("target_by") == "elements" else "t_trg_adm_ref_id"
    text, action = tidy(data.get(field, "")[:100]), data.get("t_action", "")
    query = QueryDict(mutable=True)
    query["q"] = text
    wanted = FilterForm(query).wanted()
    found = []
    if wanted is not None:
        found = list(targets.find(submission, action, wanted)[: _MOST_OFFERS + 1])
    return TargetSearch(text, found[:_MOST_OFFERS], len(found) > _MOST_OFFERS, why_not(action))


@require_safe
def offers(request: HttpRequest, number: int) -> HttpResponse:
    found = search(request.GET, submission_or_404(number))
    return render(request, "starting/target_offers.html", {"target_search": found})


def picked(number: str, text: Values, submission: Submission) -> Values:
    possible = targets.find(submission, text.get("t_action", ""), Filter())
    assignment = possible.filter(pk=number).first() if re.fullmatch("[0-9]{1,17}", number) else None
    if assignment is None:
        raise NotAllowed(_("That assignment does not allow this action now. Search again."))
    return targets.aimed_at(assignment, text, submission)
