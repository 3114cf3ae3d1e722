"""The tour's second part: checking and importing files."""

from unittest import mock

from django.conf import settings

from notices.models import Submission
from notices.t14 import limits
from tests.samples import CIRCLE, changed, channel, notice_file
from tests.sheets.books import as_csv, as_xlsx, rows
from tests.store.test_comparing import as_list
from tests.stored_samples import ids_in
from tests.views.preview_page import file

from .drafts import draft_of
from .faults import FAULTY

# In a notice file, what is replaced and by what.
_DAMAGE = [
    ("t_radius=50", "t_radius=50\r\nt_radius=60\r\nt_zone_id=AUS\r\nt_zz=1\r\nZZ\r\nt_adm=AUS"),
    ("<NOTICE>", "ZZ\r\n<NOTICE>"),
    ("</HEAD>", "t_email_addr=ZZ\r\n</HEAD>\r\n<HEAD>\r\n</HEAD>\r\n</ANTENNA>"),
    ("</NOTICE>", ""),
    ("t_num_notices=1", "t_num_notices=5"),
    ("t_notice_type=T14", "t_notice_type=T12"),
    ("<TAIL>\r\nt_num_notices=1\r\n</TAIL>", ""),
    ("t_addr_code=A", "t_addr_code=A\r\nt_remarks=É"),
    ("t_action=ADD", "t_action=SUPPRESS\r\nt_trg_adm_ref_id=Z\r\nt_trg_stn_cls=FB"),
]
# A bar stands for the end of a line.
_LISTS = [
    "Frequency,Power,Date in use,Latitude,Longitude|166250,25,03/04/2024,23.7,133.8",
    'Frequency (MHz),Radius (km),Start time,Latitude,Longitude|166,"1,250",8,234200,1335200',
    "Frequency (MHz),Antenna gain,Latitude (DMS),Azimuth|150,9,-23.42,0|150,9,-23.42,120",
    "Reference,Frequency (kHz),Class of station|A,5412; 6001,ZZZ",
    "Frequency (MHz),Latitude,Longitude,Radius (mi),EIRP (W)|166,23.7 N,133.8 E,5,25",
    "ZZ,YY|1,2",
    "Frequency (MHz),,Latitude,|166,ZZ,23.7,S|167,YY,23.8,S",
]


def _example(name):
    return (settings.DOCS_DIR / "examples" / name).read_bytes()


def notice_files(visitor):
    visitor.send("check")
    visitor.preview(b"\x00\x01\x02\x03")
    two = notice_file(channel(1), channel(2))
    for limit in ("FILE_BYTES", "NOTICES"):
        with mock.patch.object(limits, limit, 1):
            visitor.preview(two)
    for old, new in _DAMAGE:
        visitor.preview(notice_file().decode().replace(old, new).encode())
    number, _ids = draft_of(CIRCLE)
    visitor.preview(notice_file(head={"t_adm": "NZL"}), "/import/", destination=number)


def lists(visitor):
    visitor.preview(as_list(*({k: v.replace(",", "") for k, v in f.items()} for f in FAULTY)))
    for text in _LISTS:
        page = visitor.preview(text.replace("|", "\n").encode(), words=text)
        for _round in range(3):
            if questions := page.context["questions"]:
                page.choose({asked.name: asked.answers[0].value for asked in questions})
    table = [*rows({"Date in use": [30324, 41123], "Remarks": ["", ""], "ZZ": [1, 2]}), ["ZZ ZZ"]]
    visitor.preview(as_xlsx(L1=table, L2=table[:2], L3=[["ZZ"]]), words=" ".join(table[0]))
    page = visitor.preview(as_csv(rows(without=["Remarks"])), words=" ".join(table[0]))
    page.choose({"new_filter": "Reference"}).choose({"filter-1-typed": "A-9", "codes": "Ω"})
    page.choose({"before": '{"unit:ZZ": "W"}', "codes": "", "round": "on"})


def two_tables(visitor):
    devices, sites = _example("devices.csv"), _example("sites.csv")
    page = visitor.preview(devices, "/import/", words=(devices + sites).decode())
    page.choose({"recipe_file": file(b"{", "r.json")})
    page.choose({"recipe_file": file(_example("recipe.json"), "r.json")})
    page.choose({"second_file": file(b"\n".join(sites.splitlines()[:2]), "sites.csv")})
    page.choose({"second_file": file(sites, "sites.csv")})
    assert page.post({"store": "", "name": "S-0"}).status_code == 302
    visitor.preview(devices, "/import/", words=(devices + sites).decode())  # with the same choices
    visitor.send("delete_submission", Submission.objects.latest("pk").pk)


def merging_rows(visitor):
    station = changed(t_adm_ref_id=None, t_radius=None, t_geo_type=None)
    stations = [station | {"t_lat": f"-2342{n:02}", "t_pwr_dbw": f"13.{n}"} for n in range(10)]
    island = station | {"t_lat": "-290200", "t_long": "+1675700"}
    at_sea = station | {"t_lat": "-360000", "t_long": "+1300000"}
    coasts = [station | {"t_lat": "-300000", "t_long": long} for long in ("+1500000", "+1200000")]
    content = as_list(*stations, island, at_sea, *coasts, station | {"t_stn_cls": "ZZ"})
    page = visitor.preview(content, "/import/")
    for choice in ("X", "zone", "50"):
        page.choose({"merge_by": choice})
    page.choose({"notice": "1"})
    assert page.post({"store": "", "name": "S-0"}).status_code == 302
    imported = Submission.objects.latest("pk")
    visitor.see("merged_rows", ids_in(imported)[0])
    visitor.see("files", imported.pk)
    visitor.preview(content, "/import/", destination=imported.pk)
    visitor.send("delete_submission", imported.pk)


STAGES = [notice_files, lists, two_tables, merging_rows]
