"""One run of `farsight batch -`."""

import contextlib
import json
import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from farsight import _java, _progress
from farsight._errors import JavaError
from farsight._wire import Json

GRACE_SECONDS = 3

Callback = Callable[[Json], bytes]
"""Gives the line that replies to a call of the user's mechanism on a problem."""


class Process:
    """Exchanges a line for a line. It is not thread-safe."""

    def __init__(self) -> None:
        command = [*_java.command(), "batch", "-", "--client", str(os.getpid()), "--dialogue"]
        self._folder = Path.cwd()
        # A file, unlike a pipe, never fills up, and so needs no thread to drain it.
        self._messages = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        try:
            # In a session of its own it does not get a Ctrl-C that was meant for other work.
            self._child = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._messages,
                env=_java.environment(),
                start_new_session=True,
            )
        except OSError as error:
            self._messages.close()
            raise JavaError(f"{command[0]} cannot be run: {error}. {_java.ADVICE}") from None
        assert self._child.stdin and self._child.stdout
        self._queries, self._answers = self._child.stdin, self._child.stdout

    def is_usable(self) -> bool:
        """Java cannot follow a change of folder, and file names are relative to Python's."""
        return self._child.poll() is None and self._folder == Path.cwd()

    def exchange(self, query: bytes, callback: Callback | None) -> tuple[bytes, list[str]]:
        """The answer's line, and what Farsight said beside it."""
        self._write(query)
        with _progress.Line() as progress:
            while (answer := self._read()).startswith((b'{"call":', b'{"progress":')):
                said = json.loads(answer)
                if "progress" in said:
                    progress.show(said["progress"])
                else:
                    self._write(callback(said["call"]) if callback else b"{}")
        said = self._take_messages().splitlines()
        return answer, [it.removeprefix("farsight: ") for it in said if it.startswith("farsight: ")]

    def _write(self, line: bytes) -> None:
        with contextlib.suppress(OSError):  # A process that has ended is reported when it is read.
            self._queries.write(line + b"\n")
            self._queries.flush()

    def _read(self) -> bytes:
        line = self._answers.readline()
        while line and not line.startswith(b"{"):  # Java's agents and logs print here too.
            line = self._answers.readline()
        if not line.endswith(b"\n"):
            raise self._ended()
        return line

    def _take_messages(self) -> str:
        if self._messages.tell() == 0:
            return ""
        self._messages.seek(0)
        text = self._messages.read().decode(errors="replace")
        self._messages.seek(0)
        self._messages.truncate()
        return text

    def _ended(self) -> JavaError:
        code = self._child.wait()
        said = self._take_messages().strip()
        if "UnsupportedClassVersionError" in said:
            return JavaError(f"this Java is too old. {_java.ADVICE}")
        return JavaError(f"Java ended with exit code {code} and gave no answer. {said}".strip())

    def interrupt(self) -> None:
        """Asks Java to stop. Any thread may call this, and so may a signal handler."""
        self._child.terminate()

    def stop(self) -> None:
        """Asks first, so that a long run saves its checkpoint and ends its SAT solver."""
        self.interrupt()
        try:
            with contextlib.suppress(subprocess.TimeoutExpired, OSError):
                self.release()
                self._child.wait(GRACE_SECONDS)
        finally:
            self._child.kill()
            self._child.wait()

    def release(self) -> None:
        """Closes this end of the streams."""
        self._answers.close()
        self._messages.close()
        with contextlib.suppress(OSError):
            self._queries.close()
