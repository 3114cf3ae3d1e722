import html
import re
from urllib.parse import urlencode

import pytest

from notices.models import Submission
from notices.t14.checker import Checker
from tests.samples import CIRCLE, HEAD
from tests.stored_samples import ids_in, sent, submission_of, values_in

QUESTION = {"frequency": "166,25", "station_class": "FB", "place": "Alice Springs"}


def look_up(client, **changes):
    return client.get("/look-up/", QUESTION | changes)


def start(client, destination="", **changes):
    address = f"/look-up/start/?{urlencode(QUESTION | changes)}"
    return client.post(address, {"destination": destination})


def codes(page):
    return [finding.code for finding in page.context["verdict"].findings]


@pytest.mark.parametrize(
    ("frequency", "station_class", "zone", "code"),
    [
        ("98.4", "FB", "KEN", "not-allocated"),
        ("87.495", "FB", "KEN", "not-allocated"),
        ("200", "FB", "F", "ge06"),
        ("8.75", "FC", "AUS", "planned-band"),
        ("156.8", "FC", "AUS", "common-frequency"),
    ],
)
def test_it_says_what_a_notice_is_told(client, frequency, station_class, zone, code):
    page = look_up(
        client, frequency=frequency, station_class=station_class, place=zone, bandwidth="16 kHz"
    )
    notice = CIRCLE | {"t_freq_assgn": frequency, "t_stn_cls": station_class}
    notice |= {"t_geo_type": "ZONE", "t_zone_id": zone, "t_bdwidth_cde": "16K0"}
    _valid, findings = Checker({"t_adm": zone}).notice(notice)
    assert code in codes(page)
    assert all(finding in findings for finding in page.context["verdict"].findings)
    assert not Submission.objects.exists()


@pytest.mark.parametrize(
    "place", ["alice springs", "-23.7, 133.88", "23°42'S 133°52'E", "AUS", "Australia"]
)
def test_a_place_is_a_town_coordinates_or_an_area(client, place):
    page = look_up(client, place=place)
    assert codes(page) == []
    assert [table.regions for table in page.context["spectrum"].tables] == [("3",)]


def test_namesakes_are_offered_and_each_offer_leads_to_its_town(client):
    matches = look_up(client, place="Perth").context["form"].matches
    assert not matches.chosen
    assert len(matches.others) > 1
    for offer in matches.others:
        assert (
            look_up(client, place=offer.text).context["form"].matches.chosen.values == offer.values
        )


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("frequency", ""),
        ("frequency", "166,250"),
        ("frequency", "0"),
        ("bandwidth", "wide"),
        ("station_class", "ZZ"),
        ("place", ""),
        ("place", "<b>Nowhere</b>"),
        ("place", "95.5, 10.5"),
        ("place", "46.5 N, 6.5 O"),
        ("place", "a\0b"),
        ("administration", "QQQ"),
    ],
)
def test_bad_input_is_named_and_gets_no_verdict(client, field, text):
    page = look_up(client, **{field: text})
    assert list(page.context["form"].errors) == [field]
    assert "verdict" not in page.context
    assert "<b>Nowhere" not in page.text


def test_a_notice_is_started_in_a_new_submission(client):
    reply = start(client, place="AUS")
    submission = Submission.objects.get()
    [values] = values_in(submission)
    assert reply.url == f"/notices/{ids_in(submission)[0]}/"
    assert submission.t_adm == "AUS"
    assert values.items() >= {"t_freq_assgn": "166.25", "t_zone_id": "AUS"}.items()


def test_only_an_open_draft_of_that_administration_takes_the_notice(client):
    draft, gone = submission_of(), sent(CIRCLE)
    foreign = submission_of(head=HEAD | {"t_adm": "KEN"})
    for submission in (draft, gone, foreign):
        start(client, submission.pk, administration=HEAD["t_adm"])
    assert [len(ids_in(submission)) for submission in (draft, gone, foreign)] == [1, 1, 0]


def test_no_notice_is_started_where_a_t14_is_wrong(client):
    assert "Start a notice" not in look_up(client, frequency="200", place="F").text
    start(client, frequency="200", place="F")
    assert not Submission.objects.exists()


def test_the_editor_links_to_the_look_up_of_its_notice(client):
    [number] = ids_in(submission_of(CIRCLE))
    [link] = re.findall(r'href="(/look-up/\?[^"]+)"', client.get(f"/notices/{number}/").text)
    page = client.get(html.unescape(link))
    keys = ("t_freq_assgn", "t_bdwidth_cde", "t_stn_cls", "t_lat", "t_long")
    assert [page.context["values"][key] for key in keys] == [CIRCLE[key] for key in keys]


def test_the_editors_picture_follows_the_place(client):
    zone = CIRCLE | {"t_freq_assgn": "98.4", "t_geo_type": "ZONE"}
    numbers = ids_in(submission_of(zone | {"t_zone_id": "KEN"}, zone | {"t_zone_id": "CAN"}))
    kenya, canada = (client.get(f"/notices/{number}/").text for number in numbers)
    assert "87.5–100 MHz. Primary: broadcasting." in kenya
    assert "88–100 MHz. Primary: broadcasting." in canada
