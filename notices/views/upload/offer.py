"""Whether a list is worth merging, and what that would give."""

from typing import NamedTuple

from notices.forms.upload.merging import USUAL_KM
from notices.merging.rule import MergeRule
from notices.t14.document import Report
from notices.t14.findings import Values

from .reading import Reading

_MOST_TRIED = 12_000
"""Of a longer list only a part is merged on trial, to keep a redraw quick."""
_FEWEST_SAVED = 10
_SMALLEST_SHARE_SAVED = 0.2
_FEWEST_ALIKE_WITHOUT_RADIUS = 3
_FIRST_LOOK = ("t_freq_assgn", "t_stn_cls", "t_bdwidth_cde")


class Offer(NamedTuple):
    rows: int
    notices: int | None
    """None if the list is too long or too faulty to tell before it is merged."""
    lacks_radius: bool
    largest_km: str = USUAL_KM


def offer_for(reading: Reading, report: Report, reasons: dict[str, str]) -> Offer | None:
    if reading.choices.merge or reading.is_waiting or not reading.sheet.tables:
        return None
    stations = [values for values in report.notices if _is_station(values)]
    repeats = reading.sheet.account.repeats
    alike = repeats + len(stations) - len({tuple(map(v.get, _FIRST_LOOK)) for v in stations})
    lacks_radius = 2 * sum("t_radius" not in values for values in stations) > len(stations)
    if lacks_radius:
        if alike < _FEWEST_ALIKE_WITHOUT_RADIUS:
            return None
    elif not _is_worthwhile(alike - repeats, len(stations)):
        return None

    from notices.merging.typical import merge

    given = reading.document.notices
    tried = given
    if len(given) > _MOST_TRIED:
        tried = sorted(given, key=lambda values: values.get("t_freq_assgn", ""))[:_MOST_TRIED]
    origin_of = reading.document.origin_of if tried is given else lambda n: reading.document.origin
    rule = MergeRule.from_text(USUAL_KM)
    typicals = merge(tried, reading.document.head, rule, reasons, origin_of)
    if not lacks_radius and not _is_worthwhile(len(tried) - len(typicals), len(tried)):
        return None
    is_telling = tried is given and 2 * sum(not t.is_merged for t in typicals) < len(tried)
    if reading.document.merging:  # a comparison has left only some of the rows
        is_telling = False
    return Offer(reading.row_count, len(typicals) if is_telling else None, lacks_radius)


def _is_station(values: Values) -> bool:
    return values.get("t_action") == "ADD" and "t_freq_assgn" in values and "t_lat" in values


def _is_worthwhile(saved: int, total: int) -> bool:
    return saved >= max(_FEWEST_SAVED, total * _SMALLEST_SHARE_SAVED)
