"""Graph analytics for pandas: reach, distances, spreaders and patterns.

    graph = troupe.from_pandas(contacts, source="a", target="b", weight="minutes")
    graph.rank(by=["exf", "degree"], weighted=True, top=5)

Load a graph with `read`, `from_pandas`, `from_networkx` or `generate`. Each of Troupe's commands is
then a method of the `Graph`, and returns a DataFrame. The work runs in one child JVM, which starts
with the first load and keeps the graphs in memory. It takes its options from JAVA_OPTS.
"""

from ._cluster import cancel, status
from ._graph import Graph, Index, match
from ._loading import from_networkx, from_pandas, generate, read, read_index
from ._messages import Error, TroupeWarning
from ._report import Report
from ._session import shutdown

__all__ = [
    "Error",
    "Graph",
    "Index",
    "Report",
    "TroupeWarning",
    "cancel",
    "from_networkx",
    "from_pandas",
    "generate",
    "match",
    "read",
    "read_index",
    "shutdown",
    "status",
]
