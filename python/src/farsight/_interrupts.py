"""Lets Ctrl-C stop the queries of every thread. Python itself tells only the main one."""

import contextlib
import signal
import threading
from collections.abc import Iterator
from types import FrameType

from farsight import _progress
from farsight._process import Process

_count = 0
_busy: set[Process] = set()


def count() -> int:
    """How many times Ctrl-C has been pressed."""
    return _count


@contextlib.contextmanager
def stopping(process: Process, since: int) -> Iterator[None]:
    """Ctrl-C stops this process. If it came after `since`, the thread is interrupted."""
    _busy.add(process)
    try:
        if _count == since:
            yield
    finally:
        _busy.discard(process)
        if _count != since:
            raise KeyboardInterrupt from None


def forget() -> None:
    """For a forked Python, as its parent's processes are not its own to stop."""
    _busy.clear()


def _handle(number: int, frame: FrameType | None) -> None:
    global _count
    _count += 1
    for process in list(_busy):
        process.interrupt()
    signal.default_int_handler(number, frame)


def _listen(*_: object) -> None:
    """A program that has its own handler has given Ctrl-C another meaning, and keeps it."""
    in_main = threading.current_thread() is threading.main_thread()
    if in_main and signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _handle)


_listen()
if _progress.shell() is not None:  # A notebook puts Python's own handler back before each cell.
    _progress.shell().events.register("pre_run_cell", _listen)
