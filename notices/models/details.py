"""A change's detail, which is stored without a language and shown in the reader's.

1.0.0 stored English labels and titles. They are translated where they are recognised.
"""

import json
import re
from collections.abc import Iterable
from typing import Any

from notices.t14.catalogue import CATALOGUE
from notices.t14.findings import Values
from notices.t14.i18n import gettext as _
from notices.t14.i18n import gettext_noop
from notices.t14.i18n.punctuation import labelled
from notices.t14.items import ITEMS
from notices.t14.values.text import Text

_LONGEST_TEXT = 60
_REASON = gettext_noop("Reason for setting aside")
_KEY_BY_LABEL = {item.label: key for key, item in ITEMS.items()}
_BEFORE_A_LABEL = re.compile(f", (?=(?:{'|'.join(map(re.escape, _KEY_BY_LABEL))}): )")


def of_items(items: Values) -> str:
    return json.dumps({"items": {key: text[:_LONGEST_TEXT] for key, text in items.items()}})


def of_cells(keys: Iterable[str]) -> str:
    return json.dumps({"cells": list(dict.fromkeys(keys))})


def of_reason(code: str) -> str:
    return json.dumps({"set_aside": code})


def setting_in_words(detail: str) -> str:
    """For what the three functions above make."""
    stored = json.loads(detail) if detail.startswith("{") else _as_stored_now(detail)
    if "set_aside" in stored:
        return _(_REASON)
    if "cells" in stored:
        return _("In the table: %(items)s") % {"items": ", ".join(map(_label, stored["cells"]))}
    if "items" in stored:
        return ", ".join(
            labelled(_label(key), text) if text else _label(key)
            for key, text in stored["items"].items()
        )
    return detail


def repair_in_words(detail: str) -> str:
    """The detail is a finding's code, or from 1.0.0 its title."""
    return _(CATALOGUE[detail].title if detail in CATALOGUE else detail)


def _label(key: str) -> str:
    return _(ITEMS[key].label) if key in ITEMS else key


def _as_stored_now(english: str) -> dict[str, Any]:
    """Empty if it is not recognised."""
    if english == _REASON:
        return {"set_aside": ""}
    first = _KEY_BY_LABEL.get(english.partition(": ")[0])
    if first is None:
        return {}
    # What looks like a label inside a remark is the user's text.
    is_free_text = isinstance(ITEMS[first].kind, Text)
    items = {}
    for part in [english] if is_free_text else _BEFORE_A_LABEL.split(english):
        label, _colon, text = part.partition(": ")
        items[_KEY_BY_LABEL[label]] = text
    return {"items": items}
