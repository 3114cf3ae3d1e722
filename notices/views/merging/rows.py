"""The rows that a stored notice was merged from."""

from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from notices.store.merging import kept_rows
from notices.store.merging.kept_rows import KeptRow
from notices.t14 import set_aside
from notices.t14.checker import Checker
from notices.t14.items import ITEMS, SET_ASIDE
from notices.views.common import draft_or_404, page_of

from .drawing import drawing_of


class _Line(NamedTuple):
    row: KeptRow
    items: list[tuple[str, str]]
    """Key and text, of the items in which the rows differ."""


@require_safe
def show(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    rows = kept_rows.load([number]).get(number, [])
    checker = Checker(submission.head)
    texts = [_shown(row) for row in rows]
    keys = [key for key in (*ITEMS, SET_ASIDE) if any(key in own for own in texts)]
    shared = [key for key in keys if len({own.get(key) for own in texts}) == 1]
    differing = [key for key in keys if key not in shared]
    page = page_of(request, rows)
    stations = (checker.read_values(row.values)[0] for row in rows)
    context = {
        "submission": submission,
        "draft": draft,
        "page": page,
        "lines": [_line(row, differing) for row in page],
        "items": [(key, texts[0][key]) for key in shared],
        "highest": next((row for row in rows if row.is_highest_power), None),
        "earliest": next((row for row in rows if row.is_earliest_date), None),
        "drawing": drawing_of([checker.notice(draft.values)[0]], stations),
    }
    return render(request, "merging/rows.html", context)


def _shown(row: KeptRow) -> dict[str, str]:
    if SET_ASIDE not in row.values:
        return row.values
    return row.values | {SET_ASIDE: set_aside.last_reason(row.values)}


def _line(row: KeptRow, keys: list[str]) -> _Line:
    shown = _shown(row)
    return _Line(row, [(key, shown[key]) for key in keys if key in shown])
