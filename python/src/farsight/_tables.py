"""JSON answers as pandas tables."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from farsight._wire import Json

if TYPE_CHECKING:
    from pandas import DataFrame


def frame(rows: list[Json]) -> "DataFrame":
    try:
        import pandas
    except ImportError:
        raise ImportError("tables need pandas: pip install pandas") from None
    return pandas.DataFrame(rows)


def scalars(fields: Json) -> Json:
    return {key: value for key, value in fields.items() if not isinstance(value, dict | list)}


def row(answer: Json) -> Json:
    fields = {k: v for k, v in scalars(answer).items() if k not in {"formatVersion", "rendered"}}
    return fields | {"stoppedBy": answer.get("stoppedBy", {}).get("kind")}


def of(answer: Json) -> "DataFrame":
    if "rows" in answer:
        return frame([_size(it) for it in answer["rows"]]).set_index("students")
    if "mechanisms" in answer:
        rows = [{"mechanism": name, **scalars(it)} for name, it in answer["mechanisms"].items()]
        return frame(rows).set_index("mechanism")
    if "path" in answer:
        return frame(list(_steps(answer["path"]))).rename_axis("step")
    if "matchings" in answer:
        return frame(answer["matchings"]).rename_axis("matching")
    if "sets" in answer:
        table = frame([member for members in answer["sets"] for member in members])
        table.index = [k for k, members in enumerate(answer["sets"]) for _ in members]
        return table.rename_axis("set")
    if "items" in answer:
        return frame([_item(it) for it in answer["items"]]).rename_axis("item")
    if "claims" in answer:
        return frame([_claim(claim) for claim in answer["claims"]])
    return frame([row(answer)])


def _size(size: Json) -> Json:
    if "interval" not in size:  # The sizes of a crosscheck have none.
        return scalars(size)
    low, high = size["interval"]
    return {**scalars(size), "low": low, "high": high}


def _item(values: Json) -> Json:
    """A column for each variable or, if the only one is a matching, for each student."""
    first, *others = values.values()
    return first if isinstance(first, dict) and not others else values


def _steps(path: Json) -> Iterator[Json]:
    matching = path["start"]
    yield matching
    for move in path["moves"]:
        matching = matching | move["changes"]
        yield matching


def _claim(claim: Json) -> Json:
    return scalars(claim) | {rules: it["verdict"] for rules, it in claim["results"].items()}
