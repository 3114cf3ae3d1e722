import os
import re
import secrets
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

from notices.t14.reader import read
from tests.large import large_file
from tests.processes import T14, Tab, Visitor, run, serving

PASSWORD = "correct horse 14"


def exported(env, number=1):
    return read(
        run(env, "export", number, check=True).stdout.decode("latin-1").replace("\r", "")
    ).notices


def test_an_acknowledged_save_survives_kill_9(on_either):
    run(on_either, "import", "-", input=large_file(1), check=True)
    with serving(on_either) as (process, port):
        assert Tab(Visitor(port), "/notices/1/").type(t_radius="77").status == 200
        process.kill()
    assert exported(on_either)[0]["t_radius"] == "77"


def test_an_import_killed_midway_leaves_none_of_it(on_either):
    killer = (
        "import django, psutil; django.setup(); from notices.store import rows; original = "
        "rows.insert\n"
        "def insert(model, columns, values):\n"
        "    original(model, columns, values)\n"
        "    if model.__name__ == 'Revision': psutil.Process().kill()\n"
        "rows.insert = insert; import notices.__main__"
    )
    env = on_either | {"DJANGO_SETTINGS_MODULE": "notices.settings"}
    killed = subprocess.run(
        [T14[0], "-c", killer, "import", "-"], input=large_file(6000), env=env, capture_output=True
    )
    assert killed.returncode not in (0, 1, 2)
    assert b"no submission" in run(on_either, "export", 1).stderr
    number = int(run(on_either, "import", "-", input=large_file(3), check=True).stdout)
    assert len(exported(on_either, number)) == 3


@pytest.mark.skipif(not hasattr(psutil, "RLIMIT_FSIZE"), reason="needs a limit on file size")
@pytest.mark.parametrize("headers", [{"HX-Request": "true"}, {}], ids=["autosave", "plain post"])
def test_a_disk_that_takes_no_more_gives_a_clear_message_and_keeps_the_typing(on_sqlite, headers):
    run(on_sqlite, "import", "-", input=large_file(1), check=True)
    Path(on_sqlite["T14_DATA_DIR"], "t14.log").write_text("-" * 50_000)  # it is full too
    with serving(on_sqlite, stderr=subprocess.DEVNULL) as (process, port):
        tab = Tab(Visitor(port), "/notices/1/")
        server = psutil.Process(process.pid)
        unlimited = server.rlimit(psutil.RLIMIT_FSIZE)
        server.rlimit(psutil.RLIMIT_FSIZE, (40_000, unlimited[1]))
        reply = tab.visitor.post(
            tab.path, tab.fields | {"t_remarks": "precious " * 9000}, **headers
        )
        assert b"The disk is full" in reply.body
        assert headers or b"precious precious" in reply.body
        server.rlimit(psutil.RLIMIT_FSIZE, unlimited)
        assert tab.type(t_remarks="precious").status == 200
    assert exported(on_sqlite)[0]["t_remarks"] == "precious"


def test_postgres_reporting_a_full_disk_gives_the_same_message(on_postgres):
    import psycopg

    run(on_postgres, "import", "-", input=large_file(1), check=True)
    with psycopg.connect(on_postgres["DATABASE_URL"]) as database:
        database.execute(
            "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS "
            "$$ BEGIN RAISE disk_full USING MESSAGE = 'Aucun espace disponible'; END $$;"
            "CREATE TRIGGER refuse BEFORE INSERT ON notices_revision EXECUTE FUNCTION refuse()"
        )
    assert b"The disk is full" in run(on_postgres, "import", "-", input=large_file(1)).stderr
    with serving(on_postgres, stderr=subprocess.DEVNULL) as (_process, port):
        tab = Tab(Visitor(port), "/notices/1/")
        reply = tab.visitor.post(tab.path, tab.fields | {"t_remarks": "precious"})
    assert b"The disk is full" in reply.body
    assert b"precious" in reply.body


def test_a_download_and_a_backup_taken_during_edits_are_each_one_state(on_either, tmp_path):
    run(on_either, "import", "-", input=large_file(2500), check=True)
    is_over = threading.Event()

    def set_radius(visitor, radius):
        data = {
            "operation": "set",
            "selected": [1, 2500],
            "confirmed": 1,
            "item": "t_radius",
            "value": radius,
        }
        assert visitor.post("/notices/change/", data).status == 302

    def keep_editing(visitor):
        while not is_over.is_set():
            visitor.cookies.pop("messages", None)
            set_radius(visitor, secrets.randbelow(10_000) + 1)

    with serving(on_either) as (_process, port), ThreadPoolExecutor() as pool:
        set_radius(Visitor(port), 1)
        editing = pool.submit(keep_editing, Visitor(port))
        try:
            files = [
                Visitor(port).post("/submissions/1/export/", {}).body for _download in range(3)
            ]
            run(on_either, "backup", tmp_path / "backup.zip", check=True)
        finally:
            is_over.set()
        editing.result()
    run(on_either, "restore", tmp_path / "backup.zip", "--overwrite", check=True)
    radii = [
        re.findall(rb"t_radius=(\d+)", file)
        for file in (*files, run(on_either, "export", 1).stdout)
    ]
    assert all(own[0] == own[-1] for own in radii)
    assert len({own[0] for own in radii}) > 1


def test_twenty_users_edit_while_a_large_import_runs(on_either, tmp_path):
    run(on_either, "import", "-", input=large_file(21), check=True)
    run(on_either, "adduser", "desk", input=PASSWORD.encode(), check=True)
    (tmp_path / "large.txt").write_bytes(large_file(15_000, "L"))
    workers = 3 if on_either["DATABASE_URL"] and os.name != "nt" else 0
    with serving(on_either, workers=workers) as (_process, port), ThreadPoolExecutor(21) as pool:
        Visitor.log_in(first := Visitor(port), "desk", PASSWORD)
        importing = pool.submit(run, on_either, "import", tmp_path / "large.txt")

        def work(number):
            """Edits a notice of its own, and adds its name to one that all share."""
            visitor = Visitor(port)
            visitor.cookies |= first.cookies
            tab, saves = Tab(visitor, f"/notices/{number}/"), 0
            while saves < 3 or not importing.done():
                saves += 1
                assert tab.type(t_radius=str(saves)).status == 200
                time.sleep(0.5)
            while True:
                shared = Tab(visitor, "/notices/21/")
                reply = shared.type(t_op_agcy=[*shared.agencies, f"{number:03}"])
                assert reply.status == 200
                if b"changed elsewhere" not in reply.body:
                    return saves
                time.sleep(secrets.randbelow(100) / 100)

        saves = list(pool.map(work, range(1, 21)))
        assert importing.result().returncode == 0
    *own, shared = exported(on_either)
    assert [int(notice["t_radius"]) for notice in own] == saves
    assert sorted(map(int, shared["t_op_agcy"].split())) == list(range(1, 21))
    log = Path(on_either["T14_DATA_DIR"], "t14.log")
    assert not log.exists() or "ERROR" not in log.read_text()


def test_the_progress_of_an_import_can_be_asked_of_any_worker(on_either):
    run(on_either, "adduser", "desk", input=PASSWORD.encode(), check=True)
    with (
        serving(on_either) as (_one, port),
        ThreadPoolExecutor() as pool,
        serving(on_either) as (_other, other_port),
    ):
        Visitor.log_in(visitor := Visitor(port), "desk", PASSWORD)
        visitor.cookies["t14_work"] = token = secrets.token_hex(8)
        asker = Visitor(other_port if on_either["DATABASE_URL"] else port)
        asker.cookies |= visitor.cookies
        importing = pool.submit(
            visitor.post, "/import/", {"pasted": large_file(20_000), "store": ""}
        )
        answers = set()
        while not importing.done():
            answers.add(asker.get(f"/progress/?token={token}").body)
            time.sleep(0.1)
        assert importing.result().status == 302
    assert any(b'"percent"' in answer for answer in answers)
