"""A file's lines with their findings beside them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from notices.sheets.grid import Cell, text_of
from notices.sheets.outcome import SheetDocument
from notices.t14.document import Document
from notices.t14.findings import Finding
from notices.t14.lines import all_lines

_SHOWN_WHOLE = 600
_MOST_MARKED_LINES = 400
_MOST_MARKED_ROWS = 100
"""Of a list, whose table of notices marks the rest."""
_CONTEXT = 2
_LONGEST_SHOWN = 300


class Line(NamedTuple):
    sheet: str
    number: int
    text: str
    findings: list[Finding]
    follows_gap: bool


def annotated_lines(document: Document, findings: list[Finding]) -> list[Line]:
    """A short file whole; of a long one, the start and the surroundings of the first findings."""
    marked: dict[tuple[str, int], list[Finding]] = defaultdict(list)
    most = _MOST_MARKED_ROWS if isinstance(document, SheetDocument) else _MOST_MARKED_LINES
    for finding in sorted(findings, key=lambda finding: not finding.is_error):
        place = finding.sheet, finding.line or 0
        if finding.line and (place in marked or len(marked) < most):
            marked[place].append(finding)
    near = {
        (sheet, line + step) for sheet, line in marked for step in range(-_CONTEXT, _CONTEXT + 1)
    }
    is_short = document.text.count("\n") < _SHOWN_WHOLE and len(document.notices) < _SHOWN_WHOLE
    lines, is_after_gap = [], False
    for count, (sheet, number, content) in enumerate(_lines_of(document)):
        if count < (_SHOWN_WHOLE if is_short else 10) or (sheet, number) in near:
            text = content if isinstance(content, str) else " | ".join(map(text_of, content))
            lines.append(
                Line(
                    sheet,
                    number,
                    text[:_LONGEST_SHOWN],
                    marked.get((sheet, number), [])[:20],
                    is_after_gap,
                )
            )
            is_after_gap = False
        else:
            is_after_gap = True
    return lines


def _lines_of(document: Document) -> Iterator[tuple[str, int, str | Sequence[Cell]]]:
    if isinstance(document, SheetDocument):
        for grid in (table.grid for table in document.tables):
            yield from ((grid.name, grid.line(number), row) for number, row in enumerate(grid.rows))
    else:
        yield from (("", number, line) for number, line in enumerate(all_lines(document.text), 1))
