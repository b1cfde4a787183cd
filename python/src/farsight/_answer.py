"""Asking a query, and what comes back."""

import html
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from farsight import _batch, _mechanism, _tables, _values, _wire
from farsight._errors import BadInputError, UnknownAnswerError
from farsight._wire import Json

if TYPE_CHECKING:
    from pandas import DataFrame

# The fields of a query that hold one matching, and those that may hold several.
_MATCHING = {"from_", "from", "to"}
_MATCHINGS = {"set", "containing", "matching"}

# Their text has always come with the answer, as `rendered`.
_WITH_TEXT = {"audit", "census", "crosscheck", "search", "verify"}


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

    def __init__(
        self,
        json: Json,
        texts: Mapping[str, str],
        mechanism: Callable[[Any], object] | None = None,
    ) -> None:
        self._fields = json
        self._texts = dict(texts)
        self._mechanism = mechanism

    def __getstate__(self) -> dict[str, object]:
        """A function may be one that cannot be pickled."""
        return self.__dict__ | {"_mechanism": None}

    @property
    def json(self) -> Json:
        """All the fields."""
        return _wire.completed(self._fields)

    def __getitem__(self, key: str) -> Any:
        value = (self.json if key == "query" else self._fields)[key]
        if key == "problem":
            from farsight._problem import Found

            return Found.of(value)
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
        """As the command line prints it. Nothing is decided again."""
        if format in self._texts and not full:
            return self._texts[format]
        text = str(show(self, format=format, full=full).rendered)
        if not full:
            self._texts[format] = text
        return text

    def _findings(self) -> Json:
        return {k: v for k, v in self.json.items() if k not in {"formatVersion", "id", "rendered"}}

    def _saved(self) -> Json:
        return {key: value for key, value in self.json.items() if key != "rendered"}

    def __repr__(self) -> str:
        facts = [str(self.json["answer"])] if "answer" in self else []
        facts += [f"{key} {self[key]}" for key in ("length", "count", "failures") if key in self]
        facts += [f"stopped by {self['stoppedBy']['kind']}"] if "stoppedBy" in self else []
        command = self.json.get("query", {}).get("command", "convert")
        return f"<Answer to {command}{': ' if facts else ''}{', '.join(facts)}>"

    def __str__(self) -> str:
        return self.render().rstrip("\n")

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        try:
            page = self.render("html")
        except BadInputError:  # Some commands have no page.
            return {"text/plain": str(self)}
        # The page has its own style and script, which a frame keeps apart from the notebook's.
        frame = (
            f'<iframe sandbox="allow-scripts" title="Farsight" srcdoc="{html.escape(page)}"'
            ' style="width:100%;height:40rem;border:0;resize:vertical"></iframe>'
        )
        return {"text/plain": str(self), "text/html": frame}


def ask(command: str, /, **fields: object) -> Answer:
    """Any batch line. With `format=`, the answer has that text as `rendered`.

    With `output=`, that text is also written to the file, as the command line would write it.
    """
    output = fields.pop("output", None)
    if (output is not None or command in _WITH_TEXT) and fields.get("format") is None:
        fields["format"] = "text"
    if output is None:
        return _ask(command, fields)
    if not isinstance(fields["format"], str) or not isinstance(output, str | os.PathLike):
        raise BadInputError("output= takes the name of a file, and one format")
    # The file appears whole or not at all, and an unwritable place shows before the work.
    draft = Path(f"{os.fspath(output)}.{os.getpid()}.part")
    try:
        draft.touch()
    except OSError as error:
        raise BadInputError(f"{output} cannot be written: {error.strerror}") from None
    try:
        answer = _ask(command, fields)
        # A word on a limit is no substitute for a problem.
        if command not in {"convert", "generate"} or "stoppedBy" not in answer:
            draft.write_bytes(answer.rendered.encode())
            draft.replace(Path(output))
        return answer
    finally:
        draft.unlink(missing_ok=True)


def _ask(command: str, fields: dict[str, object]) -> Answer:
    for key in fields.keys() & _MATCHING:
        fields[key] = _values.matching(fields[key])
    for key in fields.keys() & _MATCHINGS:
        fields[key] = _values.matchings(fields[key])
    function = fields.get("mechanism")
    if not callable(function):
        function, json = None, _batch.send(_wire.line({"command": command, **fields}))
    elif command in {"census", "search", "verify"}:
        name = _mechanism.name(fields.pop("mechanism"), fields)
        own = {} if command == "verify" else {"ownMechanism": name}
        json = _mechanism.send({"command": command, **fields, **own}, function)
    else:
        raise BadInputError(f"{command} takes no function; give it the matching that yours returns")
    rendered = {} if fields.get("full") else json.get("rendered", {})
    texts = {str(fields["format"]): rendered} if isinstance(rendered, str) else rendered
    return Answer(json, texts, function)


Saved = Answer | Mapping[str, Any] | str | os.PathLike[str]


def verify(answer: "Saved | list[Any] | DataFrame", **options: object) -> Answer:
    """Does the evidence of an answer hold? It may also be JSON, a file, or a path's matchings."""
    given: object = answer
    if isinstance(answer, Answer):
        options.setdefault("mechanism", getattr(answer, "_mechanism", None))
        given = answer._saved()
    elif not isinstance(answer, Mapping):
        given = _values.matchings(answer)
    return ask("verify", answer=given, **options)


def show(answer: Saved, **options: object) -> Answer:
    """A saved answer as an `Answer`, which can be rendered. Nothing is decided again."""
    return ask("show", answer=answer._saved() if isinstance(answer, Answer) else answer, **options)
