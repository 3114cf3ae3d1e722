"""The values that a new notice has before anything is typed."""

from django.db.models import QuerySet

from notices.models import Notice, Submission
from notices.store import drafts
from notices.store.editing import NEW_NOTICE
from notices.t14.checker import Checker
from notices.t14.findings import Values

_OFFICE_KEYS = ("t_addr_code", "t_op_agcy")


def new_notice(submission: Submission) -> Values:
    """With the address code and agency of the submission's latest notice, else its sender's."""
    latest = _latest(drafts.live_notices(submission).reverse())
    if not latest and submission.t_adm:
        of_administration = Notice.objects.filter(
            is_deleted=False,
            submission__t_adm=submission.t_adm,
            submission__is_deleted=False,
            submission__is_example=False,
        )
        latest = _latest(of_administration.order_by("-pk"))
    valid, _findings = Checker({}).notice(NEW_NOTICE | latest)
    return NEW_NOTICE | {key: valid[key] for key in _OFFICE_KEYS if key in valid}


def _latest(notices: QuerySet[Notice]) -> Values:
    """A notice that has neither item, such as a SUPPRESS, is passed over."""
    found = notices.exclude(t_addr_code="", t_op_agcy="").values(*_OFFICE_KEYS).first()
    return {key: str(text) for key, text in (found or {}).items() if text}
