"""What a draft is told when the register moves on while it waits."""

import html
import re

import pytest

from notices import intake
from notices.models import Assignment
from notices.store import (
    bulk,
    drafts,
    exporting,
    importing,
    register,
    relations,
    review,
    sending,
)
from notices.t14.checker import check
from tests.samples import CIRCLE, changed, channel, notice_file
from tests.stored_samples import codes_in, ids_in, sent, submission_of, values_in

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True, params=["by index", "all at once"])
def both_ways_of_finding_relations(request, monkeypatch):
    if request.param == "all at once":
        monkeypatch.setattr(relations, "FEW", 0)


def answer(submission, outcome="recorded"):
    sending.set_outcome(ids_in(submission), outcome, "")


def follow_up(action="MODIFY", **changes):
    return changed(register.follow_up(Assignment.objects.earliest("pk"), action), **changes)


def findings_of(submission):
    """The editor's findings, after making sure that review and download have the same."""
    [checked] = review.check_drafts(submission, drafts.load(ids_in(submission)))
    codes = sorted(finding.code for finding in checked.findings)
    assert codes_in(submission) == [codes]
    assert sorted(f.code for f in exporting.check_submission(submission).findings) == codes
    return checked.findings


def take_in(submission):
    bulk.repair(submission, "target-changed", "t_action", "")
    assert findings_of(submission) == []
    return values_in(submission)[0]


def press(client, submission, label):
    """Posts the editor's form as a browser without JavaScript does."""
    url = f"/notices/{ids_in(submission)[0]}/"
    page = client.get(url).text
    hidden = dict(re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page))
    offer = html.unescape(re.search(f'name="apply" value="([^"]*)">{label}<', page)[1])
    typed = {key: text for key, text in values_in(submission)[0].items() if key != "started_from"}
    client.post(url, typed | hidden | {"apply": offer})
    return values_in(submission)[0]


def test_a_second_modify_is_warned_and_takes_the_first_one_in(client):
    answer(sent(CIRCLE))
    for_radius, for_power = follow_up(t_radius="60"), submission_of(follow_up(t_pwr_dbw="12"))
    assert findings_of(for_power) == []
    sent(for_radius)
    [finding] = findings_of(for_power)
    assert (finding.code, finding.severity) == ("target-changed", "warning")
    assert "Radius 60 km" in finding.message
    values = press(client, for_power, "Take that change in")
    assert (values["t_radius"], values["t_pwr_dbw"]) == ("60", "12")
    assert findings_of(for_power) == []


def test_once_a_change_is_taken_in_the_old_value_may_be_chosen_again():
    sent(CIRCLE)
    draft = submission_of(follow_up(t_pwr_dbw="12"))
    sent(follow_up(t_radius="60"))
    take_in(draft)
    bulk.set_items(ids_in(draft), {"t_radius": "50"}, "")
    assert findings_of(draft) == []


@pytest.mark.parametrize(
    ("label", "radius"),
    [("Take that change in", "60"), ("Keep my values where both changed", "70")],
)
def test_where_both_changed_an_item_the_user_chooses(client, label, radius):
    sent(CIRCLE)
    draft = submission_of(follow_up(t_radius="70"))
    sent(follow_up(t_radius="60", t_remarks="Moved"))
    assert findings_of(draft)[0].remedy is None
    values = press(client, draft, label)
    assert (values["t_radius"], values["t_remarks"]) == (radius, "Moved")
    assert findings_of(draft) == []


def test_half_of_one_centre_is_never_joined_to_half_of_another():
    sent(CIRCLE)
    draft = submission_of(follow_up(t_lat="-240000"))
    sent(follow_up(t_long="+1340000"))
    theirs, mine = findings_of(draft)[0].suggestions
    assert (theirs.values["t_lat"], theirs.values["t_long"]) == ("-234200", "+1340000")
    assert mine.values.keys().isdisjoint({"t_lat", "t_long"})


def test_an_item_that_was_cleared_is_cleared_too():
    sent(changed(t_remarks="On trial"))
    draft = submission_of(follow_up(t_radius="70"))
    sent(follow_up(t_remarks=None))
    assert "t_remarks" not in take_in(draft)


@pytest.mark.parametrize("code", ["VHF-001", None])
def test_a_draft_follows_its_assignment_to_another_code_and_frequency(code):
    sent(changed(t_adm_ref_id=code))
    draft = submission_of(follow_up(t_radius="70"))
    sent(follow_up(t_adm_ref_id="NEW", t_freq_assgn="167", t_stn_cls="FX"))
    values = take_in(draft)
    assert values["t_trg_adm_ref_id"] == "NEW"
    assert values.get("t_adm_ref_id") == ("NEW" if code else None)  # without one, it keeps its code
    assert values["t_freq_assgn"] == values["t_trg_freq_assgn"] == "167"
    assert values["t_radius"] == "70"


def test_a_draft_made_from_a_modify_that_is_then_returned_is_warned():
    answer(sent(CIRCLE))
    first = sent(follow_up(t_radius="60"))
    draft = submission_of(follow_up(t_pwr_dbw="12"))
    answer(first, "returned")
    assert take_in(draft)["t_radius"] == "50"


def test_a_typed_modify_is_warned_only_of_what_was_sent_after_it_was_made():
    sent(CIRCLE)
    typed = changed(t_action="MODIFY", t_trg_adm_ref_id="VHF-001", t_pwr_dbw="12")
    earlier = submission_of(typed)
    sent(follow_up(t_radius="60"))
    assert take_in(earlier)["t_radius"] == "60"
    bulk.delete(ids_in(earlier), "")
    assert findings_of(submission_of(typed)) == []


@pytest.mark.parametrize("start", ["x", "-1", "9" * 30, "²", "999999"])
def test_a_start_that_names_no_sent_notice_is_passed_over(start):
    sent(CIRCLE)
    assert findings_of(submission_of(follow_up(started_from=start))) == []


@pytest.mark.parametrize(
    ("change", "field"),
    [({"t_adm_ref_id": "VHF-002"}, "t_adm_ref_id"), ({"t_freq_assgn": "166.0025"}, "t_freq_assgn")],
)
def test_a_modify_onto_another_assignment_is_warned_also_on_import(change, field):
    sent(channel(1), channel(2))
    document = intake.load(notice_file(follow_up(**change)))
    report = check(document)
    importing.prepare(document, report, None)
    for findings in (report.findings, findings_of(submission_of(follow_up(**change)))):
        assert [(f.code, f.field) for f in findings] == [("already-registered", field)]


def test_a_modify_may_take_the_code_of_a_suppressed_assignment():
    sent(channel(1), channel(2))
    sent({"t_action": "SUPPRESS", "t_trg_adm_ref_id": "VHF-002"})
    assert findings_of(submission_of(follow_up(t_adm_ref_id="VHF-002"))) == []


@pytest.mark.parametrize("typed", [None, {"t_action": "WITHDRAW", "t_trg_adm_ref_id": "VHF-001"}])
def test_a_withdrawal_whose_target_is_recorded_meanwhile_is_offered_suppress(client, typed):
    added = sent(CIRCLE)
    draft = submission_of(typed or follow_up("WITHDRAW"))
    assert findings_of(draft) == []
    answer(added)
    assert [finding.code for finding in findings_of(draft)] == ["target-recorded"]
    assert press(client, draft, "Suppress it instead")["t_action"] == "SUPPRESS"
    assert findings_of(draft) == []


def test_a_withdrawal_is_warned_when_it_would_take_back_a_later_notice():
    sent(CIRCLE)
    draft = submission_of(follow_up("WITHDRAW"))
    [later] = ids_in(sent(follow_up(t_radius="60")))
    [finding] = findings_of(draft)
    assert (finding.code, finding.remedy["started_from"]) == ("target-changed", str(later))


def test_a_draft_learns_that_its_target_was_returned():
    added = sent(CIRCLE)
    draft = submission_of(follow_up(t_radius="60"))
    answer(added, "returned")
    [finding] = findings_of(draft)
    assert finding.code == "target-ended"
    assert "returned" in finding.message


def test_a_download_stops_once_for_a_warning_that_its_page_did_not_show(client):
    def form_in(reply):
        return {"register_warnings": re.search(r'"register_warnings" value="(\w*)"', reply.text)[1]}

    added = sent(CIRCLE)
    url = f"/submissions/{submission_of(follow_up('WITHDRAW')).pk}/export/"
    page = client.get(url)
    answer(added)
    stopped = client.post(url, form_in(page))
    assert "Nothing was downloaded" in stopped.text
    assert "too late to withdraw" in stopped.text
    assert b"t_action=WITHDRAW" in client.post(url, form_in(stopped)).content


def test_a_draft_keeps_its_start_through_a_spreadsheet():
    sent(CIRCLE)
    content = exporting.spreadsheet(submission_of(follow_up(t_pwr_dbw="12")), "csv")
    sent(follow_up(t_radius="60"))
    document = intake.load(content)
    report = check(document)
    importing.prepare(document, report, None)
    assert "target-changed" in [finding.code for finding in report.findings]
