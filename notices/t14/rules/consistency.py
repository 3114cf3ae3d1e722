"""Rules about items that must agree with each other."""

from decimal import Decimal

from .. import tables
from ..findings import Finding, Suggestion
from ..i18n import gettext as _
from ..items import ITEMS
from ..needs import is_sideband
from ..values import numbers
from ..values.codes import symbols_like
from .station import Station


def carrier_missing(station: Station) -> Finding | None:
    if "t_freq_carr" in station.given or not is_sideband(station.values):
        return None
    message = _(
        "A sideband emission usually has its carrier off the assigned frequency. "
        "Enter the carrier frequency, unless the two are the same."
    )
    return Finding("carrier-missing", "t_freq_carr", message, suggestions=_carriers(station))


def carrier_far(station: Station) -> Finding | None:
    values = station.values
    if "t_freq_carr" not in values or "t_bdwidth_cde" not in values or not station.frequency:
        return None
    offset = abs(Decimal(values["t_freq_carr"]) - station.frequency)
    if offset <= station.upper - station.lower:
        return None
    message = _(
        "The carrier is %(offset)s kHz from the assigned frequency, more than the bandwidth. "
        "Check that it was not copied from another notice."
    ) % {"offset": numbers.grouped(offset * 1000)}
    return Finding("carrier-far", "t_freq_carr", message, suggestions=_carriers(station))


def _carriers(station: Station) -> tuple[Suggestion, ...]:
    if not station.frequency or "t_bdwidth_cde" not in station.values:
        return ()
    edges = (
        (_("Upper sideband: %(value)s MHz"), station.lower),
        (_("Lower sideband: %(value)s MHz"), station.upper),
    )
    carriers = [
        (label, numbers.written(numbers.rounded(edge, 6))) for label, edge in edges if edge > 0
    ]
    return tuple(
        Suggestion(label % {"value": value}, {"t_freq_carr": value}) for label, value in carriers
    )


def equal_hours(station: Station) -> Finding | None:
    if station.values.get("t_op_hh_fr", "") != station.values.get("t_op_hh_to"):
        return None
    message = _("The start and stop times are the same. For the whole day, enter 0000 and 2400.")
    all_day = Suggestion(_("All day"), {"t_op_hh_fr": "0000", "t_op_hh_to": "2400"})
    return Finding("equal-hours", "t_op_hh_to", message, suggestions=(all_day,))


def zero_position(station: Station) -> Finding | None:
    if station.values.get("t_lat") != "+000000" or station.values.get("t_long") != "+0000000":
        return None
    message = _("The centre is at 0°, 0°, which is what empty cells become. Enter the real centre.")
    return Finding("zero-position", "t_long", message)


def unlisted_zone(station: Station) -> Finding | None:
    zone = station.values.get("t_zone_id")
    if not zone or zone in tables.by_symbol("areas"):
        return None
    message = _(
        "%(zone)s is not an ITU geographic area. That is fine for a standard area; "
        "check its spelling in the Preface to the BR IFIC."
    )
    offers = tuple(
        Suggestion(ITEMS["t_zone_id"].kind.describe(symbol), {"t_zone_id": symbol})
        for symbol in symbols_like(zone, "areas")[:4]
    )
    return Finding("unlisted-zone", "t_zone_id", message % {"zone": zone}, suggestions=offers)


def power_mismatch(station: Station) -> Finding | None:
    if "t_pwr_dbw" not in station.values or (most := station.power_plus_gain()) is None:
        return None
    if Decimal(station.values["t_pwr_dbw"]) - most <= 1:
        return None
    message = _(
        "The radiated power of %(radiated)s dBW exceeds power plus gain, %(sum)s dBW. "
        "Check that watts were not entered as dBW."
    ) % {"radiated": station.values["t_pwr_dbw"], "sum": numbers.written(most)}
    return Finding("power-mismatch", "t_pwr_dbw", message)


def self_coordination(station: Station) -> Finding | None:
    own = station.sender.administration
    if "coord_adm" not in station.values or own not in station.values["coord_adm"].split("\n"):
        return None
    message = _("%(symbol)s is the notifying administration itself. List only the others.")
    return Finding("self-coordination", "coord_adm", message % {"symbol": own}, value=own)
