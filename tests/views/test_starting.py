import pytest

from notices.models import Assignment, Notice
from notices.store import backup, bulk, submissions
from notices.store.editing import NEW_NOTICE
from notices.store.starting import another, points, usual
from tests.samples import CIRCLE, SUPPRESS, ZONE, changed, channel
from tests.stored_samples import ids_in, sent, submission_of, values_in


def post_new(client, submission, **data):
    return client.post(f"/submissions/{submission.pk}/notices/new/", NEW_NOTICE | data)


def test_the_address_and_agency_come_from_the_submission_then_the_administration():
    first = submission_of(channel(1), channel(2, t_addr_code="B", t_op_agcy="001\n002"), SUPPRESS)
    submission_of(channel(3, t_addr_code="C"))
    bulk.delete(ids_in(submission_of(channel(4, t_addr_code="D"))), "")
    submission_of(channel(5, t_addr_code="E"), head={"t_adm": "F"})
    example = submissions.create("", {"t_adm": "AUS"}, is_example=True)
    bulk.add("add", example, [channel(6, t_addr_code="X")], "")
    assert usual.new_notice(first) == NEW_NOTICE | {"t_addr_code": "B", "t_op_agcy": "001\n002"}
    assert usual.new_notice(submission_of()) == NEW_NOTICE | {"t_addr_code": "C"}
    assert usual.new_notice(submission_of(head={"t_adm": "SUI"})) == NEW_NOTICE
    assert usual.new_notice(submission_of(channel(7, t_addr_code="ABC"))) == NEW_NOTICE


def test_what_was_only_offered_makes_no_notice(client):
    submission = submission_of(CIRCLE)
    post_new(client, submission, t_addr_code="A", done="")
    assert "Fill in this notice first" in post_new(client, submission, another="").text
    assert values_in(submission) == [CIRCLE]


def test_the_next_code_passes_over_those_in_use():
    sent(channel(2))
    submission_of(channel(4), head={"t_adm": "F"})
    submission = submission_of(channel(1), channel(3))
    assert another.like(channel(1), submission) == channel(4, t_freq_assgn=None)
    assert "t_adm_ref_id" not in another.like(changed(t_adm_ref_id=None), submission)
    assert another.like(SUPPRESS, submission) == usual.new_notice(submission) | {
        "t_action": "SUPPRESS"
    }


def test_a_stale_tab_stays_on_its_notice(client):
    [number] = ids_in(submission_of(CIRCLE))
    bulk.set_items([number], {"t_radius": "7"}, "")
    reply = client.post(f"/notices/{number}/", changed(t_radius="8", version="1", another=""))
    assert reply.context["is_conflict"]


@pytest.mark.parametrize("text", ["x", "9" * 40, "-1", "NaN", "\0", "²"])
def test_nonsense_is_no_fault(client, text):
    submission = submission_of()
    address = f"/submissions/{submission.pk}"
    assert client.get(f"{address}/notices/new/", {"like": text}).status_code < 500
    query = {"t_action": "MODIFY", "t_trg_adm_ref_id": text}
    assert client.get(f"{address}/targets/", query).status_code < 500
    assert post_new(client, submission, carrier_offset=text, t_freq_assgn="7").status_code < 500
    assert post_new(client, submission, pick_target=text).status_code in (400, 409)


def test_each_common_kind_is_valid_and_a_saved_one_keeps_only_its_kind():
    for point in points.common():
        assert points.kept_of(NEW_NOTICE | point.values) == point.values
    points.save("Taxi", changed(t_emi_cls="nonsense"))
    [point] = points.saved()
    assert point.values == {key: CIRCLE[key] for key in points.KEYS} | {"t_emi_cls": ""}


@pytest.mark.django_db(transaction=True)
def test_starting_points_come_back_from_a_backup(tmp_path):
    points.save("Taxi", CIRCLE)
    before = points.saved()
    backup.write(tmp_path / "all.zip")
    points.remove(before[0].id)
    backup.restore(tmp_path / "all.zip", overwrite=False)
    assert points.saved() == before


def test_only_assignments_that_allow_the_action_are_offered(client):
    sent(channel(1), channel(2))

    def offered(action, text, administration="AUS"):
        submission = submission_of(head={"t_adm": administration})
        query = {"t_action": action, "t_trg_adm_ref_id": text}
        reply = client.get(f"/submissions/{submission.pk}/targets/", query)
        return [offer.code for offer in reply.context["target_search"].offers]

    assert offered("WITHDRAW", "vhf") == ["VHF-001", "VHF-002"]
    assert offered("MODIFY", "166.0025") == ["VHF-002"]
    assert offered("SUPPRESS", "vhf") == offered("MODIFY", "vhf", "F") == []


def test_a_second_choice_replaces_the_first_and_keeps_what_was_typed(client):
    zone = changed(ZONE, t_adm_ref_id="Z-1", t_op_hh_fr="0600")
    sent(zone, channel(1, t_op_agcy="001", t_remarks="First"))
    second, first = Assignment.objects.order_by("pk")
    submission = submission_of()
    post_new(client, submission, t_action="MODIFY", t_pwr_ant="9", pick_target=first.pk)
    [values], [number] = values_in(submission), ids_in(submission)
    assert values["t_remarks"] == "First"
    version = Notice.objects.get(pk=number).version
    client.post(f"/notices/{number}/", values | {"version": version, "pick_target": second.pk})
    [values] = values_in(submission)
    assert values.pop("started_from") == str(second.current_id)
    assert (values["t_trg_adm_ref_id"], values.get("t_trg_lat")) == ("Z-1", None)
    own = {key: text for key, text in values.items() if not key.startswith("t_trg_")}
    assert own == zone | {"t_action": "MODIFY", "t_pwr_ant": "9"}
