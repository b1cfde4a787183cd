"""Questions about an answer that was given before."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from farsight import _values
from farsight._answer import Answer
from farsight._problem import ask

if TYPE_CHECKING:
    from pandas import DataFrame

Saved = Answer | Mapping[str, Any] | str | os.PathLike[str]


def verify(answer: "Saved | list[Any] | DataFrame", **options: object) -> Answer:
    """Does the evidence of an answer hold? It may also be JSON, a file, or a path's matchings."""
    if isinstance(answer, Answer):
        return answer.verify(**options)
    given = answer if isinstance(answer, Mapping) else _values.matchings(answer)
    return ask("verify", answer=given, **options)


def show(answer: Saved, **options: object) -> Answer:
    """A saved answer as an `Answer`, which can be rendered. Nothing is decided again."""
    return ask("show", answer=answer._saved() if isinstance(answer, Answer) else answer, **options)
