"""Between the section models and the plain values that the rules take."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import compress
from typing import Any, NamedTuple

from django.db.models import Model, QuerySet

from notices.models import Antenna, Coordination, MergedRows, Notice, Submission, Target
from notices.t14.findings import Values
from notices.t14.items import DRAFT_KEYS

from . import rows

_INNER: tuple[type[Model], ...] = (Antenna, Coordination, Target)
_SECTIONS: tuple[type[Model], ...] = (Notice, *_INNER)
_KEYS_OF = {
    model: tuple(field.name for field in model._meta.fields if field.name in DRAFT_KEYS)
    for model in _SECTIONS
}
_KEYS = [key for keys in _KEYS_OF.values() for key in keys]
_LOOKUPS = [
    key if model is Notice else f"{model._meta.model_name}__{key}"
    for model, keys in _KEYS_OF.items()
    for key in keys
]
_OWN = ("id", "submission_id", "position", "is_deleted", "version")


class Draft(NamedTuple):
    id: int
    submission_id: int
    position: int
    is_deleted: bool
    version: int
    values: Values


def live_notices(submission: Submission) -> QuerySet[Notice]:
    # "in", because SQLite uses no index for the NOT that Django writes for False.
    return Notice.objects.filter(submission=submission, is_deleted__in=[False]).order_by("position")


def stream(notices: QuerySet[Notice]) -> Iterator[Draft]:
    return map(_draft, notices.values_list(*_LOOKUPS, *_OWN).iterator())


def _draft(row: tuple[Any, ...]) -> Draft:
    return Draft(*row[len(_KEYS) :], dict(compress(zip(_KEYS, row, strict=False), row)))  # type: ignore[call-arg]


def load(ids: Iterable[int]) -> list[Draft]:
    """In the order given."""
    found: list[Draft] = []
    for chunk in rows.chunks(ids):
        # Not streamed: on PostgreSQL, a cursor takes longer than fetching a few rows.
        fetched = Notice.objects.filter(pk__in=chunk).values_list(*_LOOKUPS, *_OWN)
        by_id = {draft.id: draft for draft in map(_draft, fetched)}
        found += [by_id[number] for number in chunk if number in by_id]
    return found


def insert(drafts: list[Draft], digests: list[str]) -> None:
    used = set[str]().union(*(draft.values for draft in drafts))
    keys = [key for key in _KEYS_OF[Notice] if key in used]
    blanks = [""] * len(keys)
    rows.insert(
        Notice,
        [*_OWN, "imported_as", *keys],
        (
            (*draft[:-1], digest, *map(draft.values.get, keys, blanks))
            for draft, digest in zip(drafts, digests, strict=True)
        ),
    )
    for model in _INNER:
        _insert_inner(model, drafts, used)


def copy_merged_rows(originals: Iterable[int], copies: Iterable[Draft]) -> None:
    """Each copy gets the rows that its original was merged from, if there are any."""
    for chunk in rows.chunks(zip(originals, copies, strict=True)):
        found = MergedRows.objects.in_bulk([original for original, _copy in chunk])
        MergedRows.objects.bulk_create(
            MergedRows(notice_id=copy.id, total=stored.total, packed=stored.packed)
            for original, copy in chunk
            if (stored := found.get(original))
        )


def rewrite(changed: list[tuple[Draft, Collection[str]]]) -> None:
    """Each draft comes with the keys that differ from what is stored."""
    alike = defaultdict(list)
    for draft, keys in changed:
        alike[tuple(key for key in _KEYS_OF[Notice] if key in keys)].append(draft)
    for own_keys, drafts in alike.items():
        rows.update(
            Notice,
            [*_OWN[1:], "last_save", *own_keys],
            [(*d[1:-1], "", *(d.values.get(key, "") for key in own_keys), d.id) for d in drafts],
        )
    for model in _INNER:
        drafts = [draft for draft, keys in changed if any(key in keys for key in _KEYS_OF[model])]
        rows.delete(model, "notice_id", [draft.id for draft in drafts])
        _insert_inner(model, drafts, _KEYS)


def _insert_inner(model: type[Model], drafts: list[Draft], used: Collection[str]) -> None:
    keys = [key for key in _KEYS_OF[model] if key in used]
    blanks = [""] * len(keys)
    filled = [draft for draft in drafts if not draft.values.keys().isdisjoint(keys)]
    rows.insert(
        model, ["notice_id", *keys], ((d.id, *map(d.values.get, keys, blanks)) for d in filled)
    )
