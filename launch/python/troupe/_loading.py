"""The ways to get a graph or an index into the JVM."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Hashable, Mapping
from typing import Any

import pandas as pd

from . import _frames, _graph, _session, _wire
from ._call import Call, Handle
from ._commands import File
from ._messages import Error, warn
from ._names import Names, name_column


def read(
    file: File,
    *,
    directed: bool | None = None,
    source_column: str | int | None = None,
    target_column: str | int | None = None,
    weight_column: str | int | None = None,
    vertex_table: File | pd.DataFrame | None = None,
    **flags: object,
) -> _graph.Graph:
    """Loads a graph from a file in any of Troupe's formats, or from a folder of parts.

    The names are integers if all are written as plain integers, and otherwise strings.

    Args:
        directed: Whether edges have a direction, whatever the file says.
        source_column: The column of the sources, by heading or by number from 1.
        target_column: The column of the targets.
        weight_column: The column, or the attribute, of the weights.
        vertex_table: A table with a row for each vertex, whose columns become attributes.
        **flags: The other flags for reading, such as format, header, sheet, encoding, merge,
            bipartite and largest_component.
    """
    named = {
        "directed": directed,
        "source_column": source_column,
        "target_column": target_column,
        "weight_column": weight_column,
        "vertex_table": vertex_table,
    }
    return _graph.Graph(*_load_file("graph", file, {**named, **flags}))


def read_index(file: File) -> _graph.Index:
    """Opens an index that `Graph.index(output=...)` or `troupe index` has written."""
    return _graph.Index(*_load_file("index", file, {}))


def from_pandas(
    frame: pd.DataFrame,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    *,
    edge_label: Hashable | None = None,
    directed: bool | None = None,
    vertex_table: File | pd.DataFrame | None = None,
    **flags: object,
) -> _graph.Graph:
    """Loads a graph from a DataFrame with an edge in each row. The names keep their type.

    A row in which one end is missing or an empty string adds the other end, and no edge.

    Args:
        source: The column of the sources. It may be left out if it is headed "source" or "from",
            or if the frame has only two columns.
        target: Likewise the column of the targets.
        weight: The column of the weights; by default the one that is headed "weight", if any.
            A command uses them only if it is given `weighted=True`.
        edge_label: The column of the edges' labels, for matching.
        directed: Whether the edges have a direction. By default they have none.
        vertex_table: A table with a row for each vertex, whose other columns become attributes.
            A named index holds the names. Otherwise they are found in the index or a column.
        **flags: merge, bipartite and largest_component, as for `read`.
    """
    if not isinstance(frame, pd.DataFrame):
        raise Error(f"from_pandas takes a DataFrame, and not a {type(frame).__name__}")
    _session.current()  # The JVM starts while the columns are prepared.
    source, target = _ends(frame, source, target)
    if source == target:
        raise Error("`source` and `target` name the same column")
    if weight is None and "weight" in frame and "weight" not in (source, target):
        weight = "weight"
    headings = {"source": source, "target": target, "weight": weight, "edge_label": edge_label}
    columns = {role: _column(frame, role, h) for role, h in headings.items() if h is not None}
    named = {"directed": directed, "vertex_table": vertex_table}
    return _load_columns("frame", columns, {**named, **flags})


def from_networkx(
    graph: Any, weight: str | None = "weight", *, edge_label: str | None = None, **flags: object
) -> _graph.Graph:
    """Loads a NetworkX graph, with its direction, its isolated nodes and their attributes.

    Args:
        weight: The attribute of the edges that holds their weights, if any edge has it.
        edge_label: The attribute of the edges that holds their labels, for matching.
        **flags: directed, merge and largest_component, as for `read`.
    """
    if not hasattr(graph, "is_directed") or not hasattr(graph, "nodes"):
        raise Error(f"a {type(graph).__name__} is no graph, file, DataFrame or NetworkX graph")
    _session.current()
    edges, nodes = list(graph.edges(data=True)), list(graph.nodes)
    blanks = [None] * len(nodes)
    rows = {
        "source": [edge[0] for edge in edges] + blanks,
        "target": [edge[1] for edge in edges] + blanks,
        "vertex": [None] * len(edges) + nodes,
    }
    for role, key in ("weight", weight), ("edge_label", edge_label):
        if key is not None and any(key in data for _, _, data in edges):
            rows[role] = [data.get(key) for _, _, data in edges] + blanks
        elif edges and key not in (None, "weight"):
            raise Error(f"`{role}`: no edge has the attribute {key!r}")
    if any(node == "" or pd.isna(node) is True for node in nodes):
        raise Error("a node is NaN or the empty string, which is no name; rename it")
    if "vertex_table" in flags:
        raise Error("a NetworkX graph brings its own attributes; use nx.set_node_attributes")
    directed = None if "undirected" in flags else graph.is_directed()
    named = {"directed": directed, "vertex_table": _node_table(graph)}
    columns = {role: _frames.objects(values) for role, values in rows.items()}
    if "weight" in columns:
        columns["weight"] = columns["weight"].infer_objects()
    return _load_columns("NetworkX graph", columns, {**named, **flags})


def generate(model: str, *, output: File | None = None, **flags: object) -> _graph.Graph:
    """Makes a random or regular graph. With `output`, it is also written to that file.

    These are the models and their keywords. `random_seed` and `shuffle` go with each.

        kronecker        scale, [edge_factor]
        gnm              vertices, edges, [connected]
        regular          vertices, degree
        newman-watts     vertices, degree, probability
        barabasi-albert  vertices, attach
        holme-kim        vertices, attach, probability
        grid             rows, columns
        complete         vertices
    """
    session = _session.current()
    saving = {flag: flags.pop(flag) for flag in ("to", "json_edges") if flag in flags}
    name = re.sub(r"\W", "-", model.replace("_", "-"))
    with session.temporary_file(name) as temporary:
        call = Call(session, "generate")
        call.add_argument(name)
        call.add_flags({**flags, "output": temporary, "to": "tgraph"})
        summary = call.run().attrs["summary"]
        graph = read(temporary)
    graph.summary, graph._handle.name = summary.partition("\n")[0], name
    if output is not None:
        graph._convert({"file": output, "flags": saving})
    return graph


def _ends(frame: pd.DataFrame, source: Hashable, target: Hashable) -> tuple[Hashable, Hashable]:
    """Finds the ends that were not named: by their headings, or as the rest of two columns."""
    by_word = {str(heading).lower(): heading for heading in frame.columns}
    source = by_word.get("source", by_word.get("from")) if source is None else source
    target = by_word.get("target", by_word.get("to")) if target is None else target
    rest = [h for h in frame.columns if h not in (source, target) and frame.shape[1] == 2]
    if source is None:
        source = rest.pop(0) if rest else "source"
    if target is None:
        target = rest.pop(0) if rest else "target"
    return source, target


def _column(frame: pd.DataFrame, role: str, heading: Hashable) -> pd.Series:
    if list(frame.columns).count(heading) != 1:
        count = "several columns" if heading in frame else "no column"
        listed = ", ".join(map(repr, frame.columns[:12])) or "none"
        raise Error(f"the frame has {count} {heading!r}; name one with `{role}`, of {listed}")
    return frame[heading]


def _node_table(graph: Any) -> pd.DataFrame | None:
    rows = [data for _, data in graph.nodes(data=True)]
    keys = dict.fromkeys(key for row in rows for key in row)
    if not keys:
        return None
    table = pd.DataFrame({str(key): _frames.objects(row.get(key) for row in rows) for key in keys})
    return table.set_axis(pd.Index(list(graph), dtype=object, tupleize_cols=False, name="node"))


def _load_columns(
    name: str, columns: dict[str, pd.Series], flags: Mapping[str, object]
) -> _graph.Graph:
    ends = {role: columns[role] for role in ("source", "target", "vertex") if role in columns}
    # The second kind of vertex gets a letter in front, and so its names become strings.
    prefixed = [("target", name_column(ends.pop("target")))] if flags.get("bipartite") else []
    names, encoded = Names.encode(list(ends.values()), are_all=not prefixed)
    fields = [*zip(ends, encoded), *prefixed]
    if "weight" in columns:
        fields.append(("weight", _frames.value_column(columns["weight"])))
    if "edge_label" in columns:
        fields.append(("label", name_column(columns["edge_label"])))

    def add_edges(call: Call) -> str:
        call.add_frame(name, _wire.Frame(len(columns["source"]), fields))
        return name

    return _graph.Graph(*_load(add_edges, names, flags))


def _load_file(kind: str, file: File, flags: Mapping[str, object]) -> tuple[Handle, pd.DataFrame]:
    if not isinstance(file, (str, os.PathLike)):
        raise Error(f"a {type(file).__name__} is no path; see from_pandas and from_networkx")
    handle, facts = _load(lambda call: call.add_file(file), Names(), flags)
    if facts["kind"].iloc[0] != kind:
        handle.drop()
        cure = "read_index" if kind == "graph" else "read"
        raise Error(f"{handle.name}: this is no {kind}; open it with troupe.{cure}")
    return handle, facts


def _load(
    add_input: Callable[[Call], str], names: Names, flags: Mapping[str, object], tries: int = 2
) -> tuple[Handle, pd.DataFrame]:
    """A JVM that was dying as the load began is replaced once."""
    call = Call(_session.current(), "load")
    handle = Handle(call.session, call.id, add_input(call), names)
    call.add_flags(flags)
    try:
        return handle, call.run()
    except _session.SessionEnded as end:
        if tries == 1 or call.id == 1:
            raise
        warn(str(end))
    except BaseException:
        handle.drop()
        raise
    return _load(add_input, names, flags, tries - 1)
