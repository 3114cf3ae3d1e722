"""t14 import --compare."""

from argparse import Namespace
from typing import TYPE_CHECKING

from notices.folders import CannotRun
from notices.merging.rule import MergeRule
from notices.t14.checker import Checker
from notices.t14.document import Document
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.i18n.punctuation import with_semicolons
from notices.t14.items import ITEMS
from notices.t14.limits import spaced

from . import reading
from .terminal import say

if TYPE_CHECKING:
    from notices.store.comparing.outcome import Compared

_MOST_LISTED = 20


def check_options(options: Namespace) -> None:
    if options.suppress_missing and not options.compare:
        raise CannotRun(_("--suppress-missing needs a comparison. Add --compare."))


def compare(document: Document, rule: MergeRule | None, options: Namespace) -> "Compared | None":
    """Nothing if the file could not be read."""
    from notices.store.comparing.drafting import compare_document

    if not document.is_readable:
        return None
    if "t_adm" not in Checker(document.head).head:
        raise CannotRun(
            _("--compare needs to know whose register it is. Give the ITU symbol with --adm.")
        )
    return compare_document(
        document, rule, reading.reasons(options), suppress_missing=options.suppress_missing
    )


def print_comparison(compared: "Compared") -> None:
    comparison = compared.comparison
    say(compared.summary())
    changes = []
    for match in comparison.changed[:_MOST_LISTED]:
        differences = with_semicolons(
            f"{_(ITEMS[key].label)} {_shown(old)} -> {_shown(new)}"
            for key, old, new in match.differences
        )
        shown = {"name": compared.name_of(match.assignment), "differences": differences}
        changes.append(_("changed: %(name)s: %(differences)s") % shown)
    _print_some(changes, len(comparison.changed))
    missing = [
        _("missing: %(name)s") % {"name": compared.name_of(number)}
        for number in comparison.missing[:_MOST_LISTED]
    ]
    _print_some(missing, len(comparison.missing))
    for sentence in compared.cautions():
        say(sentence)
    if missing and not compared.ends_missing and not compared.why_none_is_ended:
        say(_("The missing stay as they are. If the list is whole, --suppress-missing ends them."))


def _shown(text: str) -> str:
    return excerpt(text.replace("\n", ", ")) or _("(nothing)")


def _print_some(lines: list[str], total: int) -> None:
    for line in lines:
        say("  " + line)
    if total > len(lines):
        say("  " + _("Not listed: %(count)s more.") % {"count": spaced(total - len(lines))})
