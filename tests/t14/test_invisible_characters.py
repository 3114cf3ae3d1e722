import pytest

from notices.t14 import i18n, typed
from tests.samples import CIRCLE, SUPPRESS, changed, findings, notice_file, report_on
from tests.sheets.books import as_csv
from tests.sheets.lists import one

SEEN_AS = [("VHF\xa0001", "VHF 001"), ("VHF\xad-001", "VHF-001"), ("\xadA\xa0B\xad", "A B")]


def offers(found):
    return [(f.code, f.severity, f.remedy) for f in found]


@pytest.mark.parametrize(("text", "seen"), SEEN_AS)
@pytest.mark.parametrize(
    ("base", "key"), [(CIRCLE, "t_adm_ref_id"), (SUPPRESS, "t_trg_adm_ref_id")]
)
def test_a_code_is_warned_of_as_typed_and_in_a_file(base, key, text, seen):
    expected = [("invisible-character", "warning", {key: seen})]
    assert offers(findings(typed.understand(base | {key: text}))) == expected
    report = report_on(notice_file(base | {key: text}))
    assert offers(report.findings) == expected
    assert report.notices[0][key] == text  # the repair is offered, not made


def test_in_a_list_both_are_warned_of_and_a_no_break_space_becomes_a_space():
    rows = [changed(t_adm_ref_id="A\xad1"), changed(t_adm_ref_id="B\xa01", t_freq_assgn="167")]
    content = as_csv([list(CIRCLE), *(list(row.values()) for row in rows)])
    report = report_on(content, administration="AUS")
    assert offers(report.findings) == [
        ("invisible-character", "warning", None),
        ("invisible-character", "warning", {"t_adm_ref_id": "A1"}),
    ]
    assert "as in “B 1”" in report.findings[0].message
    assert report.notices[1]["t_adm_ref_id"] == "B 1"


def test_a_column_without_a_heading_is_named_in_the_readers_language():
    text, roles = "Frequency (MHz);Latitude;|160;-12.5;B\xa01", {"Column C": "t_adm_ref_id"}
    with i18n.speaking("fr"):
        assert "Colonne C" in one("invisible-character", text, roles=roles).message


def test_a_target_in_a_list_keeps_its_no_break_space():
    row = SUPPRESS | {"t_trg_adm_ref_id": "B\xa01"}
    report = report_on(as_csv([list(row), list(row.values())]), administration="AUS")
    assert [finding.remedy for finding in report.findings] == [{"t_trg_adm_ref_id": "B 1"}]
    assert report.notices[0]["t_trg_adm_ref_id"] == "B\xa01"


def test_an_address_is_warned_of_too():
    report = report_on(notice_file(head={"t_adm": "AUS", "t_email_addr": "de\xadsk@example.org"}))
    assert [f.remedy for f in report.findings] == [{"t_email_addr": "desk@example.org"}]


def test_remarks_and_visible_letters_are_left_alone():
    assert findings(changed(t_adm_ref_id="Genève 1", t_remarks="Portée\xa0: 50\xa0km")) == []
