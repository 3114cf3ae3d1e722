from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.db.models import F
from django.test import Client

from notices import access
from notices.models import Change, Submission
from notices.store import bulk, exporting, sending
from tests.samples import CIRCLE, channel
from tests.stored_samples import ids_in, sent, submission_of, values_in

from .routes import addresses

PASSWORD = "correct horse 14"
EDITORS_PAGES = {"new_submission", "edit_submission", "new_notice", "mark_sent", "series", "import"}
EDITORS_PAGES |= {"correct_date", "unmark", "tie_to_file", "letter", "save_starting_point"}
ADMINISTRATORS_PAGES = {"accounts", "new_account", "account", "first_account", "backups"}
ADMINISTRATORS_PAGES |= {"make_backup", "download_backup", "restore_backup", "backup_folder"}


def account(role):
    user = User.objects.create_user(role, password=PASSWORD)
    access.give_role(user, role)
    return user


def test_nobody_reaches_only_the_login_the_health_check_and_the_languages(client):
    routes = addresses(sent(CIRCLE), account("editor"))
    for method in (client.get, client.post):
        reached = {
            name
            for name, url in routes.items()
            if not method(url).get("Location", "").startswith("/login/")
        }
        assert reached == {"login", "health", "language", "help_languages"}
    assert client.get("/static/css/app.css").status_code == 200


def test_a_reader_reads_and_changes_nothing(client):
    routes = addresses(sent(CIRCLE), reader := account("reader"))
    client.force_login(reader)
    statuses = {name: client.get(url).status_code for name, url in routes.items()}
    assert {
        name for name, status in statuses.items() if status == 403
    } == EDITORS_PAGES | ADMINISTRATORS_PAGES
    assert max(statuses.values()) < 500
    del routes["logout"]
    allowed = {name for name, url in routes.items() if client.post(url).status_code != 403}
    assert allowed == {"login", "health", "check", "password", "language", "help_languages"}


def test_a_reader_sees_a_draft_without_its_form(client):
    [number] = ids_in(submission_of(CIRCLE))
    client.force_login(account("reader"))
    page = client.get(f"/notices/{number}/").text
    assert "166.25 MHz" in page
    assert 'name="t_freq_assgn"' not in page


def test_an_editor_does_not_manage_accounts(client):
    routes = addresses(sent(CIRCLE), editor := account("editor"))
    client.force_login(editor)
    assert {
        name for name, url in routes.items() if client.get(url).status_code == 403
    } == ADMINISTRATORS_PAGES


def test_a_sent_submission_is_read_only_on_every_route(client):
    submission = submission_of(CIRCLE, channel(2))
    ids = ids_in(submission)
    bulk.set_items(ids, {"t_radius": "7"}, "")
    sending.mark_sent(exporting.download(submission, "").file, "2026-01-01", "")
    before = Submission.objects.values().get(pk=submission.pk), values_in(submission)
    other = submission_of(channel(3))
    data = channel(9) | {
        "t_adm": "F",
        "name": "x",
        "version": 2,
        "selected": ids,
        "confirmed": 1,
        "item": "t_radius",
        "value": "9",
        "spelling": "circulating",
        "sent_on": "2020-01-01",
        "finding": "missing:t_radius",
        "pasted": "t_freq_assgn,t_stn_cls\n1,FB",
        "store": "",
        "destination": submission.pk,
    }
    routes = addresses(submission)
    for url in routes.values():
        assert client.post(url, data).status_code < 500
    for operation in ("set", "clear", "delete", "move"):
        assert (
            client.post(
                routes["bulk"], data | {"operation": operation, "destination": other.pk}
            ).status_code
            == 409
        )
    client.post(routes["bulk"], data | {"operation": "move", "selected": ids_in(other)})
    assert (Submission.objects.values().get(pk=submission.pk), values_in(submission)) == before
    assert not Change.objects.filter(submission=submission, is_undone=True).exists()


@pytest.mark.parametrize(
    "sign", [{"HTTP_X_FORWARDED_FOR": "192.0.2.7"}, {"REMOTE_ADDR": "192.0.2.7"}]
)
def test_a_proxy_or_another_computer_needs_a_login_before_any_account_exists(client, sign):
    assert client.get("/").status_code == 200
    assert "t14 adduser" in client.get("/", follow=True, **sign).text


def test_drafts_made_before_the_first_account_are_kept(client):
    submission_of(CIRCLE)
    account("editor")
    assert (
        "Spring"
        in client.post("/login/", {"username": "editor", "password": PASSWORD}, follow=True).text
    )


def test_guessing_is_locked_out(client):
    account("editor")
    for _attempt in range(5):
        client.post("/login/", {"username": "editor", "password": "guess"})
    assert client.post("/login/", {"username": "editor", "password": PASSWORD}).status_code == 429


def test_trying_during_a_lock_out_does_not_prolong_it(client):
    def log_in(password):
        return client.post("/login/", {"username": "editor", "password": password}).status_code

    def let_pass(minutes):
        AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))

    account("editor")
    for _attempt in range(5):
        log_in("guess")
    let_pass(minutes=10)
    assert [log_in("guess"), log_in(PASSWORD)] == [429, 429]
    let_pass(minutes=6)
    assert log_in(PASSWORD) == 302


def test_an_administrator_makes_accounts_and_cannot_remove_the_last_administrator(client):
    client.force_login(administrator := account("administrator"))
    client.post(
        "/accounts/new/",
        {"username": "desk", "role": "reader", "password1": PASSWORD, "password2": PASSWORD},
    )
    assert access.role_of_account(User.objects.get(username="desk")) is access.Role.READER
    assert (
        "last administrator"
        in client.post(f"/accounts/{administrator.pk}/", {"role": "reader", "is_active": "on"}).text
    )


def test_host_csrf_and_content_security_policy(client):
    assert client.get("/", HTTP_HOST="other.example").status_code == 400
    assert Client(enforce_csrf_checks=True).post("/example/").status_code == 403
    policy = client.get("/")["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_a_fault_gets_a_decent_page_and_a_log_entry(monkeypatch, caplog):
    monkeypatch.setattr("notices.store.submissions.counts", lambda numbers: 1 / 0)
    reply = Client(raise_request_exception=False).get("/")
    assert reply.status_code == 500
    assert "t14.log" in reply.text
    assert "ZeroDivisionError" in caplog.text
