import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.samples import SUPPRESS, ZONE, changed, channel
from tests.stored_samples import sent, submission_of, values_in

from .routes import addresses

NOTICES = [
    channel(1, t_remarks="Réseau 100%"),
    channel(2, t_freq_assgn="7.5014", t_stn_cls="FX"),
    changed(ZONE, t_adm_ref_id="Z", t_zone_id="NFK", t_freq_assgn="460", t_pwr_xyz=None),
    SUPPRESS,
]


@pytest.mark.parametrize(
    ("query", "positions"),
    [
        ("q=vhf-00", [1, 2, 4]),
        ("q=RÉSEAU", [1]),
        ("q=%25", [1]),
        ("q=7501.4 kHz", [2]),
        ("frequency=7000-8000 kHz", [2]),
        ("frequency=0.1 to 0.5 GHz", [1, 3]),
        ("frequency=200-", [3]),
        ("frequency=wide", []),
        ("station_class=FX", [2]),
        ("action=SUPPRESS", [4]),
        ("area=Australia", [1, 2]),
        ("area=nfk", [3]),
        ("state=errors", [3]),
        ("state=sent", []),
        ("finding=missing:t_pwr_xyz", [3]),
        ("sort=-frequency&action=ADD", [3, 1, 2]),
        ("q=%00&page=-1&sort=x", []),
    ],
)
def test_filters(client, query, positions):
    submission_of(*NOTICES)
    assert [row.position for row in client.get(f"/notices/?{query}").context["rows"]] == positions


@pytest.mark.parametrize(("filters", "left"), [("action=ADD&page=2", 1), ("frequency=wide", 61)])
def test_a_bulk_change_takes_all_that_the_filter_matches_on_any_page(client, filters, left):
    other = submission_of(channel(1))
    submission = submission_of(SUPPRESS, *map(channel, range(60)))
    client.post(
        "/notices/change/",
        {"operation": "delete", "all": 1, "filters": filters, "submission": submission.pk},
    )
    assert (len(values_in(submission)), len(values_in(other))) == (left, 1)


def test_list_pages_make_as_many_queries_for_1000_notices_as_for_10(client):
    def queries(first, count):
        numbers = range(first, first + count)
        frozen = sent(*(channel(number, t_radius="1") for number in numbers))
        draft = submission_of(*(channel(number, t_radius=None) for number in numbers))
        own = [
            f"/submissions/{draft.pk}/{page}"
            for page in ("", "review/", "sheet/", "export/", "places/")
        ]
        made = []
        for url in ("/", "/notices/", "/register/", "/changes/", frozen.get_absolute_url(), *own):
            with CaptureQueriesContext(connection) as captured:
                assert client.get(url).status_code == 200
            made.append(len(captured))
        return made

    assert queries(0, 10) == queries(1000, 1000)


def test_many_places_become_dots_until_few_are_in_view(client):
    submission = submission_of(
        *(channel(n, t_lat=f"-2{n % 10}{n // 10:02}00") for n in range(450)), ZONE
    )
    whole = client.get(f"/submissions/{submission.pk}/places/").json()
    assert (sum(dot[2] for dot in whole["clusters"]), len(whole["zones"]), whole["shapes"]) == (
        450,
        1,
        [],
    )
    part = client.get(f"/submissions/{submission.pk}/places/?frame=-20.9,133,-19,134").json()
    assert (len(part["shapes"]), part["clusters"]) == (45, [])


def test_only_pages_with_a_map_load_it(client):
    routes = addresses(sent(channel(1)))
    with_map = {name for name, url in routes.items() if b"leaflet" in client.get(url).content}
    assert with_map == {"submission", "notice", "sheet", "register"}


def test_a_user_s_text_stays_text_on_every_page(client):
    markup = '"><b>x'
    frozen = sent(channel(1, t_adm_ref_id=markup, t_remarks=markup))
    client.post(f"/submissions/{frozen.pk}/copy/")
    draft = submission_of(
        dict.fromkeys(ZONE, markup), head={"t_adm": markup, "t_email_addr": markup}
    )
    client.post(f"/submissions/{draft.pk}/edit/", {"name": markup + "\r\n../", "t_adm": markup})
    frozen.files.update(name=markup)
    draft.files.create(
        revision=0, name=markup, notice_count=0, size=0, compressed=frozen.files.get().compressed
    )
    for url in (*addresses(frozen).values(), *addresses(draft).values()):
        reply = client.get(url)
        assert "html" not in reply["Content-Type"] or "<b>x" not in reply.text, url
    assert client.get(f"/submissions/{draft.pk}/export.csv")["Content-Disposition"].startswith(
        'attachment; filename="T14_BX_bx_'
    )


def test_a_bulk_change_says_what_it_left_alone_and_what_will_not_be_written(client):
    sent(channel(1))
    draft = submission_of(channel(2))
    data = {"operation": "set", "all": 1, "confirmed": 1, "item": "t_zone_id", "value": "F"}
    page = client.post("/notices/change/", data, follow=True).text
    assert "1 notice has been sent" in page
    assert "In 1 notice this item does not apply" in page
    assert values_in(draft) == [channel(2, t_zone_id="F")]


def test_one_reason_sets_an_error_aside_in_all_notices_that_have_it(client):
    submission = submission_of(channel(1, t_nat_srv="IM"), channel(2, t_nat_srv="IM"), channel(3))
    url = submission.get_absolute_url()
    client.post(f"{url}set-aside/", {"code": "not-imt-band", "reason": "Trial licence"})
    assert client.get(f"{url}sheet/").text.count("Reason: Trial licence") == 2
    assert b"t_num_notices=3" in client.post(f"{url}export/").content
