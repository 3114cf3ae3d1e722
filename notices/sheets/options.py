"""An option that names a heading or a sheet that is not there is never passed over in silence."""

from collections.abc import Iterable, Iterator, Mapping

from notices.t14.catalogue import ERROR, WARNING
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS
from notices.t14.values.codes import nearest

from .choices import Choices
from .roles import is_mark, is_role, items_of, key_of
from .table import Column, Table


def chosen_for(heading: str, chosen: Mapping[str, str]) -> str | None:
    """What was chosen for a heading, in any letter case."""
    if heading in chosen:
        return chosen[heading]
    wanted = _comparable(heading)
    return next((value for name, value in chosen.items() if _comparable(name) == wanted), None)


def column_headed(name: str, columns: Iterable[Column]) -> Column | None:
    alike = [column for column in columns if _comparable(column.heading) == _comparable(name)]
    return next((c for c in alike if c.heading == name), alike[0] if alike else None)


def no_such_column(name: str, columns: Iterable[Column], *, stops: bool) -> Finding:
    message = _("An option names the column “%(name)s”, which the file does not have.")
    return _unknown(message, name, [column.heading for column in columns], stops)


def no_such_sheet(name: str, sheets: list[str], *, stops: bool) -> Finding:
    return _unknown(_("There is no sheet “%(name)s” to leave out."), name, sheets, stops)


def unheeded(choices: Choices, tables: list[Table], assumed: list[Column]) -> Iterator[Finding]:
    """`assumed` has the columns whose unit nothing has stated."""
    columns = [column for table in tables for column in table.columns]
    by_heading = [column for column in columns if column.role and not column.is_chosen]
    for name, role in choices.roles.items():
        if column_headed(name, columns):
            continue
        if is_mark(role):
            stops = not any(column.is_chosen and column.role == role for column in columns)
        elif role:
            stops = any(set(items_of(c.role)) & set(items_of(role)) for c in by_heading)
        else:
            stops = bool(nearest(name, [column.heading for column in by_heading]))
        yield no_such_column(name, columns, stops=stops)
    for name, unit in choices.units.items():
        if not is_role(name) and not column_headed(name, columns):
            stops = any(ALL_ITEMS[key_of(c.role)].kind.unit_named(unit) for c in assumed)
            yield no_such_column(name, columns, stops=stops)


def unheeded_by_notice_file(choices: Choices) -> Iterator[Finding]:
    for name in [*choices.roles, *(name for name in choices.units if not is_role(name))]:
        yield no_such_column(name, [], stops=False)
    for name in choices.skipped_sheets:
        yield no_such_sheet(name, [], stops=False)
    if choices.filters or choices.second_table:
        message = _("This is a notice file. Only a spreadsheet's rows can be filtered or joined.")
        yield Finding("unknown-option", None, message)


def _unknown(cause: str, name: str, known: list[str], stops: bool) -> Finding:
    sentences = [cause % {"name": excerpt(name, 80)}]
    if near := nearest(name, known):
        sentences.append(_("Did you mean “%(name)s”?") % {"name": excerpt(near, 80)})
    elif known and stops:
        names = ", ".join(_("“%(text)s”") % {"text": excerpt(name)} for name in known[:30])
        sentences.append(_("It has %(names)s.") % {"names": names})
    if stops:
        sentences.append(_("Correct the option or remove it: the file could come out wrong."))
    else:
        sentences.append(_("The option has no effect."))
    return Finding("unknown-option", None, " ".join(sentences), ERROR if stops else WARNING)


def _comparable(heading: str) -> str:
    return " ".join(heading.split()).casefold()
