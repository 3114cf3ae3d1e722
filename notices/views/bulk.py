"""Doing one thing to a selection, or to all that a filter matches."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_POST

from notices.access import user_name
from notices.forms.bulk import ClearForm, DestinationForm, OutcomeForm, SetForm
from notices.models import Listing
from notices.store import bulk, sending, submissions
from notices.store.transactions import writing
from notices.t14.progress import without_cycle_collection

from .common import submission_or_404, tell_done, way_back
from .search import matching

_STEPS: dict[str, tuple[type[forms.Form], Any]] = {
    "set": (SetForm, gettext_lazy("Set an item")),
    "clear": (ClearForm, gettext_lazy("Clear an item")),
    "move": (DestinationForm, gettext_lazy("Move")),
    "copy": (DestinationForm, gettext_lazy("Copy")),
    "outcome": (OutcomeForm, gettext_lazy("Note the Bureau's answer")),
}
_SELECTION = ("selected", "all", "filters", "submission", "operation", "next")


@require_POST
def change_many(request: HttpRequest) -> HttpResponse:
    data, back = request.POST, way_back(request, reverse("find"))
    ids, operation = _selected(data), data.get("operation", "")
    if not ids or operation not in (*_STEPS, "delete"):
        messages.warning(request, _("Tick at least one notice first."))
        return redirect(back)
    form: Any = None
    if operation in _STEPS:
        form_class, title = _STEPS[operation]
        form = form_class(data if "confirmed" in data else None)
        if not form.is_valid():
            lead = ngettext(
                "This applies to %(count)s notice.", "This applies to %(count)s notices.", len(ids)
            )
            hidden = [(name, value) for name in _SELECTION for value in data.getlist(name)]
            context = {
                "form": form,
                "title": title,
                "button": title,
                "back": back,
                "lead": lead % {"count": len(ids)},
                "hidden": [*hidden, ("confirmed", "1")],
            }
            return render(request, "form.html", context)
    with without_cycle_collection():
        return redirect(_carry_out(request, operation, ids, form) or back)


def _selected(data: QueryDict) -> list[int]:
    if data.get("all"):
        number = data.get("submission", "")
        submission = (
            submission_or_404(int(number)) if number.isdecimal() and len(number) < 18 else None
        )
        found = matching(QueryDict(data.get("filters", "")), submission)[1]
    else:
        ticked = [
            int(text) for text in data.getlist("selected") if text.isdecimal() and len(text) < 18
        ]
        found = Listing.objects.filter(pk__in=ticked).order_by("submission_id", "position")
    return list(found.values_list("pk", flat=True))


def _carry_out(request: HttpRequest, operation: str, ids: list[int], form: Any) -> str | None:
    """Returns the page to go to, if it is not the list."""
    user, destination = user_name(request), None
    if operation == "outcome":
        count = sending.set_outcome(ids, form.cleaned_data["outcome"], form.cleaned_data["note"])
        message = ngettext("Noted for %(count)s notice.", "Noted for %(count)s notices.", count)
        messages.success(request, message % {"count": count})
        return None
    if operation == "delete":
        change = bulk.delete(ids, user)
        message = ngettext(
            "%(count)s notice is deleted.", "%(count)s notices are deleted.", change.notice_count
        )
    elif operation in ("set", "clear"):
        change = bulk.set_items(ids, form.items(), user)
        message = ngettext(
            "%(count)s notice is changed.", "%(count)s notices are changed.", change.notice_count
        )
    else:
        with writing():
            source = Listing.objects.filter(pk__in=ids[:1]).first()
            destination = form.cleaned_data["destination"] or (
                submissions.follow_up("", source.submission)
                if source
                else submissions.create("", {})
            )
            change = (
                bulk.move(ids, destination, user)
                if operation == "move"
                else bulk.copy(ids, destination, user)[0]
            )
        message = ngettext(
            "%(count)s notice is now here.", "%(count)s notices are now here.", change.notice_count
        )
    tell_done(request, change, message % {"count": change.notice_count})
    return destination.get_absolute_url() if destination else None
