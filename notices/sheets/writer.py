"""A submission as CSV or xlsx that imports to the same notices, and the blank template."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from notices.t14 import i18n, limits, progress
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, ASKED_KEYS, DRAFT_ONLY_KEYS, HEAD_ITEMS, ITEMS, Item
from notices.t14.values.base import Ambiguous
from notices.t14.values.codes import Code

from . import cells
from .headings import DRAFT_COLUMN, SPELLING_COLUMN
from .reader import HELP_SHEET

_LONGEST_CELL = 32_767
_TEMPLATE_ROWS = 20_000
_TEXT = {"num_format": "@", "valign": "top"}
_HEADING = {"bold": True, "bg_color": "#E8EEF4", "text_wrap": True, "valign": "top"}


def as_csv(head: Values, drafts: Sequence[Values], spelling: str) -> bytes:
    return table_as_csv(_rows(head, drafts, spelling))


def as_xlsx(head: Values, drafts: Sequence[Values], spelling: str) -> bytes:
    return table_as_xlsx(_rows(head, drafts, spelling), "Notices")


def table_as_csv(rows: Iterable[list[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(cells.guarded, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")  # the mark tells Excel the encoding


def table_as_xlsx(rows: Iterable[list[str]], sheet_name: str) -> bytes:
    """The first row holds the headings. Every cell is text."""
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"constant_memory": True}) as book:
        sheet = book.add_worksheet(sheet_name)
        text = book.add_format(_TEXT | {"quote_prefix": True})
        heading = book.add_format(_HEADING)
        sheet.set_column(0, len(ALL_ITEMS) + 2, 17, book.add_format(_TEXT))
        sheet.freeze_panes(1, 0)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if len(value) > _LONGEST_CELL:
                    message = _(
                        "Notice %(number)s has a text too long for Excel. Choose CSV instead."
                    )
                    raise limits.OverLimit(message % {"number": number})
                if value.startswith("<r>") and value.endswith("</r>"):
                    # XlsxWriter would take this for ready-made XML.
                    sheet.write_rich_string(number, column, value[:1], value[1:2], value[2:], text)
                elif value:
                    sheet.write_string(number, column, value, text if number else heading)
    return data.getvalue()


def template() -> bytes:
    """The same for everyone, like every spreadsheet that is written."""
    with i18n.speaking(i18n.ENGLISH):
        return _template()


def _template() -> bytes:
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet, codes = book.add_worksheet("Notices"), book.add_worksheet(HELP_SHEET)
        text, heading = book.add_format(_TEXT), book.add_format(_HEADING)
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 0)
        listed = 0
        for column, key in enumerate(ASKED_KEYS):
            item = ITEMS[key]
            unit = f" ({item.unit})" if item.unit else ""
            sheet.set_column(column, column, 20, text)
            sheet.write_string(0, column, f"{item.label}{unit}\n{key}", heading)
            rule: dict[str, Any] = {
                "validate": "any",
                "input_title": item.label[:32],
                "input_message": f"{item.hint}\n{item.condition.description}."[:255],
            }
            if isinstance(item.kind, Code):
                rule |= _drop_down(codes, listed, item, item.kind, heading)
                listed += 2
            sheet.data_validation(1, column, _TEMPLATE_ROWS, column, rule)
    return data.getvalue()


def _drop_down(sheet: Any, column: int, item: Item, kind: Code, heading: Any) -> dict[str, Any]:
    from xlsxwriter.utility import xl_range_abs

    meanings = kind.meanings()
    sheet.write_string(0, column, item.label, heading)
    sheet.set_column(column, column, 16)
    sheet.set_column(column + 1, column + 1, 40)
    for row, (code, meaning) in enumerate(meanings.items(), start=1):
        sheet.write_string(row, column, code)
        sheet.write_string(row, column + 1, meaning)
    source = f"='{HELP_SHEET}'!{xl_range_abs(1, column, len(meanings), column)}"
    # A repeated item takes several codes in one cell, which Excel must not refuse.
    return {"validate": "list", "source": source, "show_error": not item.repeatable}


def _rows(head: Values, drafts: Sequence[Values], spelling: str) -> Iterator[list[str]]:
    used = set[str]().union(*drafts)
    keys = [
        key for key in ITEMS if key in used or (key in ASKED_KEYS and not key.startswith("t_trg_"))
    ]
    keys += [key for key in HEAD_ITEMS if key in head]
    checker = Checker(head)
    yield [*keys, SPELLING_COLUMN, DRAFT_COLUMN]
    for draft in progress.track("writing", drafts):
        values = head | draft
        yield [
            *(values.get(key, "") for key in keys),
            spelling,
            _draft_note(values, draft, checker),
        ]


def _draft_note(values: Values, draft: Values, checker: Checker) -> str:
    """What an ordinary row cannot say: hidden values, and cells to be taken just as they are."""
    kept = {
        key: text
        for key, text in values.items()
        if key in DRAFT_ONLY_KEYS or not _reads_as_itself(key, text)
    }
    is_whole = "t_action" in draft and draft.keys() <= checker.notice(draft)[0].keys()
    has_area_types = all(
        f"{prefix}geo_type" in draft
        for prefix in ("t_", "t_trg_")
        if any(f"{prefix}{name}" in draft for name in ("long", "lat", "zone_id"))
    )
    return (
        json.dumps(kept, ensure_ascii=False) if kept or not is_whole or not has_area_types else ""
    )


@lru_cache(maxsize=10_000)
def _reads_as_itself(key: str, text: str) -> bool:
    try:
        return cells.read(ALL_ITEMS[key], text, None, {"decimal": "point"}) == ((key, text),)
    except Ambiguous:
        return False
