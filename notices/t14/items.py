"""The one table of items, in the order in which a file holds them."""

import re
from dataclasses import dataclass, replace

from . import conditions as when
from . import limits
from .i18n import gettext_noop as _
from .values.bandwidth import Bandwidth
from .values.base import Kind
from .values.code_names import ACTIONS
from .values.codes import Administration, Code, Constant, TableCode, Zone
from .values.coordinate import LATITUDE, LONGITUDE
from .values.dates import Date
from .values.emission import Emission
from .values.hours import Hours
from .values.quantity import Distance, Frequency, Gain, Power, RadiatedPower
from .values.text import Digits, Text


@dataclass(frozen=True, slots=True)
class Item:
    key: str
    ap4: str
    label: str
    kind: Kind
    condition: when.Condition
    ask: str
    """What to enter: the remedy in every finding about this item's value."""
    hint: str = ""
    unit: str = ""
    section: str = "NOTICE"
    repeatable: bool = False

    @property
    def file_key(self) -> str:
        return "t_adm" if self.key == "coord_adm" else self.key


def _by_key(*items: Item) -> dict[str, Item]:
    return {item.key: item for item in items}


_NOTICE_TYPE = re.compile(r"(?!T14)[A-Z][A-Z0-9][0-9]")
_FREQUENCY = Frequency("0.0083", "275000", 6)
_ACTION = Code(
    {"ADD": _("Add"), "MODIFY": _("Modify"), "SUPPRESS": _("Suppress"), "WITHDRAW": _("Withdraw")},
    ACTIONS,
)
_AREA_TYPE = Code({"CIRCLE": _("Circle"), "ZONE": _("Zone")})
_REMARK = Text(limits.LINE_LENGTH - len("t_remarks="))

# fmt: off
HEAD_ITEMS = _by_key(
    Item("t_char_set", "", _("Character set"), Constant("ISO-8859-1"), when.OPTIONAL,
         _("Write t_char_set=ISO-8859-1, or leave it out."), section="HEAD"),
    Item("t_d_sent", "", _("Date of sending"), Date(), when.OPTIONAL,
         _("Enter the date of sending as year-month-day, such as 2026-03-15."),
         _("Left empty, the file carries no date."), section="HEAD"),
    Item("t_adm", "B", _("Notifying administration"), Administration(), when.ALWAYS,
         _("Enter the ITU symbol of the notifying administration, such as SUI."),
         _("Type part of its name or its ITU symbol."), section="HEAD"),
    Item("t_email_addr", "", _("E-mail address"), Text(30), when.OPTIONAL,
         _("Enter an e-mail address of at most 30 characters."),
         _("Where the Bureau can reach you; 30 characters at most."), section="HEAD"),
)

_OWN = _by_key(
    Item("t_notice_type", "", _("Notice type"), Constant("T14"), when.ALWAYS,
         _("Give the notice type T14, if that is what this notice is.")),
    Item("t_d_adm_ntc", "", _("Date of notice"), Date(), when.OPTIONAL,
         _("Enter the date of the notice as year-month-day, such as 2026-03-15."),
         _("Your office's own date for this notice.")),
    Item("t_fragment", "", _("Fragment"), Constant("NTFD_RR"), when.ALWAYS,
         _("Give the fragment NTFD_RR.")),
    Item("t_prov", "D", _("Provision"), Constant("RR11.17"), when.STATION,
         _("Give the provision RR11.17.")),
    Item("t_action", "", _("Action"), _ACTION, when.ALWAYS,
         _("Choose the action: ADD, MODIFY, SUPPRESS or WITHDRAW."),
         _("Suppress a recorded assignment; withdraw a notice the Bureau is still processing.")),
    Item("t_adm_ref_id", "ID1", _("Identification code"), Text(20), when.STATION_OPTIONAL,
         _("Enter an identification code of at most 20 characters."),
         _("Your own unique code; it makes later changes easy.")),
    Item("t_freq_assgn", "1A", _("Assigned frequency"), _FREQUENCY, when.STATION,
         _("Enter the assigned frequency in MHz, from 0.0083 to 275 000."),
         _("The centre of the emission: 166.25 or 7501.4 kHz."), "MHz"),
    Item("t_freq_carr", "1B", _("Carrier frequency"), _FREQUENCY, when.CARRIER,
         _("Enter the carrier frequency in MHz, from 0.0083 to 275 000."),
         _("Give it when it differs from the assigned frequency."), "MHz"),
    Item("t_d_inuse", "2C", _("Date of bringing into use"), Date(), when.STATION,
         _("Enter the date of bringing into use as year-month-day, such as 2026-03-15."),
         _("Actual or foreseen: 2026-03-15 or 15 Mar 2026.")),
    Item("t_stn_cls", "6A", _("Class of station"), TableCode("station_classes"), when.STATION,
         _("Choose the class of station, such as FB for a base station."),
         _("With the frequency, it decides which power is needed.")),
    Item("t_nat_srv", "6B", _("Nature of service"), TableCode("natures_of_service"), when.STATION,
         _("Choose a nature of service, such as CP for public correspondence."),
         _("The traffic that the station carries; one or more."), repeatable=True),
    Item("t_emi_cls", "7A", _("Class of emission"), Emission(), when.STATION,
         _("Enter the class of emission as three to five symbols, such as F3E."),
         _("F3E, or a whole designator such as 16K0F3E.")),
    Item("t_bdwidth_cde", "7AB", _("Necessary bandwidth"), Bandwidth(), when.STATION,
         _("Enter the necessary bandwidth as a code, such as 12K5 for 12.5 kHz."),
         _("A code or a width with its unit: 12K5 or 12.5 kHz.")),
    Item("t_op_hh_fr", "10B", _("Start time"), Hours("0000", "2359"), when.STATION,
         _("Enter the start time in UTC, from 0000 to 2359."),
         _("6:30 or 0630. All day starts at 00:00."), "UTC"),
    Item("t_op_hh_to", "10B", _("Stop time"), Hours("0001", "2400"), when.STATION,
         _("Enter the stop time in UTC, from 0001 to 2400."),
         _("18:00 or 1800. All day stops at 24:00."), "UTC"),
    Item("t_op_agcy", "12A", _("Operating agency"), Digits(3), when.STATION_OPTIONAL,
         _("Enter the operating agency as three digits, such as 001."),
         _("Its three digits in the Preface to the BR IFIC."), repeatable=True),
    Item("t_addr_code", "12B", _("Address code"), Text(1, capitals=True), when.STATION,
         _("Enter the address code as one character, such as A."),
         _("Your address's letter in the Preface to the BR IFIC.")),
    Item("t_geo_type", "", _("Type of area"), _AREA_TYPE, when.STATION,
         _("Choose the type of area: CIRCLE or ZONE."),
         _("A circle around a point, or a whole country or named area.")),
    Item("t_long", "4CC", _("Longitude"), LONGITUDE, when.CIRCLE,
         _("Enter the longitude of the centre, up to 180°, such as +0060835 for 6°08′35″ E."),
         _("6.1431, 6°08'35\"E or +0060835. West is negative.")),
    Item("t_lat", "4CC", _("Latitude"), LATITUDE, when.CIRCLE,
         _("Enter the latitude of the centre, up to 90°, such as +461216 for 46°12′16″ N."),
         _("46.2044, 46°12'16\"N, or paste “lat, long”.")),
    Item("t_radius", "4D", _("Radius"), Distance("0.001", "20000", 3), when.CIRCLE,
         _("Enter the radius in km, from 0.001 to 20 000."),
         _("How far from the centre the stations stand."), "km"),
    Item("t_zone_id", "4E", _("Zone"), Zone(), when.ZONE,
         _("Enter the zone as an ITU area symbol, such as SUI, or as a standard area."),
         _("Type part of its name or its ITU symbol.")),
)


def _target(key: str, ap4: str, label: str, condition: when.Condition, ask: str) -> Item:
    """A target's item takes the same values as the item that it quotes."""
    quoted = _OWN[key.replace("t_trg_", "t_")]
    hint = quoted.hint
    if key in ("t_trg_adm_ref_id", "t_trg_stn_cls", "t_trg_geo_type"):
        hint = _("Exactly as it was notified.")
    return replace(quoted, key=key, ap4=ap4, label=label, condition=condition, ask=ask, hint=hint)


ITEMS = _OWN | _by_key(
    _target("t_trg_adm_ref_id", "O-ID1", _("Target's identification code"), when.TARGET_CODE,
            _("Name the target by its identification code, of at most 20 characters, "
              "or by all its identifying elements.")),
    _target("t_trg_geo_type", "", _("Target's type of area"), when.TARGET_ELEMENT,
            _("Choose the target's type of area: CIRCLE or ZONE.")),
    _target("t_trg_freq_assgn", "O-1A", _("Target's assigned frequency"), when.TARGET_ELEMENT,
            _("Enter the target's assigned frequency in MHz, from 0.0083 to 275 000.")),
    _target("t_trg_long", "O-4C", _("Target's longitude"), when.TARGET_CIRCLE,
            _("Enter the target's longitude, up to 180°, such as +0060835 for 6°08′35″ E.")),
    _target("t_trg_lat", "O-4C", _("Target's latitude"), when.TARGET_CIRCLE,
            _("Enter the target's latitude, up to 90°, such as +461216 for 46°12′16″ N.")),
    _target("t_trg_zone_id", "O-4E", _("Target's zone"), when.TARGET_ZONE,
            _("Enter the target's zone as an ITU area symbol or as a standard area.")),
    _target("t_trg_stn_cls", "O-6A", _("Target's class of station"), when.TARGET_ELEMENT,
            _("Choose the target's class of station.")),
    _target("t_trg_emi_cls", "O-7A", _("Target's class of emission"), when.TARGET_ELEMENT,
            _("Enter the target's class of emission as three to five symbols, such as F3E.")),
    _target("t_trg_bdwidth_cde", "O-7AB", _("Target's necessary bandwidth"), when.TARGET_ELEMENT,
            _("Enter the target's bandwidth as a code, such as 12K5 for 12.5 kHz.")),
    _target("t_trg_op_hh_fr", "O-10B", _("Target's start time"), when.TARGET_ELEMENT,
            _("Enter the target's start time in UTC, from 0000 to 2359.")),
    _target("t_trg_op_hh_to", "O-10B", _("Target's stop time"), when.TARGET_ELEMENT,
            _("Enter the target's stop time in UTC, from 0001 to 2400.")),
    Item("t_remarks", "13C", _("Remarks"), _REMARK, when.OPTIONAL,
         _("Write remarks in Western European letters."),
         _("For the Bureau. Each line becomes a remark of its own."), repeatable=True),
    Item("t_pwr_xyz", "8", _("Type of power"), TableCode("power_types"), when.STATION,
         _("Choose the type of power: X, Y or Z."),
         _("Usually X for sideband and pulses, Y for FM and digital."), section="ANTENNA"),
    Item("t_pwr_ant", "8AA", _("Power to the antenna"), Power("-70", "70", 3), when.ANTENNA_POWER,
         _("Enter the power to the antenna in dBW, from -70 to 70."),
         _("In dBW, or with its unit: 25 W, 44 dBm."), "dBW", "ANTENNA"),
    Item("t_pwr_dbw", "8B", _("Radiated power"), RadiatedPower("-60", "99", 3),
         when.RADIATED_POWER,
         _("Enter the radiated power (e.r.p.) in dBW, from -60 to 99."),
         _("The e.r.p. in dBW, or typed as 25 W or 40 W e.i.r.p."), "dBW", "ANTENNA"),
    Item("t_pwr_eiv", "", _("Type of radiated power"), Constant("E"), when.WITH_RADIATED_POWER,
         _("Give the radiated power as e.r.p., type E, which is 2.15 dB less than e.i.r.p."),
         section="ANTENNA"),
    Item("t_gain_max", "9G", _("Maximum antenna gain"), Gain("0", "70", 3), when.GAIN,
         _("Enter the maximum antenna gain over a half-wave dipole in dB, from 0 to 70."),
         _("Over a half-wave dipole, or typed as 8 dBi."), "dB", "ANTENNA"),
    Item("t_gain_type", "", _("Type of gain"), Constant("D"), when.WITH_GAIN,
         _("Give the gain over a half-wave dipole, type D, which is 2.15 dB less than in dBi."),
         section="ANTENNA"),
    Item("coord_adm", "", _("Coordinated with"), Administration(), when.STATION_OPTIONAL,
         _("Enter the ITU symbol of each administration that has agreed."),
         _("Only coordination already completed. Type a name or symbol."),
         section="COORD", repeatable=True),
)
# fmt: on

ALL_ITEMS = HEAD_ITEMS | ITEMS
CONSTANTS = {key: item.kind.value for key, item in ITEMS.items() if isinstance(item.kind, Constant)}
REPEATABLE = frozenset(key for key, item in ITEMS.items() if item.repeatable)
TARGET_KEYS = tuple(key for key in ITEMS if key.startswith("t_trg_"))
ASKED_KEYS = (*(key for key in ITEMS if key not in (*CONSTANTS, *TARGET_KEYS)), *TARGET_KEYS)
"""What a user can be asked for, with the target's items last."""
TARGET_ELEMENTS = frozenset(TARGET_KEYS) - {"t_trg_adm_ref_id"}

# Two choices that a draft makes and a file shows only by what it holds.
TARGET_BY = "target_by"
WITH_CARRIER = "with_carrier"
SET_ASIDE = "set_aside"
"""The reasons for which a draft's errors are set aside."""
STARTED_FROM = "started_from"
"""The number of the sent notice that a MODIFY was made from, or that a WITHDRAW is meant for."""
DRAFT_ONLY_KEYS = (TARGET_BY, WITH_CARRIER, SET_ASIDE, STARTED_FROM)
DRAFT_KEYS = (*ITEMS, *DRAFT_ONLY_KEYS)

TABLE_SPELLING = "table"
CIRCULATING_SPELLING = "circulating"
SPELLINGS = (TABLE_SPELLING, CIRCULATING_SPELLING)
CIRCULATING_KEYS = {"t_bdwidth_cde": "t_bdwdth_cde", "t_trg_bdwidth_cde": "t_trg_bdwdth_cde"}

CLASH = " ≠ "
"""Joins two values given for one item. It cannot be written, so someone must choose."""

UNSTATED = "?"
"""Stands in a draft for a notice type that its file did not give, and that is not guessed."""


def is_other_type(given: dict[str, str]) -> bool:
    """Whether a notice says that it is of a type such as T12 or G14, and not merely mistyped."""
    stated = given.get("t_notice_type", "T14")
    return stated != "T14" and bool(_NOTICE_TYPE.fullmatch(stated.upper()))
