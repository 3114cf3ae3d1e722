"""What a user may decide about reading a list, and what a list may have to ask."""

from dataclasses import dataclass, field
from typing import NamedTuple

from notices.t14.findings import Values
from notices.t14.i18n import gettext_noop

HABITS = {
    "dates": {
        "dmy": gettext_noop("Day first"),
        "mdy": gettext_noop("Month first"),
        "ymd": gettext_noop("Year first"),
    },
    "decimal": {"point": gettext_noop("Decimal point"), "comma": gettext_noop("Decimal comma")},
    "coordinates": {
        "decimal": gettext_noop("Whole degrees"),
        "packed": gettext_noop("Degrees, minutes and seconds, without leading zeros"),
    },
    "hours": {
        "hours": gettext_noop("Whole hours"),
        "hhmm": gettext_noop("Hours and minutes, without leading zeros"),
        "days": gettext_noop("Fractions of a day"),
    },
    "letter-o": {
        "west": gettext_noop("West, as in ouest and oeste"),
        "east": gettext_noop("East, as in Ost and oost"),
    },
}
"""By topic, the ways in which a column may be written."""


class RowFilter(NamedTuple):
    """Keeps the rows whose cell is one of these texts, in any letter case."""

    heading: str
    texts: tuple[str, ...]
    is_negated: bool = False


class SecondTable(NamedTuple):
    """The file whose columns are added to the list's."""

    name: str
    content: bytes


@dataclass
class Choices:
    administration: str = ""
    encoding: str = ""
    roles: dict[str, str] = field(default_factory=dict)
    """By heading, what a column holds; empty text leaves it out."""
    units: dict[str, str] = field(default_factory=dict)
    """By heading or item key."""
    habits: dict[str, str] = field(default_factory=dict)
    """By topic, the reading of cells that their column cannot decide."""
    fill: Values = field(default_factory=dict)
    """One value for all rows that lack the item."""
    skipped_sheets: tuple[str, ...] = ()
    remembered: dict[str, tuple[dict[str, str], dict[str, str]]] = field(default_factory=dict)
    """By the signature of a row of headings, the roles and units chosen for it before."""
    filters: tuple[RowFilter, ...] = ()
    words: dict[str, dict[str, str]] = field(default_factory=dict)
    """By item key, the code that each of the office's own words stands for."""
    second_table: SecondTable | None = None
    join_on: str = ""
    """The heading that both tables have, or `OURS=THEIRS` where they name it differently."""
    hemispheres: dict[str, str] = field(default_factory=dict)
    """By item key: N, S, E or W, for coordinates without a sign."""
    should_round: bool = False
    derives_erp: bool = False
    keeps_receivers: bool = False
    merge: str = ""
    """The largest radius in km, or "zone". Reading leaves this and the codes to its caller."""
    codes: str = ""
    """What the codes start with that are given to notices without one."""


class Sample(NamedTuple):
    """A cell that a question is about."""

    cell: str
    text: str
    written: dict[str, str]
    """By answer, what would become of it."""


class Question(NamedTuple):
    """The topic says where in Choices the answer goes.

    "role" and "unit": under the heading. "hemisphere": under the key. "encoding" and "join-on":
    the field of that name. Any other topic is one of the HABITS.
    """

    topic: str
    text: str
    options: dict[str, str]
    """Each answer with its label. For "role", empty text is an answer: leave the column out."""
    flag: str
    heading: str = ""
    key: str | None = None
    cell: str | None = None
    samples: tuple[Sample, ...] = ()
