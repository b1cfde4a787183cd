"""The one process that answers all queries."""

import atexit
import os
import re
import sys
import threading
import warnings
from pathlib import Path

from farsight._errors import BadInputError, FarsightError, FarsightWarning
from farsight._process import Process
from farsight._wire import Json, decode

# A place in the line that was sent means nothing to someone who wrote Python.
_PLACE = re.compile(r"^standard input, line \d+(, column \d+)?: ")

_turn = threading.Lock()
_process: Process | None = None


def send(line: bytes, *, quietly: bool = False) -> Json:
    """The answer to a batch line. Threads take turns."""
    global _process
    with _turn:
        try:
            if _process is None or not _process.is_usable():
                close()
                _process = Process()
            text, messages = _process.exchange(line)
        except BaseException:
            # After an interrupt, the next query must not be given this one's answer.
            close()
            raise
    answer = decode(text)
    if "error" in answer:
        error = FarsightError if answer.get("fault") else BadInputError
        raise error(_PLACE.sub("", answer["error"]))
    for message in [] if quietly else messages:
        warnings.warn(_PLACE.sub("", message), FarsightWarning, stacklevel=_callers_level())
    return answer


def close() -> None:
    """Ends the Java process. The next query starts another."""
    global _process
    process, _process = _process, None
    if process is not None:
        process.stop()


def _callers_level() -> int:
    level, frame = 1, sys._getframe(1)
    while frame.f_back and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
        level, frame = level + 1, frame.f_back
    return level


def _leave_to_parent() -> None:
    """A forked Python starts its own process, as two cannot share one stream of answers."""
    global _process, _turn
    if _process is not None and not _turn.locked():
        _process.release()
    _process, _turn = None, threading.Lock()


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)
