from playwright.sync_api import expect

from tests.samples import CIRCLE, changed, notice_file
from tests.sheets.books import EXPECTED, as_csv, rows

from .example_list import pick, redrawing
from .user import TYPED_STATION

THREE_NOTICES = """\
<HEAD>
t_char_set=ISO-8859-1
t_adm=SUI
t_email_addr=desk@example.org
</HEAD>
<NOTICE>
t_notice_type=T14
t_fragment=NTFD_RR
t_prov=RR11.17
t_action=ADD
t_adm_ref_id=GE-1
t_freq_assgn=166.25
t_d_inuse=2025-06-01
t_stn_cls=FB
t_nat_srv=CV
t_nat_srv=CO
t_emi_cls=F3E
t_bdwidth_cde=16K0
t_op_hh_fr=0630
t_op_hh_to=2400
t_addr_code=A
t_geo_type=CIRCLE
t_long=+0060835
t_lat=+461216
t_radius=30
t_remarks=Réseau de Genève
<ANTENNA>
t_pwr_xyz=Y
t_pwr_dbw=13.979
t_pwr_eiv=E
</ANTENNA>
<COORD>
t_adm=F
</COORD>
</NOTICE>
<NOTICE>
t_notice_type=T14
t_fragment=NTFD_RR
t_prov=RR11.17
t_action=MODIFY
t_freq_assgn=7.5014
t_freq_carr=7.5
t_d_inuse=2024-03-15
t_stn_cls=FX
t_nat_srv=CO
t_emi_cls=J3E
t_bdwidth_cde=2K80
t_op_hh_fr=0000
t_op_hh_to=2400
t_addr_code=A
t_geo_type=ZONE
t_zone_id=SUI
t_trg_adm_ref_id=HF-7
<ANTENNA>
t_pwr_xyz=X
t_pwr_ant=14
t_gain_max=0
t_gain_type=D
</ANTENNA>
</NOTICE>
<NOTICE>
t_notice_type=T14
t_fragment=NTFD_RR
t_action=SUPPRESS
t_trg_adm_ref_id=OLD-1
</NOTICE>
<TAIL>
t_num_notices=3
</TAIL>
""".replace("\n", "\r\n").encode("latin-1")


def test_three_notices_from_nothing_to_the_file(open_browser, port):
    user = open_browser(port)
    user.page.goto("/")
    user.press("New submission")
    user.enter(t_adm="Switz", name="Spring", t_email_addr="desk@example.org")
    user.press("Create")
    user.press("Add a notice")
    user.enter(
        t_adm_ref_id="GE-1",
        t_freq_assgn="166,25",
        t_emi_cls="16K0F3E",
        t_stn_cls="FB",
        t_nat_srv="CV",
    )
    user.page.locator("#field-t_nat_srv [name=add]").click()
    user.page.locator("[name=t_nat_srv]").last.select_option("CO")
    user.enter(
        t_op_hh_fr="6:30",
        t_d_inuse="2025-06-01",
        t_addr_code="a",
        t_lat="46.2044, 6.1431",
        t_radius="30",
    )
    user.enter(t_pwr_xyz="Y", t_pwr_dbw="25 W", t_remarks="Réseau de Genève")
    user.unfold("coord_adm")
    user.press("Add France (F)")
    user.press("Done")

    user.press("Add a notice")
    user.enter(
        t_action="MODIFY",
        t_trg_adm_ref_id="HF-7",
        t_freq_assgn="7501.4 kHz",
        t_bdwidth_cde="2.8 kHz",
        t_emi_cls="J3E",
    )
    user.press("Upper sideband: 7.5 MHz")
    user.enter(
        t_stn_cls="FX",
        t_nat_srv="CO",
        t_d_inuse="15/03/2024",
        t_addr_code="A",
        t_geo_type="ZONE",
        t_zone_id="Switzerland",
    )
    user.enter(t_pwr_xyz="X", t_pwr_ant="44 dBm", t_gain_max="0")
    user.press("Done")

    user.press("Add a notice")
    user.enter(t_freq_assgn="left behind", t_action="SUPPRESS", t_trg_adm_ref_id="OLD-1")
    user.waits_until_saved()
    user.page.context.close()

    user = open_browser(port)
    user.page.goto("/")
    user.press("Spring")
    user.press("Check and download")
    assert user.download() == THREE_NOTICES


def test_a_messy_sheet_is_imported_mended_and_downloaded(user):
    messy = rows(
        {
            "Date in use": ["05/03/2024", "02/11/2023"],
            "Class of station": ["fb", "ML"],
            "QRG": ["166250", "460012,5"],
        },
        ["Frequency (MHz)", "Address code"],
    )
    user.page.goto("/import/")
    user.upload(as_csv([["Our stations"], [], *messy], ";", "cp1252"))
    user.page.get_by_label("Day first").check()
    user.sees("This column changes nothing: QRG.")
    user.press("A column has it")
    pick(user, "QRG", "t_freq_assgn")
    with redrawing(user):
        user.page.locator("#option-columns").get_by_label("Unit of “QRG”").select_option("kHz")
    user.page.fill("#fill-t_addr_code", "A")
    user.page.fill("#t_adm", "AUS")
    user.page.keyboard.press("Enter")
    user.sees("1 error")
    user.press("Import 2 notices")
    user.press("Check and download")
    user.press("Notice 2")
    expect(user.field("t_stn_cls")).to_be_focused()
    user.enter(t_stn_cls="FX")
    user.press("Done")
    user.press("Check and download")
    assert user.download() == EXPECTED.replace(b"2024-03-15", b"2024-03-05")


def test_from_one_notice_to_forty_and_on_through_the_register(user):
    user.start_notice()
    user.enter(**TYPED_STATION)
    user.press("Make a series")
    user.enter(step="25 kHz", count="40")
    user.press("Add 39 notices")
    user.page.get_by_label("Select all 40").check()
    user.press("Set an item")
    user.enter(item="t_radius", value="75")
    user.press("Set an item")
    expect(user.page.get_by_role("gridcell", name="75", exact=True)).to_have_count(40)
    user.press("Undo")
    user.press("Check and download")
    forty = [
        changed(t_adm_ref_id=f"VHF-{n + 1:03}", t_freq_assgn=f"{(166_250 + 25 * n) / 1000:g}")
        for n in range(40)
    ]
    assert user.download() == notice_file(*forty)

    user.press("Mark as sent")
    user.page.get_by_role("button", name="Mark as sent").click()
    user.page.get_by_label("Select all 40").check()
    user.press("Note the Bureau's answer")
    user.enter(outcome="recorded")
    user.press("Note the Bureau's answer")
    user.page.goto("/register/")
    user.press("VHF-001")
    user.press("Modify")
    user.enter(t_radius="80")
    expect(user.page.locator("#findings .differences")).to_contain_text("Radius5080")
    user.page.goto("/register/")
    user.enter(frequency="166275 kHz")
    expect(user.page).to_have_url("/register/?frequency=166275%20kHz&standing=standing")
    user.press("VHF-002")
    user.press("Suppress")
    user.press("Done")
    user.press("Check and download")
    quoted = [
        "adm_ref_id",
        "geo_type",
        "freq_assgn",
        "long",
        "lat",
        "stn_cls",
        "emi_cls",
        "bdwidth_cde",
        "op_hh_fr",
        "op_hh_to",
    ]
    first, second = (
        {f"t_trg_{name}": values[f"t_{name}"] for name in quoted} for values in forty[:2]
    )
    assert user.download() == notice_file(
        CIRCLE | first | {"t_action": "MODIFY", "t_radius": "80"}, second | {"t_action": "SUPPRESS"}
    )


def test_without_javascript_everything_is_an_ordinary_post(open_browser, port):
    user = open_browser(port, java_script_enabled=False)
    user.start_notice()
    user.enter(**TYPED_STATION | {"t_freq_assgn": "166,250", "t_geo_type": "ZONE"})
    user.press("Save and update the form")
    expect(user.field("t_radius")).to_be_hidden()
    user.enter(t_zone_id="AUS")
    user.press("166.25 MHz")
    user.page.locator("#field-t_nat_srv [name=add]").click()
    user.page.locator("[name=t_nat_srv]").nth(1).select_option("CO")
    user.page.locator("#field-t_nat_srv [name=remove]").first.click()
    user.press("Done")
    user.press("Check and download")
    assert user.download() == notice_file(
        changed(t_geo_type="ZONE", t_zone_id="AUS", t_nat_srv="CO")
    )
