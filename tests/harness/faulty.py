"""`ponte`, with faults wrapped round the stages from outside.

While the JSON file named by FAULTS holds {"stage": "parse", "word": "x", "fault": "raise"}, that
stage misbehaves on any message with the word in it. Deleting the file is the fix.
"""

import ctypes
import importlib
import json
import os
import signal
import sys
import time
from pathlib import Path


class Faults:
    """The test's side of that file."""

    def __init__(self, directory):
        self.path = directory / "faults.json"

    def set(self, stage, fault, word):
        self.clear()
        draft = self.path.with_suffix(".new")
        draft.write_text(json.dumps({"stage": stage, "fault": fault, "word": word}))
        draft.replace(self.path)

    def clear(self):
        for path in self.path.parent.glob("faults.*"):
            path.unlink()

    def hung(self, workers):
        """The worker that the `hang` fault has caught, if any."""
        caught = (w for w in workers if self.path.with_suffix(f".{w.popen.pid}").exists())
        return next(caught, None)


def current():
    try:
        return json.loads(Path(os.environ["FAULTS"]).read_text())
    except (OSError, ValueError):
        return {}


def wrap(stage):
    module = importlib.import_module(f"ponte.stages.{stage}")
    healthy = getattr(module, stage)

    def faulty(*arguments):
        fault = current()
        if fault.get("stage") == stage and fault["word"] in repr(arguments):
            if fault["fault"] == "raise":
                raise ValueError("injected")
            if fault["fault"] == "die":
                os.kill(os.getpid(), signal.SIGKILL)
            if fault["fault"] == "freeze":
                # A call that keeps the GIL, so that no heartbeat is sent.
                ctypes.PyDLL(None).sleep(int(os.environ["PONTE_SESSION_TIMEOUT"]) + 2)
            if fault["fault"] == "hang":
                Path(os.environ["FAULTS"]).with_suffix(f".{os.getpid()}").touch()
                while current() == fault:
                    time.sleep(0.02)
        return healthy(*arguments)

    setattr(module, stage, faulty)


if __name__ == "__main__":
    from ponte.cli import main

    wrap(sys.argv[2])
    main()
