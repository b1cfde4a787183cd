"""A dictionary that is copied as it is read."""

from collections.abc import Callable, Iterator
from typing import Any

from farsight._wire import Json


class Copy(dict[str, Any]):
    """A copy of a problem's students or schools, whose lists are copied when they are first read.

    So `problem.students[name]` is quick in a loop, and changing the result changes no problem.
    """

    def __init__(self, shared: Json) -> None:
        super().__init__(shared)
        self._shared = shared

    def __getitem__(self, key: str) -> Any:
        value = super().__getitem__(key)
        if value is self._shared.get(key):
            value = self[key] = _copied(value)
        return value

    def __iter__(self) -> Iterator[str]:
        """With this, `dict(copy)` and `**copy` read each value through `__getitem__`."""
        return super().__iter__()

    def get(self, key: str, default: Any = None, /) -> Any:
        return self[key] if key in self else default  # noqa: SIM401

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


def _copied(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _copied(it) for key, it in value.items()}
    return list(value) if isinstance(value, list) else value


def _copying_first(method: Callable[..., Any]) -> Callable[..., Any]:
    def call(self: Copy, *arguments: object) -> Any:
        self.update(dict(self))
        return method(self, *arguments)

    return call


for _name in ("items", "values", "pop", "popitem", "setdefault"):
    setattr(Copy, _name, _copying_first(getattr(dict, _name)))
