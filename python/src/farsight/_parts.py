"""A problem's preferences, priorities or capacities as a file. This does not import pandas."""

import json
import re
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from farsight import _wire
from farsight._errors import BadInputError
from farsight._values import is_pandas, plain

_CAPACITY = {"capacity", "capacities", "seats", "quota", "places"}


def as_files(parts: dict[str, Any], folder: Path, options: Mapping[str, object]) -> _wire.Json:
    """The file of each part. Lists go as JSON, which has no place for capacities beside them."""
    schools = parts["priorities"]
    if is_pandas(schools, "DataFrame") and _list_columns(schools) and _capacity_columns(schools):
        if parts["capacities"] is not None and parts["capacities"] is not schools:
            raise BadInputError("the capacities are given twice: the priorities have them too")
        parts = parts | {"capacities": schools}
    return {key: _as_file(it, folder / key, options) for key, it in parts.items()}


def _as_file(value: Any, stem: Path, options: Mapping[str, object]) -> object:
    """A frame or a dictionary, written to a file that is named for its part. A name stays."""
    if is_pandas(value, "Series"):
        value = value.to_frame() if value.index.nlevels > 1 else _unique(value.items(), stem.name)
    if is_pandas(value, "DataFrame"):
        table = _flat(value, stem.name, options)
        if stem.name == "capacities":
            table = table.drop(columns=_list_columns(table))
        if not _list_columns(table):
            table.convert_dtypes().to_csv(stem.with_suffix(".csv"), index=False, encoding="utf-8")
            return stem.with_suffix(".csv")
        value = _lists(table, stem.name)
    if isinstance(value, Mapping):
        fields = json.loads(_wire.encode(dict(value)))
        stem.with_suffix(".json").write_text(json.dumps(fields, indent=1), "utf-8")
        return stem.with_suffix(".json")
    return value


def _owner(part: str) -> str:
    return "student" if part == "preferences" else "school"


def _flat(frame: Any, part: str, options: Mapping[str, object]) -> Any:
    """The frame with one row of headings, and with its index among the columns if it has names."""
    matrix = part != "capacities" and bool(options.get("ranks") or options.get("scores"))
    table = frame.copy()
    if table.columns.nlevels > 1:
        # As from pivot: "rank" over each school of a matrix, or "choice" over each number.
        levels = [table.columns.get_level_values(k) for k in range(table.columns.nlevels)]
        kept = [it for it in levels[:-1] if not matrix or it.nunique() > 1] + levels[-1:]
        table.columns = [" ".join(map(str, it)).strip() for it in zip(*kept, strict=True)]
    elif not matrix and list(table.columns) == list(range(table.shape[1])):  # As from from_dict.
        word = {"preferences": "choice", "priorities": "priority"}.get(part)
        table.columns = [f"{word} {k + 1}" if word else "capacity" for k in table.columns]

    owner = "student" if matrix else _owner(part)
    taken = {str(it).lower() for it in [*table.columns, *table.index.names]}
    if table.index.nlevels > 1 or "rank" in taken:  # A row for each pair.
        roles = [owner, "school" if owner == "student" else "student", "rank"]
    else:
        roles = [owner]
    free = iter(it for it in roles if it not in taken)
    counts_rows = (
        table.index.nlevels == 1
        and table.index.dtype.kind in "iu"
        and (f"{owner}=" in str(options.get("column")) or _may_hold_names(table))
    )
    for level, name in reversed(
        [
            (level, next(free, None) if name is None and not counts_rows else name)
            for level, name in enumerate(table.index.names)
        ]
    ):
        values = table.index.get_level_values(level)
        if name is not None and not (name in table and list(table[name]) == list(values)):
            table.insert(0, name, values, allow_duplicates=True)
    return table


def _may_hold_names(table: Any) -> bool:
    """Not if all its columns are lists, capacities, or one series such as choice 1, choice 2."""
    known = _list_columns(table) + _capacity_columns(table)
    others = [str(it).lower() for it in table.columns if it not in known]
    stems = {re.sub(r"\d+(st|nd|rd|th)?", "#", it) for it in others}
    return len(stems) > 1 or any("#" not in it for it in stems)


def _is_list(cell: object) -> bool:
    return isinstance(cell, Collection) and not isinstance(cell, str | bytes)


def _list_columns(table: Any) -> list[object]:
    return [name for name, it in table.items() if it.dtype == object and any(map(_is_list, it))]


def _capacity_columns(table: Any) -> list[object]:
    return [it for it in table.columns if str(it).lower() in _CAPACITY]


def _lists(table: Any, part: str) -> dict[object, object]:
    """A table with a list in each row, as the dictionary that says the same."""
    lists = _list_columns(table)
    seats = _capacity_columns(table) if part == "priorities" else []
    names = [it for it in table.columns if it not in lists + seats]
    if len(lists) != 1 or len(names) != 1 or len(seats) > 1:
        raise BadInputError(
            f"{part}: a frame with lists in its cells must have one column of them, and one"
            f" column or index that names each {_owner(part)}; only a school's capacity may stand"
            f" beside these, but it has {', '.join(map(str, table.columns))}"
        )
    return _unique(zip(table[names[0]], table[lists[0]], strict=True), part)


def _unique(pairs: Any, part: str) -> dict[object, object]:
    members: dict[object, object] = {}
    for name, cell in pairs:
        if plain(name) is None or plain(name) in members:
            raise BadInputError(f"{part}: each {_owner(part)} needs one row and a name: {name}")
        members[plain(name)] = _cell(cell)
    return members


def _cell(cell: Any) -> object:
    """Missing values at the end of a list only pad it. A set stays one, as it has no order."""
    if not _is_list(cell):
        return plain(cell)
    if isinstance(cell, Mapping | set | frozenset):
        return cell
    items = [_cell(it) for it in cell]
    while items and items[-1] is None:
        items.pop()
    return items
