"""Puts `t14` on the user's PATH ("add") or takes it off ("remove"). The installer runs this.

NSIS holds at most 1024 characters in a string, and would lose a longer PATH.
"""

import sys
from pathlib import Path


def changed(path: str, folder: str, *, add: bool) -> str:
    entries = path.split(";") if path else []
    others = [entry for entry in entries if entry.casefold() != folder.casefold()]
    return ";".join([*others, folder] if add else others)


if __name__ == "__main__" and sys.platform == "win32":
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            path, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            path, kind = "", winreg.REG_EXPAND_SZ
        commands = str(Path(sys.executable).with_name("bin"))
        winreg.SetValueEx(key, "Path", 0, kind, changed(path, commands, add=sys.argv[1] == "add"))
