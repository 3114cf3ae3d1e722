import json
import sqlite3
from contextlib import closing

from notices.t14 import tables
from tests.processes import Visitor, environment, run, serving
from tests.samples import changed, notice_file

from .test_backup import STORED, opened


def test_a_draft_of_an_earlier_release_is_examined_after_the_upgrade(tmp_path):
    env = opened(tmp_path / "old", STORED / "1.0.0")
    path = tmp_path / "old" / "t14.sqlite3"
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE notices_notice SET t_freq_assgn = '104' WHERE id = 4")
    with serving(env) as (_process, port):
        visitor = Visitor(port)
        visitor.log_in("desk", "correct horse 14")
        assert visitor.get("/submissions/2/").status == 200
    with closing(sqlite3.connect(path)) as database:
        found = database.execute("SELECT listing_id, code FROM notices_storedfinding").fetchall()
    assert (4, "not-allocated") in found


def test_replaced_allocations_come_back_with_a_backup(tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    old.mkdir()
    for name in ("allocations", "footnote_allocations"):
        packaged = (tables.PACKAGED / f"{name}.csv").read_text("utf-8")
        (old / f"{name}.csv").write_text(packaged.replace(",broadcasting,", ",mobile,"), "utf-8")
    (tmp_path / "a.txt").write_bytes(notice_file(changed(t_freq_assgn="104")))

    def codes():
        done = run(environment(new), "check", "--json", tmp_path / "a.txt", text=True)
        return [finding["code"] for finding in json.loads(done.stdout)["findings"]]

    assert codes() == ["not-allocated"]
    run(environment(old), "import", tmp_path / "a.txt", check=True)
    run(environment(old), "backup", tmp_path / "all.zip", check=True)
    run(environment(new), "restore", tmp_path / "all.zip", check=True)
    assert codes() == []
    name = "footnote_allocations.csv"
    assert (new / name).read_bytes() == (old / name).read_bytes()
