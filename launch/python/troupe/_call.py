"""One run of a command: from keywords to a request, and from the replies to a DataFrame."""

from __future__ import annotations

import json
import os
import sys
import weakref
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from typing import Any

import numpy as np
import pandas as pd

from . import _frames, _wire
from ._commands import PATHS, SIDE_FILES, SWITCHES
from ._messages import Error, ProgressLine, spell, warn
from ._names import Names, text_of
from ._session import Session

_OPPOSITES = {"directed": "undirected", "undirected": "directed", "header": "no_header"}

# The exit statuses of a command that has an answer. The second says that nothing matches.
_ANSWERED = (0, 4)


class Handle:
    """A graph or an index in the JVM. It is dropped there when this is collected."""

    def __init__(self, session: Session, request_id: int, name: str, names: Names) -> None:
        self.session = session
        self.id = request_id
        self.name = name
        self.names = names
        self.drop = weakref.finalize(self, session.drop, request_id)

    def __deepcopy__(self, memo: object) -> Handle:
        return self

    def __reduce__(self) -> str:
        raise TypeError("a graph stays in its JVM, and cannot be pickled; load it in each process")


class Call:
    """Collects a command's arguments and flags, and runs it once."""

    def __init__(self, session: Session, command: str, names: Names = Names()) -> None:
        self.id = session.new_id()
        self.session = session
        self._command = command
        self._names = names
        self._arguments: list[str] = []
        self._flags: dict[str, list[str]] = {}
        self._held: dict[str, Handle] = {}
        self._frames: dict[str, _wire.Frame] = {}

    def add_argument(self, text: str) -> None:
        self._arguments.append(text)

    def add_file(self, file: str | os.PathLike[str]) -> str:
        """Adds a file as the next argument, and returns what the command calls it."""
        self.add_argument(self._path(file))
        return self._arguments[-1]

    def add_frame(self, name: str, frame: _wire.Frame) -> None:
        self._frames[name] = frame
        self.add_argument(name)

    def add_held(self, handle: Handle) -> str:
        """Adds a graph or an index as the next argument, and returns what the command calls it."""
        if not handle.drop.alive:
            raise Error(f"{handle.name} has been closed; load it again")
        if handle.session is not self.session:
            raise Error("one of these graphs was lost when its JVM ended; load it again")
        name, count = handle.name, 1
        while self._held.setdefault(name, handle) is not handle:
            count += 1
            name = f"{handle.name} {count}"
        self.add_argument(name)
        return name

    def add_flags(self, keywords: Mapping[str, object]) -> None:
        for keyword, value in keywords.items():
            if keyword in SWITCHES and value is not None:
                if not isinstance(value, (int, np.integer, np.bool_)):
                    raise Error(f"`{keyword}` takes True or False, and not {value!r}")
                value = bool(value)
            # Only a vertex can be called True or False.
            if isinstance(value, (bool, np.bool_)) and keyword != "source":
                if value or keyword in _OPPOSITES:
                    self._flags[_flag(keyword if value else _OPPOSITES[keyword])] = []
            elif value is not None:
                self._flags[_flag(keyword)] = self._values(keyword, value)

    def run(self) -> pd.DataFrame:
        """The result, with the names of its vertices restored."""
        return self.run_with(lambda heading, columns: self._names.restore(columns[heading]))

    def run_with(self, restore: Callable[[str, dict[str, Any]], Any]) -> pd.DataFrame:
        """Like `run`, but `restore(heading, columns)` gives each column of vertices."""
        result, summary = self._await_result()
        columns = {column["heading"]: column["data"] for column in result}
        restored = {c["heading"]: restore(c["heading"], columns) for c in result if c["vertices"]}
        frame = pd.DataFrame(columns | restored, copy=False)
        frame.attrs["summary"] = summary
        return frame

    def _values(self, keyword: str, value: object) -> list[str]:
        if isinstance(value, (str, os.PathLike)):
            return [self._file_of(keyword, value) if keyword in PATHS else os.fspath(value)]
        if keyword in SIDE_FILES and self._command != "generate":
            return [self._table_of(keyword, value)]
        if isinstance(value, Mapping):
            return [f"{key}={_setting(keyword, each)}" for key, each in value.items()]
        if not is_collection(value) or self._names.has(value):
            return [text_of(value)]
        items = [
            self._values(keyword, item)[0] if keyword in PATHS else text_of(item)
            for item in _items(value)
        ]
        return [",".join(items)] if keyword == "cluster" or keyword.endswith("_columns") else items

    def _table_of(self, keyword: str, rows: object) -> str:
        name = f"`{keyword}`"
        if keyword == "vertex_table":
            self._frames[name] = _frames.vertex_table(rows)
        elif isinstance(rows, Iterable):
            self._frames[name] = _frames.side_table(keyword, rows)
        else:
            raise Error(f"{name} takes a list or a file; for one vertex, write [{rows!r}]")
        return name

    def _file_of(self, keyword: str, file: str | os.PathLike[str]) -> str:
        if keyword == "class_path":
            return os.pathsep.join(map(self._path, os.fspath(file).split(os.pathsep)))
        path = self._path(file)
        if keyword in SIDE_FILES - {"vertex_table"} and not os.path.exists(path):
            raise Error(f"`{keyword}`: there is no file {path!r}; vertices go in a list")
        return path

    def _path(self, file: str | os.PathLike[str]) -> str:
        """The JVM stays in the folder in which it started, and takes "-" for a stream."""
        path = os.path.expanduser(os.fsdecode(file))
        if os.path.isabs(path) or (path != "-" and os.getcwd() == self.session.working_folder):
            return path
        return os.path.abspath(path)

    def _request(self) -> _wire.Pieces:
        header = {
            "type": "run",
            "id": self.id,
            "command": self._command,
            "arguments": self._arguments,
            "flags": self._flags,
            "held": {name: handle.id for name, handle in self._held.items()},
            "frames": [frame.header(name) for name, frame in self._frames.items()],
        }
        return _wire.encode(header, list(self._frames.values()))

    def _await_result(self) -> tuple[list[dict[str, Any]], str]:
        lines: dict[str, list[str]] = {"summary": [], "warning": [], "error": []}
        progress = ProgressLine()
        replies = self.session.replies(self.id, self._request())
        try:
            with closing(replies):
                for reply in replies:
                    if reply["type"] == "progress":
                        progress.show(reply["phase"], reply["done"], reply["total"])
                    elif reply["type"] == "message" and reply["kind"] in lines:
                        lines[reply["kind"]].append(self.session.shorten(spell(reply["parts"])))
                    elif reply["type"] == "message":
                        progress.clear()
                        print(spell(reply["parts"]), file=sys.stderr)
        finally:
            progress.clear()
        for warning in lines["warning"]:
            warn(warning)
        if reply["status"] not in _ANSWERED:
            raise Error("\n".join(lines["error"]))
        return reply["frame"]["columns"] if reply["frame"] else [], "\n".join(lines["summary"])


def is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _items(value: Any) -> list[object]:
    """The items of a collection. Those of a DataFrame are its vertices."""
    if isinstance(value, pd.DataFrame):
        if "vertex" not in value:
            raise Error("a DataFrame that stands for vertices needs the column 'vertex'")
        return list(value["vertex"])
    return list(value)


def _flag(keyword: str) -> str:
    return keyword.rstrip("_").replace("_", "-")


def _setting(keyword: str, value: object) -> str:
    """A value of a dict. `eligible` takes several with commas, and `set` takes JSON."""
    if is_collection(value) and keyword == "eligible":
        return ",".join(_setting(keyword, item) for item in _items(value))
    if is_collection(value) or isinstance(value, (bool, np.bool_)):
        return json.dumps(value, default=lambda array: array.tolist())
    return text_of(value)
