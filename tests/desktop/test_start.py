import json
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from notices.data_folder import data_folder
from notices.desktop import instance, server, start
from tests.processes import Visitor, environment, serving

DESKTOP = [sys.executable, "-m", "notices.desktop", "--no-browser"]


@contextmanager
def started(env):
    note = Path(env["T14_DATA_DIR"], "running.json")
    with subprocess.Popen(DESKTOP, env=env) as process:
        try:
            for _attempt in range(1200):
                assert process.poll() is None
                if note.exists():
                    break
                time.sleep(0.1)
            yield process, Visitor(json.loads(note.read_text())["port"])
        finally:
            process.kill()


def test_it_starts_once_and_only_someone_at_the_computer_quits(on_sqlite):
    with started(on_sqlite) as (process, visitor):
        assert b">Quit<" in visitor.get("/").body
        assert subprocess.run(DESKTOP, env=on_sqlite, timeout=120).returncode == 0
        afar = {"X-Forwarded-For": "192.0.2.1"}
        assert b">Quit<" not in visitor.get("/login/", **afar).body
        assert visitor.post("/quit/", {}, **afar).status == 403
        assert visitor.post("/quit/", {}, Origin="http://example.org").status == 403
        assert visitor.get("/quit/").status == 405
        assert b"has stopped" in visitor.post("/quit/", {}).body
        assert process.wait(120) == 0
    assert not Path(on_sqlite["T14_DATA_DIR"], "running.json").exists()


def test_serve_has_no_quit(on_sqlite):
    with serving(on_sqlite) as (_process, port):
        assert b">Quit<" not in Visitor(port).get("/").body
        assert Visitor(port).post("/quit/", {}).status == 404


def test_a_second_start_opens_the_first_and_never_a_crashed_one(tmp_path, monkeypatch):
    opened = []
    monkeypatch.setenv("T14_DATA_DIR", str(tmp_path))
    monkeypatch.setattr("webbrowser.open", lambda url: opened.append(url) or True)
    instance.announce(tmp_path, "http://127.0.0.1:1/", 1)
    with instance.claim(tmp_path) as other:
        assert other is None
        assert not (tmp_path / "running.json").exists()
        instance.announce(tmp_path, "http://127.0.0.1:2/", 2)
        assert start.main([]) == 0
    assert opened == ["http://127.0.0.1:2/"]


def test_a_busy_port_gives_way_to_another(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as other:
        busy = other.getsockname()[1]
        monkeypatch.setattr(server, "USUAL_PORTS", [busy])
        with server.free_socket() as listener:
            assert listener.getsockname()[1] != busy


def test_a_failure_names_its_cause_and_the_log(tmp_path):
    (tmp_path / "file").touch()
    env = environment(tmp_path / "file" / "data", TMPDIR=str(tmp_path))
    ended = subprocess.run(DESKTOP, env=env, capture_output=True, text=True, timeout=120)
    [log] = tmp_path.glob("t14-*.log")
    assert ended.returncode == 2
    assert "cannot be written to" in ended.stderr
    assert str(log) in ended.stderr
    assert "Traceback" in log.read_text()


def test_a_portable_copy_keeps_its_data_beside_itself(tmp_path, monkeypatch):
    monkeypatch.delenv("T14_DATA_DIR", raising=False)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "pythonw.exe"))
    assert data_folder() != tmp_path / "data"
    (tmp_path / "portable.txt").touch()
    assert data_folder() == tmp_path / "data"


def test_two_that_start_at_once_get_different_ports():
    with server.free_socket() as first, server.free_socket() as second:
        assert first.getsockname() != second.getsockname()
