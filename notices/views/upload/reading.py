"""Reading the posted file under the choices that were made, loaded or remembered for it."""

import re
from dataclasses import dataclass, field, replace

from django.http import HttpRequest

from notices import intake
from notices.access import Role, role_of
from notices.forms.upload.columns import columns_of
from notices.forms.upload.fields import choices_in
from notices.forms.upload.files import Upload, carried_file, chosen_file
from notices.forms.upload.merging import fault_of_codes, fault_of_merge
from notices.merging.rule import MergeRule
from notices.sheets import recipe
from notices.sheets.choices import Choices, SecondTable
from notices.sheets.outcome import SheetDocument
from notices.sheets.recipe import Recipe
from notices.store import importing
from notices.t14 import limits
from notices.t14.document import Document, Origin
from notices.t14.items import ALL_ITEMS


@dataclass
class Reading:
    file: Upload
    choices: Choices
    document: Document = field(default_factory=lambda: Document(Origin.FILE))
    signature: str = ""
    """Of the list's headings as first read. Choices are remembered under it."""
    is_remembered: bool = False
    recipe_name: str = ""
    second_table: Upload | None = None
    second_headings: list[str] = field(default_factory=list)
    awaited_table: str = ""
    """The second table that the choices need, until the user has given it."""
    complaint: str = ""
    """Why a recipe or a second table was not taken."""
    merge_fault: str = ""
    codes_fault: str = ""

    @property
    def sheet(self) -> SheetDocument:
        """Empty for a file that is no list, or that was refused."""
        if isinstance(self.document, SheetDocument):
            return self.document
        return SheetDocument(Origin.SHEET)

    @property
    def has_open_questions(self) -> bool:
        return bool(self.awaited_table or intake.questions_in(self.document))

    @property
    def is_waiting(self) -> bool:
        """For an answer, for the second table, or for a choice to be corrected."""
        return self.has_open_questions or self.has_faulty_choice

    @property
    def has_faulty_choice(self) -> bool:
        return bool(self.merge_fault or self.codes_fault)

    @property
    def merge_rule(self) -> MergeRule | None:
        if not self.choices.merge or self.merge_fault:
            return None
        return MergeRule.from_text(self.choices.merge)

    @property
    def row_count(self) -> int:
        """Of the stations that were read, repeated ones included."""
        as_read = self.document.merging.as_read if self.document.merging else self.document
        repeats = as_read.account.repeats if isinstance(as_read, SheetDocument) else 0
        return len(as_read.notices) + repeats

    @property
    def can_be_recipe(self) -> bool:
        return self.has_choices and bool(self.sheet.headings) and not self.has_faulty_choice

    @property
    def has_choices(self) -> bool:
        return bool(self.second_table) or self._settled() != self._fresh_choices()

    def as_recipe(self) -> Recipe:
        name = self.second_table.name if self.second_table else self.awaited_table
        return Recipe(self.sheet.headings, self._settled(), name)

    def load(self) -> None:
        if self.awaited_table:
            choices = _only_to_open(self.choices)  # the others may name that table's columns
        elif table := self.second_table:
            choices = replace(self._settled(), second_table=SecondTable(table.name, table.content))
        else:
            choices = self._settled()
        self.document = intake.load(self.file.content, choices)
        self.merge_fault = fault_of_merge(self.choices.merge)
        self.codes_fault = fault_of_codes(self.choices.codes)

    def start_again(self) -> None:
        self.choices = self._fresh_choices()
        self.second_table, self.second_headings = None, []
        self.is_remembered, self.recipe_name, self.awaited_table = False, "", ""

    def _fresh_choices(self) -> Choices:
        return Choices(administration=self.choices.administration)

    def _settled(self) -> Choices:
        """Without what the user has only begun to choose."""
        join_on = self.choices.join_on
        return replace(
            self.choices,
            filters=tuple(each for each in self.choices.filters if each.texts),
            join_on="" if join_on.startswith("=") else join_on,
        )


def read(request: HttpRequest, file: Upload) -> Reading:
    data = request.POST
    signature = data.get("signature", "")
    reading = Reading(
        file,
        choices_in(data),
        signature=signature if re.fullmatch("[0-9a-f]{64}", signature) else "",
        is_remembered="is_remembered" in data,
        recipe_name=data.get("recipe_name", ""),
        second_table=carried_file(request, "second_"),
        second_headings=data.getlist("second_heading"),
        awaited_table=data.get("awaited_table", ""),
    )
    if "forget" in data and role_of(request) >= Role.EDITOR:
        importing.forget_choices(reading.signature, _signatures(_opened(file, reading.choices)))
    if "forget" in data or "start_again" in data:
        reading.start_again()
    if "remove_second_table" in data:
        _remove_second_table(reading)
    try:
        if table := chosen_file(request, "second_file"):
            _take_second_table(reading, table)
        if saved := chosen_file(request, "recipe_file"):
            _take_recipe(reading, saved)
    except limits.Refusal as refusal:
        reading.complaint = str(refusal)
    reading.load()
    if not reading.signature and reading.sheet.headings:
        reading.signature = importing.signature_of(reading.sheet.headings)
        if not reading.recipe_name:
            _recall(reading)
    return reading


def remember(request: HttpRequest, reading: Reading) -> None:
    if not reading.signature or role_of(request) < Role.EDITOR:
        return
    if reading.has_choices:
        importing.remember_choices(reading.signature, reading.as_recipe())
    elif reading.is_remembered:
        importing.forget_choices(reading.signature, _signatures(reading.document))


def _recall(reading: Reading) -> None:
    remembered = importing.remembered_choices(reading.signature, _signatures(reading.document))
    if not remembered:
        return
    if "t_adm" in reading.document.head:
        remembered.choices.administration = ""  # another office may use the same headings
    reading.choices = recipe.overlaid(remembered.choices, reading.choices)
    reading.awaited_table = "" if reading.second_table else remembered.second_table_name
    reading.is_remembered = True
    reading.load()


def _take_recipe(reading: Reading, saved: Upload) -> None:
    """It replaces the choices made so far."""
    loaded = recipe.loads(saved.content)
    recipe.check_fits(loaded, _headings(_opened(reading.file, loaded.choices)))
    administration = reading.choices.administration
    reading.choices = loaded.choices
    reading.choices.administration = loaded.choices.administration or administration
    reading.awaited_table = "" if reading.second_table else loaded.second_table_name
    reading.is_remembered, reading.recipe_name = False, saved.name


def _take_second_table(reading: Reading, table: Upload) -> None:
    reading.second_table, reading.awaited_table = table, ""
    reading.second_headings = _headings(_opened(table, Choices(encoding=reading.choices.encoding)))


def _remove_second_table(reading: Reading) -> None:
    """With it go the choices about its columns."""
    reading.second_table, reading.second_headings, reading.awaited_table = None, [], ""
    choices, alone = reading.choices, _opened(reading.file, reading.choices)
    own = {*(columns_of(alone) if isinstance(alone, SheetDocument) else ()), *ALL_ITEMS}
    reading.choices = replace(
        choices,
        join_on="",
        roles={heading: role for heading, role in choices.roles.items() if heading in own},
        units={heading: unit for heading, unit in choices.units.items() if heading in own},
        filters=tuple(each for each in choices.filters if each.heading in own),
    )


def _only_to_open(choices: Choices) -> Choices:
    return Choices(encoding=choices.encoding, skipped_sheets=choices.skipped_sheets)


def _opened(file: Upload, choices: Choices) -> Document:
    return intake.load(file.content, _only_to_open(choices))


def _headings(document: Document) -> list[str]:
    return document.headings if isinstance(document, SheetDocument) else []


def _signatures(document: Document) -> list[str]:
    """One for each sheet, which is how 1.0.0 remembered choices."""
    tables = document.tables if isinstance(document, SheetDocument) else []
    return [importing.signature_of(c.heading for c in table.columns) for table in tables]
