"""The same station on a series of channels."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import count

from .findings import Values
from .values.numbers import written

LONGEST = 10_000


def codes_from(first: str) -> Iterator[str]:
    """The last run of digits counts up and keeps its width; a code without one gets one."""
    if not first:
        return ("" for _number in count())
    match = re.fullmatch(r"(.*?)(\d{1,18})(\D*)", first, re.ASCII | re.DOTALL)
    start, digits, end = match.groups() if match else (f"{first}-", "001", "")
    return (f"{start}{number:0{len(digits)}}{end}" for number in count(int(digits)))


def channels(source: Values, frequencies: list[Decimal], first_code: str) -> list[Values | None]:
    """One notice a frequency, and None where the source itself is that channel."""
    own = Decimal(source["t_freq_assgn"])
    codes = codes_from(first_code)
    taken = source.get("t_adm_ref_id")
    notices: list[Values | None] = []
    for frequency in frequencies:
        code = next(codes)
        if frequency == own:
            notices.append(None)
            continue
        values = source | {
            "t_freq_assgn": written(frequency),
            "t_adm_ref_id": next(codes) if code == taken else code,
        }
        if "t_freq_carr" in source:
            values["t_freq_carr"] = written(Decimal(source["t_freq_carr"]) + frequency - own)
        notices.append({key: text for key, text in values.items() if text})
    return notices
