"""Fields for text that must be right before anything is done with it."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from notices.t14 import typed
from notices.t14.i18n import excerpt
from notices.t14.i18n.punctuation import with_semicolons
from notices.t14.items import ITEMS
from notices.t14.rules import single
from notices.t14.values import numbers
from notices.t14.values.base import Ambiguous, BadValue
from notices.t14.values.quantity import Frequency, in_hertz

_ANY_FREQUENCY = Frequency("0", "3000000", 6)


def item_value(key: str, text: str) -> str:
    """Raises ValidationError with the rules' own message."""
    value, findings = single.read(ITEMS[key], text)
    for finding in findings:
        if finding.is_error and finding.repair is None:
            offers = with_semicolons(suggestion.label for suggestion in finding.suggestions)
            raise forms.ValidationError(f"{finding.message} {offers}".strip())
    return value or ""


def frequency(text: str) -> Decimal:
    return Decimal(item_value("t_freq_assgn", typed.understand_one(ITEMS["t_freq_assgn"], text)))


def megahertz(text: str, unit: str | None = None) -> str:
    """Any amount of frequency, such as a step or the end of a range."""
    try:
        try:
            return _ANY_FREQUENCY.read(_ANY_FREQUENCY.interpret(text, unit))
        except Ambiguous as doubt:
            return _ANY_FREQUENCY.read(doubt.readings[doubt.usual or ""])
    except KeyError:
        message = _("“%(value)s” can be read in two ways. Write it with a decimal point.")
    except BadValue:
        message = _("“%(value)s” is no frequency. Write it like 166.25 or 12.5 kHz.")
    raise forms.ValidationError(message, params={"value": excerpt(text)})


def unit_in(text: str) -> str | None:
    try:
        return _ANY_FREQUENCY.unit_named(numbers.split_unit(text.strip()[:100])[1])
    except BadValue:
        return None


def hertz_range(text: str) -> tuple[int, int]:
    """One frequency, or two with a dash between. A unit at the end counts for both."""
    ends = [end.strip() for end in re.split(r"[-–]|\.\.| (?:to|à|a) ", text, maxsplit=1)]
    low, high = ends[0] or "0", ends[-1] or "3000 GHz"
    unit = unit_in(ends[-1]) or unit_in(low)
    first, second = sorted(in_hertz(megahertz(end, unit)) for end in (low, high))
    return first, second


class Line(forms.CharField):
    def __init__(self, **options: Any) -> None:
        options.setdefault("max_length", 200)
        super().__init__(required=False, **options)
