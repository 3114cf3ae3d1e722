"""Doing one thing to a selection, or to all that a filter matches."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_POST

from notices.access import user_name
from notices.forms.bulk import ClearForm, DestinationForm, ManyOutcomesForm, SetForm
from notices.models import Listing
from notices.store import bulk, sending, submissions
from notices.store.transactions import NotAllowed, writing
from notices.t14.progress import without_cycle_collection

from .answers import ask_about_answered, tell_noted
from .common import submission_or_404, tell_done, way_back
from .merging.drafts import merge_selected
from .search import matching

_STEPS: dict[str, tuple[type[forms.Form], Any]] = {
    "set": (SetForm, gettext_lazy("Set an item")),
    "clear": (ClearForm, gettext_lazy("Clear an item")),
    "move": (DestinationForm, gettext_lazy("Move")),
    "copy": (DestinationForm, gettext_lazy("Copy")),
    "outcome": (ManyOutcomesForm, gettext_lazy("Note the Bureau's answer")),
}
_SELECTION = ("selected", "all", "filters", "submission", "operation", "next")


@require_POST
def change_many(request: HttpRequest) -> HttpResponse:
    data, back = request.POST, way_back(request, reverse("find"))
    operation = data.get("operation", "")
    ids, about_others = _open_to(operation, _selected(data))
    if not ids or operation not in (*_STEPS, "delete", "merge"):
        messages.warning(request, _("Tick at least one notice first."))
        return redirect(back)
    hidden = [(name, value) for name in _SELECTION for value in data.getlist(name)]
    if operation == "merge":
        with without_cycle_collection():
            return merge_selected(request, ids, hidden, back, about_others)
    form: Any = None
    if operation in _STEPS:
        form_class, title = _STEPS[operation]
        form = form_class(data if "confirmed" in data else None)
        if not form.is_valid():
            lead = ngettext(
                "This applies to %(count)s notice.", "This applies to %(count)s notices.", len(ids)
            )
            if operation == "outcome":
                ask_about_answered(form, ids)
            context = {
                "form": form,
                "title": title,
                "button": title,
                "back": back,
                "lead": f"{lead % {'count': len(ids)}} {about_others}",
                "hidden": [*hidden, ("confirmed", "1")],
            }
            return render(request, "form.html", context)
    if about_others:
        messages.warning(request, about_others)
    with without_cycle_collection():
        return redirect(_carry_out(request, operation, ids, form) or back)


def _selected(data: QueryDict) -> QuerySet[Listing]:
    if data.get("all"):
        number = data.get("submission", "")
        submission = submission_or_404(int(number)) if _is_number(number) else None
        return matching(QueryDict(data.get("filters", "")), submission)[1]
    ticked = list(map(int, filter(_is_number, data.getlist("selected"))))
    return Listing.objects.filter(pk__in=ticked).order_by("submission_id", "position")


def _is_number(text: str) -> bool:
    return text.isdecimal() and len(text) < 18


def _open_to(operation: str, selected: QuerySet[Listing]) -> tuple[list[int], str]:
    """The selected notices that the operation is for, and what to say of the others."""
    rows = list(selected.values_list("pk", "submission__sent_on"))
    is_for_sent = operation == "outcome"
    ids = [pk for pk, sent_on in rows if operation == "copy" or bool(sent_on) == is_for_sent]
    others = len(rows) - len(ids)
    if is_for_sent:
        message = ngettext(
            "%(count)s notice has not been sent, and is left as it is.",
            "%(count)s notices have not been sent, and are left as they are.",
            others,
        )
    else:
        message = ngettext(
            "%(count)s notice has been sent, and cannot be changed.",
            "%(count)s notices have been sent, and cannot be changed.",
            others,
        )
    if others and not ids:
        raise NotAllowed(message % {"count": others})
    return ids, message % {"count": others} if others else ""


def _carry_out(request: HttpRequest, operation: str, ids: list[int], form: Any) -> str | None:
    """Returns the page to go to, if it is not the list."""
    user, destination = user_name(request), None
    if operation == "outcome":
        tell_noted(request, sending.note_answer(ids, user=user, **form.cleaned_data))
        return None
    if operation == "delete":
        change = bulk.delete(ids, user)
        message = ngettext(
            "%(count)s notice is deleted.", "%(count)s notices are deleted.", change.notice_count
        )
    elif operation in ("set", "clear"):
        change = bulk.set_items(ids, form.items(), user)
        if unwritten := bulk.count_unwritten(ids, form.items()):
            warning = ngettext(
                "In %(count)s notice this item does not apply as things stand, so it is not "
                "written. Check the action and the type of area.",
                "In %(count)s notices this item does not apply as things stand, so it is not "
                "written. Check the action and the type of area.",
                unwritten,
            )
            messages.warning(request, warning % {"count": unwritten})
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
