"""Look up a frequency at a place. The address holds the question, so it can be passed on."""

import secrets
from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.forms.lookup import LookUpForm
from notices.models import Submission
from notices.store import editing, submissions
from notices.store.starting import usual
from notices.store.transactions import writing
from notices.t14 import spectrum
from notices.t14.findings import Values
from notices.t14.lookup.verdict import Verdict

_DRAFTS_OFFERED = 20


@require_safe
def show(request: HttpRequest) -> HttpResponse:
    if request.GET.keys().isdisjoint(LookUpForm.base_fields):
        form = LookUpForm(initial={"administration": submissions.last_head().get("t_adm")})
    else:
        form = LookUpForm(request.GET)
    context = _answer(form.verdict()) if form.is_valid() else {}
    return render(request, "lookup/page.html", context | {"form": form})


@require_POST
def start_notice(request: HttpRequest) -> HttpResponse:
    form = LookUpForm(request.GET)
    back = redirect(reverse("look_up", query=request.GET))
    if not form.is_valid() or (verdict := form.verdict()).is_barred:
        return back
    with writing():
        submission = _destination(request.POST.get("destination", ""), verdict)
        if not submission:
            messages.warning(request, _("That submission takes no notices now. Choose another."))
            return back
        values = usual.new_notice(submission) | form.values()
        save = editing.Save(values, {}, secrets.token_hex(8), 0, 0, user_name(request))
        draft = editing.save_notice(submission, None, save).draft
    messages.success(request, _("The notice is started. Fill in the rest."))
    return redirect("notice", draft.id) if draft else back


def address_for(valid: Values, administration: str) -> str:
    """The look-up of a notice's own frequency."""
    has_centre = "t_lat" in valid and "t_long" in valid
    question = {
        "frequency": valid.get("t_freq_assgn"),
        "bandwidth": valid.get("t_bdwidth_cde"),
        "station_class": valid.get("t_stn_cls"),
        "place": f"{valid['t_lat']}; {valid['t_long']}" if has_centre else valid.get("t_zone_id"),
        "administration": administration[:20],
    }
    return reverse("look_up", query={name: text for name, text in question.items() if text})


def _answer(verdict: Verdict) -> dict[str, Any]:
    return {
        "verdict": verdict,
        "values": verdict.station.values,
        "administration": verdict.station.sender.administration,
        "spectrum": spectrum.picture(verdict.station),
        "listed": [(spectrum.rule_label(row.band.rule), row) for row in verdict.listed_bands()],
        "drafts": _drafts_for(verdict)[:_DRAFTS_OFFERED],
    }


def _drafts_for(verdict: Verdict) -> QuerySet[Submission]:
    """Only those of the same administration, for which the verdict holds."""
    administration = verdict.station.sender.administration or ""
    return submissions.open_drafts().filter(t_adm=administration, is_example=False)


def _destination(chosen: str, verdict: Verdict) -> Submission | None:
    if chosen:
        return next((draft for draft in _drafts_for(verdict) if str(draft.pk) == chosen), None)
    administration, head = verdict.station.sender.administration, submissions.last_head()
    if administration and administration != head.get("t_adm"):
        head = {"t_adm": administration}
    return submissions.create("", head)
