"""What comes back from a query."""

import html
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from farsight import _tables, _wire
from farsight._errors import BadInputError, UnknownAnswerError
from farsight._wire import Json

if TYPE_CHECKING:
    from pandas import DataFrame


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
        ask: Callable[..., "Answer"],
        mechanism: object,
        problem: object,
    ) -> None:
        """`ask` puts further queries, and `problem` is the field of that name as a `Problem`."""
        self._fields = json
        self._texts = dict(texts)
        self._ask = ask
        self._mechanism = mechanism
        self._problem = problem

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
            return self._problem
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
        return self._ask("verify", answer=self._saved(), **{"mechanism": self._mechanism} | options)

    def table(self) -> "DataFrame":
        """The sizes of a census, the mechanisms, a path's steps, or the items of any list."""
        self._require_known()
        return _tables.of(self._findings())

    def render(self, format: str = "text", *, full: bool = False) -> str:
        """As the command line prints it. Nothing is decided again."""
        if format in self._texts and not full:
            return self._texts[format]
        text = str(self._ask("show", answer=self._saved(), format=format, full=full).rendered)
        if not full:
            self._texts[format] = text
        return text

    def _findings(self) -> Json:
        return {k: v for k, v in self.json.items() if k not in {"formatVersion", "id", "rendered"}}

    def _saved(self) -> Json:
        return {key: value for key, value in self.json.items() if key != "rendered"}

    def __repr__(self) -> str:
        facts = [str(self.json["answer"])] if "answer" in self else []
        numbers = ("length", "value", "count", "failures")
        facts += [f"{key} {self[key]}" for key in numbers if key in self]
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
