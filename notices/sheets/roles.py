"""What a column can be: an item, several items, part of one, or a mark that qualifies one."""

from notices.t14.i18n import gettext as _
from notices.t14.i18n import gettext_noop
from notices.t14.items import ALL_ITEMS

DRAFT_COLUMN = "t14_draft"
SPELLING_COLUMN = "t14_spelling"
COUNT_COLUMN = "t_num_notices"
DIRECTION = "direction"
QUADRANT = "position:hemisphere"
COORDINATES = ("t_lat", "t_long")
TYPE_OF = {"t_pwr_dbw": "t_pwr_eiv", "t_gain_max": "t_gain_type"}
"""The items that say whether a figure is over a dipole or isotropic."""

_OTHER_ROLES = {
    "designator": gettext_noop("Emission designator, such as 16K0F3E"),
    "position": gettext_noop("Latitude and longitude together"),
    "hours": gettext_noop("Start and stop times together"),
    "erp": gettext_noop("Radiated power as e.r.p."),
    "eirp": gettext_noop("Radiated power as e.i.r.p."),
    DIRECTION: gettext_noop("Transmitter or receiver"),
    "unit": gettext_noop("Unit of the column before"),
    "t_freq_assgn:unit": gettext_noop("Unit of the assigned frequency"),
    "t_freq_carr:unit": gettext_noop("Unit of the carrier frequency"),
    "t_bdwidth_cde:unit": gettext_noop("Unit of the bandwidth"),
    "t_radius:unit": gettext_noop("Unit of the radius"),
    "t_pwr_ant:unit": gettext_noop("Unit of the power to the antenna"),
    "t_pwr_dbw:unit": gettext_noop("Unit of the radiated power"),
    "t_gain_max:unit": gettext_noop("Unit of the gain"),
    "t_trg_freq_assgn:unit": gettext_noop("Unit of the target's frequency"),
    "t_trg_bdwidth_cde:unit": gettext_noop("Unit of the target's bandwidth"),
    "t_pwr_ant:sign": gettext_noop("Sign of the power to the antenna"),
    "t_pwr_dbw:sign": gettext_noop("Sign of the radiated power"),
    "t_lat:degrees": gettext_noop("Latitude: degrees"),
    "t_lat:minutes": gettext_noop("Latitude: minutes"),
    "t_lat:seconds": gettext_noop("Latitude: seconds"),
    "t_lat:hemisphere": gettext_noop("Latitude: N or S"),
    "t_long:degrees": gettext_noop("Longitude: degrees"),
    "t_long:minutes": gettext_noop("Longitude: minutes"),
    "t_long:seconds": gettext_noop("Longitude: seconds"),
    "t_long:hemisphere": gettext_noop("Longitude: E or W"),
    QUADRANT: gettext_noop("Both hemispheres, such as SW"),
    "t_trg_lat:hemisphere": gettext_noop("Target's latitude: N or S"),
    "t_trg_long:hemisphere": gettext_noop("Target's longitude: E or W"),
    COUNT_COLUMN: gettext_noop("Count of notices"),
    SPELLING_COLUMN: gettext_noop("Spelling of the file"),
    DRAFT_COLUMN: gettext_noop("State of an exported draft"),
}
_ITEMS_OF = {
    "designator": ("t_emi_cls", "t_bdwidth_cde"),
    "position": ("t_lat", "t_long"),
    QUADRANT: ("t_lat", "t_long"),
    "hours": ("t_op_hh_fr", "t_op_hh_to"),
    "erp": ("t_pwr_dbw",),
    "eirp": ("t_pwr_dbw",),
}


def roles() -> dict[str, str]:
    """Everything that a column can be, with its name."""
    items = {key: _(item.label) for key, item in ALL_ITEMS.items()}
    return items | {role: _(label) for role, label in _OTHER_ROLES.items()}


def is_role(role: str) -> bool:
    return role in ALL_ITEMS or role in _OTHER_ROLES


def items_of(role: str) -> tuple[str, ...]:
    return _ITEMS_OF.get(role, (role.partition(":")[0],))


def key_of(role: str) -> str:
    """The item as which the column's cells are read."""
    return items_of(role)[0]


def part_of(role: str) -> str:
    return role.partition(":")[2]


def is_mark(role: str) -> bool:
    """It has no value of its own, and changes the meaning of another column or of its row."""
    is_type = role in TYPE_OF.values()
    return is_type or role in ("unit", DIRECTION) or part_of(role) in ("unit", "sign", "hemisphere")
