"""Asks a query about a mechanism that is a Python function."""

from collections.abc import Callable, Mapping
from typing import Any

from farsight import _batch, _values, _wire
from farsight._errors import BadInputError, MechanismError
from farsight._wire import Json


def send(
    fields: Mapping[str, object],
    function: Callable[[Any], object],
    as_problem: Callable[[Json], _wire.Encoded],
) -> Json:
    """Java calls back for each outcome, and the function runs in the thread that asked."""
    # Java works ahead, so the failure that it reports need not be the latest.
    raised: dict[_wire.Encoded, Exception] = {}

    def reply(given: Json) -> bytes:
        problem = as_problem(given)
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
    problem = as_problem(given)
    failure = MechanismError(f"{message}, on the problem {problem._json_text}")
    failure.problem = problem
    raise failure from raised.get(problem)
