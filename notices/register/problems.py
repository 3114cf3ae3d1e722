"""What can need attention in an assignment, and the way to mend it."""

from typing import NamedTuple

from notices.t14.i18n import gettext_noop

from .entries import Trouble

SAME_CODE = "same-code"
SAME_IDENTITY = "same-identity"
WITHDRAWN_BUT_RECORDED = "withdrawn-but-recorded"
RECORDED_WITHOUT_ASSIGNMENT = "recorded-without-assignment"
RESTS_ON_RETURNED = "rests-on-returned"
TARGET_ENDED = "target-ended"
NOTHING_TO_WITHDRAW = "nothing-to-withdraw"
WITHDRAWAL_UNCLEAR = "withdrawal-unclear"
RETURNED = "returned"


class Problem(NamedTuple):
    """Its texts are translated where they are shown."""

    title: str
    remedy: str
    is_contradiction: bool


# The gravest first: an assignment shows one at a time.
PROBLEMS = {
    SAME_IDENTITY: Problem(
        gettext_noop("Two standing assignments have the same identifying elements"),
        gettext_noop("Withdraw or suppress one of them. If the Bureau returned one, note that."),
        is_contradiction=True,
    ),
    SAME_CODE: Problem(
        gettext_noop("Two standing assignments have the same code"),
        gettext_noop(
            "Modify one of them to give it another code. "
            "If the Bureau returned one, note that answer."
        ),
        is_contradiction=True,
    ),
    WITHDRAWN_BUT_RECORDED: Problem(
        gettext_noop("A notice was withdrawn, but is noted as recorded"),
        gettext_noop(
            "If the Bureau did not record it, correct that answer. If it did, note the withdrawal "
            "as returned, then modify or suppress the assignment."
        ),
        is_contradiction=True,
    ),
    RECORDED_WITHOUT_ASSIGNMENT: Problem(
        gettext_noop("A change is noted as recorded, but the assignment did not stand"),
        gettext_noop(
            "Compare the answers and the dates of sending with the Bureau's letters, "
            "and correct the one that is wrong."
        ),
        is_contradiction=True,
    ),
    RESTS_ON_RETURNED: Problem(
        gettext_noop("A notice rests on one that was returned"),
        gettext_noop(
            "Mend the returned notice and send it again, with the later change in it. "
            "Withdraw the later notice, or note it as returned."
        ),
        is_contradiction=False,
    ),
    TARGET_ENDED: Problem(
        gettext_noop("A notice quotes what had been changed, suppressed or withdrawn"),
        gettext_noop(
            "Check the dates of sending. If they are right, withdraw the notice "
            "or note it as returned."
        ),
        is_contradiction=False,
    ),
    NOTHING_TO_WITHDRAW: Problem(
        gettext_noop("A withdrawal found no notice to take back"),
        gettext_noop(
            "Check the date and order of sending. If they are right, note the withdrawal "
            "as returned."
        ),
        is_contradiction=False,
    ),
    WITHDRAWAL_UNCLEAR: Problem(
        gettext_noop("A withdrawal followed a returned notice, and an earlier one is pending"),
        gettext_noop(
            "The earlier notice still counts. If it was the one meant, withdraw it from here, "
            "or note it as returned once the Bureau has dropped it."
        ),
        is_contradiction=False,
    ),
    RETURNED: Problem(
        gettext_noop("A notice was returned and has not been sent again"),
        gettext_noop("Put it into a new draft, mend it and send it again."),
        is_contradiction=False,
    ),
}


def gravest(troubles: list[Trouble]) -> Trouble | None:
    if not troubles:
        return None
    return min(troubles, key=lambda trouble: list(PROBLEMS).index(trouble.problem))
