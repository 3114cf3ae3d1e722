"""What the preview's templates draw, on Import and on Check a file alike."""

import json
from typing import Any

from django.http import QueryDict

from notices.forms.upload import columns, fields, filters, questions, values
from notices.t14.document import Origin, Report

from . import merging
from .findings import findings_of
from .offer import Offer, offer_for
from .places import places_of
from .reading import Reading
from .station_map import with_stations
from .stations import chosen_notice
from .table import notice_table


def preview(reading: Reading, report: Report, data: QueryDict) -> dict[str, Any]:
    document = reading.document
    is_refused = not document.is_readable and document.origin is Origin.FILE
    offer = offer_for(reading, report, fields.reasons_in(data))
    merged = merging.summary(reading)
    chosen = chosen_notice(document, report, data) if merged else None
    places = places_of(report)
    if places and merged and document.merging:
        places = with_stations(places, document.merging, report, chosen)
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
        "table": notice_table(
            document, reading.sheet, report, data, chosen.number if chosen else 0
        ),
        "places": places,
        "offer": offer,
        "merged": merged,
        "chosen": chosen,
        "reason": data.get("reason", ""),
        **findings_of(report),
        **_options(reading, report),
        **_fills(reading, report, offer),
    }


def _fills(reading: Reading, report: Report, offer: Offer | None) -> dict[str, Any]:
    """Merging makes a radius needless, so its offer comes first and holds that question."""
    fills = values.fills(reading.choices, report)
    radius = next((c for c in fills.needed if c.name == "fill:t_radius" and not c.value), None)
    if not radius or not (offer or reading.choices.merge):
        return {"fills": fills}
    fills.needed.remove(radius)
    return {"fills": fills, "radius_control": radius}


def _options(reading: Reading, report: Report) -> dict[str, Any]:
    choices, sheet = reading.choices, reading.sheet
    calculations = values.calculations(choices, report)
    sheets = dict.fromkeys(sheet.sheet_names, True) if len(sheet.sheet_names) > 1 else {}
    return {
        "words": values.words(choices, sheet),
        "offered_calculations": [each for each in calculations if each.is_called_for],
        "other_calculations": [each for each in calculations if not each.is_called_for],
        "hemispheres": list(questions.hemisphere_controls(choices, sheet)),
        "columns": columns.column_rows(choices, sheet),
        "filters": filters.filter_boxes(choices.filters, sheet),
        "join": columns.join_controls(choices.join_on, sheet.headings, reading.second_headings),
        "sheets": sheets | dict.fromkeys(choices.skipped_sheets, False),
    }
