"""Problems: where they come from, and the questions about one."""

import json
import os
import tempfile
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeAlias, overload

from farsight import _values, _wire
from farsight._answer import Answer, ask
from farsight._copy import Copy
from farsight._errors import BadInputError, UnknownAnswerError
from farsight._wire import Json

if TYPE_CHECKING:
    from pandas import DataFrame

Matching = str | os.PathLike[str] | Mapping[Any, Any]
"""A mechanism's name, "empty", pairs such as "i1:s2,i2:-", a file, or each student's school."""

Mechanism = Callable[["Problem"], Mapping[Any, Any]]
"""A function that gives each student's school, or None, and always the same for one problem."""

Table: TypeAlias = "str | os.PathLike[str] | Mapping[Any, Any] | DataFrame | None"


class Problem(_wire.Encoded):
    """An immutable school choice problem, which Farsight has checked.

    `students` gives each student's schools, best first, and `schools` gives each school's
    `capacity` and `priority`, as in a problem file. The options are those for reading one.
    """

    def __init__(
        self,
        students: Mapping[Any, Any],
        schools: Mapping[Any, Any],
        name: str | None = None,
        **options: object,
    ) -> None:
        given = {"students": students, "schools": schools} | ({"name": name} if name else {})
        self._json_text = convert(given, **options)._json_text

    @classmethod
    def _checked(cls, fields: Json) -> Self:
        problem = cls.__new__(cls)
        problem._json_text = _wire.encode({k: v for k, v in fields.items() if k != "rendered"})
        return problem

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


def read(file: str | os.PathLike[str], **options: object) -> Problem:
    """The problem in a file of any form that Farsight reads."""
    return convert(file, **options)


def parse(text: str, **options: object) -> Problem:
    """The problem in the text of a file, such as typed lists or pasted LaTeX tables."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "problem.txt")
        file.write_text(text, "utf-8")
        return read(file, **options)


def convert(
    problem: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    *,
    preferences: Table = None,
    priorities: Table = None,
    capacities: Table = None,
    **options: object,
) -> Problem:
    """The problem in a file or in JSON, or else in parts: files, frames or dictionaries."""
    parts = {"preferences": preferences, "priorities": priorities, "capacities": capacities}
    with tempfile.TemporaryDirectory() as folder:
        files = {key: _values.as_file(it, Path(folder, key)) for key, it in parts.items()}
        try:
            return Problem._checked(_finished(ask("convert", problem=problem, **files, **options)))
        except BadInputError as error:
            raise BadInputError(str(error).replace(folder + os.sep, "")) from None


@overload
def generate(students: int, schools: int, *, count: None = None, **options: object) -> Problem: ...
@overload
def generate(students: int, schools: int, *, count: int, **options: object) -> list[Problem]: ...
def generate(
    students: int, schools: int, *, count: int | None = None, **options: object
) -> Problem | list[Problem]:
    """A seeded random problem, or a list of `count` of them."""
    made = _finished(ask("generate", students=students, schools=schools, count=count, **options))
    if count is None:
        return Problem._checked(made)
    return [Problem._checked(it) for it in made["problems"]]


def _finished(answer: Answer) -> Json:
    if "stoppedBy" in answer:
        raise UnknownAnswerError(answer["stoppedBy"]["message"])
    return answer.json


def _several(items: object) -> object:
    """Any collection as a list. One item may stand alone."""
    alone = isinstance(items, str | Mapping)
    return list(items) if isinstance(items, Iterable) and not alone else items
