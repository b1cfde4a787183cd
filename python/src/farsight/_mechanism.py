"""Asks a query about a mechanism that is a Python function."""

from collections.abc import Callable, Mapping
from typing import Any

from farsight import _batch, _values, _wire
from farsight._errors import BadInputError, MechanismError
from farsight._wire import Json


def send(fields: Mapping[str, object], function: Callable[[Any], object]) -> Json:
    """Java calls back for each outcome, and the function runs in the thread that asked."""
    from farsight._problem import Problem

    # Java works ahead, so the failure that it reports need not be the latest.
    raised: dict[Problem, Exception] = {}

    def reply(given: Json) -> bytes:
        problem = Problem._checked(given)
        try:
            outcome = _values.matching(function(problem))
        except Exception as error:
            raised[problem] = error
            return _wire.line({"error": f"raised {error!r}"})
        if not isinstance(outcome, dict | list | tuple):
            return _wire.line({"error": f"gave no matching, but {outcome!r:.80}"})
        try:
            return _wire.line({"matching": outcome})
        except BadInputError as error:
            return _wire.line({"error": f"gave no matching: {error}"})

    try:
        return _batch.send(_wire.line(fields), reply)
    except _batch.CallError as failed:
        message, given = failed.args
    problem = Problem._checked(given)
    failure = MechanismError(f"{message}, on the problem {problem._json_text}")
    failure.problem = problem
    raise failure from raised.get(problem)


def name(function: object, fields: dict[str, object]) -> str:
    """What the answer calls the function. This takes `label` out of the fields."""
    label = fields.pop("label", None)
    if label is None and fields.get("checkpoint") is not None:
        raise BadInputError(
            "a checkpoint knows your mechanism only by its label: give label=, and change it"
            " whenever the function changes"
        )
    return str(label or getattr(function, "__name__", type(function).__name__))
