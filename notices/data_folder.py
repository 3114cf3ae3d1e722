"""The folder of an installation's data. The format's tables look there too."""

import os
import sys
from pathlib import Path

DATABASE_FILE = "t14.sqlite3"


def data_folder() -> Path:
    if chosen := os.environ.get("T14_DATA_DIR"):
        return Path(chosen).expanduser().absolute()
    program_folder = Path(sys.executable).parent
    if (program_folder / "portable.txt").is_file():
        return program_folder / "data"
    from platformdirs import user_data_path

    return user_data_path("t14-composer", appauthor=False)
