"""School choice with farsighted students.

    problem = farsight.read("example1.json")
    answer = problem.path("da", "ttc", shortest=True)

Options are those of the command line, as keywords in snake_case. One Java process answers every
query. It starts when first needed, and ends with Python.
"""

from farsight._answer import Answer, Verdict, ask, verify
from farsight._batch import close
from farsight._errors import (
    BadInputError,
    FarsightError,
    FarsightWarning,
    JavaError,
    UnknownAnswerError,
)
from farsight._problem import Matching, Problem, convert, generate, parse, read
from farsight._studies import audit, census, crosscheck, search, table

__all__ = [
    "Answer",
    "BadInputError",
    "FarsightError",
    "FarsightWarning",
    "JavaError",
    "Matching",
    "Problem",
    "UnknownAnswerError",
    "Verdict",
    "ask",
    "audit",
    "census",
    "close",
    "convert",
    "crosscheck",
    "generate",
    "parse",
    "read",
    "search",
    "table",
    "verify",
]
