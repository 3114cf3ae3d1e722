"""Questions about how a column is written, with sample cells and what each answer would write."""

from contextlib import suppress
from itertools import islice

from notices.t14.i18n import excerpt, gettext_noop
from notices.t14.i18n import gettext as _
from notices.t14.i18n.punctuation import labelled
from notices.t14.items import ALL_ITEMS
from notices.t14.typed import in_words
from notices.t14.values.base import Ambiguous

from . import cells, marks
from .choices import HABITS, Question, Sample
from .grid import text_of
from .series import Entry, Series, cell_of
from .table import Table
from .unnamed import heading_in_words

SAMPLES = 3
_LOOKED_AT = 300
_DOUBTS = {
    "dates": gettext_noop(
        "In the column “%(heading)s”, is the day or the month first in %(value)s?"
    ),
    "decimal": gettext_noop(
        "In the column “%(heading)s”, does %(value)s have a decimal mark or a thousands separator?"
    ),
    "coordinates": gettext_noop(
        "In the column “%(heading)s”, is %(value)s in degrees, or packed without its leading zeros?"
    ),
    "hours": gettext_noop("In the column “%(heading)s”, which time does %(value)s mean?"),
    "letter-o": gettext_noop("In the column “%(heading)s”, is the O of %(value)s west or east?"),
}


def shown(pairs: cells.Pairs) -> str:
    return excerpt(" ".join(value for _key, value in pairs))


def described(pairs: cells.Pairs) -> str:
    return excerpt(
        ", ".join(w for key, value in pairs for w in in_words(ALL_ITEMS[key], value)), 80
    )


def about_unit(series: Series, first: Entry, table: Table) -> Question:
    item = series.item
    samples: list[Sample] = []
    for entry in _from(series, first):
        figure = marks.without_radiation(text_of(cell_of(entry)))[0]
        if cells.is_bare_number(figure) and len(samples) < SAMPLES:
            written = {}
            for unit in item.kind.units:
                with suppress(Ambiguous):
                    written[unit] = described(cells.read(item, figure, unit, {"decimal": "point"}))
            samples.append(_sample(series, entry, written, table))
    text = _("In the column “%(heading)s”, what is the unit of %(value)s?")
    flag = f"--unit {item.key}={'|'.join(item.kind.units)}"
    return _question(series, "unit", text, {unit: unit for unit in item.kind.units}, flag, samples)


def about_habit(series: Series, first: Entry, doubt: Ambiguous, table: Table) -> Question:
    topic = doubt.topic
    options = {
        habit: labelled(_(label), doubt.readings[habit]) if habit in doubt.readings else _(label)
        for habit, label in HABITS[topic].items()
        if habit in doubt.readings or topic == "coordinates"
    }
    unit = series.item.kind.unit_named(series.column.unit)
    doubts = {first: doubt}
    for entry in _from(series, first):
        try:
            cells.read(series.item, cell_of(entry), unit, {})
        except Ambiguous as other:
            if other.topic == topic:
                doubts.setdefault(entry, other)
    key = "t_long" if topic == "letter-o" else series.item.key
    samples = []
    for entry, found in islice(doubts.items(), SAMPLES):
        readings = {h: described(((key, v),)) for h, v in found.readings.items() if h in options}
        samples.append(_sample(series, entry, readings, table))
    flag = f"--{topic} {'|'.join(options)}"
    return _question(series, topic, _(_DOUBTS[topic]), options, flag, samples)


def _from(series: Series, first: Entry) -> list[Entry]:
    start = series.cells.index(first)
    return list(dict.fromkeys(series.cells[start : start + _LOOKED_AT]))


def _sample(series: Series, entry: Entry, written: dict[str, str], table: Table) -> Sample:
    row = table.rows[series.cells.index(entry)]
    text = table.as_written(series.column, row, series.marks)
    return Sample(table.address(series.column, row), excerpt(text), written)


def _question(
    series: Series, topic: str, text: str, options: dict[str, str], flag: str, samples: list[Sample]
) -> Question:
    heading = series.column.heading
    text %= {"heading": heading_in_words(heading), "value": samples[0].text}
    key, cell = series.item.key, samples[0].cell
    return Question(topic, text, options, flag, heading, key, cell, tuple(samples))
