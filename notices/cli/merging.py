"""--merge and --codes, which act between reading a file and checking it."""

import os
from argparse import Namespace
from collections.abc import Callable, Collection
from typing import NamedTuple

from notices.data_folder import DATABASE_FILE, data_folder
from notices.folders import CannotRun
from notices.merging import numbering
from notices.merging.rule import MergeRule
from notices.sheets.choices import Choices
from notices.t14.checker import Checker
from notices.t14.document import Document
from notices.t14.i18n.punctuation import labelled

from . import reading


class Plan(NamedTuple):
    rule: MergeRule | None
    prefix: str


def plan_in(options: Namespace) -> Plan:
    """From the options, or else the recipe. A slip shows before a long list is read."""
    recipe = reading.recipe_in(options)
    saved = recipe.choices if recipe else Choices()
    source = options.recipe if options.merge is None else "--merge"
    try:
        rule = None
        if options.merge is not None:
            rule = MergeRule.from_text(options.merge)
        elif saved.merge and not options.no_merge:
            rule = MergeRule.from_text(saved.merge)
        source = options.recipe if options.codes is None else "--codes"
        prefix = (saved.codes if options.codes is None else options.codes).lstrip()
        if prefix:
            numbering.check_prefix(prefix)
    except ValueError as error:
        raise CannotRun(labelled(source, str(error))) from None
    return Plan(rule, prefix)


def merge(document: Document, plan: Plan, options: Namespace) -> None:
    if plan.rule:
        from notices.merging.documents import merge_document  # shapely is slow to load

        merge_document(document, plan.rule, reading.reasons(options))


def number(document: Document, plan: Plan, taken_codes: Callable[[str], Collection[str]]) -> None:
    """`taken_codes` gives those that an administration has used elsewhere."""
    if not plan.prefix or not document.is_readable:
        return
    taken = taken_codes(Checker(document.head).head.get("t_adm", ""))
    try:
        numbering.number(document.notices, plan.prefix, taken)
    except ValueError as error:
        raise CannotRun(labelled("--codes", str(error))) from None


def codes_in_any_database(administration: str) -> Collection[str]:
    """For the commands that need no database, and so must not make one."""
    if not os.environ.get("DATABASE_URL") and not (data_folder() / DATABASE_FILE).is_file():
        return ()
    from .database import database

    with database():
        from notices.store import importing

        return importing.taken_codes(administration)
