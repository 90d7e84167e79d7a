"""Times igraph on the work of the iso and glr suites, and prints "ms: ..." for each method."""

import signal
import sys
import time

import igraph


def read(path):
    return igraph.Graph.Read_Edgelist(path, directed=False).simplify()


def timed(work):
    began = time.perf_counter()
    work()
    seconds = time.perf_counter() - began
    print(f"ms: {1000 * seconds}", flush=True)
    return seconds


def iso(first, second):
    bliss = timed(lambda: first.isomorphic_bliss(second))
    signal.setitimer(signal.ITIMER_REAL, bliss)  # VF2 matters only if it is faster, and may hang.
    timed(lambda: first.isomorphic_vf2(second))


def glr(graph):
    clusters = graph.community_multilevel()
    community = clusters.membership
    outside = [sum(community[w] != community[v] for w in row) for v, row in enumerate(graph.get_adjlist())]
    anchors = []
    for members in clusters:
        through = graph.subgraph(members).betweenness()
        anchors += [members[through.index(max(through))], max(members, key=outside.__getitem__)]
    return [sum(column) for column in zip(*(graph.distances(anchor)[0] for anchor in anchors))]


graphs = [read(path) for path in sys.argv[2:]]
if sys.argv[1] == "iso":
    iso(*graphs)
else:
    timed(lambda: glr(*graphs))
