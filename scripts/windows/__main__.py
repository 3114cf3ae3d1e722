"""Build the Windows installer and the portable zip: python -m scripts.windows"""

import argparse
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

from . import icon, interpreter, languages, licences, packages

HERE = Path(__file__).resolve().parent
NAME = "T14 Composer"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.windows", description=__doc__)
    parser.add_argument("--output", type=Path, default=packages.ROOT / "dist")
    parser.add_argument("--python-zip", type=Path, help=f"a copy of {interpreter.OFFICIAL_URL}")
    parser.add_argument(
        "--for-wine", action="store_true", help="a build for tests, not to be given to users"
    )
    options = parser.parse_args()
    if not shutil.which("makensis"):
        sys.exit("makensis was not found. On Debian or Ubuntu, install nsis.")
    project = tomllib.loads((packages.ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    version = project["version"]
    stem = f"t14-composer-{version}" + ("-for-wine" if options.for_wine else "")
    output = options.output.resolve()
    output.mkdir(parents=True, exist_ok=True)
    installer, portable = output / f"{stem}-setup.exe", output / f"{stem}-portable.zip"

    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        program = work / NAME
        if options.for_wine:
            interpreter.unpack_repack(program, work)
        else:
            interpreter.unpack_official(program, options.python_zip)
        packages.install(program, work, for_wine=options.for_wine)
        licences.write(program)
        icon.write(program / "t14.ico")
        write_installer(program, installer, version, quickly=options.for_wine)
        write_portable(program, portable)
    for path in (installer, portable):
        print(f"{path} ({path.stat().st_size / 1e6:.0f} MB)")


def write_installer(program: Path, target: Path, version: str, *, quickly: bool) -> None:
    # The uninstaller removes these by name, so whatever else is in the folder stays.
    removals = program.parent / "removals.nsh"
    lines = []
    for path in sorted(program.iterdir()):
        command = "RMDir /r" if path.is_dir() else "Delete"
        lines.append(f'{command} "$INSTDIR\\{path.name}"\n')
    removals.write_text("".join(lines), "utf-8")
    makensis(
        "installer.nsi",
        PROGRAM=program,
        TARGET=target,
        VERSION=version,
        REMOVALS=removals,
        COMPRESSOR="zlib" if quickly else "lzma",
    )


def write_portable(program: Path, target: Path) -> None:
    makensis("portable.nsi", PROGRAM=program, TARGET=program / f"{NAME}.exe")
    (program / "portable.txt").write_text(languages.portable_note(), "utf-8-sig", newline="")
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(program.rglob("*")):
            if path.name != "user_path.py":  # only the installer needs it
                archive.write(path, path.relative_to(program.parent))


def makensis(script: str, **values: Path | str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        values["LANGUAGES"] = texts = Path(scratch, "languages.nsh")
        languages.write_nsis_languages(texts)
        defines = [f"-D{name}={value}" for name, value in values.items()]
        subprocess.run(["makensis", "-V2", "-WX", *defines, HERE / script], check=True)


if __name__ == "__main__":
    main()
