"""Turns the tables and lists that a user passes into frames that can be sent."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Set

import numpy as np
import pandas as pd

from . import _wire
from ._messages import Error
from ._names import factorize, holds_integers, name_column


def value_column(series: pd.Series) -> _wire.Column:
    """A column of weights or attributes. Numbers and booleans keep their types."""
    if series.dtype.kind == "f":
        return _wire.decimals(series)
    if holds_integers(series):
        return _wire.integers(series)
    indices, values = factorize(series)
    return _wire.dictionary(indices, [_as_json(value) for value in values])


def _as_json(value: object) -> object:
    plain = value.item() if isinstance(value, (np.integer, np.floating, np.bool_)) else value
    if isinstance(plain, int) or (isinstance(plain, float) and math.isfinite(plain)):
        return plain
    return str(plain)


def objects(values: Iterable[object]) -> pd.Series:
    """A Series that leaves its values as they are, so that no integer becomes a float."""
    return pd.Series(list(values), dtype=object)


def vertex_table(table: object) -> _wire.Frame:
    """An unnamed index of integers may only number the rows, so the JVM then finds the names."""
    if isinstance(table, pd.Series):
        table = table.to_frame()
    if not isinstance(table, pd.DataFrame):
        raise Error("`vertex_table` takes a DataFrame or a file, with a row for each vertex")
    columns = [(str(title) or "unnamed", value_column(series)) for title, series in table.items()]
    index = (str(table.index.name or ""), name_column(pd.Series(table.index.to_flat_index())))
    if table.index.name is not None or table.index.dtype.kind not in "iu":
        return _wire.Frame(len(table), [index, *columns], vertices=0)
    # Of two columns that fit equally well, the first is taken.
    numbers_rows = table.index.equals(pd.RangeIndex(len(table)))
    return _wire.Frame(len(table), [*columns, index] if numbers_rows else [index, *columns])


def side_table(keyword: str, rows: Iterable[object]) -> _wire.Frame:
    """The rows that stand in for a side file. The JVM picks its columns by their headings."""
    if isinstance(rows, np.ndarray):
        rows = pd.Series(rows) if rows.ndim == 1 else pd.DataFrame(rows)
    if isinstance(rows, pd.DataFrame):
        columns = [(str(heading), series) for heading, series in rows.items()]
        if rows.index.name is not None:
            columns.insert(0, (str(rows.index.name), pd.Series(rows.index)))
    elif keyword == "pairs":
        columns = _pairs(rows)
    elif isinstance(rows, pd.Series):
        columns = [("index", pd.Series(rows.index.to_flat_index())), ("value", rows)]
    elif isinstance(rows, Mapping) and not isinstance(rows, Set):
        columns = [("vertex", objects(rows.keys())), ("value", objects(rows.values()))]
    else:
        columns = [("vertex", objects(rows))]
    count = len(columns[0][1]) if columns else 0
    return _wire.Frame(count, [(heading, name_column(series)) for heading, series in columns])


def _pairs(rows: Iterable[object]) -> list[tuple[str, pd.Series]]:
    sources, targets = [], []
    for pair in rows:
        if not isinstance(pair, (tuple, list, np.ndarray)) or len(pair) != 2:
            raise Error(f"`pairs` takes pairs of vertices, and {pair!r} is none")
        sources.append(pair[0])
        targets.append(pair[1])
    return [("source", objects(sources)), ("target", objects(targets))]
