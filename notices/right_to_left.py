"""Keeps values in their order inside a sentence that runs from right to left.

Left to itself, a browser shows 2026-03-15 there as 15-03-2026, and -70 as 70-.
"""

import re

_TAKES_NO_MARKUP = r"<(textarea|option|title|script|svg|pre|code|bdi)\b.*?</\1>"
_TAG = r"""<(?:[^>"']|"[^"]*"|'[^']*')*>"""
_ENTITY = r"&#?\w+;"
_SIGN = r"(?:[0-9A-Za-zÀ-ɏ°′″%]|&#x27;|&quot;)"
_BETWEEN = r"[-–+.,:/_= \N{NO-BREAK SPACE}]"
_LATIN_RUN = rf"[-+−]?{_SIGN}(?:{_BETWEEN}{{0,3}}{_SIGN})*"
_PART = re.compile(rf"{_TAKES_NO_MARKUP}|{_TAG}|(?P<run>{_LATIN_RUN})|{_ENTITY}", re.DOTALL)


def with_values_isolated(html: str) -> str:
    return _PART.sub(_isolated, html)


def _isolated(part: re.Match[str]) -> str:
    if part["run"] and re.search(r"\d", part["run"].replace("&#x27;", "")):
        return f'<bdi dir="ltr">{part["run"]}</bdi>'
    return part[0]
