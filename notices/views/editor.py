"""The editor of one notice. With JavaScript, a post is answered by the parts that change."""

import logging
import re
import secrets
from typing import Any

from django.contrib import messages
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from notices.access import Role, needs, role_of, user_name
from notices.forms.notice import KEYS, NoticeForm, drawn_keys, typed_text
from notices.models import Submission
from notices.store import changes, editing
from notices.store.drafts import Draft
from notices.store.editing import Save, Saved
from notices.store.failures import failure_in_words
from notices.store.merging import kept_rows
from notices.store.transactions import NotAllowed
from notices.t14 import set_aside, typed
from notices.t14.findings import Values

from . import notice, towns
from .common import differences, draft_or_404, submission_or_404
from .errors import is_background
from .feedback import feedback
from .starting import another, targets

logger = logging.getLogger(__name__)
_FORM_BUTTONS = ("add", "remove", "apply", "set_aside", "take_back", "find_town", "find_target")


@needs(Role.EDITOR)
def new(request: HttpRequest, number: int) -> HttpResponse:
    if request.method == "POST":
        return _post(request, submission_or_404(number), None)
    submission = changes.open_draft(submission_or_404(number).pk)
    values = another.first_values(request, submission)
    return _page(request, submission, Saved(values, None), values, _fresh_tab())


def edit(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    if request.method == "POST":
        return _post(request, submission, draft)
    if (
        submission.is_sent
        or submission.is_deleted
        or draft.is_deleted
        or role_of(request) < Role.EDITOR
    ):
        return notice.read_only(request, draft, submission)
    return _page(request, submission, Saved(draft.values, draft), draft.values, _fresh_tab())


def _fresh_tab() -> Save:
    return Save({}, {}, secrets.token_hex(8), 0, 0, "")


def _post(request: HttpRequest, submission: Submission, draft: Draft | None) -> HttpResponse:
    data = request.POST
    save = _save_in(data, user_name(request))
    if (found := _town_search(request, submission)) and found.is_certain:
        save.typed.update(found.offers[0].centre)
    if not draft and not save.version:
        save.offered = another.first_values(request, submission)
    is_picking = "pick_target" in data and not is_background(request)
    try:
        if is_picking:
            save.typed = targets.picked(data.get("pick_target", ""), save.typed, submission)
        saved = editing.save_notice(submission, draft.id if draft else None, save)
    except (NotAllowed, DatabaseError) as error:
        if is_background(request):
            raise
        if isinstance(error, DatabaseError):
            logger.exception("A notice could not be saved")
        failure = failure_in_words(error) if isinstance(error, DatabaseError) else str(error)
        unsaved = Saved(editing.meant_values(save, draft.values if draft else {}), draft)
        return _page(request, submission, unsaved, save.typed, save, failure)
    if saved.draft and saved.draft.submission_id != submission.pk:
        submission = Submission.objects.get(pk=saved.draft.submission_id)
    if is_background(request) and not save.as_new:
        context = _context(request, submission, saved, save)
        context["state"]["pairs"] = _pairs_in(data) + another.carrier_for_page(data)
        context["drawn_notes"] = [context["notes"][key] for key in drawn_keys(save.typed)]
        return render(request, "editor/reply.html", context | {"is_reply": True})
    if saved.is_conflict or found or any(name in data for name in _FORM_BUTTONS):
        return _page(request, submission, saved, save.typed, save)
    if "done" in data:
        return redirect(submission)
    if not saved.draft:
        if "another" in data:
            messages.info(request, _("Fill in this notice first. Then add another like it."))
        return _page(request, submission, saved, save.typed, save)
    if "another" in data:
        return redirect(another.address_after(saved.draft))
    messages.success(request, _("The target is filled in.") if is_picking else _("Saved."))
    revealed = _revealed_and_empty(request, submission, saved)
    return redirect(reverse("notice", args=[saved.draft.id], query={"revealed": revealed}))


def _revealed_and_empty(request: HttpRequest, submission: Submission, saved: Saved) -> list[str]:
    """Required fields that the posted page did not show, and that the next must not yet fault."""
    unseen = request.POST.get("unseen", "").split()
    if not unseen:
        return []
    return [f.field for f in feedback(submission, saved.draft, saved.values, unseen)["waiting"]]


def _town_search(request: HttpRequest, submission: Submission) -> towns.TownSearch | None:
    """Without JavaScript, Find and Enter post the whole form."""
    data = request.POST
    is_asked = not is_background(request) and ("find_town" in data or "save" in data)
    return towns.search(data["town"], submission.t_adm) if is_asked and data.get("town") else None


def _pairs_in(data: QueryDict) -> list[dict[str, Any]]:
    """Fields that hold two items at once, with the values that the page is to part them into."""
    text = typed_text(data)
    spread = typed.spread_pairs(text, data.get("order", "").split())
    return [
        {
            "sources": [key for key in keys if split(text.get(key, ""))],
            "values": {key: spread[key] for key in keys if key in spread},
        }
        for keys, split in typed.PAIRS
        if not spread.keys().isdisjoint(keys)
    ]


def _save_in(data: QueryDict, user: str) -> Save:
    def number(name: str) -> int:
        text = data.get(name, "")
        return int(text) if re.fullmatch("[0-9]{1,9}", text) else 0

    reasons = {}
    if (code := data.get("set_aside", "")) in set_aside.CODES:
        reasons[code] = typed.tidy(data.get(f"reason-{code}", ""))
    if (code := data.get("take_back", "")) in set_aside.CODES:
        reasons[code] = ""
    tab = data.get("tab", "")
    tab = tab if re.fullmatch("[0-9a-f]{16}", tab) else _fresh_tab().tab
    version = number("overrule") or number("version")
    text = typed_text(data)
    text |= typed.spread_pairs(text, data.get("order", "").split())
    text |= another.following_carrier(data)
    return Save(text, reasons, tab, number("sequence"), version, user, "as_new" in data)


def _context(
    request: HttpRequest, submission: Submission, saved: Saved, save: Save
) -> dict[str, Any]:
    is_fresh = request.POST.get("fresh") or (request.method != "POST" and not saved.draft)
    quiet = set(KEYS) - set(request.POST.get("visited", "").split()) if is_fresh else set()
    if request.method != "POST":
        quiet.update(request.GET.getlist("revealed"))
    draft = saved.draft
    context = feedback(submission, draft, saved.values, quiet)
    context["merged_rows"] = kept_rows.count_for(draft.id) if draft else 0
    if draft and saved.is_conflict:
        context["conflict"] = differences(draft.values, saved.values)
    context["state"] |= {
        "version": draft.version if draft and not saved.is_conflict else save.version,
        "url": reverse("notice", args=[draft.id]) if draft else "",
        "isConflict": saved.is_conflict,
    }
    return context | {"is_conflict": saved.is_conflict, "save": save}


def _page(
    request: HttpRequest,
    submission: Submission,
    saved: Saved,
    text: Values,
    save: Save,
    failure: str = "",
) -> HttpResponse:
    context = _context(request, submission, saved, save)
    if failure:
        context["state"]["version"] = save.version
    if (found := _town_search(request, submission)) and not found.is_certain:
        context["town_search"] = found
    if "find_target" in request.POST:
        context["target_search"] = targets.search(request.POST, submission)
    context |= another.page_context(request, saved.draft)
    context |= {"form": NoticeForm(text, context["notes"]), "failure": failure}
    return render(request, "editor/page.html", context, status=409 if failure else 200)
