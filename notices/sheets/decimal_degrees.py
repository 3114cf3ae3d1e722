"""A long column of coordinates in decimal degrees, packed all at once."""

import numpy as np

from notices.t14.values.coordinate import DECIMAL_DEGREES, Coordinate

_NEAR_A_TIE = 0.499999
"""Seconds from the nearest whole one. Up to here, a float rounds as the exact number does."""


def packed(kind: Coordinate, texts: list[str]) -> list[str]:
    """Empty text for those that need reading one by one."""
    is_decimal = DECIMAL_DEGREES.fullmatch
    degrees = np.array([float(text) if is_decimal(text) else 0.0 for text in texts])
    exact = np.abs(degrees) * 3600
    seconds = np.rint(exact).astype(int)
    figures = seconds // 3600 * 10000 + seconds // 60 % 60 * 100 + seconds % 60
    form = f"%+0{kind.digits + 1}d"
    values = [form % figure for figure in np.where(degrees < 0, -figures, figures).tolist()]
    is_in_range = (seconds > 0) & (seconds < kind.limit * 3600)
    is_sure = is_in_range & (np.abs(exact - seconds) < _NEAR_A_TIE)
    for position in np.flatnonzero(~is_sure).tolist():
        values[position] = ""
    return values
