"""Times igraph on the work of the iso and glr suites, and prints "ms: ..." for each method."""

import os
import signal
import sys
import time

import igraph


def read(path):
    return igraph.Graph.Read_Edgelist(path, directed=False).simplify()


def timed(work):
    began = time.perf_counter()
    work()
    print(f"ms: {1000 * (time.perf_counter() - began)}", flush=True)


def ends_within(seconds, work):
    child = os.fork()
    if child == 0:
        signal.alarm(seconds)
        timed(work)
        os._exit(0)
    return os.waitpid(child, 0)[1] == 0


def iso(first, second):
    """Each method takes minutes on some graph, so both get more time until one ends."""
    methods = [lambda: first.isomorphic_bliss(second), lambda: first.isomorphic_vf2(second)]
    for seconds in 2, 12, 72:
        if [method for method in methods if ends_within(seconds, method)]:
            return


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
