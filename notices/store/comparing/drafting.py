"""The one draft that a comparison gives."""

from django.utils.translation import gettext as _

from notices.merging.comparing import Match, compare
from notices.merging.documents import rewrite
from notices.merging.rule import MergeRule
from notices.merging.typical import Typical
from notices.sheets.outcome import SheetDocument
from notices.store.register.following_up import follow_up
from notices.store.register.loading import Entry
from notices.t14.checker import Checker
from notices.t14.document import Document
from notices.t14.items import STARTED_FROM, TARGET_KEYS

from . import standing
from .outcome import Compared

_ABOUT_THE_TARGET = ("t_action", STARTED_FROM, *TARGET_KEYS)


def compare_document(
    document: Document,
    rule: MergeRule | None,
    reasons: dict[str, str],
    *,
    suppress_missing: bool = False,
    most_missing: int | None = None,
) -> Compared:
    """Leaves in the document just the notices that are to be sent. It stands in for merging.

    If more are missing than `most_missing`, the number that the user agreed to, none is ended.
    """
    checker = Checker(document.head)
    register = standing.load(checker.head.get("t_adm", ""))
    registered = {number: entry.values for number, entry in register.standing.items()}
    comparison = compare(
        document.notices, document.head, registered, rule, reasons, document.origin_of
    )
    compared = Compared(comparison, register, why_none_is_ended=_why_none_is_ended(document))
    if isinstance(document, SheetDocument):
        compared.rows = list(document.rows)
        compared.filtered_rows = document.account.filtered
    is_agreed = most_missing is None or len(comparison.missing) <= most_missing
    compared.ends_missing = suppress_missing and is_agreed and not compared.why_none_is_ended
    _set_sent_endings_apart(compared, checker)

    for typical in [*comparison.new, *(match.typical for match in comparison.changed)]:
        _restore_row(typical, document)
    notices = comparison.new + [
        _modification(match, register.standing[match.assignment]) for match in comparison.changed
    ]
    if compared.ends_missing:
        notices += [_ending(register.standing[number]) for number in comparison.missing]
    compared.needs_no_draft = bool(document.notices) and not notices
    rewrite(document, notices)
    return compared


def _why_none_is_ended(document: Document) -> str:
    if not document.notices:
        return _(
            "The list has no station, so nothing is suppressed or withdrawn. Check the file and "
            "the filters."
        )
    if any(f.is_error and f.repair is None and not f.notice for f in document.findings):
        return _(
            "Part of the list could not be read, so nothing is suppressed or withdrawn. Mend the "
            "errors, then compare again."
        )
    return ""


def _set_sent_endings_apart(compared: Compared, checker: Checker) -> None:
    """A list may have its own SUPPRESS and WITHDRAW rows. They are not sent twice."""
    new = []
    for typical in compared.comparison.new:
        action = typical.values.get("t_action", "").upper()
        sent = compared.register.last_sent.get(action)
        if sent and sent.include_target_of(checker.read_values(typical.values)[0]):
            compared.sent_already.append(typical)
        else:
            new.append(typical)
    compared.comparison.new = new


def _restore_row(typical: Typical, document: Document) -> None:
    """A row that is a notice by itself goes on as it was written, so that its findings show."""
    if not typical.is_merged:
        typical.values = typical.values | document.notices[typical.members[0]]


def _modification(match: Match, entry: Entry) -> Typical:
    started = follow_up(entry.assignment, "MODIFY", entry.current_notice)
    values = match.typical.values
    values |= {key: started[key] for key in _ABOUT_THE_TARGET if key in started}
    return match.typical


def _ending(entry: Entry) -> Typical:
    action = "SUPPRESS" if entry.assignment.is_recorded else "WITHDRAW"
    return Typical(follow_up(entry.assignment, action, entry.current_notice), [], is_merged=False)
