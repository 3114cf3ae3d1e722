"""Tables saved by libraries other than the ones that the product uses."""

import csv
import io
from datetime import date
from typing import NamedTuple

import openpyxl
import xlwt
from odf import opendocument, table, text

from tests.samples import changed, notice_file

COLUMNS = {
    "Reference": ["A-1", "A-2"],
    "Frequency (MHz)": ["166.25", "460.0125"],
    "Date in use": ["2024-03-15", "2023-11-02"],
    "Class of station": ["FB", "FX"],
    "Nature of service": ["CV", "CV CO"],
    "Class of emission": ["F3E", "G7W"],
    "Bandwidth (kHz)": ["16", "12.5"],
    "Start time": ["00:00", "06:30"],
    "Stop time": ["24:00", "18:00"],
    "Operating agency": ["001", ""],
    "Address code": ["A", "A"],
    "Latitude": ["-23.7", "-12.5"],
    "Longitude": ["133.875", "131"],
    "Radius (km)": ["50", "2.5"],
    "Type of power": ["Y", "Y"],
    "Radiated power (W)": ["25", "1"],
    "Remarks": ["Réseau, côtier", ""],
}
_COMMON = changed(t_pwr_ant=None, t_gain_max=None)
EXPECTED = notice_file(
    changed(
        _COMMON,
        t_adm_ref_id="A-1",
        t_d_inuse="2024-03-15",
        t_op_agcy="001",
        t_long="+1335230",
        t_pwr_dbw="13.979",
        t_remarks="Réseau, côtier",
    ),
    changed(
        _COMMON,
        t_adm_ref_id="A-2",
        t_freq_assgn="460.0125",
        t_d_inuse="2023-11-02",
        t_stn_cls="FX",
        t_nat_srv="CV\nCO",
        t_emi_cls="G7W",
        t_bdwidth_cde="12K5",
        t_op_hh_fr="0630",
        t_op_hh_to="1800",
        t_lat="-123000",
        t_long="+1310000",
        t_radius="2.5",
        t_pwr_dbw="0",
    ),
)


class Formatted(NamedTuple):
    number: float
    code: str
    display: str


def rows(instead=None, without=()):
    kept = {heading: cells for heading, cells in COLUMNS.items() if heading not in without}
    columns = kept | (instead or {})
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def as_csv(cells, separator=",", encoding="utf-8", line_end="\r\n"):
    output = io.StringIO()
    csv.writer(output, delimiter=separator, lineterminator=line_end).writerows(cells)
    return output.getvalue().encode(encoding)


def as_xlsx(cells=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, own in (sheets or {"List": cells}).items():
        sheet = book.create_sheet(name)
        for row in own:
            sheet.append([_xlsx_cell(sheet, value) for value in row])
    return saved(book)


def _xlsx_cell(sheet, value):
    if not isinstance(value, Formatted):
        return value
    cell = openpyxl.cell.Cell(sheet, value=value.number)
    cell.number_format = value.code
    return cell


def as_xls(cells):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for number, row in enumerate(cells):
        for column, value in enumerate(row):
            if value == "#N/A":
                sheet.row(number).set_cell_error(column, "#N/A!")
            elif isinstance(value, Formatted):
                sheet.write(number, column, value.number, xlwt.easyxf("", value.code))
            else:
                sheet.write(
                    number,
                    column,
                    value,
                    xlwt.easyxf("", "D/M/YY" if isinstance(value, date) else None),
                )
    return saved(book)


def as_ods(cells):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="List")
    for row in cells:
        sheet.addElement(line := table.TableRow())
        for value in row:
            if isinstance(value, date):
                cell = table.TableCell(valuetype="date", datevalue=value.isoformat())
            elif isinstance(value, str):
                cell = table.TableCell(valuetype="string")
                cell.addElement(text.P(text=value))
            elif isinstance(value, Formatted):
                cell = table.TableCell(valuetype="float", value=value.number)
                cell.addElement(text.P(text=value.display))
            else:
                cell = table.TableCell(valuetype="float", value=value)
            line.addElement(cell)
    book.spreadsheet.addElement(sheet)
    return saved(book)


def saved(book):
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
