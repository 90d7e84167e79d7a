"""Loaded graphs and indexes. Their methods are in `_commands`, and run through the ones here."""

from __future__ import annotations

import gzip
import os
from pathlib import Path
from typing import Any, TypeVar, Union

import numpy as np
import pandas as pd

from . import _frames, _loading, _session
from ._call import Call, Handle, is_collection
from ._commands import DistanceCommand, GraphCommands
from ._messages import Error
from ._names import Names, text_of
from ._report import Report

_Self = TypeVar("_Self", bound="Loaded")


class Loaded(DistanceCommand):
    """What a graph and an index have in common.

    Attributes:
        vertex_count: The number of vertices.
        edge_count: The number of different edges, without self-loops.
        directed: Whether the edges have a direction.
        summary: How it was read, and what was merged or left out.
    """

    def __init__(self, handle: Handle, facts: pd.DataFrame) -> None:
        self._handle = handle
        self.vertex_count = int(facts["vertices"].iloc[0])
        self.edge_count = int(facts["edges"].iloc[0])
        self.directed = bool(facts["directed"].iloc[0])
        self.summary: str = facts.attrs["summary"].replace(
            "  weights ignored", "  the weights count where a command is given `weighted=True`"
        )

    def close(self) -> None:
        """Frees its memory now. That also happens once nothing refers to it."""
        self._handle.drop()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        kind = "directed" if self.directed else "undirected"
        return (
            f"<troupe.{type(self).__name__} of {self._handle.name}:"
            f" {self.vertex_count:,} vertices, {self.edge_count:,} {kind} edges>"
        )

    def _begin(self, command: str, given: dict[str, Any]) -> Call:
        """A call with this as its first argument. `given` holds the variables of a method."""
        call = Call(self._handle.session, command, self._handle.names)
        call.add_held(self._handle)
        call.add_flags(_keywords(given))
        return call

    def _table(self, command: str, given: dict[str, Any]) -> pd.DataFrame:
        return self._begin(command, given).run()

    def _distance(self, given: dict[str, Any]) -> pd.DataFrame:
        ends = [end for end in (given.pop("source"), given.pop("target")) if end is not None]
        if any(is_collection(end) and not self._handle.names.has(end) for end in ends):
            if given["pairs"] is not None:
                raise Error("give either `pairs`, or `source` and `target`")
            given["pairs"], ends = _as_pairs(ends), []
        call = self._begin("distance", given)
        for end in ends:
            call.add_argument(text_of(end))
        return call.run()


class Index(Loaded):
    """A distance index, from `Graph.index` or `read_index`. It answers many pairs in one call.

        index.distance("Quay", "Mill", path=True)
        index.distance(trips["start"], trips["end"])
        index.distance(sources=homes, targets=depots, nearest=1)
    """


class Graph(Loaded, GraphCommands):
    """A graph in the JVM, from `read`, `from_pandas`, `from_networkx` or `generate`.

    Each method runs the command of its name, and takes that command's flags as keywords. A list, a
    Series, a dict or a DataFrame stands in for a file of vertices. The result is a DataFrame, with
    the command's summary in `attrs["summary"]`. With `output`, the result goes to that file, and
    the DataFrame is empty. Threads may share a graph, and Ctrl-C cancels a command.
    """

    def _convert(self, given: dict[str, Any]) -> pd.DataFrame:
        file = given.pop("file")
        call = self._begin("convert", given)
        call.add_file(file)
        return call.run()

    def _index(self, given: dict[str, Any]) -> Index:
        with self._handle.session.temporary_file("the index") as temporary:
            file = given["output"] or temporary
            built = self._table("index", given | {"output": file})
            index = _loading.read_index(file)
        index._handle.name, index._handle.names = self._handle.name, self._handle.names
        index.summary = built.attrs["summary"].replace("; written to the index", "")
        return index

    def _report(self, given: dict[str, Any]) -> Report:
        with self._handle.session.temporary_file("the report") as temporary:
            file = os.path.expanduser(given["output"] or temporary)
            summary = self._table("report", given | {"output": file}).attrs["summary"]
            page = Path(file).read_bytes()
        text = (gzip.decompress(page) if file.endswith(".gz") else page).decode(errors="replace")
        return Report(text, summary.replace(", and written to the report", ""))

    def _iso(self, given: dict[str, Any]) -> pd.DataFrame:
        return _compare("iso", [self, given.pop("other")], _keywords(given))

    def _match(self, given: dict[str, Any]) -> pd.DataFrame:
        patterns = given.pop("patterns")
        listed = [p for each in patterns for p in (each if isinstance(each, list) else [each])]
        return match(*listed, self, **_keywords(given))


# A graph, a file, a DataFrame of edges or a NetworkX graph.
GraphLike = Union[Graph, str, "os.PathLike[str]", Any]


def match(*graphs: GraphLike, **flags: object) -> pd.DataFrame:
    """Like `Graph.match`, with the target last. That may be a file which holds many graphs."""
    if len(graphs) < 2:
        raise Error("match needs a pattern and a target")
    return _compare("match", list(graphs), flags)


def _compare(command: str, graphs: list[GraphLike], flags: dict[str, object]) -> pd.DataFrame:
    """Runs a command on several graphs. The images are the last one's vertices."""
    inputs = [_as_input(graph) for graph in graphs]
    held = [each._handle for each in inputs if isinstance(each, Graph)]
    call = Call(held[-1].session if held else _session.current(), command)
    names = [
        (call.add_held(each._handle), each._handle.names)
        if isinstance(each, Graph)
        else (call.add_file(each), Names())
        for each in inputs
    ]
    call.add_flags(flags)

    def restore(heading: str, columns: dict[str, Any]) -> Any:
        if heading == "image" or "image" not in columns:
            return names[-1][1].restore(columns[heading])
        if len(names) == 2:
            return names[0][1].restore(columns[heading])
        restored = np.empty(len(columns[heading]), dtype=object)
        for name, own in names[:-1]:
            rows = columns["pattern"] == name
            restored[rows] = np.asarray(own.restore(columns[heading][rows]), dtype=object)
        return pd.Series(restored).infer_objects()

    return call.run_with(restore)


def _as_input(graph: GraphLike) -> Graph | str | os.PathLike[str]:
    if isinstance(graph, (Graph, str, os.PathLike)):
        return graph
    if isinstance(graph, pd.DataFrame):
        return _loading.from_pandas(graph)
    return _loading.from_networkx(graph)


def _as_pairs(ends: list[Any]) -> pd.DataFrame:
    if len(ends) < 2 or not all(map(is_collection, ends)):
        raise Error("give two vertices or two lists of them; for a table, use `sources`")
    sources, targets = (
        pd.Series(end).reset_index(drop=True) if hasattr(end, "dtype") else _frames.objects(end)
        for end in ends
    )
    if len(sources) != len(targets):
        raise Error(f"there are {len(sources)} sources, but {len(targets)} targets")
    return pd.DataFrame({"source": sources, "target": targets})


def _keywords(given: dict[str, Any]) -> dict[str, object]:
    named = {name: value for name, value in given.items() if name not in ("self", "flags")}
    return {**named, **given["flags"]}
