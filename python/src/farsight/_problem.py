"""A problem, and how it and other things are asked about."""

import json
import os
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from farsight import _batch, _mechanism, _values, _wire
from farsight._answer import Answer
from farsight._copy import Copy
from farsight._errors import BadInputError, UnknownAnswerError
from farsight._wire import Json

Matching = str | os.PathLike[str] | Mapping[Any, Any]
"""A mechanism's name, "empty", pairs such as "i1:s2,i2:-", a file, or each student's school."""

Mechanism = Callable[["Problem"], Mapping[Any, Any]]
"""A function that gives each student's school, or None, and always the same for one problem."""

# The fields of a query that hold one matching, and those that may hold several.
_MATCHING = {"from_", "from", "to", "baseline"}
_MATCHINGS = {"set", "containing", "matching"}


class Problem(_wire.Encoded):
    """An immutable school choice problem, which Farsight has checked.

    `students` gives each student's schools, best first, and `schools` gives each school's
    `capacity` and `priority`, as in a problem file. The options are those for reading one.
    """

    _files: tuple[Path, ...] = ()

    def __init__(
        self,
        students: Mapping[Any, Any],
        schools: Mapping[Any, Any],
        name: str | None = None,
        **options: object,
    ) -> None:
        given = {"students": students, "schools": schools} | ({"name": name} if name else {})
        made = finished(ask("convert", problem=given, **options))
        self._json_text = self._checked(made)._json_text

    @classmethod
    def _checked(cls, fields: Json) -> Self:
        problem = cls.__new__(cls)
        problem._json_text = _wire.encode({k: v for k, v in fields.items() if k != "rendered"})
        return problem

    def _spare(self, output: Path) -> None:
        """Java is sent the problem itself, and so cannot know which files it came from."""
        if output.is_file() and any(it.exists() and output.samefile(it) for it in self._files):
            raise BadInputError(
                f"{output}: the answer would replace a file that the problem was read from;"
                " name another file for the output"
            )

    @property
    def json(self) -> Json:
        """A copy of the problem, as in a problem file."""
        return dict(json.loads(self._json_text))

    @cached_property
    def _parsed(self) -> Json:
        return self.json

    @property
    def students(self) -> dict[str, list[str | None]]:
        """Each student's list, best first."""
        return Copy(self._parsed["students"])

    @property
    def schools(self) -> dict[str, Json]:
        """Each school's `capacity` and `priority`."""
        return Copy(self._parsed["schools"])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Problem) and self._json_text == other._json_text

    def __hash__(self) -> int:
        return hash(self._json_text)

    def __repr__(self) -> str:
        return f"<Problem: {len(self.students)} students, {len(self.schools)} schools>"

    def render(self, format: str = "text") -> str:
        """The problem as a file's text, or as LaTeX."""
        return str(ask("convert", problem=self, format=format).rendered)

    def match(self, mechanism: str | Iterable[str] | None = None, **options: object) -> Answer:
        """What do the mechanisms give? With `matching=`, how does your own compare?"""
        return ask("match", problem=self, mechanism=_several(mechanism), **options)

    def path(self, from_: Matching, to: Matching, **options: object) -> Answer:
        """Is there a farsighted improving path?"""
        return ask("path", problem=self, from_=from_, to=to, **options)

    def reach(
        self, from_: Matching | None = None, *, to: Matching | None = None, **options: object
    ) -> Answer:
        """Where do the paths from a matching end? With `to=`, where do those to it start?"""
        return ask("reach", problem=self, from_=from_, to=to, **options)

    def farthest(self, to: Matching, **options: object) -> Answer:
        """How many moves can it take to reach this matching?"""
        return ask("farthest", problem=self, to=to, **options)

    def foresight(
        self, to: Matching, by: str, from_: Matching | None = None, **options: object
    ) -> Answer:
        """How much foresight does a path need or, without from_, a stable set of one member?

        With by="horizon" that is the least horizon, and with by="students" the fewest
        farsighted students.
        """
        return ask("foresight", problem=self, to=to, by=by, from_=from_, **options)

    def check_set(self, set: Matching | Iterable[Matching], **options: object) -> Answer:
        """Are these matchings a farsighted stable set?"""
        return ask("check-set", problem=self, set=set, **options)

    def stable_sets(
        self, containing: Matching | Iterable[Matching] | None = None, **options: object
    ) -> Answer:
        """Which farsighted stable sets hold all of these matchings?"""
        return ask("stable-sets", problem=self, containing=containing, **options)

    def stable_matchings(self, **options: object) -> Answer:
        """Which matchings are stable in the ordinary sense?"""
        return ask("stable-matchings", problem=self, **options)

    def ask(self, formula: str, **options: object) -> Answer:
        """What does the formula come to? `let={"m": matching}` names matchings for it."""
        return ask("ask", problem=self, formula=formula, **options)

    def crosscheck(self, **options: object) -> Answer:
        """Do the engines agree on this problem?"""
        return ask("crosscheck", problem=self, **options)


class Found(Problem, dict[str, Any]):
    """The problem of a search's answer. It is also the dictionary that the JSON field is."""

    @classmethod
    def of(cls, fields: Json) -> Self:
        found = cls._checked(fields)
        found.update(fields)
        return found

    def __eq__(self, other: object) -> bool:
        return Problem.__eq__(self, other) or dict.__eq__(self, other) is True

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:  # type: ignore[override]
        return Problem.__hash__(self)


def ask(command: str, /, **fields: object) -> Answer:
    """Any batch line. With `format=`, the answer has that text as `rendered`.

    With `output=`, that text is also written to the file, as the command line would write it.
    """
    problem, output = fields.get("problem"), fields.get("output")
    if isinstance(problem, Problem) and isinstance(output, str | os.PathLike):
        problem._spare(Path(output))
    for key in fields.keys() & _MATCHING:
        fields[key] = _values.matching(fields[key])
    for key in fields.keys() & _MATCHINGS:
        fields[key] = _values.matchings(fields[key])
    if isinstance(named := fields.get("let"), Mapping):
        fields["let"] = {name: _values.matching(it) for name, it in named.items()}
    function = fields.get("mechanism")
    if not callable(function):
        function, reply = None, _batch.send(_wire.line({"command": command, **fields}))
    elif command in {"census", "search", "verify"}:
        del fields["mechanism"]
        name = fields.pop("label", None) or getattr(function, "__name__", type(function).__name__)
        own = {} if command == "verify" else {"ownMechanism": str(name)}
        reply = _mechanism.send({"command": command, **fields, **own}, function, Problem._checked)
    else:
        raise BadInputError(f"{command} takes no function; give it the matching that yours returns")
    rendered = {} if fields.get("full") else reply.get("rendered", {})
    texts = {str(fields.get("format")): rendered} if isinstance(rendered, str) else rendered
    found = Found.of(reply["problem"]) if "problem" in reply else None
    return Answer(reply, texts, ask, function, found)


def finished(answer: Answer) -> Json:
    if "stoppedBy" in answer:
        raise UnknownAnswerError(answer["stoppedBy"]["message"])
    return answer.json


def _several(items: object) -> object:
    """Any collection as a list. One item may stand alone."""
    alone = isinstance(items, str | Mapping)
    return list(items) if isinstance(items, Iterable) and not alone else items
