"""Where a long query stands, shown to someone who is watching."""

import sys
from typing import Any, Self


def shell() -> Any:
    """The IPython shell that runs this code, or None."""
    ipython = sys.modules.get("IPython")
    return ipython.get_ipython() if ipython else None


class Line:
    """One line in a notebook or on a terminal, which is rewritten and at last erased."""

    def __init__(self) -> None:
        self._width = 0

    def __enter__(self) -> Self:
        return self

    def show(self, words: str) -> None:
        if shell() is not None or (sys.stderr is not None and sys.stderr.isatty()):
            words = "".join(it for it in words if it.isprintable())
            # On a terminal, a line that wraps cannot be rewritten.
            self._write(words if shell() is not None else words[:79])

    def _write(self, words: str) -> None:
        print(
            "\r" + words.ljust(self._width), end="" if words else "\r", file=sys.stderr, flush=True
        )
        self._width = len(words)

    def __exit__(self, *_: object) -> None:
        if self._width:
            self._write("")
