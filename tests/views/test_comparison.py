from notices.models import Submission
from tests.samples import changed, channel, notice_file
from tests.store.test_comparing import actions_in, as_list, recorded

from .preview_page import Preview

ONE, TWO, THREE = channel(1), channel(2), channel(3)


def comparing(client, content):
    return Preview(client, content, "/import/", t_adm="AUS").choose({"compare": "on"})


def test_it_is_offered_only_where_the_administration_has_a_register(client):
    assert 'id="compare"' not in Preview(client, as_list(ONE), "/import/", t_adm="AUS").text
    recorded(ONE)
    assert 'id="compare"' in Preview(client, as_list(ONE), "/import/", t_adm="AUS").text
    assert 'id="compare"' not in Preview(client, as_list(ONE), "/import/", t_adm="NZL").text


def test_the_list_that_was_sent_gives_no_draft(client):
    recorded(ONE)
    for content in (as_list(ONE), notice_file(ONE)):
        page = comparing(client, content).choose({"store": ""})
        assert "no draft is needed" in page.text
        assert "No error" in page.text
    assert Submission.objects.count() == 1


def test_a_change_is_shown_as_text_with_both_values(client):
    recorded(ONE)
    page = comparing(client, as_list(changed(ONE, t_radius="60", t_remarks="<i>x")))
    assert "Radius 50 → <b>60</b>" in page.text
    assert "<i>x" not in page.text


def test_no_more_are_ended_than_the_user_saw(client):
    recorded(ONE, TWO, THREE)
    page = comparing(client, as_list(ONE, TWO)).choose({"suppress_missing": "1"})
    recorded(channel(4))
    assert "tick again" in page.choose({"store": ""}).text
    assert "suppress_missing" not in page.form.fields()
    assert Submission.objects.count() == 2
    assert page.choose({"suppress_missing": "2"}).post({"store": ""}).status_code == 302
    ended = actions_in(Submission.objects.latest("pk"))
    assert ended == [("SUPPRESS", "VHF-003"), ("SUPPRESS", "VHF-004")]


def test_every_member_of_a_group_can_be_reached(client):
    recorded(*map(channel, range(1, 26)))
    page = comparing(client, as_list(ONE))
    assert "VHF-025" not in page.text
    assert "VHF-025" in page.choose({"compared_page": "missing:2"}).text


def test_merging_is_still_offered_while_comparing(client):
    recorded(ONE)
    places = [f"-23420{second}" for second in range(5)]
    rows = [changed(TWO, t_adm_ref_id=None, t_radius=None, t_lat=place) for place in places]
    assert "Merge like rows" in comparing(client, as_list(*rows)).text
