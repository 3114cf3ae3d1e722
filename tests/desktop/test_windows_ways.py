"""Where Windows differs, imitated."""

import os
import socket
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from django.http.request import split_domain_port
from openpyxl import Workbook

from notices import cli, folders, memory
from notices.cli import files, serve
from notices.sheets.workbooks import parent
from tests.processes import environment

WINDOWS = SimpleNamespace(platform="win32")


def test_only_stars_and_question_marks_are_wildcards(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(files, "os", SimpleNamespace(name="nt"))
    for name in ("list 2.txt", "list [2].txt"):
        Path(name).touch()
    assert files._expanded(["list [2].txt"]) == ["list [2].txt"]
    assert files._expanded(["list [2].*"]) == ["list [2].txt"]
    assert files._expanded(["list [12].txt"]) == ["list [12].txt"]
    assert files._expanded(["*.txt"]) == ["list 2.txt", "list [2].txt"]


def test_a_workbook_is_read_without_standard_streams(tmp_path):
    book = Workbook()
    book.active.append(["Frequency (MHz)", "Latitude", "Longitude"])
    book.active.append([166.25, 46.2, 6.1])
    book.save(tmp_path / "list.xlsx")
    program = "import sys; from notices.cli import main; "
    program += "sys.stdin = sys.stdout = sys.stderr = None; "
    program += "sys.exit(main(['import', sys.argv[1], '--adm', 'SUI']))"
    env = environment(tmp_path / "data")
    subprocess.run([sys.executable, "-c", program, tmp_path / "list.xlsx"], env=env)
    export = [sys.executable, "-m", "notices", "export", "1", "--format", "csv"]
    assert b"166.25" in subprocess.run(export, env=env, capture_output=True).stdout
    program = program.replace(
        "'import', sys.argv[1], '--adm', 'SUI'", "'export', '1', '--format=csv'"
    )
    assert subprocess.run([sys.executable, "-c", program], env=env).returncode == 0


def test_the_workbooks_process_gets_no_console(monkeypatch):
    monkeypatch.setattr(subprocess, "CREATE_NO_WINDOW", 0x08000000, raising=False)
    monkeypatch.setattr(subprocess, "Popen", MagicMock())
    parent._start_child()
    assert subprocess.Popen.call_args.kwargs["creationflags"] == 0x08000000


def test_the_interpreters_file_is_not_opened(monkeypatch):
    monkeypatch.setattr(memory, "sys", WINDOWS)
    monkeypatch.setattr(memory, "platform", MagicMock())
    memory.share_heap_between_threads()
    memory.platform.libc_ver.assert_not_called()


@pytest.mark.parametrize("name", ["RADIO_PC", "büro"])
def test_the_printed_address_is_one_that_django_accepts(monkeypatch, name):
    monkeypatch.setattr(socket, "gethostname", lambda: name)
    addresses = ["127.0.0.1", "169.254.0.9", "192.0.2.7"]
    card = [SimpleNamespace(family=socket.AF_INET, address=address) for address in addresses]
    monkeypatch.setattr("psutil.net_if_addrs", lambda: {"card": card})
    assert split_domain_port(name) == ("", "")
    assert serve.name_for_browsers("0.0.0.0", "0.0.0.0") == "192.0.2.7"
    assert serve.name_for_browsers(name, "192.0.2.8") == "192.0.2.8"
    assert serve.name_for_browsers("radio-pc", "192.0.2.8") == "radio-pc"
    assert serve.name_for_browsers("::1", "::1") == "[::1]"


def test_the_port_is_ours_alone(monkeypatch):
    monkeypatch.setattr(serve, "sys", WINDOWS)
    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", -5, raising=False)
    monkeypatch.setattr(socket, "socket", MagicMock())
    listener = serve.bound_socket("127.0.0.1", 0)
    listener.setsockopt.assert_called_once_with(socket.SOL_SOCKET, -5, 1)


def test_a_refused_file_may_be_open_elsewhere(monkeypatch):
    monkeypatch.setattr(cli, "sys", WINDOWS)
    assert "open in another program" in cli.in_words(PermissionError(13, "Denied", "a.xlsx"))
    assert "another program" not in cli.in_words(FileNotFoundError(2, "Missing", "a.xlsx"))


@pytest.mark.parametrize(("platform", "mode"), [("win32", 0o777), ("linux", 0o700)])
def test_the_data_folder_inherits_its_rights_on_windows(tmp_path, monkeypatch, platform, mode):
    monkeypatch.setenv("T14_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setattr(folders, "sys", SimpleNamespace(platform=platform))
    usual = os.umask(0)
    try:
        assert folders.usable_data_folder().stat().st_mode & 0o777 == mode
    finally:
        os.umask(usual)
