"""Where problems come from."""

import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from farsight import _parts
from farsight._errors import BadInputError
from farsight._problem import Problem, ask, finished

if TYPE_CHECKING:
    from pandas import DataFrame

Table: TypeAlias = "str | os.PathLike[str] | Mapping[Any, Any] | DataFrame | None"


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
        files = _parts.as_files(parts, Path(folder), options)
        try:
            made = Problem._checked(finished(ask("convert", problem=problem, **files, **options)))
        except BadInputError as error:
            raise BadInputError(str(error).replace(folder + os.sep, "")) from None
    named = (it for it in (problem, *parts.values()) if isinstance(it, str | os.PathLike))
    made._files = tuple(Path(it).absolute() for it in named)
    return made


@overload
def generate(students: int, schools: int, *, count: None = None, **options: object) -> Problem: ...
@overload
def generate(students: int, schools: int, *, count: int, **options: object) -> list[Problem]: ...
def generate(
    students: int, schools: int, *, count: int | None = None, **options: object
) -> Problem | list[Problem]:
    """A seeded random problem, or a list of `count` of them."""
    made = finished(ask("generate", students=students, schools=schools, count=count, **options))
    if count is None:
        return Problem._checked(made)
    return [Problem._checked(it) for it in made["problems"]]
