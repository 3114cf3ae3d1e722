import json
import os
import socket
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

from tests.help_links import follow_all
from tests.large import large_file
from tests.processes import T14, Visitor, environment, run, serving
from tests.samples import SUPPRESS, changed, notice_file
from tests.sheets.books import EXPECTED, as_csv, as_xlsx, rows

ROOT = Path(__file__).parents[2]
NOISY = notice_file(changed(t_remarks="é"), SUPPRESS, spelling="circulating").replace(
    b"166.25", b"166.25000000000003"
)


def test_check_prints_a_line_of_json_a_file_and_needs_no_data_folder(tmp_path):
    (tmp_path / "a.txt").write_bytes(NOISY)
    (tmp_path / "b.csv").write_bytes(as_csv(rows()))
    env = environment(tmp_path / "unused")
    done = run(env, "check", "--json", "a.txt", "b.csv", cwd=tmp_path)
    first, second = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, first["file"], first["notices"], second["notices"]) == (
        1,
        "a.txt",
        2,
        2,
    )
    assert (
        first["findings"][0].items()
        >= {
            "code": "float-noise",
            "severity": "error",
            "notice": 1,
            "key": "t_freq_assgn",
            "line": 11,
        }.items()
    )
    assert run(env, "check", "b.csv", cwd=tmp_path).returncode == 0
    assert run(env, "check", "absent.txt", cwd=tmp_path).returncode == 2
    assert not (tmp_path / "unused").exists()


def test_findings_print_under_a_windows_code_page(tmp_path):
    content = notice_file().replace(b"VHF-001", "Łódź\x1b[2J".encode())
    done = run(environment(tmp_path, PYTHONIOENCODING="cp850"), "check", "-", input=content)
    assert (done.returncode, done.stderr) == (1, b"")
    assert b"line 10, notice 1, t_adm_ref_id" in done.stdout
    assert b"\x1b" not in done.stdout


def test_convert_leaves_the_output_alone_and_names_the_flag_that_settles_a_doubt(tmp_path):
    output = tmp_path / "out.txt"
    output.write_text("earlier")
    content = as_csv(rows({"Date in use": ["05/03/2024", "02/11/2023"]}))
    arguments = environment(tmp_path), "convert", "-", "--adm", "AUS", "-o", output
    done = run(*arguments, input=content)
    assert (done.returncode, output.read_text()) == (1, "earlier")
    assert b"--dates dmy|mdy" in done.stderr
    assert run(*arguments, "--dates", "dmy", input=content).returncode == 0
    assert output.read_bytes() == EXPECTED.replace(b"03-15", b"03-05")


def test_a_reason_given_on_import_holds_at_export(on_sqlite):
    content = notice_file(changed(t_nat_srv="IM"))
    assert run(on_sqlite, "convert", "-", input=content).returncode == 1
    run(on_sqlite, "import", "-", "--set-aside", "not-imt-band=Trial licence", input=content)
    done = run(on_sqlite, "export", 1)
    assert done.stdout == content
    assert b"Trial licence" in done.stderr


@pytest.mark.parametrize("content", [NOISY, as_xlsx(rows())], ids=["notices", "workbook"])
def test_import_then_export_gives_what_convert_gives_and_a_second_round_changes_nothing(
    on_either, content
):
    def round_trip(content, *export_options):
        number = run(
            on_either, "import", "-", "--adm", "AUS", input=content, check=True
        ).stdout.split()[-1]
        return run(on_either, "export", int(number), *export_options, check=True).stdout

    clean = run(on_either, "convert", "-", "--adm", "AUS", input=content, check=True).stdout
    assert round_trip(content) == clean
    assert round_trip(round_trip(clean, "--format", "xlsx")) == clean


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_long_work_shows_progress_on_a_terminal(tmp_path):
    import pty
    import termios

    (tmp_path / "a.txt").write_bytes(large_file(10))
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    program = "import notices.cli.terminal as t; t._QUIET_SECONDS = 0; import notices.__main__"
    subprocess.run(
        [sys.executable, "-c", program, "check", tmp_path / "a.txt"], stderr=theirs, check=True
    )
    os.close(theirs)
    assert b"Checking" in os.read(ours, 10_000)


def test_a_busy_port_gets_a_plain_message(on_sqlite):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        done = run(on_sqlite, "--no-browser", "--port", busy.getsockname()[1], text=True)
    assert done.returncode == 2
    assert "already in use" in done.stderr


def test_an_unwritable_data_folder_gets_a_plain_message(tmp_path):
    (tmp_path / "file").touch()
    done = run(
        environment(tmp_path / "file" / "data"), "serve", "--no-browser", "--port", 0, text=True
    )
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "T14_DATA_DIR" in done.stderr


def test_it_does_not_listen_beyond_loopback_without_an_account(on_sqlite):
    done = run(
        on_sqlite, "serve", "--no-browser", "--host", "0.0.0.0", "--port", 0, text=True, timeout=60
    )
    assert done.returncode == 2
    assert "t14 adduser" in done.stderr


def test_the_documented_set_up_passes_django_s_checks_and_no_migration_is_missing(on_sqlite):
    env = on_sqlite | {"T14_URL": "https://t14.example.org"}
    for arguments in (
        ["check", "--deploy", "--fail-level", "WARNING"],
        ["makemigrations", "--check", "--dry-run"],
    ):
        assert (
            subprocess.run([sys.executable, ROOT / "manage.py", *arguments], env=env).returncode
            == 0
        )


def test_a_wheel_holds_all_that_the_main_job_needs(tmp_path, on_sqlite):
    # By way of the source distribution, which must therefore hold it all too.
    build = [sys.executable, "-m", "hatchling", "build", "-d", tmp_path, "-t"]
    subprocess.run([*build, "sdist"], cwd=ROOT, check=True)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # from Python 3.11.4
        archive.extractall(tmp_path / "source")
    subprocess.run([*build, "wheel"], cwd=next((tmp_path / "source").iterdir()), check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    where = subprocess.check_output(
        [T14[0], "-c", "import notices; print(notices.__file__)"], cwd=tmp_path / "installed"
    )
    assert b"installed" in where
    with serving(on_sqlite, cwd=tmp_path / "installed") as (_process, port):
        visitor = Visitor(port)
        visitor.post("/example/", {})
        for path in (
            "/notices/1/",
            "/static/js/editor.js",
            "/static/leaflet/leaflet.js",
            "/map/mercator/0/0/0.svg",
        ):
            assert visitor.get(path).status == 200
        assert b"t_num_notices=3" in visitor.post("/submissions/1/export/", {}).body

        def fetch(address):
            reply = visitor.get(address)
            assert reply.status == 200, address
            return reply.body

        help_files = follow_all(fetch)
        assert "/help/first-notice/" in help_files
        assert any(body.startswith(b"\x89PNG") for body in help_files.values())

        for code, word in (("fr", "Aide"), ("es", "Ayuda")):
            page = visitor.get("/help/", **{"Accept-Language": code}).body.decode()
            assert f">{word}</a>" in page
            assert f'<article class="panel manual" lang="{code}"' in page


def test_convert_does_not_write_over_its_spreadsheet(tmp_path):
    (path := tmp_path / "list.csv").write_bytes(as_csv(rows()))
    assert run(environment(tmp_path), "convert", path, "--adm", "AUS", "-o", path).returncode == 2
    assert path.read_bytes() == as_csv(rows())
