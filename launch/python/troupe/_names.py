"""Troupe knows a vertex by a text. This turns Python's values into such texts, and back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from . import _wire
from ._messages import Error, warn


def text_of(value: object) -> str:
    """The text of a name. Equal numbers have the same one, whatever their types."""
    if isinstance(value, frozenset):
        return "{" + ", ".join(sorted(repr(_plain(part)) for part in value)) + "}"
    return str(_plain(value))


def _plain(value: object) -> object:
    if isinstance(value, tuple):
        return tuple(_plain(part) for part in value)
    if isinstance(value, (np.datetime64, np.timedelta64)):
        return pd.Series([value]).iloc[0]
    plain = value.item() if isinstance(value, np.generic) else value
    return int(plain) if isinstance(plain, float) and plain.is_integer() else plain


def factorize(series: pd.Series) -> tuple[np.ndarray, list[Any]]:
    """Gives the different values, and each row's index among them or -1 if it is missing."""
    if not isinstance(series.dtype, pd.StringDtype) and series.dtype != object:
        indices, values = pd.factorize(series)
        return indices, list(values)
    # If all values are strings, pandas compares them only up to a zero byte. A None prevents that.
    objects = np.append(series.to_numpy(object), [None])
    try:
        indices, values = pd.factorize(objects)
    except TypeError:
        return factorize(series.map(str, na_action="ignore"))
    return indices[:-1], values.tolist()


def holds_integers(series: pd.Series) -> bool:
    """Whether all values fit in an int64. pandas keeps integers as floats if some are missing."""
    if series.dtype.kind == "f":
        values = series.dropna().to_numpy("f8")
        return bool(np.all((np.abs(values) < 2.0**63) & (np.rint(values) == values)))
    return series.dtype.kind == "i" or (series.dtype.kind == "u" and not (series >= 2**63).any())


def name_column(series: pd.Series) -> _wire.Column:
    if holds_integers(series):
        return _wire.integers(series)
    indices, values = factorize(series)
    return _wire.dictionary(indices, [text_of(value) for value in values])


@dataclass(frozen=True)
class Names:
    """How the names in a result get back the type that they had when the graph was loaded.

    The names of a file need nothing. Those of a frame either had a numeric `dtype`, or were
    objects, of which `originals` has all that were not strings.
    """

    dtype: Any = None
    originals: dict[str, object] | None = None

    @staticmethod
    def encode(ends: Sequence[pd.Series], are_all: bool) -> tuple[Names, list[_wire.Column]]:
        """Takes the columns whose names keep their type, and whether the graph has no others."""
        for series in ends:
            _warn_if_rounded(series)
        if are_all and all(holds_integers(series) for series in ends):
            dtype = ends[0].dtype if all(end.dtype == ends[0].dtype for end in ends) else None
            return Names(dtype=dtype), [_wire.integers(series) for series in ends]
        columns = []
        strings: set[str] = set()
        originals: dict[str, object] = {}
        for series in ends:
            indices, values = factorize(series)
            texts = [value if type(value) is str else text_of(value) for value in values]
            for text, value in zip(texts, values):
                if isinstance(value, str):
                    strings.add(text)
                elif originals.setdefault(text, value) != value:
                    raise _clash(originals[text], value)
            columns.append(_wire.dictionary(indices, texts))
        for text in strings & originals.keys():
            raise _clash(originals[text], text)
        return Names(originals=originals), columns

    def has(self, value: object) -> bool:
        """Whether a collection, such as a tuple, is itself the name of a vertex."""
        return isinstance(value, (tuple, frozenset)) and text_of(value) in (self.originals or ())

    def restore(self, column: Any) -> Any:
        if self.originals is None:
            is_plain = self.dtype is not None and column.dtype == np.int64
            return pd.array(column, self.dtype) if is_plain and self.dtype != np.int64 else column
        if not self.originals and column.dtype == object:
            return column
        indices, names = factorize(pd.Series(column, dtype=column.dtype))
        values = [self.originals.get(str(name), str(name)) for name in names]
        restored = pd.Series(pd.Series([*values, None], dtype=object).to_numpy()[indices])
        return restored if (indices < 0).any() else restored.infer_objects()


def _clash(one: object, other: object) -> Error:
    return Error(f"{one!r} and {other!r} would be the same vertex; give the names one type")


def _warn_if_rounded(series: pd.Series) -> None:
    if series.dtype.kind == "f":
        bits = 24 if series.dtype.itemsize == 4 else 53
        if (series.abs() > 2.0**bits).any():
            warn(
                f"the column {series.name!r} holds floats, which may have rounded its names;"
                " read it as Int64 or as text"
            )
