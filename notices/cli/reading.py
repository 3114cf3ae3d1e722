"""Reads and checks one file as the options of check, convert and import say."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from notices import intake
from notices.folders import CannotRun
from notices.sheets.choices import Choices, Question, SecondTable
from notices.t14 import checker, limits, set_aside
from notices.t14.document import Document, FindingList, Origin, Report
from notices.t14.findings import Finding, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.i18n.punctuation import labelled, with_semicolons

from .list_options import choices_in, has_unclear_filter, with_switches

if TYPE_CHECKING:
    from notices.sheets.recipe import Recipe


def read_bytes(name: str) -> bytes:
    if name == "-":
        return sys.stdin.buffer.read(limits.FILE_BYTES + 1)
    with Path(name).open("rb") as file:
        return file.read(limits.FILE_BYTES + 1)


def read(name: str, content: bytes, options: Namespace, head: Values | None = None) -> Document:
    """`head` is that of the submission which the notices are to join."""
    document = _load(name, content, options)
    if head is not None:
        intake.adopt_head(document, head)
    if questions := intake.questions_in(document):
        # A mistyped option may be the very cause of a question.
        mistyped = [finding for finding in document.findings if finding.code == "unknown-option"]
        document.findings = FindingList([*mistyped, *map(_as_finding, questions)])
        document.is_readable = False
    return document


def judge(
    document: Document, options: Namespace, hand_on: Callable[[Values], object] | None = None
) -> Report:
    report = checker.check(document, reasons(options), hand_on)
    for finding in report.findings:
        if (finding.code, finding.field) == ("missing", "t_adm"):
            finding.message += " " + _("The option --adm gives it.")
        elif finding.code == "receivers-left-out":
            finding.message += " " + _("The option --keep-receivers does that.")
    return report


def reasons(options: Namespace) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in options.set_aside:
        code, _equals, reason = text.partition("=")
        chosen = {code: reason} if code in set_aside.CODES else dict.fromkeys(set_aside.CODES, text)
        if not all(reason.strip() for reason in chosen.values()):
            raise CannotRun(_("--set-aside needs a written reason. Add one."))
        found |= chosen
    return found


def recipe_in(options: Namespace) -> "Recipe | None":
    """Read once and kept with the options, since it may come through a pipe."""
    if "loaded_recipe" not in options:
        options.loaded_recipe = None if options.recipe is None else _recipe(options.recipe)
    recipe: Recipe | None = options.loaded_recipe
    return recipe


def _load(name: str, content: bytes, options: Namespace) -> Document:
    recipe = recipe_in(options)
    second_table = _second_table(name, options, recipe)

    def choices(headings: Iterable[str] = ()) -> Choices:
        chosen = replace(choices_in(options, headings), second_table=second_table)
        if recipe:
            from notices.sheets.recipe import overlaid

            chosen = overlaid(recipe.choices, chosen)
        return with_switches(chosen, options)

    headings = _headings(content, choices()) if has_unclear_filter(options) else []
    document = intake.load(content, choices(headings))
    if recipe is None:
        return document
    # Choices that were made for another list may well have made this one unreadable.
    headings = getattr(document, "headings", []) or _headings(content, choices())
    if not headings and not document.is_readable:
        return document
    from notices.sheets.recipe import check_fits

    try:
        check_fits(recipe, headings)
    except limits.Refusal as refusal:
        findings = FindingList([Finding(refusal.code, None, str(refusal))])
        return Document(Origin.FILE, findings=findings, is_readable=False)
    return document


def _headings(content: bytes, choices: Choices) -> list[str]:
    alone = replace(choices, filters=(), second_table=None, join_on="")
    return getattr(intake.load(content, alone), "headings", [])


def _recipe(name: str) -> "Recipe":
    from notices.sheets import recipe

    with Path(name).open("rb") as file:
        content = file.read(recipe.LARGEST_BYTES + 1)
    try:
        return recipe.loads(content)
    except limits.Refusal as refusal:
        raise CannotRun(labelled(name, str(refusal))) from None


def _second_table(name: str, options: Namespace, recipe: "Recipe | None") -> SecondTable | None:
    if options.join == "-" and name == "-":
        raise CannotRun(_("Only one table can come from standard input. Name the other's file."))
    if options.join is not None:
        return SecondTable(Path(options.join).name, read_bytes(options.join))
    if recipe and recipe.second_table_name:
        path = Path(name).absolute().parent / recipe.second_table_name
        if not path.is_file():
            message = _(
                "The recipe joins the table “%(name)s”, which is not in %(folder)s. "
                "Put it there, or name it with --join."
            )
            raise CannotRun(message % {"name": excerpt(path.name, 200), "folder": path.parent})
        return SecondTable(path.name, read_bytes(str(path)))
    if options.on:
        raise CannotRun(_("--on needs a second table. Name it with --join."))
    return None


def _as_finding(question: Question) -> Finding:
    nothing = _("(nothing)")
    answers = with_semicolons(
        f"{name or nothing} = {text}" for name, text in question.options.items() if name != text
    )
    message = f"{question.text} " + _("Say so with %(flag)s.") % {"flag": question.flag}
    if answers:
        message += f" ({answers})"
    for sample in question.samples:
        written = with_semicolons(
            f"{answer or nothing} -> {excerpt(' '.join(value.split()), 80)}"
            for answer, value in sample.written.items()
        )
        shown = {"cell": excerpt(sample.cell, 60), "text": excerpt(sample.text)}
        cell = _("cell %(cell)s, “%(text)s”") % shown
        message += "\n    " + (labelled(cell, written) if written else cell)
    return Finding("needs-answer", question.key, message, cell=question.cell)
