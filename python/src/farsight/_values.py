"""Rows, frames and dictionaries as matchings. This does not import pandas."""

import sys
from collections.abc import Iterable, Mapping
from typing import Any


def is_pandas(value: object, kind: str) -> bool:
    """Whoever holds a value of pandas has imported it."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, getattr(pandas, kind))


def _is_missing(value: object) -> bool:
    pandas = sys.modules.get("pandas")
    return (pandas is not None and value is pandas.NA) or (
        isinstance(value, float) and value != value
    )


def plain(value: Any) -> object:
    """A column of numbers that has a gap holds floats, and school 2.0 is then school 2."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if _is_missing(value):
        return None
    return int(value) if isinstance(value, float) and value.is_integer() else value


def matching(value: Any) -> object:
    """A row or a dictionary, in which a missing value is no school. Other forms stay the same."""
    if is_pandas(value, "DataFrame") and len(value) == 1:
        value = value.iloc[0]
    if isinstance(value, Mapping) or is_pandas(value, "Series"):
        return {student: plain(school) for student, school in value.items()}
    return value


def matchings(value: Any) -> object:
    """Any collection of matchings as a list. A frame has one in each row. One may stand alone."""
    if is_pandas(value, "DataFrame"):
        return [matching(row) for _, row in value.iterrows()]
    # A row is indexed by students, and a list of matchings by position.
    is_row = is_pandas(value, "Series") and not is_pandas(value.index, "RangeIndex")
    if is_row or isinstance(value, str | Mapping) or not isinstance(value, Iterable):
        return matching(value)
    return [matching(it) for it in value]
