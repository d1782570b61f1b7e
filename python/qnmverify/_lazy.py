from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class lazy(Generic[T]):
    """An attribute that is computed when first read.

    Before Python 3.12, functools.cached_property holds one lock for the whole class while it computes, so threads
    would take turns, and a child forked meanwhile would hang.
    """

    def __init__(self, func: Callable[[Any], T]) -> None:
        self.func, self.__doc__ = func, func.__doc__

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value: T = vars(instance).setdefault(self.func.__name__, self.func(instance))
        return value
