"""Merging and numbering the notices of a preview, and what its panel says of the result."""

from typing import NamedTuple

from notices.forms.upload.merging import SUGGESTED_KM
from notices.merging.numbering import number
from notices.store import importing
from notices.t14.checker import Checker

from .reading import Reading


class Merged(NamedTuple):
    rows: int
    notices: int
    faulty: int
    """Rows that an error keeps out of every typical station."""
    into_zones: bool
    suggested_km: tuple[str, ...] = SUGGESTED_KM


def apply(reading: Reading, reasons: dict[str, str]) -> None:
    """Call it once the administration is settled, and before the check."""
    if reading.merge_rule and reading.document.is_readable and not reading.has_open_questions:
        from notices.merging.documents import merge_document

        merge_document(reading.document, reading.merge_rule, reasons)


def give_codes(reading: Reading) -> None:
    document, prefix = reading.document, reading.choices.codes
    if prefix and not reading.codes_fault:
        taken = importing.taken_codes(Checker(document.head).head.get("t_adm", ""))
        try:
            number(document.notices, prefix, taken)
        except ValueError as fault:  # so many notices that their numbers make the code too long
            reading.codes_fault = str(fault)


def summary(reading: Reading) -> Merged | None:
    if not reading.choices.merge or reading.has_open_questions:
        return None
    merging, rule = reading.document.merging, reading.merge_rule
    typicals = merging.typicals if merging else []
    faulty = sum(
        not typical.is_merged and typical.values.get("t_action", "ADD").upper() == "ADD"
        for typical in typicals
    )
    into_zones = bool(rule and rule.largest_km is None)
    return Merged(reading.row_count, len(reading.document.notices), faulty, into_zones)
