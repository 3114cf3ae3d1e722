"""The office's assignments as they now stand: the list, its export, and notices for many."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.forms.register import FollowUpForm, RegisterFilterForm
from notices.models import Assignment
from notices.register.problems import PROBLEMS
from notices.store.register import drafting, exporting, listing
from notices.store.transactions import NotAllowed
from notices.t14.progress import without_cycle_collection

from .common import SHEET_TYPES, attachment, page_of, tell_done, way_back
from .search import list_response, sort_headings

_TITLES = {
    "MODIFY": gettext_lazy("Modify assignments"),
    "SUPPRESS": gettext_lazy("Suppress assignments"),
    "WITHDRAW": gettext_lazy("Withdraw notices"),
}
_SELECTION = ("selected", "all", "filters", "action", "next")


@require_safe
def assignments(request: HttpRequest) -> HttpResponse:
    form = RegisterFilterForm(request.GET)
    # Only numbers are sorted and skipped; whole rows are fetched for the one page.
    page = page_of(request, form.assignments().values_list("pk", flat=True))
    rows = listing.for_display().in_bulk(list(page))
    filters = request.GET.copy()
    for name in ("page", "sort"):
        filters.pop(name, None)
    context = {
        "filters": form,
        "page": page,
        "rows": [rows[number] for number in page if number in rows],
        "headings": sort_headings(request)[2:],
        "is_empty": not Assignment.objects.exists(),
        "is_filtered": any(value not in ("", "standing") for value in filters.values()),
        "shown_problem": PROBLEMS.get(request.GET.get("problem", "")),
        "needing_attention": Assignment.objects.filter(listing.NEEDS_ATTENTION).count(),
        "map_source": f"{reverse('register_places')}?{filters.urlencode()}",
    }
    return list_response(request, "register/list.html", "register/results.html", context)


@require_safe
@without_cycle_collection()
def spreadsheet(request: HttpRequest, kind: str) -> HttpResponse:
    form = RegisterFilterForm(request.GET)
    content = exporting.spreadsheet(_matching(form), kind)
    return attachment(content, exporting.file_name(kind), SHEET_TYPES[kind])


@require_POST
@without_cycle_collection()
def follow_up_many(request: HttpRequest) -> HttpResponse:
    data, back = request.POST, way_back(request, reverse("register"))
    action, selected = data.get("action", ""), _selected(data)
    if action not in _TITLES or not selected.exists():
        messages.warning(request, _("Tick at least one assignment first."))
        return redirect(back)
    try:
        selection = drafting.examine(selected, action)
    except NotAllowed as refusal:
        messages.warning(request, str(refusal))
        return redirect(back)
    form = FollowUpForm(data if "confirmed" in data else None, selection.administration)
    if not form.is_valid():
        # Translators: the action is MODIFY, SUPPRESS or WITHDRAW.
        lead = ngettext(
            "This drafts %(count)s %(action)s notice.",
            "This drafts %(count)s %(action)s notices.",
            selection.possible,
        ) % {"count": selection.possible, "action": action}
        hidden = [(name, value) for name in _SELECTION for value in data.getlist(name)]
        context = {
            "form": form,
            "title": _TITLES[action],
            "button": _("Draft the notices"),
            "back": back,
            "lead": f"{lead} {_about_left_out(selection.left_out, action)}",
            "hidden": [*hidden, ("confirmed", "1")],
        }
        return render(request, "form.html", context)
    into = form.cleaned_data["destination"]
    started = drafting.start(selected, action, into, "", user_name(request))
    _tell_started(request, started, action)
    return redirect(started.submission)


def _tell_started(request: HttpRequest, started: drafting.Started, action: str) -> None:
    count = len(started.drafts)
    message = ngettext("%(count)s notice is drafted.", "%(count)s notices are drafted.", count)
    tell_done(request, started.change, message % {"count": count})
    if action == "MODIFY":
        hint = _("They hold the present values. Edit each, or select them and press Set an item.")
        messages.info(request, hint)
    if started.left_out:
        messages.warning(request, _about_left_out(started.left_out, action))


def _about_left_out(count: int, action: str) -> str:
    if not count:
        return ""
    message = ngettext(
        "%(count)s assignment is left out.", "%(count)s assignments are left out.", count
    )
    return f"{message % {'count': count}} {drafting.why_not(action)}"


def _selected(data: QueryDict) -> QuerySet[Assignment]:
    if data.get("all"):
        return _matching(RegisterFilterForm(QueryDict(data.get("filters", ""))))
    ticked = [int(text) for text in data.getlist("selected") if text.isdecimal() and len(text) < 18]
    return Assignment.objects.filter(pk__in=ticked).order_by("pk")


def _matching(form: RegisterFilterForm) -> QuerySet[Assignment]:
    if not form.is_valid():
        raise NotAllowed(_("A filter cannot be read. Go back to the register and correct it."))
    return form.assignments()
