"""Keeping the rows that a notice was merged from."""

import json
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from notices.models import MergedRows
from notices.store import rows
from notices.t14.findings import Values


class KeptRow(NamedTuple):
    """Its field names are stored, so they must never change."""

    source: str
    """The name of the file, or of the submission in which it was a notice."""
    sheet: str
    line: int | None
    """Its line in the file, or the number it had as a notice."""
    values: Values
    is_highest_power: bool = False
    is_earliest_date: bool = False
    notice_id: int | None = None
    """Set where it was a notice in a draft."""


class Packed(NamedTuple):
    total: int
    content: bytes


_PLAIN_FIELDS = [name for name in KeptRow._fields if name != "values"]


def pack(kept: Sequence[KeptRow]) -> Packed:
    """As JSON, column by column: like rows repeat most values, which then compress to little."""
    keys = sorted(set[str]().union(*(row.values for row in kept)))
    table = {
        "rows": {name: [getattr(row, name) for row in kept] for name in _PLAIN_FIELDS},
        "values": {key: [row.values.get(key) for row in kept] for key in keys},
    }
    return Packed(len(kept), zlib.compress(json.dumps(table, separators=(",", ":")).encode(), 3))


def unpack(packed: Packed) -> list[KeptRow]:
    table = json.loads(zlib.decompress(packed.content))
    kept = []
    for n in range(packed.total):
        values = {key: texts[n] for key, texts in table["values"].items() if texts[n] is not None}
        fields = {name: column[n] for name, column in table["rows"].items()}
        kept.append(KeptRow(values=values, **fields))
    return kept


def keep(by_notice: Iterable[tuple[int, Packed]]) -> None:
    """Call it while writing, for notices that were just added."""
    stored = ((notice_id, packed.total, packed.content) for notice_id, packed in by_notice)
    rows.insert(MergedRows, ["notice_id", "total", "packed"], stored)


def load(ids: Iterable[int]) -> dict[int, list[KeptRow]]:
    """By notice, for those that were merged."""
    return {
        stored.notice_id: unpack(Packed(stored.total, bytes(stored.packed)))
        for chunk in rows.chunks(ids)
        for stored in MergedRows.objects.filter(pk__in=chunk)
    }


def count_for(notice_id: int) -> int:
    return MergedRows.objects.filter(pk=notice_id).values_list("total", flat=True).first() or 0
