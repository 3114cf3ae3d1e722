"""The build's guards. scripts/test-windows tries what it builds."""

import hashlib
import zipfile

import pytest

from notices.t14.i18n import catalogues
from scripts.windows import interpreter, languages, packages, texts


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


def test_trimming_keeps_our_catalogues_and_djangos_for_the_itus_languages(tmp_path):
    kept = [f"notices/locale/{name}/LC_MESSAGES/django.po" for name in ("fr", "pt")]
    kept += [
        f"django/conf/locale/{name}/LC_MESSAGES/django.mo"
        for name in ("ar", "es", "fr", "pt", "ru", "zh_Hans")
    ]
    kept += ["bootstrap/static/bootstrap/css/bootstrap.rtl.min.css", "polib.py"]
    unused = [f"django/conf/locale/{name}/LC_MESSAGES/django.po" for name in ("de", "fr")]
    for name in (*kept, *unused, "django/conf/locale/de/LC_MESSAGES/django.mo"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    packages.trim(tmp_path)
    assert {path for path in tmp_path.rglob("*") if path.is_file()} == {
        tmp_path / name for name in kept
    }


def test_a_new_catalogue_gives_the_installer_its_language(tmp_path, monkeypatch):
    folder = tmp_path / "nsis" / "Contrib" / "Language files"
    folder.mkdir(parents=True)
    numbers = {"English": 1033, "Arabic": 1025, "TradChinese": 1028, "SimpChinese": 2052}
    for name, number in numbers.items():
        (folder / f"{name}.nlf").write_text(f"# Header\nNLF v6\n# ID\n{number}\n-\n", "utf-8-sig")
    monkeypatch.setattr(languages, "_nsis_folder", lambda: tmp_path / "nsis")
    monkeypatch.setattr(catalogues, "PACKAGED", tmp_path)
    for name in ("ar", "wo", "zh_Hans"):
        (tmp_path / name / "LC_MESSAGES").mkdir(parents=True)
        (tmp_path / name / "LC_MESSAGES" / "django.po").write_text(
            f'msgid "{texts.TEXTS["ChooseEmptyFolder"]}"\nmsgstr "{name} $1 %(folder)s"\n'
        )
    languages.write_nsis_languages(tmp_path / "languages.nsh")
    lines = (tmp_path / "languages.nsh").read_text("utf-8-sig").splitlines()
    added = [line.split()[-1] for line in lines if "AddLanguage" in line]
    assert added == ["English", "Arabic", "SimpChinese"]
    assert 'LangString ChooseEmptyFolder 2052 "zh_Hans $$1 $INSTDIR"' in lines
    assert f'LangString StillRunning 1025 "{texts.TEXTS["StillRunning"]}"' in lines
