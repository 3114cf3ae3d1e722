"""Filters on rows. Each offers the different texts of its column, with their counts."""

from collections import Counter
from typing import NamedTuple

from django.http import QueryDict

from notices.sheets.choices import RowFilter
from notices.sheets.outcome import SheetDocument
from notices.sheets.unnamed import heading_in_words

_MOST_FILTERS = 30
_MOST_TEXTS_OFFERED = 24


class Tick(NamedTuple):
    text: str
    rows: int
    is_ticked: bool


class FilterBox(NamedTuple):
    heading: str
    is_negated: bool
    ticks: list[Tick]
    unlisted: int
    """How many rarer texts the column has."""

    @property
    def name(self) -> str:
        return heading_in_words(self.heading)


def filters_in(data: QueryDict) -> tuple[RowFilter, ...]:
    """Also those in which nothing is ticked yet."""
    filters = []
    for number, heading in enumerate(data.getlist("filter")[:_MOST_FILTERS], start=1):
        if data.get("remove_filter") == str(number):
            continue
        texts = data.getlist(f"filter-{number}-text")
        if typed := data.get(f"filter-{number}-typed", "").strip():
            texts = [*texts, typed]
        # A browser sends every line break as CR LF.
        texts = [text.replace("\r\n", "\n") for text in texts]
        is_negated = data.get(f"filter-{number}-mode") == "leave"
        filters.append(RowFilter(heading, tuple(dict.fromkeys(texts)), is_negated))
    if heading := data.get("new_filter", ""):
        filters.append(RowFilter(heading, ()))
    return tuple(filters)


def filter_boxes(filters: tuple[RowFilter, ...], document: SheetDocument) -> list[FilterBox]:
    return [_box(each, _texts_under(each.heading, document)) for each in filters]


def _texts_under(heading: str, document: SheetDocument) -> Counter[str]:
    texts: Counter[str] = Counter()
    for table in document.tables:
        for column in table.columns:
            if column.heading.casefold() == heading.casefold():
                texts.update(table.texts(column))
    return texts


def _box(row_filter: RowFilter, texts: Counter[str]) -> FilterBox:
    """Texts that differ only in letter case are one, as they are to the filter."""
    spellings: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for text, count in texts.most_common():
        spellings.setdefault(text.casefold(), text)
        counts[text.casefold()] += count
    ticked = {text.casefold(): text for text in row_filter.texts}
    offered = {name: spellings[name] for name, _count in counts.most_common(_MOST_TEXTS_OFFERED)}
    ticks = [Tick(text, counts[name], name in ticked) for name, text in (offered | ticked).items()]
    unlisted = len(counts.keys() - offered.keys() - ticked.keys())
    return FilterBox(row_filter.heading, row_filter.is_negated, ticks, unlisted)
