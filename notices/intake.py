"""The way in for every file: its kind is told from its content."""

import re
from contextlib import suppress
from typing import NamedTuple

from .sheets.choices import Choices, Question, SecondTable
from .sheets.grid import Grid
from .t14 import limits, reader, typed
from .t14.catalogue import WARNING
from .t14.decoding import ENCODINGS, Decoded, decode
from .t14.document import Document, FindingList, Origin, Report, kind_of
from .t14.findings import Finding, Values
from .t14.i18n import excerpt
from .t14.i18n import gettext as _
from .t14.items import CLASH, HEAD_ITEMS

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOTICE_TAG = re.compile(r"(?im)^[^\S\n]{0,200}<[^\S\n]{0,9}(HEAD|NOTICE)[^\S\n]{0,9}>")
_RESAVED = re.compile(r'(?im)^(?:"<HEAD>"[,;\t]*|<HEAD>[,;]+)$')
_MARKUP = re.compile(r"(?i)\s*(<!doctype|<html|<\?xml|<table|\{\\rtf)")
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1b-\x1f\N{SYMBOL FOR NULL}]")


def load(data: bytes, choices: Choices | None = None) -> Document:
    """Never raises for the file's sake: one that cannot be read says so in its findings."""
    choices = choices or Choices()
    try:
        document = _read(data, choices)
    except limits.Refusal as refusal:
        findings = FindingList([Finding(refusal.code, None, str(refusal))])
        return Document(Origin.FILE, findings=findings, is_readable=False)
    if choices.administration:
        _set_administration(document, choices.administration)
    return document


def questions_in(document: Document) -> list[Question]:
    questions: list[Question] = getattr(document, "questions", [])
    return questions


def is_notice_file(data: bytes) -> bool:
    """Of a file that `load` has taken: whether it is a notice file, and not a spreadsheet."""
    return not data.startswith(_WORKBOOK_MARKS) and _is_notice_file(decode(data).text)


def check_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise limits.OverLimit(
            _("The file is larger than %(limit)s MB. Split it into several.")
            % {"limit": limits.FILE_BYTES // 10**6}
        )


def _read(data: bytes, choices: Choices) -> Document:
    opened = _open(data, choices)
    if isinstance(opened, Decoded):
        document = _read_notice_file(opened)
        if choices != Choices(choices.administration, choices.encoding):
            from .sheets.options import unheeded_by_notice_file

            for finding in unheeded_by_notice_file(choices):
                document.findings.add(finding)
        return document
    from .sheets.reader import read_sheets

    second = _open_second(choices.second_table, choices) if choices.second_table else None
    sheets = read_sheets(opened.grids, choices, second.grids if second else None)
    if doubtful := opened.doubtful_bytes or (second and second.doubtful_bytes):
        sheets.questions.insert(0, _encoding_question(doubtful))
    return sheets


class _Sheets(NamedTuple):
    grids: list[Grid]
    doubtful_bytes: bytes = b""


def _open(data: bytes, choices: Choices) -> _Sheets | Decoded:
    """A spreadsheet's cells, or a notice file's text."""
    check_size(len(data))
    if data.startswith(_WORKBOOK_MARKS):
        from .sheets.workbooks import read_grids

        return _Sheets(read_grids(data))
    if data.startswith(b"%PDF"):
        raise limits.Refusal(
            _("This is a PDF. Choose the notice file or spreadsheet that it shows.")
        )
    decoded = decode(data, choices.encoding or None)
    _refuse_other_kinds(decoded.text[:4000])
    if _is_notice_file(decoded.text):
        return decoded
    from .sheets.delimited import read_grid

    return _Sheets([read_grid(decoded.text)], decoded.doubtful_bytes)


def _open_second(second: SecondTable, choices: Choices) -> _Sheets:
    try:
        opened = _open(second.content, choices)
        if isinstance(opened, Decoded):
            raise limits.Refusal(_("This is a notice file. Choose a spreadsheet to join."))
    except limits.Refusal as refusal:
        raise limits.Refusal(f"{excerpt(second.name, 80)}: {refusal}", refusal.code) from None
    return opened


def _refuse_other_kinds(start: str) -> None:
    if not start.strip() and len(start) < 4000:
        raise limits.Refusal(_("The file is empty. Choose another file."))
    if len(_CONTROL.findall(start)) > len(start) / 50:
        raise limits.Refusal(
            _("The file is not text and no workbook. Choose a notice file, a CSV or a workbook.")
        )
    if _MARKUP.match(start):
        raise limits.Refusal(
            _("This is a web page or a formatted document. Save it as xlsx, CSV or plain text.")
        )
    if _RESAVED.search(start):
        raise limits.Refusal(
            _(
                "This notice file has been saved by a spreadsheet program, which added separators "
                "or quotation marks and may have altered values. Choose the original file, and "
                "make any changes here or in a text editor."
            )
        )


def _is_notice_file(text: str) -> bool:
    tag = _NOTICE_TAG.search(text, 0, 2_000_000)
    if not tag or not text[: tag.start()].strip():
        return bool(tag)
    from .sheets.delimited import HEADER_SEARCH_ROWS, best_separator

    # A tag may also be a line of a remark, in a table whose headings came before it.
    lines = text[: tag.start()].split("\n", HEADER_SEARCH_ROWS)[:HEADER_SEARCH_ROWS]
    return best_separator(lines)[1] < 4


def _read_notice_file(decoded: Decoded) -> Document:
    document = reader.read(decoded.text)
    document.text = decoded.text
    if doubt := decoded.doubtful_bytes.decode("cp1252", "replace"):
        message = _(
            "“%(text)s” suggests that the file is not in ISO-8859-1. If the text looks wrong, "
            "save the file as UTF-8 or name its encoding."
        ) % {"text": excerpt(doubt)}
    elif decoded.encoding.lower() not in ("latin-1", "iso-8859-1"):
        message = _(
            "The file is in %(encoding)s, and the Bureau expects ISO-8859-1. "
            "Send the file that T14 Composer writes from it."
        ) % {"encoding": decoded.encoding.upper().replace("-SIG", "")}
    else:
        return document
    document.findings.add(Finding("other-encoding", "t_char_set", message, value=doubt))
    return document


def _encoding_question(sample: bytes) -> Question:
    options = {}
    for encoding, name in ENCODINGS.items():
        with suppress(UnicodeDecodeError):
            options[encoding] = f"{_(name)}: {excerpt(sample.decode(encoding))}"
    text = _("The file does not say which encoding it has. Which one shows its text correctly?")
    return Question("encoding", text, options, f"--encoding {'|'.join(options)}")


def _set_administration(document: Document, wanted: str) -> None:
    symbol = typed.understand_one(HEAD_ITEMS["t_adm"], wanted)
    stated = document.head.get("t_adm", symbol)
    if CLASH in stated:
        return  # notices of several administrations must not be sent as one's
    if stated.upper() != symbol:
        message = _(
            "The file names %(stated)s, and %(chosen)s is used instead. Check which is right."
        )
        message %= {"stated": excerpt(stated), "chosen": excerpt(symbol)}
        document.findings.add(Finding("other-administration", "t_adm", message))
    document.head["t_adm"] = symbol


def adopt_head(document: Document, head: Values) -> None:
    """Notices that join a submission are judged under its HEAD."""
    if "t_adm" in head:
        _set_administration(document, head["t_adm"])
    clash = {"t_adm": stated} if CLASH in (stated := document.head.get("t_adm", "")) else {}
    document.head = head | clash


def excuse_missing_administration(document: Document, report: Report) -> None:
    """A list of stations need not name its office until it becomes a notice file."""
    for finding in report.findings if document.origin is Origin.SHEET else ():
        if (finding.code, finding.field) == ("missing", "t_adm"):
            report.findings.totals[kind_of(finding)] -= 1
            finding.severity = WARNING
            report.findings.totals[kind_of(finding)] += 1
