"""The build's guards. scripts/test-windows tries what it builds."""

import hashlib
import zipfile

import pytest

from scripts.windows import interpreter, packages


@pytest.fixture
def python_zip(tmp_path):
    with zipfile.ZipFile(tmp_path / "python.zip", "w") as archive:
        archive.writestr("python.exe", "program")
        archive.writestr("python312._pth", "python312.zip\n.\n")
    return tmp_path / "python.zip"


def test_a_python_with_another_hash_is_refused(tmp_path, python_zip):
    with pytest.raises(SystemExit, match=interpreter.OFFICIAL_SHA256):
        interpreter.unpack_official(tmp_path / "program", python_zip)
    assert not (tmp_path / "program").exists()


def test_a_python_with_the_hash_is_unpacked_and_finds_packages(tmp_path, python_zip, monkeypatch):
    digest = hashlib.sha256(python_zip.read_bytes()).hexdigest()
    monkeypatch.setattr(interpreter, "OFFICIAL_SHA256", digest)
    interpreter.unpack_official(tmp_path / "program", python_zip)
    assert (tmp_path / "program/python.exe").read_text() == "program"
    paths = (tmp_path / "program/python312._pth").read_text().split()
    assert paths == ["python312.zip", ".", r"Lib\site-packages"]


def test_a_dependency_that_only_windows_has_is_missed(tmp_path):
    (tmp_path / "clock-1.dist-info").mkdir()
    (tmp_path / "clock-1.dist-info/METADATA").write_text(
        "Name: clock\nVersion: 1\n"
        "Requires-Dist: zones; sys_platform == 'win32'\n"
        "Requires-Dist: daemon; sys_platform == 'linux'\n"
        "Requires-Dist: manual; extra == 'docs'\n"
    )
    assert packages.missing_dependencies(tmp_path) == ["zones"]
