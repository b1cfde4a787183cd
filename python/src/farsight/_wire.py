"""Python's values as the JSON of a batch line."""

import contextlib
import json
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any

from farsight._errors import BadInputError

Json = dict[str, Any]


class Encoded:
    """A value that keeps its JSON, so that a large problem is written only once."""

    _json_text: str


def camel_case(name: str) -> str:
    """`max_length` is `maxLength`, and `from_` is `from`."""
    return re.sub("_(.?)", lambda it: it[1].upper(), name)


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda it: "_" + it[0].lower(), name)


def line(fields: Mapping[str, object]) -> bytes:
    members = (f"{encode(camel_case(k))}:{encode(v)}" for k, v in fields.items() if v is not None)
    return ("{" + ",".join(members) + "}").encode()


def encode(value: object) -> str:
    if isinstance(value, Encoded):
        return value._json_text
    try:
        try:
            return _dumps(value)
        except TypeError:  # The keys may be NumPy's numbers, which json does not ask about.
            return _dumps(_with_plain_keys(value))
    except (TypeError, ValueError) as error:
        raise BadInputError(str(error)) from None


def _dumps(value: object) -> str:
    return json.dumps(value, default=_plain, allow_nan=False, separators=(",", ":"))


def _with_plain_keys(value: object) -> object:
    if isinstance(value, Mapping):
        return {
            key.item() if hasattr(key, "item") else key: _with_plain_keys(it)
            for key, it in value.items()
        }
    return [_with_plain_keys(it) for it in value] if isinstance(value, list | tuple) else value


def decode(text: bytes) -> Json:
    """An answer. Its `query` repeats the problem and is seldom read, so it may be left as bytes."""
    head, mark, query = text.partition(b',"query":{"command":')
    if mark and b'},"rendered":' not in query and b'},"expected":' not in query:
        with contextlib.suppress(ValueError):  # The mark may be within another field.
            return {**json.loads(head + b"}"), "query": b'{"command":' + query.rstrip()[:-1]}
    return dict(json.loads(text))


def completed(answer: Json) -> Json:
    """The same answer, with its `query` decoded too."""
    if isinstance(answer.get("query"), bytes):
        answer["query"] = json.loads(answer["query"])
    return answer


def _plain(value: Any) -> object:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Sequence) and not isinstance(value, bytes):
        return list(value)
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers
        return value.tolist()
    raise TypeError(f"a {type(value).__name__} cannot be sent: use a list, dict, str or number")
