"""The processes that answer queries."""

import atexit
import os
import re
import sys
import threading
import warnings
from pathlib import Path

from farsight import _interrupts
from farsight._errors import BadInputError, FarsightError, FarsightWarning
from farsight._process import Callback, Process
from farsight._wire import Json, decode

# A place in the line that was sent means nothing to someone who wrote Python.
_PLACE = re.compile(r"^standard input, line \d+(, column \d+)?: ")

_turn = threading.Lock()
_process: Process | None = None

# A user's mechanism may itself ask queries, so a query that calls one has a process to itself.
_spare: list[Process] = []


class CallError(Exception):
    """The user's mechanism gave no matching. The arguments are the message and the problem."""


def send(line: bytes, callback: Callback | None = None) -> Json:
    """The answer to a batch line."""
    text, messages = _in_turn(line) if callback is None else _apart(line, callback)
    answer = decode(text)
    if "error" in answer:
        message = _PLACE.sub("", answer["error"])
        if "problem" in answer:
            raise CallError(message, answer["problem"])
        raise (FarsightError if answer.get("fault") else BadInputError)(message)
    for message in messages:
        warnings.warn(_PLACE.sub("", message), FarsightWarning, stacklevel=_callers_level())
    return answer


def _in_turn(line: bytes) -> tuple[bytes, list[str]]:
    """Threads take turns with one process."""
    global _process
    since = _interrupts.count()
    with _turn:
        _process = _usable(_process)
        return _exchange(_process, line, None, since)


def _apart(line: bytes, callback: Callback) -> tuple[bytes, list[str]]:
    since = _interrupts.count()
    process = _usable(_take_spare())
    reply = _exchange(process, line, callback, since)
    _spare.append(process)
    return reply


def _take_spare() -> Process | None:
    try:
        return _spare.pop()
    except IndexError:
        return None


def _usable(process: Process | None) -> Process:
    if process is not None:
        if process.is_usable():
            return process
        process.stop()
    return Process()


def _exchange(
    process: Process, line: bytes, callback: Callback | None, since: int
) -> tuple[bytes, list[str]]:
    try:
        with _interrupts.stopping(process, since):
            return process.exchange(line, callback)
    except BaseException:
        # After an interrupt, the next query must not be given this one's answer.
        process.stop()
        raise


def close() -> None:
    """Ends Java. The next query starts it again."""
    global _process
    process, _process = _process, None
    if process is not None:
        process.stop()
    while (process := _take_spare()) is not None:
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
    while (spare := _take_spare()) is not None:
        spare.release()
    _interrupts.forget()


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)
