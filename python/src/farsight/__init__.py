"""School choice with farsighted students.

    problem = farsight.read("example1.json")
    answer = problem.path("da", "ttc", shortest=True)

Options are those of the command line, as keywords in snake_case. One Java process answers every
query. It starts when first needed, and ends with Python.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    raise ImportError("Farsight needs Python 3.11 or later, and this is " + sys.version.split()[0])

from farsight._answer import Answer, Verdict
from farsight._batch import close
from farsight._errors import (
    BadInputError,
    FarsightError,
    FarsightWarning,
    JavaError,
    MechanismError,
    UnknownAnswerError,
)
from farsight._problem import Matching, Mechanism, Problem, ask
from farsight._saved import show, verify
from farsight._sources import convert, generate, parse, read
from farsight._studies import audit, census, crosscheck, search, table

__all__ = [
    "Answer",
    "BadInputError",
    "FarsightError",
    "FarsightWarning",
    "JavaError",
    "Matching",
    "Mechanism",
    "MechanismError",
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
    "show",
    "table",
    "verify",
]


def __getattr__(name: str) -> str:
    """`__version__` is looked up when it is asked for, as that takes longer than the import."""
    if name != "__version__":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib import metadata

    try:
        return metadata.version("farsight")
    except metadata.PackageNotFoundError:
        return "0+uninstalled"
