"""What the rules about a station are given."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import lru_cache

from .. import bands
from ..document import FindingList
from ..findings import Finding, Values
from ..geo.place import Place, Presence, place_of, presence
from ..items import SET_ASIDE
from ..values.bandwidth import in_megahertz
from ..values.dates import months_after

_NO_BANDS: dict[str, list[bands.Band]] = {}
_ZERO = Decimal(0)


class Sender:
    """What the HEAD means for its notices."""

    def __init__(self, given: Values, valid: Values, today: date) -> None:
        self.administration = valid.get("t_adm")
        sent = date.fromisoformat(valid["t_d_sent"]) if "t_d_sent" in valid else today
        self.date = sent.isoformat()
        if "t_d_sent" in given and "t_d_sent" not in valid:
            sent = date.max  # the faulty date has its own finding
        self.in_three_months, self.in_three_years, self.in_five_years = (
            months_after(sent, months).isoformat() for months in (3, 36, 60)
        )
        self.listed: FindingList | None = None
        """While a whole file is checked, its findings so far."""


class Station:
    __slots__ = ("bands", "frequency", "given", "lower", "place", "sender", "upper", "values")

    def __init__(
        self, given: Values, values: Values, sender: Sender, place: Place | None = None
    ) -> None:
        """`place` is that of the values, for a caller who has it at hand."""
        self.given = given
        self.values = values
        """Valid values only, so that one fault never sets off a second finding."""
        self.sender = sender
        self.place = place or place_of(values)
        self.frequency = self.lower = self.upper = _ZERO
        self.bands = _NO_BANDS
        """By rule, the bands that the emission touches."""
        if "t_freq_assgn" in values:
            self.frequency = Decimal(values["t_freq_assgn"])
            half = _half_width(values.get("t_bdwidth_cde"))
            self.lower, self.upper = self.frequency - half, self.frequency + half
            self.bands = bands.touched(self.lower, self.upper)

    def bands_here(
        self, rule: str, applies: Callable[["Station", bands.Band], bool] | None = None
    ) -> list[tuple[Presence, bands.Band]]:
        """The touched bands of a rule that may apply at this place, the surest first."""
        found = []
        presences: dict[tuple[str, ...], Presence] = {}
        for band in self.bands.get(rule, ()):
            if band.areas not in presences:
                presences[band.areas] = presence(self.place, band.areas)
            if (where := presences[band.areas]) and (not applies or applies(self, band)):
                found.append((where, band))
        if len(found) > 1:
            found.sort(key=lambda pair: (-pair[0], not pair[1].is_checked))
        return found

    def is_only_counted(self, finding: Finding) -> bool:
        """Whether so many of its kind are listed that nobody will read its message."""
        listed = self.sender.listed
        if not listed or SET_ASIDE in self.given:  # once set aside, it is of another kind
            return False
        return listed.has_enough(finding)

    def has_nature(self, symbol: str) -> bool:
        return symbol in self.values.get("t_nat_srv", "").split("\n")

    def radiated_power(self) -> Decimal | None:
        """The e.r.p. in dBW."""
        if "t_pwr_dbw" in self.values:
            return Decimal(self.values["t_pwr_dbw"])
        return None if "t_pwr_dbw" in self.given else self.power_plus_gain()

    def power_plus_gain(self) -> Decimal | None:
        if "t_pwr_ant" in self.values and "t_gain_max" in self.values:
            return Decimal(self.values["t_pwr_ant"]) + Decimal(self.values["t_gain_max"])
        return None


@lru_cache(maxsize=4096)
def _half_width(code: str | None) -> Decimal:
    # An unknown width counts as a hair, so that a frequency on a band's edge is in the band.
    return in_megahertz(code) / 2 if code else Decimal("1e-12")
