"""Where each item came from and how it was read, for the user to check."""

import re
from collections import Counter

from notices.t14.findings import Values
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, CLASH, HEAD_ITEMS
from notices.t14.rules.single import NO_RESULT
from notices.t14.values.base import BadValue
from notices.t14.values.codes import Code
from notices.t14.values.emission import Emission

from .columns import ColumnReader
from .confirming.hemispheres import is_signed
from .outcome import Source, UnknownWord
from .roles import COORDINATES, TYPE_OF, items_of, part_of
from .series import Series
from .table import Table
from .unnamed import heading_in_words

_MOST_UNKNOWN_WORDS = 100
_ONLY_FIGURES = re.compile(r"[0-9.,]*+")


def sources_in(reader: ColumnReader) -> dict[str, list[Source]]:
    sources: dict[str, list[Source]] = {}
    for series in reader.series:
        heading = heading_in_words(series.column.heading)
        if part_of(series.column.role):
            columns = reader.table.columns_giving(series.item.key)
            heading = ", ".join(heading_in_words(column.heading) for column in columns)
        keys = (series.item.key,) if series.column.role == "hours" else items_of(series.column.role)
        if keys == ("t_emi_cls",) and not reader.table.columns_giving("t_bdwidth_cde"):
            keys = items_of("designator") if _has_designators(series) else keys
        for key in keys:
            sources.setdefault(key, []).append(Source(heading, _reading(series, key, reader)))
    return sources


def unsigned_in(reader: ColumnReader) -> list[str]:
    table = reader.table
    return [
        key
        for key in COORDINATES
        if (column := table.main_column(key))
        and not table.column_for(f"{key}:hemisphere")
        and (key in reader.choices.hemispheres or key not in reader.qualities[column].sides)
        and not (_may_be_signed(table, key) and is_signed(table, key))
    ]


def _may_be_signed(table: Table, key: str) -> bool:
    """Bare figures are not, and it is quick to look at a thousand of them at once."""
    for column in table.columns_giving(key):
        for start in range(0, len(table.all_rows), 1000):
            cells = table.cells(column, table.all_rows[start : start + 1000])
            if not _ONLY_FIGURES.fullmatch("".join(map(str, cells))):
                return True
    return False


def unknown_words(notices: list[Values], keys: list[str]) -> list[UnknownWord]:
    """Of the items that are codes, each text that is none, the commonest first."""
    found = []
    for key in keys:
        item = ALL_ITEMS[key]
        if not isinstance(item.kind, Code | Emission) or key in (*HEAD_ITEMS, *TYPE_OF.values()):
            continue
        counts: Counter[str] = Counter()
        for text, count in Counter([values.get(key) for values in notices]).items():
            for word in (text or "").splitlines():
                try:
                    item.kind.read(word)
                except BadValue:
                    counts[word] += count
        for word, count in counts.most_common(_MOST_UNKNOWN_WORDS):
            if CLASH not in word and word != NO_RESULT:
                found.append(UnknownWord(key, word, count))
    return found


def _has_designators(series: Series) -> bool:
    return any(isinstance(cell, str) and len(cell) > 5 for cell in series.cells[:200])


def _reading(series: Series, key: str, reader: ColumnReader) -> str:
    usual = reader.qualities[series.column]
    by_mark = {
        "unit": _("unit from “%(heading)s”"),
        "hemisphere": _("hemisphere from “%(heading)s”"),
        "sign": _("sign from “%(heading)s”"),
        "": _("type from “%(heading)s”"),
    }
    notes = [usual.unit or ""]
    if usual.is_isotropic:
        notes.append(_("e.i.r.p., less 2.15 dB"))
    if side := usual.sides.get(key):
        notes.append(_("hemisphere %(letter)s") % {"letter": side.letter})
    for column in series.marks:
        if series.column.role != "position" or column.role.startswith(f"{key}:"):
            notes.append(
                by_mark[part_of(column.role)] % {"heading": heading_in_words(column.heading)}
            )
    return ", ".join(filter(None, notes))
