"""Small workbooks, cell by cell, and the edits that make one library's file look like another's."""

import io
import zipfile

import xlsxwriter
from odf import opendocument, table, text

from notices.sheets.workbooks.child import messages_about
from notices.sheets.workbooks.messages import Done, Rows, SheetBegins

from ..books import saved


def sheets_in(data):
    """Read in this process, which is quicker than starting one."""
    *messages, last = messages_about(data)
    assert last == Done()
    sheets = []
    for message in messages:
        if isinstance(message, SheetBegins):
            sheets.append([])
        elif isinstance(message, Rows):
            sheets[-1] += map(list, message.rows)
    return sheets


def cells_in(data):
    [sheet] = sheets_in(data)
    return sheet


def by_xlsxwriter(fill, **options):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True} | options) as book:
        fill(book, book.add_worksheet("List"))
    return output.getvalue()


def by_odfpy(*sheets):
    """Each sheet is a list of rows; a row is a list of cells, or an element."""
    book = opendocument.OpenDocumentSpreadsheet()
    for number, rows in enumerate(sheets):
        book.spreadsheet.addElement(sheet := table.Table(name=f"List {number}"))
        for row in rows:
            sheet.addElement(ods_row(row) if isinstance(row, list) else row)
    return saved(book)


def ods_row(cells, **attributes):
    row = table.TableRow(**attributes)
    for cell in cells:
        row.addElement(ods_cell(cell, valuetype="string") if isinstance(cell, str) else cell)
    return row


def ods_cell(display=None, **attributes):
    cell = table.TableCell(**attributes)
    if display is not None:
        cell.addElement(text.P(text=display))
    return cell


def edited(data, part, edit):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == part:
                content, before = edit(content.decode()).encode(), content
                assert content != before
            target.writestr(name, content)
    return output.getvalue()


def replaced(data, part, old, new):
    return edited(data, part, lambda xml: xml.replace(old, new))
