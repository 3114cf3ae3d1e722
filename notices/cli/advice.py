"""What became of a list's rows, and the options that would mend its errors."""

from typing import TYPE_CHECKING, TextIO

from notices.t14.document import Document, Origin, Report
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.i18n.punctuation import with_semicolons
from notices.t14.limits import spaced

if TYPE_CHECKING:
    from notices.sheets.outcome import SheetDocument

_WORDS_LISTED = 20
_DUPLICATE = ("duplicate-assignment", "t_freq_assgn")


def as_list(document: Document) -> "SheetDocument | None":
    """Nothing for a notice file, and for a list whose rows could not be read yet."""
    if document.origin is Origin.FILE or not document.is_readable:
        return None
    from notices.sheets.outcome import SheetDocument

    return document if isinstance(document, SheetDocument) else None


def print_account(document: Document, stream: TextIO) -> None:
    sheet = as_list(document)
    if sheet and not sheet.account.is_one_to_one:
        print(with_semicolons(sheet.account.steps()), file=stream)
    elif not sheet and document.merging:
        counts = {
            "read": spaced(len(document.merging.as_read.notices)),
            "made": spaced(len(document.notices)),
        }
        print(_("notices read: %(read)s; notices made of them: %(made)s") % counts, file=stream)


def print_advice(document: Document, report: Report, stream: TextIO) -> None:
    for sentence in advice(document, report):
        print(_("hint: %(sentence)s") % {"sentence": sentence}, file=stream)


def advice(document: Document, report: Report) -> list[str]:
    sheet = as_list(document)
    if not sheet:
        return []
    sentences = _about_words(sheet)
    errors = {(finding.code, finding.field) for finding in report.findings if finding.is_error}
    if any(code == "too-many-decimals" for code, _key in errors):
        sentences.append(_("--round rounds to the format's decimals."))
    lacking = {key for code, key in errors if code == "missing" and key and key != "t_adm"}
    if "t_pwr_dbw" in lacking and _could_derive_erp(sheet):
        lacking.remove("t_pwr_dbw")
        sentences.append(
            _("--derive-erp works out the radiated power from the power to the antenna and gain.")
        )
    if not sheet.merging and ("t_radius" in lacking or _DUPLICATE in errors):
        sentences.append(
            _(
                "If each row is one station, --merge KM works out circles of at most that radius "
                "around like stations."
            )
        )
    if lacking := lacking - sheet.sources.keys():
        message = _(
            'No column gives %(keys)s. Name one with --column "HEADING=KEY", '
            "or give one value for all rows with --set KEY=VALUE."
        )
        sentences.append(message % {"keys": ", ".join(sorted(lacking))})
    return sentences


def _about_words(sheet: "SheetDocument") -> list[str]:
    message = _('Say what “%(word)s” stands for (rows: %(count)s) with --value "%(option)s".')
    sentences = [
        message
        % {
            "word": excerpt(word.text),
            "count": spaced(word.rows),
            "option": f"{word.key}:{excerpt(word.text, 200)}=CODE",
        }
        for word in sheet.unknown_words[:_WORDS_LISTED]
    ]
    if more := len(sheet.unknown_words[_WORDS_LISTED:]):
        sentences.append(_("Further unknown words: %(count)s.") % {"count": spaced(more)})
    return sentences


def _could_derive_erp(sheet: "SheetDocument") -> bool:
    return any(
        notice.get("t_pwr_ant") and notice.get("t_gain_max") and not notice.get("t_pwr_dbw")
        for notice in sheet.notices
    )
