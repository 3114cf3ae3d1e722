"""What the table's script posts: edits, an Undo or a Redo. The reply has the rows that changed."""

import json
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from notices.access import user_name
from notices.models import Change, Submission
from notices.store import changes, undoing
from notices.store.table import cells
from notices.store.transactions import NotAllowed, snapshot
from notices.t14.items import ASKED_KEYS
from notices.views.common import submission_or_404
from notices.views.errors import problem

from . import columns, rows

_LARGEST_NUMBER = 10**17


class _Posted(NamedTuple):
    columns: list[str]
    stamps: dict[int, str]
    """Of the rows on the page, by notice."""
    edits: list[cells.Edit]
    undo: int
    redo: int


@require_POST
def change_cells(request: HttpRequest, number: int) -> HttpResponse:
    submission = changes.open_draft(submission_or_404(number).pk)
    try:
        posted = _read(json.loads(request.POST.get("table", "")))
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        message = _("The table's request could not be read. Open the page again.")
        return problem(request, 400, _("Bad request"), message)
    if posted.undo or posted.redo:
        reply = _take_step(submission, posted, user_name(request))
    else:
        reply = _told(cells.apply(submission, posted.edits, user_name(request)))
    return JsonResponse(reply | _changed_rows(submission, posted))


def _read(data: Any) -> _Posted:
    edits = []
    for edit in data.get("edits", []):
        if edit["key"] not in ASKED_KEYS:
            raise KeyError(edit["key"])
        seen = {key: _text(text) for key, text in edit["seen"].items()}
        edits.append(cells.Edit(_number(edit["notice"]), edit["key"], _text(edit["text"]), seen))
    return _Posted(
        columns.known(data.get("columns", [])),
        {_number(number): stamp for number, stamp in data.get("stamps", {}).items()},
        edits,
        _number(data.get("undo", 0)),
        _number(data.get("redo", 0)),
    )


def _number(posted: Any) -> int:
    if not 0 <= int(posted) < _LARGEST_NUMBER:
        raise ValueError(posted)
    return int(posted)


def _text(posted: str) -> str:
    """JSON can hold half a character, which no database stores."""
    return posted.encode(errors="replace").decode()


def _told(outcome: cells.Outcome) -> dict[str, Any]:
    count = len(outcome.written)
    message = ngettext("%(count)s cell is saved.", "%(count)s cells are saved.", count)
    message %= {"count": count}
    if not count:
        message = "" if outcome.refused else _("Nothing needed to change.")
    return {
        "message": message,
        "change": outcome.change.pk,
        "written": [
            {"notice": cell.notice_id, "key": cell.key, "before": cell.before, "after": cell.after}
            for cell in outcome.written
        ],
        "refused": [
            {"notice": edit.notice_id, "key": edit.key, "reason": reason, "present": present}
            for edit, reason, present in outcome.refused
        ],
    }


def _take_step(submission: Submission, posted: _Posted, user: str) -> dict[str, Any]:
    change = get_object_or_404(Change, pk=posted.undo or posted.redo, submission=submission)
    step = undoing.undo if posted.undo else undoing.redo
    try:
        plan = step(change.pk, user, "")
    except undoing.LaterWorkAtStake:
        message = _("This would remove later work. Recent changes shows what, and asks first.")
        raise NotAllowed(message) from None
    if not plan.has_effect:
        message = _("Nothing changed, because those cells were changed again since.")
    elif plan.kept:
        message = _("Done in part. Cells that were changed again since keep their later values.")
    else:
        message = _("Undone.") if posted.undo else _("Redone.")
    return {"message": message, "change": change.pk, "written": [], "refused": []}


def _changed_rows(submission: Submission, posted: _Posted) -> dict[str, Any]:
    """Also those changed elsewhere, and those that have gained or lost a duplicate."""
    shown = [columns.column(key) for key in posted.columns]
    with snapshot():
        now = rows.stamps_now(submission, posted.stamps)
        outdated = [number for number, stamp in now.items() if stamp != posted.stamps[number]]
        table_rows = rows.rows_of(submission, rows.listings_of(submission, outdated), shown)
    context = {"table_rows": table_rows, "submission": submission, "can_edit": True}
    return {
        "rows": render_to_string("table/rows.html", context),
        "gone": [number for number in posted.stamps if number not in now],
    }
