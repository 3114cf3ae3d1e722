"""Whether a list is worth merging, and what that would give."""

from typing import NamedTuple

from notices.forms.upload.merging import USUAL_KM
from notices.merging.rule import MergeRule
from notices.merging.stations import kind_of
from notices.t14.document import Document, Origin, Report
from notices.t14.findings import Values

from .reading import Reading

_MOST_TRIED = 12_000
"""Of a longer list only a part is merged on trial, to keep a redraw quick."""


class _Bar(NamedTuple):
    """How many notices merging must save to be offered."""

    fewest: int
    share: float

    def is_met(self, saved: int, total: int) -> bool:
        return saved >= max(self.fewest, total * self.share)


_WITH_RADIUS = _Bar(fewest=10, share=0.2)
_WITHOUT_RADIUS = _Bar(fewest=3, share=0.05)
"""Lower, since such a list is no list of typical stations yet."""


class Offer(NamedTuple):
    rows: int
    notices: int | None
    """None if the trial tells nothing: the list is long or faulty, or needs wider circles."""
    lacks_radius: bool
    largest_km: str = USUAL_KM


def offer_for(reading: Reading, report: Report, reasons: dict[str, str]) -> Offer | None:
    document = reading.document
    if reading.choices.merge or reading.is_waiting or not reading.sheet.tables:
        return None
    stations = [values for values in report.notices if _is_station(values)]
    lacks_radius = 2 * sum("t_radius" not in values for values in stations) > len(stations)
    bar = _WITHOUT_RADIUS if lacks_radius else _WITH_RADIUS
    repeats = reading.sheet.account.repeats if lacks_radius else 0
    alike = len(stations) - len(set(map(kind_of, stations)))
    if not bar.is_met(alike + repeats, len(stations)):
        return None

    tried = _trial_rows(document)
    notices = _count_when_merged(tried, document, reasons)
    if not lacks_radius and not bar.is_met(len(tried) - notices, len(tried)):
        return None
    is_telling = len(tried) == len(document.notices) and notices < len(tried)
    if document.merging:  # a comparison has left only some of the rows
        is_telling = False
    return Offer(reading.row_count, notices if is_telling else None, lacks_radius)


def _is_station(values: Values) -> bool:
    return values.get("t_action") == "ADD" and "t_freq_assgn" in values and "t_lat" in values


def _trial_rows(document: Document) -> list[int]:
    """Their positions. Like rows share a frequency, so a part is taken by frequency."""
    frequencies = [values.get("t_freq_assgn", "") for values in document.notices]
    return sorted(range(len(frequencies)), key=frequencies.__getitem__)[:_MOST_TRIED]


def _count_when_merged(positions: list[int], document: Document, reasons: dict[str, str]) -> int:
    from notices.merging.typical import merge

    def origin_of(number: int) -> Origin:
        return document.origin_of(positions[number - 1] + 1)

    rows = [document.notices[position] for position in positions]
    return len(merge(rows, document.head, MergeRule.from_text(USUAL_KM), reasons, origin_of))
