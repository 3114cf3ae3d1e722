from tests.processes import Visitor, run, serving
from tests.samples import changed, channel, notice_file


def test_next_year_s_list_gives_just_the_changes(on_either):
    first = notice_file(channel(1), channel(2), channel(3))
    run(on_either, "import", "-", input=first, check=True)
    with serving(on_either) as (_process, port):
        Visitor(port).post("/files/1/sent/", {"sent_on": "2026-01-01"})

    same = run(on_either, "import", "-", "--compare", "--suppress-missing", input=first)
    assert (same.returncode, same.stdout) == (0, b"")
    assert b"no draft is needed" in same.stderr
    assert b"error" not in same.stderr

    second = notice_file(channel(1), changed(channel(2), t_radius="60"), channel(4))
    done = run(on_either, "import", "-", "--compare", input=second, check=True)
    assert b"1 unchanged, 1 new, 1 changed, 1 missing" in done.stderr
    assert b"changed: VHF-002: Radius 50 -> 60" in done.stderr
    assert b"missing: VHF-003" in done.stderr
    assert b"WITHDRAW" not in run(on_either, "export", int(done.stdout), check=True).stdout
    done = run(on_either, "import", "-", "--compare", "--suppress-missing", input=second)
    assert b"WITHDRAW" in run(on_either, "export", int(done.stdout), check=True).stdout


def test_suppressing_needs_a_comparison(on_sqlite):
    refused = run(on_sqlite, "import", "-", "--suppress-missing", input=notice_file())
    assert (refused.returncode, b"Add --compare" in refused.stderr) == (2, True)
