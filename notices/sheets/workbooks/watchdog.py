"""Stops the process that opens a workbook when it takes too much memory or time."""

import os
import threading
import time
from contextlib import suppress

import psutil

from notices.t14 import limits


class Watchdog(threading.Thread):
    def __init__(self, pid: int) -> None:
        super().__init__(daemon=True)
        self.last_heard = time.monotonic()
        self.saw_too_much_memory = False
        self.saw_too_long_a_silence = False
        self._process = psutil.Process(pid)
        self._finished = threading.Event()

    def run(self) -> None:
        with suppress(psutil.Error):
            while not self._finished.wait(0.03):
                memory = sum(process.memory_info().rss for process in self._family())
                if memory > limits.WORKBOOK_MEMORY_BYTES:
                    self.saw_too_much_memory = True
                    break
                if time.monotonic() - self.last_heard > limits.WORKBOOK_SILENCE_SECONDS:
                    self.saw_too_long_a_silence = True
                    break
        self._kill()

    def finish(self) -> None:
        self._finished.set()
        self.join()

    def _family(self) -> list[psutil.Process]:
        # On Windows, a virtual environment's python.exe starts the real one as its child.
        return [*(self._process.children() if os.name == "nt" else ()), self._process]

    def _kill(self) -> None:
        with suppress(psutil.Error):
            for process in self._family():
                process.kill()
