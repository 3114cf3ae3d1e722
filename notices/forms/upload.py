"""A file on its way through the preview, and the choices made about reading it.

The file travels in the form itself, so that nothing is stored before the user says so, and any
worker can answer the next request.
"""

import base64
import json
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext as _

from notices import intake
from notices.sheets.grid import HABITS, Choices, Question
from notices.sheets.headings import roles
from notices.sheets.layout import Column
from notices.sheets.reader import SheetDocument
from notices.t14 import limits, set_aside
from notices.t14.decoding import ENCODINGS
from notices.t14.document import Document, Report
from notices.t14.i18n import excerpt
from notices.t14.items import ALL_ITEMS, CONSTANTS, ITEMS
from notices.t14.typed import tidy

from .items import choices_of

_MOST_COLUMNS_SHOWN = 300


class Upload(NamedTuple):
    name: str
    content: bytes
    packed: str


def upload_in(request: HttpRequest) -> Upload:
    """Raises Refusal if the request has none."""
    name, packed = excerpt(request.POST.get("file_name", ""), 200), request.POST.get("packed", "")
    if file := request.FILES.get("file"):
        intake.check_size(file.size or 0)
        name, content = excerpt(file.name or "", 200), file.read()
    elif (pasted := request.POST.get("pasted", "")).strip():
        name, content = _("Pasted rows") + ".txt", pasted.encode()
    else:
        with suppress(ValueError, zlib.error):
            unpacker = zlib.decompressobj()
            content = unpacker.decompress(base64.urlsafe_b64decode(packed), limits.FILE_BYTES + 1)
            if unpacker.eof:
                return Upload(name, content, packed)
        raise limits.Refusal(_("Choose a file, or paste some rows."))
    return Upload(name, content, base64.urlsafe_b64encode(zlib.compress(content, 1)).decode())


def choices_in(data: QueryDict) -> Choices:
    def named(prefix: str) -> dict[str, str]:
        # A question and the table of columns may both ask for one unit.
        return {
            name.removeprefix(prefix): tidy(next(filter(None, data.getlist(name)), ""))
            for name in data
            if name.startswith(prefix)
        }

    known, guessed = {"", *roles()}, set(data.getlist("guessed"))
    encoding = data.get("encoding", "")
    return Choices(
        administration=tidy(data.get("t_adm", ""))[:100],
        encoding=encoding if encoding in ENCODINGS else "",
        roles={
            heading: role
            for heading, role in named("role:").items()
            if role in known and json.dumps([heading, role]) not in guessed
        },
        units={heading: unit for heading, unit in named("unit:").items() if unit},
        habits={
            topic: habit
            for topic, habit in named("habit:").items()
            if habit in HABITS.get(topic, ())
        },
        fill={key: text for key, text in named("fill:").items() if text and key in ITEMS},
        skipped_sheets=tuple(set(data.getlist("sheet")) - set(data.getlist("use_sheet"))),
    )


def reasons_in(data: QueryDict) -> dict[str, str]:
    reason = tidy(data.get("reason", ""))
    return dict.fromkeys(set_aside.CODES, reason) if reason else {}


class Asked(NamedTuple):
    name: str
    text: str
    options: Mapping[str, str]
    answer: str = ""


class ColumnRow(NamedTuple):
    column: Column
    units: tuple[str, ...]
    unit: str
    guess: str
    """Posted back with the form, to tell a role that was left alone from one that was chosen."""


class FillRow(NamedTuple):
    key: str
    text: str
    options: list[tuple[str, str]]
    is_needed: bool


@dataclass
class Controls:
    """What the preview lets the user decide."""

    asked: list[Asked] = field(default_factory=list)
    columns: list[ColumnRow] = field(default_factory=list)
    roles: dict[str, str] = field(default_factory=roles)
    fills: list[FillRow] = field(default_factory=list)
    sheets: dict[str, bool] = field(default_factory=dict)


def controls_for(document: Document, report: Report, choices: Choices) -> Controls:
    controls = Controls(
        list({asked.name: asked for asked in map(_asked, intake.questions_in(document))}.values())
    )
    titles = {
        "dates": _("Order of day and month"),
        "decimal": _("Decimal mark"),
        "coordinates": _("Coordinates that are whole numbers"),
        "hours": _("Times that are plain numbers"),
    }
    for topic, habit in choices.habits.items():
        options = {name: _(label) for name, label in HABITS[topic].items()}
        controls.asked.append(Asked(f"habit:{topic}", titles[topic], options, habit))
    if choices.encoding or any(f.code == "other-encoding" and f.value for f in document.findings):
        options = {name: _(label) for name, label in ENCODINGS.items()}
        controls.asked.append(
            Asked("encoding", _("Encoding of the file"), options, choices.encoding)
        )
    if not isinstance(document, SheetDocument):
        return controls
    columns = {
        c.heading: c for table in document.tables for c in table.columns if c.example or c.is_chosen
    }
    for heading, column in list(columns.items())[:_MOST_COLUMNS_SHOWN]:
        item = ALL_ITEMS.get(column.role)
        guess = "" if column.is_chosen else json.dumps([heading, column.role])
        units = item.kind.units if item else ()
        unit = (item.kind.unit_named(column.unit) or "") if item else ""
        controls.columns.append(ColumnRow(column, units, unit, guess))
    missing = {f.field for f in report.findings if f.code == "missing"} | choices.fill.keys()
    controls.fills = [
        FillRow(key, choices.fill.get(key, ""), choices_of(item), key in missing)
        for key, item in ITEMS.items()
        if key not in CONSTANTS and (key in missing or not key.startswith("t_trg_"))
    ]
    if len(document.sheet_names) > 1:
        controls.sheets = {
            name: name not in choices.skipped_sheets for name in document.sheet_names
        }
    return controls


def _asked(question: Question) -> Asked:
    names = {"encoding": "encoding", "unit": f"unit:{question.heading}"}
    return Asked(
        names.get(question.topic, f"habit:{question.topic}"), question.text, question.options
    )
