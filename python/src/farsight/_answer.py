"""Asking a query, and what comes back."""

import html
import os
import time
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from farsight import _batch, _tables, _wire
from farsight._errors import FarsightError, UnknownAnswerError
from farsight._wire import Json

if TYPE_CHECKING:
    from pandas import DataFrame

# An answer that came so quickly is asked for again when it is to be shown.
QUICK_SECONDS = 2.0

# These take far longer to answer than to render, so their text comes with the answer.
SLOW_COMMANDS = {"audit", "census", "crosscheck", "search", "verify"}


class Verdict(str):
    """The text yes, no or unknown. In an `if`, no is false and unknown is an error."""

    def __bool__(self) -> bool:
        if self == "unknown":
            raise UnknownAnswerError("the answer is unknown, which is neither yes nor no")
        return self == "yes"


class Answer:
    """An answer's JSON fields, as attributes in snake_case or as keys in camelCase.

    In an `if` it is true for a yes and false for a no. An unknown raises `UnknownAnswerError`.
    """

    def __init__(self, json: Json, texts: Mapping[str, str], *, quick: bool) -> None:
        self._fields = json
        self._texts = dict(texts)
        self._quick = quick

    @property
    def json(self) -> Json:
        """All the fields."""
        return _wire.completed(self._fields)

    def __getitem__(self, key: str) -> Any:
        value = (self.json if key == "query" else self._fields)[key]
        return Verdict(value) if key == "answer" else value

    def __contains__(self, key: str) -> bool:
        return key in self._fields

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if _wire.camel_case(name) not in self:
            raise AttributeError(f"{self!r} has no {name}; it has {', '.join(self.json)}")
        return self[_wire.camel_case(name)]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *map(_wire.snake_case, self.json)]

    def __bool__(self) -> bool:
        if "answer" not in self:
            raise TypeError(f"{self!r} is no answer to a yes-or-no question")
        self._require_known()
        return bool(self["answer"])

    def _require_known(self) -> None:
        if self._fields.get("answer") == "unknown":
            raise UnknownAnswerError(f"the answer is unknown: {self['stoppedBy']['message']}")

    def verify(self, **options: object) -> "Answer":
        """Does this answer's evidence hold?"""
        return verify(self, **options)

    def table(self) -> "DataFrame":
        """The sizes of a census, the mechanisms, a path's steps, the matchings or the sets."""
        self._require_known()
        return _tables.of(self._findings())

    def render(self, format: str = "text", *, full: bool = False) -> str:
        """As the command line prints it. Unless it came in this format, the query is run again."""
        if format in self._texts and not full:
            return self._texts[format]
        query = {**self["query"], "format": format, "full": full}
        again = _wire.completed(_batch.send(_wire.line(query), quietly=True))
        if format != "dimacs" and any(again.get(k) != v for k, v in self._findings().items()):
            raise FarsightError("asked again, the query had another answer; ask it with format=")
        if not full:
            self._texts[format] = again["rendered"]
        return str(again["rendered"])

    def _findings(self) -> Json:
        return {k: v for k, v in self.json.items() if k not in {"formatVersion", "id", "rendered"}}

    def _shown(self, format: str) -> str | None:
        """The rendering, if the command has it and it takes no long wait."""
        try:
            return self.render(format) if self._quick or format in self._texts else None
        except FarsightError:
            return None

    def __repr__(self) -> str:
        facts = [str(self.json["answer"])] if "answer" in self else []
        facts += [f"{key} {self[key]}" for key in ("length", "count", "failures") if key in self]
        facts += [f"stopped by {self['stoppedBy']['kind']}"] if "stoppedBy" in self else []
        command = self.json.get("query", {}).get("command", "convert")
        return f"<Answer to {command}{': ' if facts else ''}{', '.join(facts)}>"

    def __str__(self) -> str:
        return (self._shown("text") or self._outline()).rstrip("\n")

    def _outline(self) -> str:
        fields = _tables.scalars(self._findings())
        if "stoppedBy" in self:
            fields["stoppedBy"] = self["stoppedBy"]["message"]
        lines = [f"{key}: {value}" for key, value in fields.items()]
        return "\n".join([*lines, "For the whole text, call render(), which asks again."])

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        page = self._shown("html")
        if page is None:
            return {"text/plain": str(self)}
        # The page has its own style and script, which a frame keeps apart from the notebook's.
        frame = (
            f'<iframe sandbox="allow-scripts" title="Farsight" srcdoc="{html.escape(page)}"'
            ' style="width:100%;height:40rem;border:0;resize:vertical"></iframe>'
        )
        return {"text/plain": str(self), "text/html": frame}


def ask(command: str, /, **fields: object) -> Answer:
    """Any batch line. With `format=`, the answer has that text as `rendered`."""
    if command in SLOW_COMMANDS:
        fields.setdefault("format", "text")
    started = time.monotonic()
    json = _batch.send(_wire.line({"command": command, **fields}))
    took = time.monotonic() - started
    rendered = json.get("rendered", {})
    texts = {str(fields["format"]): rendered} if isinstance(rendered, str) else rendered
    # A query with a proof writes files, which merely showing it must not do again.
    repeatable = "stoppedBy" not in json and fields.get("proof") is None
    return Answer(json, texts, quick=repeatable and took < QUICK_SECONDS)


def verify(
    answer: Answer | Mapping[str, Any] | list[Any] | str | os.PathLike[str], **options: object
) -> Answer:
    """Does the evidence of an answer hold? It may also be JSON, a file, or a list of matchings."""
    if isinstance(answer, Answer):
        answer = {key: value for key, value in answer.json.items() if key != "rendered"}
    return ask("verify", answer=answer, **options)
