"""When the process that opens a workbook fails, the message gives the real reason."""

import os
import subprocess
import sys

import pytest

from notices.sheets.workbooks import child, parent, read_grids
from notices.sheets.workbooks.messages import Failed
from notices.t14 import limits

from ..books import as_xlsx

BOOK = as_xlsx([["a", 1]])


def refusal(data=BOOK):
    with pytest.raises(limits.Refusal) as raised:
        read_grids(data)
    return raised.value


@pytest.fixture
def child_runs(monkeypatch):
    def use(code):
        pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        command = [sys.executable, "-c", code]
        monkeypatch.setattr(parent, "_start_child", lambda: subprocess.Popen(command, **pipes))

    return use


def test_a_package_named_like_a_standard_module_does_no_harm(tmp_path, monkeypatch):
    """As when the old pathlib from PyPI lies in site-packages, beside this program."""
    (tmp_path / "pathlib.py").write_text("from collections import Sequence")
    monkeypatch.setattr(parent, "__file__", str(tmp_path / "notices/sheets/workbooks/parent.py"))
    monkeypatch.setattr(sys, "path", [*sys.path, str(tmp_path)])
    assert read_grids(BOOK)[0].rows == [("a", 1)]


def test_a_start_up_file_may_print(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("print('Welcome', end='', flush=True)")
    monkeypatch.syspath_prepend(tmp_path)
    assert read_grids(BOOK)[0].rows == [("a", 1)]


def test_a_library_that_does_not_load_is_named(tmp_path, monkeypatch):
    (tmp_path / "python_calamine.py").write_text("raise ImportError('DLL load failed')")
    monkeypatch.syspath_prepend(tmp_path)
    refused = refusal()
    assert refused.code == "unreadable-file"
    assert "(ImportError: DLL load failed)" in str(refused)


def test_a_python_that_does_not_start(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "gone"))
    assert "opens workbooks failed" in str(refusal())


def test_an_exit_without_a_word(child_runs):
    child_runs("raise SystemExit(3)")
    assert "exit status 3" in str(refusal())


@pytest.mark.skipif(os.name == "nt", reason="Windows has no signals")
def test_a_process_that_the_system_stops(child_runs):
    child_runs("import signal; signal.raise_signal(signal.SIGTERM)")
    assert "signal 15" in str(refusal())


def test_a_process_that_takes_too_long(child_runs, monkeypatch):
    child_runs("import time; time.sleep(30)")
    monkeypatch.setattr(limits, "WORKBOOK_SILENCE_SECONDS", 0)
    assert "took more than 0 seconds" in str(refusal())


def test_a_process_that_takes_too_much_memory(monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_MEMORY_BYTES", 1)
    assert "too large" in str(refusal())


def test_a_fault_of_the_program_is_not_blamed_on_the_file(monkeypatch):
    monkeypatch.setattr(child, "rows_of", None)
    *_sheet, last = child.messages_about(BOOK)
    assert last == Failed("TypeError: 'NoneType' object is not callable")


@pytest.mark.parametrize("data", [BOOK[:-200], b"\xd0\xcf\x11\xe0" + bytes(2000)])
def test_a_damaged_file_is_called_so(data):
    assert "damaged" in str(refusal(data))
