"""What the reader says of a wrong count, an overlong section and an unknown key."""

from .. import limits
from ..findings import Finding
from ..i18n import excerpt
from ..i18n import gettext as _
from ..items import CIRCULATING_KEYS
from ..lines import KEYS_IN
from ..values.codes import nearest


def wrong_count(
    stated: str, count: int, *, line: int | None = None, cell: str | None = None
) -> Finding:
    if stated:
        message = _("t_num_notices is %(stated)s. Make it %(count)s, the number of notices.")
    else:
        message = _("t_num_notices is missing. Add t_num_notices=%(count)s to the TAIL.")
    message %= {"stated": excerpt(stated), "count": count}
    return Finding(
        "wrong-count",
        "t_num_notices",
        message,
        line=line,
        cell=cell,
        value=stated,
        repair=str(count),
    )


def too_long(line: int) -> limits.OverLimit:
    return limits.OverLimit(
        _(
            "The section at line %(line)s has over %(lines)s lines, or over %(length)s characters "
            "in one item. Shorten it."
        )
        % {
            "line": line,
            "lines": limits.spaced(limits.LINES_IN_A_NOTICE),
            "length": limits.spaced(10 * limits.LINE_LENGTH),
        }
    )


def unknown_key(name: str, section: str) -> str:
    keys = [key for key in KEYS_IN[section] if key not in CIRCULATING_KEYS.values()]
    if guess := nearest(name, keys):
        message = _("%(key)s is not a T14 item and is not written. Did you mean %(nearest)s?")
        return message % {"key": name, "nearest": guess}
    return unknown_key_plainly(name)


def unknown_key_plainly(name: str) -> str:
    return _("%(key)s is not a T14 item and is not written. Remove it.") % {"key": name}
