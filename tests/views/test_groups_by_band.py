"""Notices outside their allocation are shown in one group for each band."""

import html
import io
import re

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from notices.cli.terminal import print_findings
from notices.t14 import limits
from notices.t14.document import grouped
from tests.samples import ZONE, changed, notice_file, report_on
from tests.stored_samples import submission_of

HEAD = {"t_adm": "KEN"}
NOTICES = [
    changed(ZONE, t_zone_id="KEN", t_adm_ref_id=f"N{number}", t_freq_assgn=frequency)
    for number, frequency in enumerate(["104.1", "98.1", "98.2", "104.2", "98.3", "166.25"], 1)
]
FILE = notice_file(*NOTICES, head=HEAD)
BANDS = ["87.5–100 MHz", "100–108 MHz"]


def bands_in(page, tag):
    return re.findall(rf"<{tag}>(?:(?!</{tag}>).)*?, ([\d.–]+ MHz)", page, re.DOTALL)


def test_the_review_has_a_group_for_each_band_whose_link_lists_just_its_notices(client):
    submission = submission_of(*NOTICES, head=HEAD)
    page = client.get(reverse("review", args=[submission.pk])).text
    assert bands_in(page, "h2") == BANDS
    links = map(html.unescape, re.findall(r'href="([^"]*\?finding=[^"]*)"', page))
    lists = [client.get(link) for link in links]
    labels = [[row.label for row in own.context["rows"]] for own in lists]
    assert labels == [["N2", "N3", "N5"], ["N1", "N4"]]
    assert BANDS[1] in lists[1].text


def test_a_link_without_a_band_lists_every_band(client):
    address = submission_of(*NOTICES, head=HEAD).get_absolute_url()
    assert len(client.get(address, {"finding": "not-allocated:t_freq_assgn"}).context["rows"]) == 5
    odd = client.get(address, {"finding": "not-allocated:t_freq_assgn:<b>-1e999"})
    assert odd.context["rows"] == []


def test_the_download_page_says_each_band_s_message_once(client):
    notices = [own | {"t_stn_cls": "FX"} if own is NOTICES[2] else own for own in NOTICES]
    page = client.get(reverse("export", args=[submission_of(*notices, head=HEAD).pk])).text
    assert bands_in(page, "strong") == BANDS
    assert page.count(f"{BANDS[0]} is not allocated") == 2  # once for each service
    assert re.findall(r">Notice (\d)<", page) == ["3", "2", "5", "1", "4"]


def test_the_preview_of_an_import_has_a_group_for_each_band(client):
    page = client.post(reverse("import"), {"file": SimpleUploadedFile("a.txt", FILE)}).text
    assert bands_in(page, "strong") == BANDS
    assert len(set(re.findall(r'id="(kind-not-allocated[^"]*)"', page))) == 2


def test_the_commands_print_a_group_for_each_band():
    print_findings(report_on(FILE).findings, stream := io.StringIO())
    text = stream.getvalue()
    assert re.findall(r"(?m)^warning .*, (.*)$", text) == [f"{BANDS[0]} x3", f"{BANDS[1]} x2"]
    assert text.count(f"{BANDS[0]} is not allocated") == 1
    assert re.findall(r"notice (\d)", text) == ["2", "3", "5", "1", "4"]


def test_a_band_is_shown_and_counted_though_its_kind_is_full(monkeypatch):
    monkeypatch.setattr(limits, "FINDINGS_OF_A_KIND", 1)
    monkeypatch.setattr(limits, "FINDINGS_OF_A_TOPIC", 1)
    findings = report_on(FILE).findings
    groups = [(group.first.topic, len(group.findings), group.total) for group in grouped(findings)]
    assert groups == [("87.5-100", 1, 3), ("100-108", 1, 2)]
    assert findings.totals == {("not-allocated", "t_freq_assgn", "warning"): 5}
    assert findings.omitted == 3
