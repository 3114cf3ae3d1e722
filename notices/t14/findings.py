"""What a check has to say about a file or a notice."""

from dataclasses import dataclass
from typing import NamedTuple

from .catalogue import CATALOGUE, ERROR
from .i18n import gettext

Values = dict[str, str]
"""A notice or a HEAD: text by item key. A repeated item holds one value a line."""


class Suggestion(NamedTuple):
    """A change that the user may accept. It is never applied unasked."""

    label: str
    values: Values


@dataclass(slots=True)
class Finding:
    code: str
    field: str | None
    """The item as forms name it, or a section's name in capitals."""
    message: str
    severity: str = ""
    notice: int | None = None
    line: int | None = None
    cell: str | None = None
    sheet: str = ""
    value: str | None = None
    repair: str | None = None
    """The one sure reading of a faulty value."""
    suggestions: tuple[Suggestion, ...] = ()
    reason: str | None = None
    """Why the user set this error aside, which makes it a warning."""
    topic: str = ""
    """What groups findings of one code: for `not-allocated` the band in MHz, as "87.5-100"."""

    def __post_init__(self) -> None:
        self.severity = self.severity or CATALOGUE[self.code].severity

    @property
    def key(self) -> str | None:
        """The item as the format table names it."""
        return "t_adm" if self.field == "coord_adm" else self.field

    @property
    def is_error(self) -> bool:
        return self.severity == ERROR

    @property
    def title(self) -> str:
        return gettext(CATALOGUE[self.code].title)

    @property
    def can_be_set_aside(self) -> bool:
        return self.is_error and CATALOGUE[self.code].can_be_set_aside

    @property
    def remedy(self) -> Values | None:
        """The change that mends this finding, where there is exactly one."""
        if self.repair is not None and self.field:
            return {self.field: self.repair}
        return self.suggestions[0].values if len(self.suggestions) == 1 else None
