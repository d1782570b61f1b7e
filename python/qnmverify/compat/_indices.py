from typing import Any

from .._arguments import integer


def whole(index: Any, name: str) -> int:
    """An index, which both packages also take as a float such as 2.0."""
    return int(index) if isinstance(index, float) and index.is_integer() else integer(index, name)


def overtone(n: Any) -> int | str:
    """The overtone number, or the text "8_1"."""
    return n if isinstance(n, str) else whole(n, "n")
