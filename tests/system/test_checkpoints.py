import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from notices.store.transactions import checkpoint_alone, has_wal_reset_bug

MANY_WRITES = """
import os, sqlite3
sqlite3.sqlite_version_info = (3, 45, 3)
from notices.cli.database import database
with database():
    from django.db import connection
    from notices.store.transactions import writing
    cursor = connection.cursor()
    assert cursor.execute("PRAGMA wal_autocheckpoint").fetchone() == (0,)
    cursor.execute("CREATE TABLE filler (content)")
    for _ in range(9):
        with writing():
            cursor.execute("INSERT INTO filler VALUES (zeroblob(5000000))")
    assert os.path.getsize(connection.settings_dict["NAME"] + "-wal") < 25_000_000
"""


def test_which_releases_have_the_bug():
    assert all(map(has_wal_reset_bug, [(3, 40, 1), (3, 45, 3), (3, 50, 6), (3, 51, 2)]))
    assert not any(map(has_wal_reset_bug, [(3, 44, 6), (3, 50, 7), (3, 51, 3), (3, 53, 0)]))


def test_the_log_stays_short_without_automatic_checkpoints(on_sqlite):
    assert subprocess.run([sys.executable, "-c", MANY_WRITES], env=on_sqlite).returncode == 0


def test_no_checkpoint_runs_beside_a_writer(tmp_path):
    path = tmp_path / "test.sqlite3"
    with closing(sqlite3.connect(path)) as ours, closing(sqlite3.connect(path)) as other:
        ours.executescript(
            "PRAGMA journal_mode=WAL; PRAGMA wal_autocheckpoint=0;"
            "CREATE TABLE filler AS SELECT zeroblob(17000000)"
        )
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(sqlite3.OperationalError, match="locked"):
            checkpoint_alone(ours)
        assert path.stat().st_size < 100_000
        other.rollback()
        checkpoint_alone(ours)
        assert path.stat().st_size > 17_000_000
