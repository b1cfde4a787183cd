"""What can go wrong."""

from typing import Any


class FarsightError(Exception):
    """The base of this package's errors. Raised as it is, it is a fault of Farsight."""


class BadInputError(FarsightError, ValueError):
    """A problem, a matching or an option was refused."""


class MechanismError(BadInputError):
    """Your own mechanism raised an exception, which is this one's cause, or gave no matching."""

    problem: Any
    """The `Problem` on which it did so."""


class JavaError(FarsightError):
    """Java is missing or too old, or its process ended in the middle of a query."""


class UnknownAnswerError(FarsightError):
    """A limit stopped the work, and the answer was used as if it were known."""


class FarsightWarning(UserWarning):
    """Something was assumed about the input, or an option had no effect."""
