"""The messages of a session: the length of a header, the header in JSON, and then any columns."""

from __future__ import annotations

import itertools
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from io import RawIOBase
from typing import Any

import numpy as np
import pandas as pd

from ._messages import Error

PROTOCOL = 1
_GREETING = b'{"type":"ready"'
_VALUES_PER_PIECE = 1 << 16

Pieces = Iterable[memoryview]


@dataclass(frozen=True)
class Column:
    """A column's arrays, each with the dtype in which it travels."""

    type: str
    arrays: list[tuple[np.ndarray, str]]
    dictionary_bytes: int = 0


@dataclass(frozen=True)
class Frame:
    """Columns with their headings. `vertices` is the place of one that is known to hold names."""

    rows: int
    columns: list[tuple[str, Column]]
    vertices: int | None = None

    def header(self, name: str) -> dict[str, object]:
        columns = [
            {
                "heading": heading,
                "type": column.type,
                "vertices": place == self.vertices,
                "dictionaryBytes": column.dictionary_bytes,
            }
            for place, (heading, column) in enumerate(self.columns)
        ]
        return {"name": name, "rows": self.rows, "columns": columns}


def integers(series: pd.Series) -> Column:
    if series.hasnans:
        values = series.fillna(0).to_numpy("i8")
        return Column("nullable-integer", [(values, "<i8"), (series.isna().to_numpy(), "u1")])
    values = series.to_numpy("i8")
    if -(2**31) <= values.min(initial=0) and values.max(initial=0) < 2**31:
        return Column("small-integer", [(values, "<i4")])
    return Column("integer", [(values, "<i8")])


def decimals(series: pd.Series) -> Column:
    return Column("decimal", [(series.to_numpy("f8", na_value=np.nan), "<f8")])


def dictionary(indices: np.ndarray, values: Sequence[object]) -> Column:
    text = np.frombuffer(_to_json(values), "u1")
    return Column("dictionary", [(indices, "<i4"), (text, "u1")], len(text))


def _to_json(value: object) -> bytes:
    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False).encode()
    except UnicodeEncodeError as fault:
        near = fault.object[max(0, fault.start - 20):fault.end + 20]
        raise Error(f"a text holds half of a surrogate pair, near {near!r}") from None


def encode(header: dict[str, object], frames: Sequence[Frame] = ()) -> Pieces:
    """The pieces of a message. A column is converted piece by piece, as it is written."""
    text = _to_json(header)
    arrays = [array for frame in frames for _, column in frame.columns for array in column.arrays]
    columns = (
        np.ascontiguousarray(array[start:start + _VALUES_PER_PIECE], dtype).view("u1").data
        for array, dtype in arrays
        for start in range(0, len(array), _VALUES_PER_PIECE)
    )
    return itertools.chain([memoryview(len(text).to_bytes(4, "little") + text)], columns)


def read_greeting(stream: RawIOBase) -> tuple[str, dict[str, Any]]:
    """Reads the first message, and gives with it what the JVM's options have made it print."""
    before = bytearray()
    while not before.endswith(_GREETING):
        before += _read_array(stream, "u1", 1).tobytes()
    start = len(before) - len(_GREETING) - 4
    length = int.from_bytes(before[start:start + 4], "little")
    rest = _read_array(stream, "u1", length - len(_GREETING)).tobytes()
    return before[:start].decode(errors="replace"), json.loads(_GREETING + rest)


def read(stream: RawIOBase) -> dict[str, Any]:
    """Reads a message. Each column of its frame gets its values under "data"."""
    length = _read_array(stream, "<i4", 1)[0]
    if _read_array(stream, "u1", 1)[0] != ord("{"):
        raise ValueError("it has printed something else than a reply; check JAVA_OPTS")
    message: dict[str, Any] = json.loads(b"{" + _read_array(stream, "u1", length - 1).tobytes())
    if frame := message.get("frame"):
        for column in frame["columns"]:
            column["data"] = _read_column(stream, column, frame["rows"])
    return message


def _read_column(stream: RawIOBase, column: dict[str, Any], rows: int) -> Any:
    if column["type"] == "decimal":
        return _read_array(stream, "<f8", rows)
    if column["type"] == "integer":
        return _read_array(stream, "<i8", rows)
    if column["type"] == "nullable-integer":
        values = _read_array(stream, "<i8", rows)
        return pd.arrays.IntegerArray(values, _read_array(stream, "?", rows))
    indices = _read_array(stream, "<i4", rows)
    values = json.loads(_read_array(stream, "u1", column["dictionaryBytes"]).tobytes())
    if rows and indices.min() >= 0 and all(type(value) is bool for value in values):
        return np.array(values)[indices]
    # The index -1 of a missing value picks the last element.
    return np.array([*values, None], dtype=object)[indices]


def _read_array(stream: RawIOBase, dtype: str, count: int) -> np.ndarray:
    array = np.empty(count, dtype)
    unread = array.view("u1").data
    while unread:
        received = stream.readinto(unread)
        if not received:
            raise EOFError
        unread = unread[received:]
    return array
