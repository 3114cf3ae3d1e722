"""The register as a spreadsheet, a row for each assignment."""

from collections.abc import Iterator
from datetime import date

from django.db.models import F, QuerySet

from notices.models import Assignment
from notices.store.transactions import snapshot
from notices.t14 import progress
from notices.t14.items import ITEMS

from . import loading

_ABOUT = ("t_adm", "state", "is_recorded", "values", "pending", "pending_since", "problem")
_KEYS = [key for key in ITEMS if key in loading.STATION_KEYS]


def spreadsheet(assignments: QuerySet[Assignment], kind: str) -> bytes:
    """As "csv" or "xlsx"."""
    from notices.sheets.writer import table_as_csv, table_as_xlsx

    with snapshot():
        table = _rows(assignments)
        return table_as_csv(table) if kind == "csv" else table_as_xlsx(table, "Register")


def file_name(kind: str) -> str:
    return f"T14_register_{date.today().isoformat()}.{kind}"


def _rows(assignments: QuerySet[Assignment]) -> Iterator[list[str]]:
    yield [*_ABOUT, *_KEYS]
    with_pending = assignments.annotate(
        pending_action=F("pending__t_action"), pending_since=F("pending__submission__sent_on")
    )
    for entry in progress.counted("writing", loading.entries(with_pending), assignments.count()):
        assignment = entry.assignment
        yield [
            assignment.administration,
            assignment.state,
            "yes" if assignment.is_recorded else "no",
            entry.basis.value,
            assignment.pending_action or "",  # type: ignore[attr-defined]
            str(assignment.pending_since or ""),  # type: ignore[attr-defined]
            assignment.problem,
            *(entry.values.get(key, "") for key in _KEYS),
        ]
