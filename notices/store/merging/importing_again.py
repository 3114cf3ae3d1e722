"""A numbered list that comes a second time must be known again."""

from notices.models import Submission
from notices.store import drafts
from notices.t14.checker import Checker, as_draft
from notices.t14.document import Document

_CODE = "t_adm_ref_id"


def recall_codes(document: Document, into: Submission, reasons: dict[str, str]) -> None:
    """Gives a notice the code of its copy in the submission. A fresh one would make it new."""
    code_of = {}
    for draft in drafts.stream(drafts.live_notices(into)):
        if code := draft.values.get(_CODE):
            code_of[frozenset(draft.values.items() - {(_CODE, code)})] = code
    checker = Checker(document.head)
    for number, given in enumerate(document.notices if code_of else (), start=1):
        if _CODE not in given:
            origin = document.origin_of(number)
            values = as_draft(given, checker.notice(given, origin)[0], origin, reasons)
            if code := code_of.pop(frozenset(values.items()), None):
                given[_CODE] = code
