from tests.processes import Visitor, run, serving
from tests.samples import channel, notice_file


def test_the_command_writes_what_the_page_saves(on_either, tmp_path):
    run(on_either, "import", "-", input=notice_file(channel(1), channel(2)), check=True)
    with serving(on_either) as (_process, port):
        visitor = Visitor(port)
        visitor.post("/files/1/sent/", {"sent_on": "2026-01-01"})
        visitor.post("/notices/2/outcome/", {"outcome": "returned"})
        saved = visitor.get("/register/export.csv").body
    assert saved.count(b"VHF-00") == 1
    assert run(on_either, "register").stdout == saved
    assert run(on_either, "register", "--all", "--adm", "aus").stdout.count(b"VHF-00") == 2
    run(on_either, "register", "-o", tmp_path / "all.XLSX", check=True)
    assert (tmp_path / "all.XLSX").read_bytes().startswith(b"PK")
    refused = run(on_either, "register", "--adm", "F")
    assert (refused.returncode, refused.stdout) == (2, b"")
    assert b"one of: AUS" in refused.stderr
