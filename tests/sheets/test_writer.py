import csv
import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from notices import intake
from notices.sheets.writer import as_csv, as_xlsx, template
from notices.t14 import set_aside
from notices.t14.checker import as_draft, check
from notices.t14.document import Origin
from notices.t14.items import CONSTANTS, ITEMS
from notices.t14.typed import tidy
from tests.samples import CIRCLE, HEAD, SUPPRESS, changed, converted, notice_file
from tests.strategies import valid_notices

from .books import saved

FORMULAS = ["=1+1", "+A", "-B", "@C", "'=D", '="E"', "<r>x</r>"]
UNFINISHED = [
    {"t_remarks": "only\na remark"},
    changed(t_freq_assgn="166,250", t_d_inuse="05/03/2024", t_lat="234200", t_pwr_dbw="25 W"),
    changed(t_zone_id="AUS", t_freq_carr="1.125", t_bdwidth_cde="16", t_notice_type="?"),
    changed(t_geo_type=None, t_nat_srv="CV\nx y"),
    CIRCLE | SUPPRESS | {"target_by": "both"},
    set_aside.with_reasons(changed(t_nat_srv="IM"), {"not-imt-band": "Trial"}),
    *(changed(t_adm_ref_id=text, t_remarks=f"{text}\n<HEAD>") for text in FORMULAS),
]


def imported(content):
    document = intake.load(content)
    assert not document.questions
    pairs = enumerate(zip(document.notices, check(document).notices, strict=True), start=1)
    drafts = [as_draft(*pair, document.origin_of(number), {}) for number, pair in pairs]
    return document.head, drafts, document.spelling


@pytest.mark.parametrize("export", [as_csv, as_xlsx])
def test_unfinished_drafts_come_back_as_they_were(export):
    head = {"t_adm": "AUS", "t_d_sent": "1/2/26", "t_email_addr": "@x"}
    assert imported(export(head, UNFINISHED, "circulating")) == (head, UNFINISHED, "circulating")


@given(st.lists(valid_notices(), min_size=1, max_size=3))
@settings(max_examples=60)
def test_any_valid_notices_come_back(notices):
    drafts = [as_draft(values, values, Origin.FILE, {}) for values in notices]
    assert imported(as_csv(HEAD, drafts, "table"))[1] == drafts


@given(
    st.dictionaries(
        st.sampled_from(sorted(ITEMS.keys() - CONSTANTS.keys())),
        st.text(st.characters(exclude_categories=["Cs", "Cc"])),
        max_size=4,
    )
)
def test_any_draft_comes_back(changes):
    draft = {key: tidy(text) for key, text in (CIRCLE | changes).items() if tidy(text)}
    assert check(intake.load(as_csv(HEAD, [draft], "table"))).count == 1
    assert imported(as_csv(HEAD, [draft], "table"))[1] == [draft]


def test_no_cell_is_a_formula():
    sheet = openpyxl.load_workbook(io.BytesIO(as_xlsx(HEAD, UNFINISHED, "table"))).active
    assert {cell.data_type for row in sheet for cell in row if cell.value} == {"s"}
    cells = csv.reader(io.StringIO(as_csv(HEAD, UNFINISHED, "table").decode("utf-8-sig")))
    assert not [cell for row in cells for cell in row if cell.startswith(tuple("=+-@"))]


def test_the_template_has_lists_hints_and_text_columns_and_imports_when_filled():
    book = openpyxl.load_workbook(io.BytesIO(template()))
    sheet = book.active
    rules = sheet.data_validations.dataValidation
    assert all(rule.prompt for rule in rules)
    assert sum(rule.type == "list" for rule in rules) == 8
    assert sheet.column_dimensions["A"].number_format == "@"
    sheet.append([CIRCLE.get(cell.value.split("\n")[1]) for cell in sheet[1]])
    assert intake.load(saved(book)).findings == []
    assert converted(saved(book)) == notice_file()
