"""What a list asks, and the answers given so far."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from django.utils.translation import gettext as _

from notices.sheets.choices import HABITS, Choices, Question, Sample
from notices.sheets.outcome import SheetDocument
from notices.sheets.recipe import HEMISPHERES
from notices.sheets.unnamed import heading_in_words
from notices.t14.decoding import ENCODINGS
from notices.t14.document import Document
from notices.t14.items import ALL_ITEMS

from .columns import columns_of, role_control, unit_control
from .control import Control, id_for
from .fields import field_name


class Answer(NamedTuple):
    value: str
    label: str
    written: list[str]
    """What each of the question's samples would become."""


class Asked(NamedTuple):
    name: str
    id: str
    text: str
    samples: tuple[Sample, ...]
    answers: list[Answer]


def asked(questions: list[Question]) -> list[Asked]:
    """Questions that one answer settles are asked once."""
    by_name: dict[str, Asked] = {}
    for question in questions:
        name = _name_of(question)
        answers = [
            Answer(value, label, [sample.written.get(value, "") for sample in question.samples])
            for value, label in question.options.items()
        ]
        one = Asked(name, id_for(name, "question"), question.text, question.samples, answers)
        by_name.setdefault(name, one)
    return list(by_name.values())


def answers_given(choices: Choices, document: Document) -> Iterator[Control]:
    """An answered question is asked no more, so its answer needs a place to be changed."""
    columns = columns_of(document) if isinstance(document, SheetDocument) else {}
    for heading, role in choices.roles.items():
        label = _("What “%(heading)s” holds") % {"heading": heading_in_words(heading)}
        yield role_control(heading, role, label)
    for subject, unit in choices.units.items():
        role = columns[subject].role if subject in columns else subject
        yield unit_control(subject, role, unit)
    titles = {
        "dates": _("Order of day and month"),
        "decimal": _("Decimal mark"),
        "coordinates": _("Coordinates that are whole numbers"),
        "hours": _("Times that are plain numbers"),
        "letter-o": _("The letter O in a longitude"),
    }
    for topic, habit in choices.habits.items():
        title = titles.get(topic, topic)
        yield Control(field_name("habit", topic), title, habit, _or_automatic(HABITS[topic]))
    if choices.encoding or any(f.code == "other-encoding" and f.value for f in document.findings):
        title = _("Encoding of the file")
        yield Control("encoding", title, choices.encoding, _or_automatic(ENCODINGS))


def hemisphere_controls(choices: Choices, document: SheetDocument) -> Iterator[Control]:
    names = {"N": _("North"), "S": _("South"), "E": _("East"), "W": _("West")}
    unchosen = {"NS": _("Taken as north"), "EW": _("Taken as east")}
    for key, letters in HEMISPHERES.items():
        if key in document.unsigned or key in choices.hemispheres:
            yield Control(
                field_name("hemisphere", key),
                _("%(item)s without a sign") % {"item": _(ALL_ITEMS[key].label)},
                choices.hemispheres.get(key, ""),
                {"": unchosen[letters]} | {letter: names[letter] for letter in letters},
                id=f"hemisphere-{key}",
            )


def _or_automatic(labels: Mapping[str, str]) -> dict[str, str]:
    return {"": _("As the file suggests")} | {value: _(label) for value, label in labels.items()}


def _name_of(question: Question) -> str:
    if question.topic in ("role", "unit"):
        return field_name(question.topic, question.heading)
    if question.topic == "hemisphere":
        return field_name("hemisphere", question.key or "")
    if question.topic == "join-on":
        return "join:answer"
    if question.topic == "encoding":
        return "encoding"
    return field_name("habit", question.topic)
