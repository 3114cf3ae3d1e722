"""Coverage-guided fuzzing: pip install atheris; python -m tests.fuzz TARGET -max_total_time=600

TARGET is notices, text, cells or workbooks. A find belongs in test_finds.py.
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["notices"]):
    from tests.fuzz.targets import SEEDS, TARGETS

name = sys.argv.pop(1)
with tempfile.TemporaryDirectory() as corpus:
    for number, seed in enumerate(SEEDS[name]()):
        Path(corpus, str(number)).write_bytes(seed)
    atheris.Setup([*sys.argv, "-timeout=10", "-rss_limit_mb=2000", corpus], TARGETS[name])
    atheris.Fuzz()
