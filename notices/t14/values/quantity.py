"""Numbers with a unit: frequency, distance, power and gain."""

import math
import re
from decimal import Decimal

from ..i18n import excerpt
from ..i18n import gettext as _
from . import numbers
from .base import LONGEST_VALUE, Ambiguous, BadValue, Kind, out_of_range, plain, settle, unreadable
from .radiation import ISOTROPIC, without_radiation

DIPOLE_GAIN = Decimal("2.15")
HERTZ = {"MHz": Decimal(10**6), "kHz": Decimal(10**3), "GHz": Decimal(10**9), "Hz": Decimal(1)}

_FILE_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)", re.ASCII)
# A double keeps 15 digits; anything this close to a shorter number is that number.
_NOISE = Decimal("2e-14")


class Quantity(Kind):
    factors: dict[str, Decimal]

    def __init__(self, low: str, high: str, decimals: int) -> None:
        self.low, self.high, self.decimals = Decimal(low), Decimal(high), decimals
        self._is_written_form = re.compile(
            rf"(?:[1-9]\d{{0,6}}|0)(?:\.\d{{0,{decimals - 1}}}[1-9])?", re.ASCII
        ).fullmatch

    def read(self, text: str) -> str:
        if self._is_written_form(text) and self.low <= Decimal(text) <= self.high:
            return text
        if len(text) > LONGEST_VALUE or not _FILE_NUMBER.fullmatch(text):
            raise unreadable(text)
        number = Decimal(text)
        nearest = numbers.rounded(number, self.decimals)
        is_noise = abs(number - nearest) <= max(abs(nearest), Decimal(1)) * _NOISE
        if not self.low <= (nearest if is_noise else number) <= self.high:
            raise out_of_range(text)
        value = numbers.written(nearest)
        if number == nearest:
            return value
        shown = {"value": excerpt(text), "nearest": value, "decimals": self.decimals}
        if is_noise:
            cause = _("%(value)s is %(nearest)s with a computer's rounding noise.")
            raise BadValue("float-noise", cause % shown, repair=value)
        cause = _("%(value)s has more than %(decimals)s decimals.")
        raise BadValue("too-many-decimals", cause % shown, offers=(value,))

    def interpret(self, text: str, unit: str | None = None) -> str:
        if numbers.PLAIN.fullmatch(text):  # the usual form, so it has a short way
            if unit and unit != self.units[0]:
                return numbers.written(self.convert(Decimal(text), unit))
            return numbers.trimmed(text)
        digits, unit = number_and_unit(self, text, unit)
        values = {mark: self.convert(n, unit) for mark, n in numbers.readings(digits).items()}
        possible = {mark: n for mark, n in values.items() if self.low <= n <= self.high}
        chosen = possible or dict([next(iter(values.items()))])
        readings = {
            mark: numbers.written(number)
            for mark, number in sorted(chosen.items(), key=lambda pair: abs(pair[1]))
        }
        return settle("decimal", readings, usual="point" if "." in digits else None)

    def convert(self, number: Decimal, unit: str) -> Decimal:
        """Only a change of unit rounds."""
        if unit == self.units[0]:
            return number
        return numbers.rounded(self.in_own_unit(number, unit), self.decimals)

    def in_own_unit(self, number: Decimal, unit: str) -> Decimal:
        return number * self.factors[unit] / self.factors[self.units[0]]

    def habit(self, text: str) -> tuple[str, str] | None:
        return numbers.decimal_habit(text)

    def describe(self, value: str) -> str:
        return f"{numbers.grouped(Decimal(value))} {self.units[0]}"


class Frequency(Quantity):
    factors = HERTZ
    units = tuple(factors)

    def __init__(self, low: str, high: str, decimals: int) -> None:
        super().__init__(low, high, decimals)
        if self.low <= 1 and self.high >= 100_000:
            self.surely_sound = re.compile(
                rf"[1-9]\d{{0,4}}(?:\.\d{{0,{decimals - 1}}}[1-9])?", re.ASCII
            )

    def describe(self, value: str) -> str:
        gigahertz = Decimal(value) / 1000
        return super().describe(value) + (
            f" ({numbers.written(gigahertz)} GHz)" if gigahertz >= 10 else ""
        )


class Distance(Quantity):
    factors = {
        "km": Decimal(1000),
        "m": Decimal(1),
        "NM": Decimal(1852),
        "mi": Decimal("1609.344"),
    }
    units = tuple(factors)


class Power(Quantity):
    units = ("dBW", "W", "dBm", "kW", "mW")
    _watts = {"W": Decimal(1), "kW": Decimal(1000), "mW": Decimal("0.001")}

    def unit_named(self, name: str) -> str | None:
        if name == "MW":  # megawatts, or milliwatts in capitals
            return None
        is_watts = name.lower() in ("watt", "watts", "vatio", "vatios")
        return "W" if is_watts else super().unit_named(name)

    def convert(self, number: Decimal, unit: str) -> Decimal:
        # An exact logarithm is slow. A float rounds the same way, unless it is close to a tie.
        if unit in self._watts and 0 < (watts := float(number * self._watts[unit])) < math.inf:
            steps = 10 * math.log10(watts) * 10**self.decimals
            if abs(steps - round(steps)) < 0.499:
                return Decimal(round(steps)).scaleb(-self.decimals)
        return super().convert(number, unit)

    def in_own_unit(self, number: Decimal, unit: str) -> Decimal:
        if unit == "dBm":
            return number - 30
        if number <= 0:
            raise BadValue("out-of-range", _("A power in watts must be more than zero."))
        return 10 * (number * self._watts[unit]).log10()

    def describe(self, value: str) -> str:
        watts = numbers.significant(10 ** (Decimal(value) / 10), 3)
        unit = "kW" if watts >= 1000 else "W" if watts >= 1 else "mW"
        return f"{value} dBW ({numbers.grouped(watts / self._watts[unit])} {unit})"


class RadiatedPower(Power):
    """An e.r.p., which may be typed as an e.i.r.p."""

    def interpret(self, text: str, unit: str | None = None) -> str:
        figure, over = without_radiation(text)
        if over != ISOTROPIC:
            return super().interpret(figure, unit)
        if not unit and not numbers.split_unit(figure)[1]:
            # A bad cell of a list is kept as "… e.i.r.p.", and its column may have been in watts.
            raise BadValue("bad-format", _("Give an e.i.r.p. with its unit: 25 W e.i.r.p."))
        try:
            return _over_dipole(super().interpret(figure, unit))
        except Ambiguous as doubt:
            doubt.readings = {mark: _over_dipole(n) for mark, n in doubt.readings.items()}
            raise


def _over_dipole(isotropic: str) -> str:
    return numbers.written(Decimal(isotropic) - DIPOLE_GAIN)


class Gain(Quantity):
    units = ("dB", "dBd", "dBi")

    def convert(self, number: Decimal, unit: str) -> Decimal:
        return number - DIPOLE_GAIN if unit == "dBi" else number


def number_and_unit(kind: Kind, text: str, unit: str | None) -> tuple[str, str]:
    """A unit typed with the number prevails over the one given for the column."""
    digits, name = numbers.split_unit(plain(text))
    if not name:
        return digits, unit or kind.units[0]
    if named := kind.unit_named(name):
        return digits, named
    raise BadValue(
        "bad-format",
        _("“%(unit)s” is not one of the units %(units)s.")
        % {"unit": excerpt(name), "units": ", ".join(kind.units)},
    )


def in_hertz(megahertz: str) -> int:
    whole, _point, fraction = megahertz.partition(".")
    return int(whole + fraction.ljust(6, "0"))
