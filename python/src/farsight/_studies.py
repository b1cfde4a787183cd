"""Questions about many problems."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from farsight import _tables
from farsight._answer import Answer
from farsight._problem import Mechanism, ask

if TYPE_CHECKING:
    from pandas import DataFrame


def search(claim: str, *, mechanism: str | Mechanism | None = None, **options: object) -> Answer:
    """Is there a counterexample to the claim? A yes has the smallest as its `problem`.

    The mechanism is a name, or a function of your own from a `Problem` to a matching.
    """
    return ask("search", claim=claim, mechanism=mechanism, **options)


def census(claim: str, *, mechanism: str | Mechanism | None = None, **options: object) -> Answer:
    """On how many problems does the claim fail: all of one shape, or `random=` of each size?"""
    return ask("census", claim=claim, mechanism=mechanism, **options)


def crosscheck(**options: object) -> Answer:
    """Do the engines agree on random problems?"""
    return ask("crosscheck", **options)


def audit(**options: object) -> Answer:
    """Which of the paper's claims hold?"""
    return ask("audit", **options)


def table(answers: Iterable[Answer]) -> "DataFrame":
    """A row for each answer, with its plain fields and the kind of any limit that stopped it."""
    return _tables.frame([_tables.row(answer.json) for answer in answers])
