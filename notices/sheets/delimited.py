"""CSV, TSV and pasted rows."""

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice

from notices.t14 import limits, progress
from notices.t14.i18n import gettext as _
from notices.t14.lines import all_lines, line_chunks

from .grid import Grid, check_extent
from .headings import recognise

SEPARATORS = "\t;,|"
HEADER_SEARCH_ROWS = 60
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)

csv.field_size_limit(10 * limits.LINE_LENGTH)


def read_grid(text: str) -> Grid:
    separator = best_separator(list(islice(all_lines(text), HEADER_SEARCH_ROWS)))[0]
    try:
        return _parse(text, separator, strict=True)
    except csv.Error:
        pass
    # A quotation mark out of place is harmless, unless it swallows the rows after it.
    try:
        grid = _parse(text, separator, strict=False)
    except csv.Error:
        raise _unclosed_quote(None) from None
    for number, row in enumerate(grid.rows):
        if any(separator in str(cell) and "\n" in str(cell) for cell in row):
            raise _unclosed_quote(grid.line(number))
    return grid


def best_separator(lines: list[str]) -> tuple[str, int]:
    """The separator that yields the most known headings in one line, and how many."""
    if lines and (declared := _DECLARED.fullmatch(lines[0].rstrip(";,"))):
        candidates = declared[1].replace('"', ",")
    else:
        candidates = SEPARATORS

    def merit(separator: str) -> tuple[int, int]:
        rows = [line.split(separator, limits.COLUMNS) for line in lines]
        known = (sum(bool(recognise(cell.strip('" '))[0]) for cell in row) for row in rows)
        return max(known, default=0), sum(len(row) > 1 for row in rows)

    separator = max(candidates, key=merit)
    return separator, merit(separator)[0]


def _parse(text: str, separator: str, *, strict: bool) -> Grid:
    has_quotes = '"' in text  # only then can a line end be part of a cell

    def chunks() -> Iterator[list[str]]:
        for chunk, position in line_chunks(text):
            progress.tell("reading", position, len(text))
            yield [f"{line}\n" for line in chunk] if has_quotes else chunk

    lines = chain.from_iterable(chunks())
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    starts: list[int] = []
    grid = Grid("", [], starts, separator)
    seen: dict[str, str] = {}
    cells = line = 0
    for row in reader:
        # Excel saves every row and column that was ever formatted.
        if not any(row):
            row.clear()
        elif len(row) > limits.COLUMNS and not any(row[limits.COLUMNS :]):
            del row[limits.COLUMNS :]
        cells += len(row)
        if len(row) > limits.COLUMNS or not len(starts) % 1000:
            check_extent(len(starts), len(row), cells)
            if len(seen) > 20_000:
                seen.clear()
        grid.rows.append(tuple(map(seen.setdefault, row, row)))  # equal cells share one string
        starts.append(line + 1)
        line = reader.line_num
    check_extent(len(starts) - 1, 0, cells)
    return grid


def _unclosed_quote(line: int | None) -> limits.Refusal:
    if line:
        message = _('A quotation mark (") on line %(line)s is never closed. Close it or remove it.')
    else:
        message = _('A quotation mark (") is never closed. Close it or remove it.')
    return limits.Refusal(message % {"line": line})
