"""What the Radio Regulations and the regional agreements say about a frequency at a place."""

from decimal import Decimal
from typing import NamedTuple

from .. import allocations, tables
from ..allocations.emission import is_secondary, reach_of
from ..bands import Band, spots
from ..catalogue import WARNING
from ..findings import Finding
from ..geo.place import Presence, areas_in_words, presence
from ..i18n import gettext as _
from ..values.numbers import written
from ..values.quantity import DIPOLE_GAIN
from .station import Station


class _PowerThreshold(NamedTuple):
    """The e.i.r.p. above which RR 11.21 may ask for individual notices."""

    from_mhz: Decimal
    analogue_dbw: int
    digital_dbw: int


BARRED_FROM_PLANS = ("AL", "FA", "FB", "FC", "FD", "FG", "FL", "FX", "NL")
_POWER_THRESHOLDS = (
    _PowerThreshold(from_mhz=Decimal("15000.000001"), analogue_dbw=55, digital_dbw=40),
    _PowerThreshold(from_mhz=Decimal(3000), analogue_dbw=55, digital_dbw=42),
    _PowerThreshold(from_mhz=Decimal(100), analogue_dbw=50, digital_dbw=37),
)
LOWEST_THRESHOLD = min(row.digital_dbw for row in _POWER_THRESHOLDS) - DIPOLE_GAIN


def ge06(station: Station) -> Finding | None:
    found = station.bands_here("GE06")
    if not found:
        return None
    where, band = min(found, key=lambda pair: not pair[1].low <= station.frequency <= pair[1].high)
    doubts = _doubts(where, band)
    if not band.low <= station.frequency <= band.high:
        doubts.append(_("Only the edge of the emission reaches into the band."))
    finding = Finding("ge06", "t_freq_assgn", "", WARNING if doubts else "")
    if station.is_only_counted(finding):
        return finding
    message = _(
        "Under the GE06 Agreement, a T14 notice is not receivable in %(band)s in %(place)s. "
        "Use a G14 notice instead, or another frequency."
    )
    finding = _finding("ge06", "t_freq_assgn", message, band, doubts)
    if _is_secondary(station):
        finding.message += " " + _(
            "G14 is for primary services, and this one is secondary here: ask the Bureau."
        )
    return finding


def _is_secondary(station: Station) -> bool:
    here = allocations.where(station.place, station.sender.administration)
    reach, station_class = reach_of(station.lower, station.upper), station.values.get("t_stn_cls")
    return all(is_secondary(reach, station_class or "", own, here.area) for own in here.regions)


def planned_band(station: Station) -> Finding | None:
    if "PLAN" not in station.bands or station.values.get("t_stn_cls") not in BARRED_FROM_PLANS:
        return None
    found = station.bands_here("PLAN")
    if not found:
        return None
    where, band = found[0]
    doubts = _doubts(where, band)
    if any(
        (row["rule"], row["symbol"]) == (band.full_rule, station.sender.administration)
        for row in tables.rows("non_parties")
    ):
        doubts.append(
            _("Your administration is no party to it, so the Bureau may take the notice.")
        )
    message = _(
        "A plan governs %(band)s in %(place)s (%(provision)s), and this class of station cannot "
        "be notified there as a typical station. Notify each station individually, or keep the "
        "whole emission outside the band."
    )
    return _finding("planned-band", "t_stn_cls", message, band, doubts)


def not_imt_band(station: Station) -> Finding | None:
    if not station.frequency or not station.has_nature("IM"):
        return None
    touched = station.bands.get("IMT")
    if not touched:
        message = _(
            "IM may be notified only in a band that RR Article 5 identifies for IMT, and "
            "%(frequency)s MHz is in none, in any Region. Choose another nature of service."
        )
        shown = {"frequency": written(station.frequency)}
        return Finding("not-imt-band", "t_nat_srv", message % shown, value="IM")
    here = station.bands_here("IMT") if station.place else [(Presence.INSIDE, b) for b in touched]
    sure = [b for where, b in here if not _doubts(where, b) and not b.is_for_some_countries]
    if _covers(sure, station):
        return None
    where, band = next((pair for pair in here if pair[1] not in sure), (Presence.INSIDE, None))
    if band:
        message = _(
            "%(band)s is identified for IMT in %(place)s (%(provision)s). "
            "Check that this covers your station before you notify IM."
        )
    elif sure:
        band = sure[0]
        message = _(
            "Part of the emission lies outside %(band)s, which is identified for IMT in %(place)s "
            "(%(provision)s). Check the frequency and the bandwidth."
        )
    else:
        band = touched[0]
        message = _(
            "%(band)s is identified for IMT in %(place)s (%(provision)s), and the station is "
            "elsewhere. Check the footnote, or choose another nature of service."
        )
    finding = _finding("not-imt-band", "t_nat_srv", message, band, _doubts(where, band))
    finding.severity, finding.value = WARNING, "IM"
    return finding


def _covers(bands: list[Band], station: Station) -> bool:
    reached = station.lower
    for band in sorted(bands, key=lambda band: band.low):
        if band.low <= reached:
            reached = max(reached, band.high)
    return reached >= station.upper


def shared_with_space(station: Station) -> Finding | None:
    for where, band in station.bands_here("TABLE_21_2"):
        if band.concerns(station.values.get("t_stn_cls")):
            message = _(
                "%(band)s is shared with space services in %(place)s (%(provision)s). Whatever "
                "their power, stations there may have to be notified individually, not on a T14."
            )
            doubts = _doubts(where, band)
            return _finding("shared-with-space", "t_freq_assgn", message, band, doubts)
    return None


def needs_agreement(station: Station) -> Finding | None:
    found = station.bands_here("AGREEMENT_9_21", _meets)
    if not found:
        return None
    if station.is_only_counted(finding := Finding("needs-agreement", "t_freq_assgn", "")):
        return finding
    where, band = min(found, key=lambda pair: pair[1].is_for_some_countries)
    message = _(
        "In %(band)s in %(place)s, this service may need agreement under RR 9.21 (%(provision)s). "
        "If that footnote applies to you, notify each station individually."
    )
    return _finding("needs-agreement", "t_freq_assgn", message, band, _doubts(where, band))


def _meets(station: Station, band: Band) -> bool:
    """The conditions of a footnote that a notice can decide."""
    if band.natures and not all(map(station.has_nature, band.natures)):
        return False
    power = station.values.get("t_pwr_ant")
    if band.above_dbw is not None and power and Decimal(power) <= band.above_dbw:
        return False
    return band.concerns(station.values.get("t_stn_cls"))


def high_power(station: Station) -> Finding | None:
    power = station.radiated_power()
    if power is None or power <= LOWEST_THRESHOLD or "t_emi_cls" not in station.values:
        return None
    row = next((row for row in _POWER_THRESHOLDS if station.frequency >= row.from_mhz), None)
    if row is None:
        return None
    is_analogue = station.values["t_emi_cls"][1] in "38"
    threshold = row.analogue_dbw if is_analogue else row.digital_dbw
    if power + DIPOLE_GAIN <= threshold:
        return None
    message = _(
        "The e.i.r.p. of %(power)s dBW is above %(threshold)s dBW. If Tables 8a to 8d of "
        "Appendix 7 list this band, RR 11.21 asks you to notify each station individually."
    ) % {"power": written(power + DIPOLE_GAIN), "threshold": threshold}
    return Finding("high-power", "t_freq_assgn", message)


def common_frequency(station: Station) -> Finding | None:
    values, by_frequency = station.values, spots()
    for band in (
        *by_frequency.get(values.get("t_freq_assgn", ""), ()),
        *by_frequency.get(values.get("t_freq_carr", ""), ()),
        *station.bands.get("COMMON_FREQUENCY", ()),
    ):
        if band.concerns(values.get("t_stn_cls")) and (
            where := presence(station.place, band.areas)
        ):
            message = _(
                "%(band)s is prescribed for common use in %(place)s (%(provision)s), and the "
                "Bureau records that itself. Notify it only for another service or purpose."
            )
            return _finding("common-frequency", "t_freq_assgn", message, band, _doubts(where, band))
    return None


def _doubts(where: Presence, band: Band) -> list[str]:
    doubts = []
    if where is Presence.RIM:
        doubts.append(_("The centre is outside that area; only the circle's rim reaches in."))
    elif where is Presence.UNCERTAIN:
        doubts.append(_("It is uncertain whether the station is inside that area."))
    if not band.is_checked:
        doubts.append(_("The edges of this band are unconfirmed."))
    return doubts


def _finding(code: str, field: str, message: str, band: Band, doubts: list[str]) -> Finding:
    """Any doubt turns an error into a warning that states it."""
    shown = {
        "band": band.span,
        "place": areas_in_words(band.areas),
        "provision": band.provision_in_words,
    }
    sentences = [message % shown, *doubts]
    if band.note:
        sentences.append(_(band.note))
    return Finding(code, field, " ".join(sentences), WARNING if doubts else "")
