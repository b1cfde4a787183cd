"""Rows, frames and dictionaries as Farsight reads them. This does not import pandas."""

import json
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from farsight import _wire


def is_pandas(value: object, kind: str) -> bool:
    """Whoever holds a value of pandas has imported it."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, getattr(pandas, kind))


def _is_missing(value: object) -> bool:
    pandas = sys.modules.get("pandas")
    return (pandas is not None and value is pandas.NA) or (
        isinstance(value, float) and value != value
    )


def _place(value: Any) -> object:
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
        return {student: _place(school) for student, school in value.items()}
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


def as_file(value: Any, stem: Path) -> object:
    """A frame or a dictionary, written to a file of this name. A file's name stays as it is."""
    if is_pandas(value, "DataFrame"):
        # An index of unnamed numbers only counts the rows. Any other names students or schools.
        names = value.index.name is not None or value.index.dtype.kind not in "iu"
        table = value.convert_dtypes()
        of_students = stem.name == "preferences"
        if names and table.index.name is None:
            table = table.rename_axis("student" if of_students else "school")
        if names and list(table.columns) == list(range(table.shape[1])):  # As from_dict makes it.
            word = "choice" if of_students else "priority"
            table.columns = [f"{word} {k + 1}" for k in range(len(table.columns))]
        table.to_csv(stem.with_suffix(".csv"), index=names, encoding="utf-8")
        return stem.with_suffix(".csv")
    if isinstance(value, Mapping) or is_pandas(value, "Series"):
        fields = json.loads(_wire.encode(dict(value.items())))
        stem.with_suffix(".json").write_text(json.dumps(fields, indent=1), "utf-8")
        return stem.with_suffix(".json")
    return value
