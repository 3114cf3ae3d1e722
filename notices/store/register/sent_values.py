"""What a sent notice says."""

from notices.models import Submission
from notices.store import drafts
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.items import CONSTANTS


def values_of(notice_id: int) -> Values:
    """A sent notice as its file has it."""
    [draft] = drafts.load([notice_id])
    valid = Checker(Submission.objects.get(pk=draft.submission_id).head).notice(draft.values)[0]
    return without_constants(valid)


def without_constants(valid: Values) -> Values:
    return {key: text for key, text in valid.items() if key not in CONSTANTS}
