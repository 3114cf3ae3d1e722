import gzip
import hashlib
import sqlite3
import subprocess
import sys
import time
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from tests.processes import Tab, Visitor, environment, run, serving
from tests.samples import notice_file

STORED = Path(__file__).parents[1] / "stored"


def opened(folder, release):
    folder.mkdir()
    (folder / "t14.sqlite3").write_bytes(gzip.decompress((release / "t14.sqlite3.gz").read_bytes()))
    return environment(folder)


def assert_whole(env, release):
    """What tests/stored/make.py put in is all there."""
    with serving(env) as (_process, port):
        visitor = Visitor(port)
        assert visitor.get("/").status == 302
        visitor.log_in("desk", "correct horse 14")
        sent = visitor.get("/files/1/").body
        assert (
            hashlib.sha256(sent).hexdigest().encode() in visitor.get("/submissions/1/files/").body
        )
        assert sent == gzip.decompress((release / "sent.txt.gz").read_bytes())
        for path, text in {
            "/register/1/": "IFIC 3001",
            "/notices/4/": "166,250",
            "/notices/5/": "Trial licence",
            "/notices/5/history/": "Łódź",
            "/changes/": "Deleted",
            "/submissions/2/": "1 with errors",
        }.items():
            assert text in visitor.get(path).body.decode(), path
        assert visitor.get("/accounts/").status == 403
        assert Tab(visitor, "/submissions/2/notices/new/").type(t_adm_ref_id="NEW").status == 200
        assert b">NEW<" in visitor.get("/submissions/2/").body
        if release.name != "1.0.0":
            assert_what_came_after_the_first_release(visitor)


def assert_what_came_after_the_first_release(visitor):
    for path, text in {
        "/submissions/1/sending/": "2026-01-06",
        "/notices/2/": "Noted by mistake",
        "/submissions/2/notices/new/": "Rural repeater",
        "/notices/7/rows/": "devices.csv",
        "/notices/7/history/": "Taken back",
        "/changes/": "Redo",
    }.items():
        assert text in visitor.get(path).body.decode(), path


def contents(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture(params=sorted(path.name for path in STORED.glob("[0-9]*")))
def release(request):
    return STORED / request.param


@pytest.fixture
def first_release():
    return STORED / "1.0.0"


@pytest.mark.parametrize(
    "recipe", sorted(STORED.glob("*/recipe.json")), ids=lambda p: p.parent.name
)
def test_a_recipe_of_each_release_gives_the_same_file(tmp_path, recipe):
    done = run(
        environment(tmp_path), "convert", recipe.with_name("devices.csv"), "--recipe", recipe
    )
    assert done.stdout == gzip.decompress(recipe.with_name("converted.txt.gz").read_bytes())


def test_a_database_of_each_release_opens_whole(tmp_path, release):
    assert_whole(opened(tmp_path / "old", release), release)


def test_a_backup_of_each_release_restores_whole_into_either_database(on_either, release):
    run(on_either, "restore", release / "backup.zip", check=True)
    assert_whole(on_either, release)
    if release.name != "1.0.0":
        assert "Notre aide" in Path(on_either["T14_DATA_DIR"], "fr.po").read_text("utf-8")


@pytest.mark.parametrize("source", ["database", "backup"])
def test_the_register_of_each_release_is_replayed(tmp_path, on_sqlite, release, source):
    env = opened(tmp_path / "old", release) if source == "database" else on_sqlite
    command = ["migrate"] if source == "database" else ["restore", release / "backup.zip"]
    run(env, *command, check=True)
    with closing(sqlite3.connect(Path(env["T14_DATA_DIR"], "t14.sqlite3"))) as database:
        found = database.execute(
            "SELECT state, is_recorded, recorded_id, pending_id FROM notices_assignment ORDER BY id"
        ).fetchall()
    assert found == [
        ("standing", 1, 1, None),
        ("standing", 1, None, 2),
        ("withdrawn", 0, None, None),
    ]


def test_sqlite_to_postgresql_and_back_changes_nothing(tmp_path, on_postgres, on_sqlite, release):
    old = opened(tmp_path / "old", release)
    (tmp_path / "old" / "non_parties.csv").write_text("rule,symbol\nPLAN_OWN,AUS\n")
    run(old, "backup", tmp_path / "first.zip", check=True)
    for env, source, copy in (
        (on_postgres, "first.zip", "second.zip"),
        (on_sqlite, "second.zip", "third.zip"),
    ):
        run(env, "restore", tmp_path / source, check=True)
        run(env, "backup", tmp_path / copy, check=True)
    assert contents(tmp_path / "third.zip") == contents(tmp_path / "first.zip")
    assert "tables/non_parties.csv" in contents(tmp_path / "third.zip")


def test_restore_overwrites_only_when_asked_and_keeps_what_it_replaces(on_sqlite, first_release):
    run(on_sqlite, "import", "-", input=notice_file(), check=True)
    refused = run(on_sqlite, "restore", first_release / "backup.zip", text=True)
    assert refused.returncode == 2
    assert "--overwrite" in refused.stderr
    run(on_sqlite, "restore", first_release / "backup.zip", "--overwrite", check=True)
    [earlier] = Path(on_sqlite["T14_DATA_DIR"]).glob("before-restore-*.zip")
    run(on_sqlite, "restore", earlier, "--overwrite", check=True)
    assert run(on_sqlite, "export", 1).stdout == notice_file()


def test_a_damaged_backup_changes_nothing(on_sqlite, tmp_path, first_release):
    run(on_sqlite, "import", "-", input=notice_file(), check=True)
    with zipfile.ZipFile(tmp_path / "damaged.zip", "w") as archive:
        for name, content in contents(first_release / "backup.zip").items():
            archive.writestr(name, content[:-30] if "revision" in name else content)
    assert b"damaged" in run(on_sqlite, "restore", tmp_path / "damaged.zip", "--overwrite").stderr
    assert run(on_sqlite, "export", 1).stdout == notice_file()


def test_a_damaged_database_says_how_to_restore_and_that_works(on_sqlite, tmp_path):
    run(on_sqlite, "import", "-", input=notice_file(), check=True)
    run(on_sqlite, "backup", tmp_path / "backup.zip", check=True)
    database = Path(on_sqlite["T14_DATA_DIR"], "t14.sqlite3")
    database.write_bytes(database.read_bytes()[:5000])
    assert b"move the t14.sqlite3" in run(on_sqlite, "restore", tmp_path / "backup.zip").stderr
    database.rename(tmp_path / "damaged")
    run(on_sqlite, "restore", tmp_path / "backup.zip", check=True)
    assert run(on_sqlite, "export", 1).stdout == notice_file()


def altered(env, statements):
    with closing(sqlite3.connect(Path(env["T14_DATA_DIR"], "t14.sqlite3"))) as database:
        database.executescript(statements)


def test_a_database_is_copied_before_a_migration(on_sqlite):
    altered(
        on_sqlite, "DROP TABLE django_session; DELETE FROM django_migrations WHERE app = 'sessions'"
    )
    for _twice in range(2):
        run(on_sqlite, "migrate", check=True)
    [copy] = Path(on_sqlite["T14_DATA_DIR"]).glob("t14-before-upgrade-*.sqlite3")
    with closing(sqlite3.connect(copy)) as database:
        tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
    assert tables & {"notices_notice", "django_session"} == {"notices_notice"}


def test_a_database_from_a_newer_release_is_refused(on_sqlite):
    altered(
        on_sqlite,
        "INSERT INTO django_migrations (app, name, applied) VALUES ('notices', '9999_later', "
        "'2030-01-01')",
    )
    done = run(on_sqlite, "serve", "--no-browser", "--port", 0, text=True, timeout=60)
    assert done.returncode == 2
    assert "newer release" in done.stderr


def test_the_backup_made_before_an_upgrade_restores_whole(tmp_path, on_sqlite, first_release):
    old = opened(tmp_path / "old", first_release)
    for year in range(2001, 2005):
        (tmp_path / "old" / f"t14-before-upgrade-{year}0101-000000.sqlite3").touch()
    run(old, "migrate", check=True)
    assert len(list((tmp_path / "old").glob("t14-before-upgrade-*.sqlite3"))) == 3
    [saved] = (tmp_path / "old" / "backups").glob("t14-before-upgrade-*.zip")
    assert contents(saved).keys() == contents(first_release / "backup.zip").keys()
    run(on_sqlite, "restore", saved, check=True)
    assert_whole(on_sqlite, first_release)


def test_postgresql_is_backed_up_before_an_upgrade_too(on_postgres, on_sqlite):
    run(on_postgres, "import", "-", input=notice_file(), check=True)
    step_back = [sys.executable, STORED.parents[1] / "manage.py", "migrate", "notices", "0010"]
    subprocess.run(step_back, env=on_postgres, check=True, capture_output=True)
    folder = Path(on_postgres["T14_DATA_DIR"], "backups")
    earlier = set(folder.glob("*"))
    run(on_postgres, "migrate", check=True)
    [saved] = set(folder.glob("*")) - earlier
    run(on_sqlite, "restore", saved, check=True)
    assert run(on_sqlite, "export", 1).stdout == notice_file()


def test_a_running_server_makes_the_daily_backup(on_sqlite):
    run(on_sqlite, "import", "-", input=notice_file(), check=True)
    impatient = (
        "import os, django; os.environ['DJANGO_SETTINGS_MODULE'] = 'notices.settings'; "
        "django.setup(); from notices.store.backup import automatic; "
        "automatic._LOOK_EVERY_SECONDS = 0.1; from notices.cli import main; main()"
    )
    with serving(on_sqlite, command=[sys.executable, "-c", impatient]):
        for _attempt in range(1200):
            if saved := list(Path(on_sqlite["T14_DATA_DIR"]).glob("backups/t14-daily-*.zip")):
                break
            time.sleep(0.05)
    run(on_sqlite, "restore", saved[0], "--overwrite", check=True)
    assert run(on_sqlite, "export", 1).stdout == notice_file()
