from tests.processes import run
from tests.samples import changed, notice_file

from .test_backup import contents


def test_the_rows_of_a_merged_notice_pass_through_a_backup(on_sqlite, on_postgres, tmp_path):
    stations = notice_file(changed(), changed(t_adm_ref_id="E", t_long="+1340000"))
    run(on_sqlite, "import", "-", "--merge", "100", input=stations, check=True)
    run(on_sqlite, "backup", tmp_path / "first.zip", check=True)
    run(on_postgres, "restore", tmp_path / "first.zip", check=True)
    run(on_postgres, "backup", tmp_path / "second.zip", check=True)
    first, second = (
        contents(tmp_path / name)["notices_mergedrows.jsonl"]
        for name in ("first.zip", "second.zip")
    )
    assert first.splitlines()[1].startswith(b"[1, 2, ")
    assert second == first
