"""The main story, typed in French or in Spanish, gives the same bytes as in English."""

import re

import pytest
from playwright.sync_api import expect

from notices.t14.i18n import catalogues

from .test_every_page import examine
from .test_stories import THREE_NOTICES

TYPED = {
    "fr": {"country": "Suisse", "june": "1er juin 2025", "march": "15 mars 2024"},
    "es": {"country": "Suiza", "june": "1 de junio de 2025", "march": "15 de marzo de 2024"},
}


def words_of(language):
    """For an English label, a pattern of its translation. The English itself never matches."""
    catalogue = catalogues.read(catalogues.packaged_catalogues()[language])

    def translated(english):
        texts = [entry.msgstr for entry in catalogue if entry.msgid == english]
        assert texts and english not in texts
        return re.compile("^(" + "|".join(re.escape(text) for text in texts) + ")$")

    return translated


@pytest.mark.parametrize("locale", ["fr-SN", "es-MX"])
def test_three_notices_from_nothing_to_the_same_file(open_browser, port, locale):
    language = locale[:2]
    words, typed = words_of(language), TYPED[language]
    user = open_browser(port, locale=locale)
    user.page.goto("/")
    expect(user.page.locator("html")).to_have_attribute("lang", language)
    examine(user)
    user.press(words("New submission"))
    user.enter(t_adm=typed["country"], name="Spring", t_email_addr="desk@example.org")
    user.press(words("Create"))

    user.press(words("Add a notice"))
    user.enter(t_adm_ref_id="GE-1", t_freq_assgn="166,25", t_emi_cls="16K0F3E", t_stn_cls="FB")
    user.enter(t_nat_srv="CV")
    user.page.locator("#field-t_nat_srv [name=add]").click()
    user.page.locator("[name=t_nat_srv]").last.select_option("CO")
    user.enter(t_op_hh_fr="6h30", t_d_inuse=typed["june"], t_addr_code="a", t_radius="?")
    user.enter(t_lat="46,2044 nord" if language == "fr" else "46,2044 norte", t_long="6,1431 E")
    user.enter(t_pwr_xyz="Y", t_pwr_dbw="25 W", t_remarks="Réseau de Genève")
    expect(user.notes("t_radius")).to_contain_text(re.compile(r"«\s?\?\s?»"))
    examine(user)
    user.enter(t_radius="30", coord_adm="France" if language == "fr" else "Francia")
    user.press(words("Done"))

    user.press(words("Add a notice"))
    user.enter(t_action="MODIFY", t_trg_adm_ref_id="HF-7", t_freq_assgn="7501,4 kHz")
    user.enter(t_bdwidth_cde="2,8 kHz", t_emi_cls="J3E")
    user.press(re.compile(r"7\.5\sMHz"))
    user.enter(t_stn_cls="FX", t_nat_srv="CO", t_d_inuse=typed["march"], t_addr_code="A")
    user.enter(t_geo_type="ZONE", t_zone_id=typed["country"])
    user.enter(t_pwr_xyz="X", t_pwr_ant="44 dBm", t_gain_max="0")
    user.press(words("Done"))

    user.press(words("Add a notice"))
    user.enter(t_action="SUPPRESS", t_trg_adm_ref_id="OLD-1")
    user.press(words("Done"))
    user.page.wait_for_url("**/submissions/1/")
    examine(user)
    user.press(words("Check and download"))
    assert user.download(words("Download the file")) == THREE_NOTICES
    examine(user)

    in_english = open_browser(port, locale="en-GB")
    in_english.page.goto("/submissions/1/export/")
    assert in_english.download() == THREE_NOTICES
