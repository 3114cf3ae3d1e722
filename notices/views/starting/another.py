"""The editor's part in "Add another like this". The copy is stored once something is typed."""

import re
from decimal import Decimal
from typing import Any

from django.http import HttpRequest, QueryDict
from django.urls import reverse

from notices.models import Submission
from notices.store import drafts
from notices.store.drafts import Draft
from notices.store.starting import another, points, usual
from notices.t14.findings import Values


def address_after(draft: Draft) -> str:
    focus = "id_t_trg_adm_ref_id" if another.has_target(draft.values) else "id_t_freq_assgn"
    return reverse(
        "new_notice", args=[draft.submission_id], query={"like": draft.id}, fragment=focus
    )


def first_values(request: HttpRequest, submission: Submission) -> Values:
    source = _source(request)
    return another.like(source.values, submission) if source else usual.new_notice(submission)


def _source(request: HttpRequest) -> Draft | None:
    number = request.POST.get("like") or request.GET.get("like", "")
    found = drafts.load([int(number)]) if re.fullmatch("[0-9]{1,17}", number) else []
    return found[0] if found else None


def following_carrier(data: QueryDict) -> Values:
    """The carrier for the typed frequency, unless the user has put one of their own.

    The page keeps the last one that was worked out, to tell the two apart.
    """
    offset = data.get("carrier_offset", "")
    is_ours = data.get("t_freq_carr", "") == data.get("carrier_followed", "")
    if not is_ours or not re.fullmatch(r"-?[0-9]{1,6}(\.[0-9]{1,6})?", offset):
        return {}
    return {"t_freq_carr": another.carrier_for(data.get("t_freq_assgn", ""), Decimal(offset))}


def carrier_for_page(data: QueryDict) -> list[dict[str, Any]]:
    """In the form of the editor's pairs, which the page puts into its fields."""
    carrier = following_carrier(data).get("t_freq_carr")
    if carrier is None or carrier == data.get("t_freq_carr"):
        return []
    return [{"sources": [], "values": {"t_freq_carr": carrier, "carrier_followed": carrier}}]


def page_context(request: HttpRequest, draft: Draft | None) -> dict[str, Any]:
    source, data = _source(request), request.POST
    if request.method == "POST":
        offset = data.get("carrier_offset", "")
    else:
        offset = another.carrier_offset(source.values) if source and not draft else ""
    is_copy = source is not None and not another.has_target(source.values)
    return {
        "like": None if draft else source,
        "is_copy": is_copy and not draft,
        "carrier_offset": offset,
        "carrier_followed": following_carrier(data).get(
            "t_freq_carr", data.get("carrier_followed", "")
        ),
        "starting_points": [] if draft or source else points.saved() + points.common(),
    }
