"""Choosing a notice's target from the register."""

import re

from django.db.models import Case, QuerySet, When

from notices.models import Assignment, Notice, Submission
from notices.store import register, search
from notices.store.register import listing
from notices.t14 import typed
from notices.t14.findings import Values
from notices.t14.identity import targeted_values
from notices.t14.items import ASKED_KEYS, STARTED_FROM, TARGET_BY, TARGET_KEYS, WITH_CARRIER
from notices.t14.needs import target_method

from . import usual

STATE_NEEDED = {"MODIFY": "standing", "SUPPRESS": "recorded", "WITHDRAW": "pending"}
_NOT_OF_THE_STATION = ("t_action", "t_d_adm_ntc", *TARGET_KEYS)
_STATION_KEYS = [key for key in ASKED_KEYS if key not in _NOT_OF_THE_STATION]


def find(submission: Submission, action: str, wanted: search.Filter) -> QuerySet[Assignment]:
    """The administration's assignments that allow the action, an exact code first."""
    if action not in STATE_NEEDED or not submission.t_adm:
        return Assignment.objects.none()
    found = listing.find(listing.Filter(STATE_NEEDED[action], submission.t_adm, notice=wanted))
    exact_first = Case(When(code__iexact=wanted.text, then=0), default=1)
    return found.select_related("current__listing").order_by(exact_first, "code", "pk")


def aimed_at(assignment: Assignment, text: Values, submission: Submission) -> Values:
    """The fields in `text`, once they name the assignment as their target.

    A MODIFY takes the station's values too, except where the user has typed others.
    """
    picked = register.follow_up(assignment, text["t_action"])
    defaults = usual.new_notice(submission)
    present = typed.understand(text)
    earlier = typed.understand(_earlier_choice(present))
    aimed = text | {key: picked.get(key, "") for key in (*TARGET_KEYS, STARTED_FROM)}
    aimed[TARGET_BY] = target_method(picked)
    # Where the register knows the station, no default adds what its notice left out.
    is_known = text["t_action"] == "MODIFY" and assignment.has_values
    station = picked if is_known else defaults | picked
    for key in _STATION_KEYS:
        if present.get(key) in (None, defaults.get(key), earlier.get(key)):
            aimed[key] = station.get(key, "")
    aimed.pop(WITH_CARRIER, None)
    if WITH_CARRIER in picked:
        aimed[WITH_CARRIER] = picked[WITH_CARRIER]
    return aimed


def _earlier_choice(present: Values) -> Values:
    """What came from a target chosen before, and must not pass to the next."""
    number = present.get(STARTED_FROM, "")
    if re.fullmatch("[0-9]{1,17}", number) and Notice.objects.filter(pk=number).exists():
        return targeted_values(present) | register.values_of(int(number))
    return targeted_values(present)
