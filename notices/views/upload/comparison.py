"""The preview's comparison with the register: the offer, and the groups to look into."""

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from django.core.paginator import Page, Paginator
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from notices.merging.rule import MergeRule
from notices.store.comparing import has_register
from notices.t14.checker import Checker
from notices.t14.document import Document
from notices.t14.identity import targeted_values

if TYPE_CHECKING:
    from notices.merging.comparing import Difference, Match
    from notices.merging.typical import Typical
    from notices.store.comparing.outcome import Compared

_PAGE_SIZE = 20
_LINES_LISTED = 5
Member = TypeVar("Member")


class Line(NamedTuple):
    values: Mapping[str, str]
    assignment: int | None = None
    list_lines: str = ""
    differences: "Sequence[Difference]" = ()
    is_recorded: bool = False


class Group(NamedTuple):
    name: str
    title: str
    consequence: str
    page: "Page[int]"
    lines: list[Line]
    is_open: bool


@dataclass
class Section:
    is_offered: bool = False
    is_asked: bool = False
    must_ask_again: bool = False
    """More are missing than when the user agreed to end them."""
    compared: "Compared | None" = None
    groups: list[Group] = field(default_factory=list)


def offer(data: QueryDict, document: Document, *, is_waiting: bool) -> Section:
    """What was ticked stays ticked while a question holds the comparison up."""
    administration = Checker(document.head).head.get("t_adm", "")
    is_possible = document.is_readable and not is_waiting and has_register(administration)
    return Section(is_possible, "compare" in data)


def compare(
    section: Section,
    data: QueryDict,
    document: Document,
    rule: MergeRule | None,
    reasons: dict[str, str],
) -> None:
    """Stands in for merging, and fills the section."""
    from notices.store.comparing.drafting import compare_document  # it loads the geometry

    text = data.get("suppress_missing", "")[:9]
    agreed = int(text) if text.isdecimal() else 0
    section.compared = compare_document(
        document, rule, reasons, suppress_missing=agreed > 0, most_missing=agreed
    )
    section.must_ask_again = 0 < agreed < len(section.compared.comparison.missing)
    section.groups = _Groups(section.compared, data).all()


class _Groups:
    def __init__(self, compared: "Compared", data: QueryDict) -> None:
        self._compared = compared
        self._paged_group, _colon, self._page = data.get("compared_page", "").partition(":")

    def all(self) -> list[Group]:
        compared, found = self._compared, self._compared.comparison
        ending = _("A SUPPRESS or WITHDRAW each") if compared.ends_missing else _("No notice")
        groups = [
            self._group(
                "new", pgettext("assignments", "New"), _("A notice each"), found.new, self._typical
            ),
            self._group(
                "changed",
                pgettext("assignments", "Changed"),
                _("A MODIFY each"),
                found.changed,
                self._match,
            ),
            self._group(
                "missing",
                pgettext("assignments", "Missing"),
                ending,
                found.missing,
                self._assignment,
            ),
            self._group(
                "unchanged",
                pgettext("assignments", "Unchanged"),
                _("No notice"),
                found.unchanged,
                self._match,
            ),
            self._group(
                "doubtful",
                _("Perhaps meant by a faulty row"),
                _("No notice"),
                found.in_doubt,
                self._assignment,
            ),
            self._group(
                "sent", _("Already sent"), _("No notice"), compared.sent_already, self._typical
            ),
        ]
        return [group for group in groups if group.lines]

    def _group(
        self,
        name: str,
        title: str,
        consequence: str,
        members: Sequence[Member],
        line_of: Callable[[Member], Line],
    ) -> Group:
        is_paged = name == self._paged_group
        paginator = Paginator(range(len(members)), _PAGE_SIZE)
        page = paginator.get_page(self._page[:9] if is_paged else 1)
        lines = [line_of(members[position]) for position in page]
        return Group(name, title, consequence, page, lines, is_paged)

    def _typical(self, typical: "Typical") -> Line:
        # Not a copy, so that the code shows which numbering has yet to give.
        values = ChainMap(typical.values, targeted_values(typical.values))
        return Line(values, list_lines=self._list_lines(typical))

    def _match(self, match: "Match") -> Line:
        line = self._assignment(match.assignment)
        return line._replace(
            list_lines=self._list_lines(match.typical), differences=match.differences
        )

    def _assignment(self, number: int) -> Line:
        entry = self._compared.register.standing[number]
        return Line(entry.values, number, is_recorded=entry.assignment.is_recorded)

    def _list_lines(self, typical: "Typical") -> str:
        rows = self._compared.rows
        if not rows:
            return ""
        lines = ", ".join(str(rows[member].line) for member in typical.members[:_LINES_LISTED])
        return lines + (", …" if len(typical.members) > _LINES_LISTED else "")
