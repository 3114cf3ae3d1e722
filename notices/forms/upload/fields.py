"""Choices as the fields of a form, and back.

The field `before` holds the choices that the page was drawn with. So a choice outlives a control
that is no longer shown, and where two controls share a name, the one that was changed counts.
"""

import json
from urllib.parse import quote, unquote

from django.http import QueryDict

from notices.sheets.choices import HABITS, Choices
from notices.sheets.recipe import HEMISPHERES
from notices.sheets.roles import roles
from notices.t14 import set_aside
from notices.t14.decoding import ENCODINGS
from notices.t14.items import ALL_ITEMS
from notices.t14.typed import tidy

from .filters import filters_in
from .merging import codes_in, merge_in

AUTOMATIC = "?"
"""The role of a column that is left to the reader. Empty text leaves a column out."""
_KINDS = ("role", "unit", "habit", "fill", "word", "hemisphere", "join", "encoding")


def field_name(kind: str, *subjects: str) -> str:
    """A form that sends files would garble some characters of a heading in a field's name."""
    return ":".join([kind, *(quote(subject, safe="") for subject in subjects)])


def fields_of(choices: Choices) -> dict[str, str]:
    ours, _equals, theirs = choices.join_on.partition("=")
    fields = {"encoding": choices.encoding, "join:ours": ours, "join:theirs": theirs}
    by_kind = {
        "role": choices.roles,
        "unit": choices.units,
        "habit": choices.habits,
        "fill": choices.fill,
        "hemisphere": choices.hemispheres,
    }
    for kind, chosen in by_kind.items():
        fields |= {field_name(kind, subject): value for subject, value in chosen.items()}
    for key, words in choices.words.items():
        fields |= {field_name("word", key, text): code for text, code in words.items()}
    return fields


def choices_in(data: QueryDict) -> Choices:
    fields = _latest_fields(data)

    def chosen(kind: str) -> dict[str, str]:
        return {
            unquote(name.removeprefix(f"{kind}:")): value
            for name, value in fields.items()
            if name.startswith(f"{kind}:") and value != _unchosen(name)
        }

    words: dict[str, dict[str, str]] = {}
    for subject, code in chosen("word").items():
        key, _colon, text = subject.partition(":")
        if key in ALL_ITEMS:
            words.setdefault(key, {})[text] = code
    known_roles = {"", *roles()}
    encoding = fields.get("encoding", "")
    return Choices(
        administration=tidy(data.get("t_adm", ""))[:100],
        encoding=encoding if encoding in ENCODINGS else "",
        roles={heading: role for heading, role in chosen("role").items() if role in known_roles},
        units=chosen("unit"),
        habits={
            topic: habit
            for topic, habit in chosen("habit").items()
            if habit in HABITS.get(topic, ())
        },
        fill={key: text for key, text in chosen("fill").items() if key in ALL_ITEMS},
        hemispheres={
            key: letter
            for key, letter in chosen("hemisphere").items()
            if letter in tuple(HEMISPHERES.get(key, ""))
        },
        words=words,
        join_on=_join_on(chosen("join")),
        filters=filters_in(data),
        skipped_sheets=tuple(sorted(set(data.getlist("sheet")) - set(data.getlist("use_sheet")))),
        should_round="round" in data,
        derives_erp="derive_erp" in data,
        keeps_receivers="keep_receivers" in data,
        merge=merge_in(data),
        codes=codes_in(data),
    )


def reasons_in(data: QueryDict) -> dict[str, str]:
    reason = tidy(data.get("reason", ""))
    return dict.fromkeys(set_aside.CODES, reason) if reason else {}


def _latest_fields(data: QueryDict) -> dict[str, str]:
    try:
        before = {name: tidy(value) for name, value in json.loads(data.get("before", "{}")).items()}
    except (ValueError, TypeError, AttributeError, RecursionError):
        before = {}
    fields = dict(before)
    for name in data:
        if name.partition(":")[0] in _KINDS:
            earlier = before.get(name, _unchosen(name))
            # A text box drops the line breaks of a value that came from a recipe.
            unchanged = (earlier, earlier.replace("\n", ""))
            changed = [value for value in map(tidy, data.getlist(name)) if value not in unchanged]
            fields[name] = changed[0] if changed else earlier
    return fields


def _unchosen(name: str) -> str:
    return AUTOMATIC if name.startswith("role:") else ""


def _join_on(chosen: dict[str, str]) -> str:
    if "answer" in chosen:
        return chosen["answer"]
    ours, theirs = chosen.get("ours", ""), chosen.get("theirs", "")
    return ours if theirs in ("", ours) else f"{ours}={theirs}"
