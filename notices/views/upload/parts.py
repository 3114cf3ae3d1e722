"""What the preview's templates draw, on Import and on Check a file alike."""

import json
from typing import Any

from django.http import QueryDict

from notices.forms.upload import columns, fields, filters, questions, values
from notices.t14.document import Origin, Report

from .findings import findings_of
from .places import places_of
from .reading import Reading
from .table import notice_table


def preview(reading: Reading, report: Report, data: QueryDict) -> dict[str, Any]:
    document = reading.document
    is_refused = not document.is_readable and document.origin is Origin.FILE
    return {
        "refusal": document.findings[0].message if is_refused else "",
        "reading": reading,
        "file": reading.file,
        "document": document,
        "choices": reading.choices,
        "before": json.dumps(fields.fields_of(reading.choices)),
        # A choice can get a list refused, and must then still be there to take back.
        "is_list": document.origin is Origin.SHEET or (is_refused and reading.has_choices),
        "questions": [] if reading.awaited_table else questions.asked(reading.sheet.questions),
        "answers": list(questions.answers_given(reading.choices, document)),
        "table": notice_table(document, reading.sheet, report, data),
        "places": places_of(report),
        "reason": data.get("reason", ""),
        **findings_of(report),
        **_options(reading, report),
    }


def _options(reading: Reading, report: Report) -> dict[str, Any]:
    choices, sheet = reading.choices, reading.sheet
    calculations = values.calculations(choices, report)
    sheets = dict.fromkeys(sheet.sheet_names, True) if len(sheet.sheet_names) > 1 else {}
    return {
        "words": values.words(choices, sheet),
        "fills": values.fills(choices, report),
        "offered_calculations": [each for each in calculations if each.is_called_for],
        "other_calculations": [each for each in calculations if not each.is_called_for],
        "hemispheres": list(questions.hemisphere_controls(choices, sheet)),
        "columns": columns.column_rows(choices, sheet),
        "filters": filters.filter_boxes(choices.filters, sheet),
        "join": columns.join_controls(choices.join_on, sheet.headings, reading.second_headings),
        "sheets": sheets | dict.fromkeys(choices.skipped_sheets, False),
    }
