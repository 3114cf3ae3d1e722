"""What the user chooses about merging like rows and numbering the notices."""

from django.http import QueryDict

from notices.merging.numbering import check_prefix
from notices.merging.rule import MergeRule
from notices.t14.typed import tidy

USUAL_KM = "50"
SUGGESTED_KM = ("10", "25", USUAL_KM, "100", "300")


def merge_in(data: QueryDict) -> str:
    """A pressed button wins over the text box."""
    return tidy(data.get("merge_by", data.get("merge", "")))[:100]


def codes_in(data: QueryDict) -> str:
    return tidy(data.get("codes", ""))[:100]


def fault_of_merge(text: str) -> str:
    try:
        if text:
            MergeRule.from_text(text)
    except ValueError as fault:
        return str(fault)
    return ""


def fault_of_codes(prefix: str) -> str:
    try:
        if prefix:
            check_prefix(prefix)
    except ValueError as fault:
        return str(fault)
    return ""
