"""Times igraph (iso, glr, betweenness, closeness) or NetworkX (networkx) on edge lists.

It prints "ms: ..." for each method.
"""

import os
import signal
import sys
import time


def read(path):
    import igraph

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
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status not in (0, -signal.SIGALRM):
        sys.exit(f"a method ended with {status}")
    return status == 0


def iso(first, second):
    """Each method takes minutes on some graph, so both get more time until one ends."""
    methods = [lambda: first.isomorphic_bliss(second), lambda: first.isomorphic_vf2(second)]
    for seconds in 2, 12, 72:
        if [method for method in methods if ends_within(seconds, method)]:
            return


def glr(graph):
    clusters = graph.community_multilevel()
    community = clusters.membership
    rows = enumerate(graph.get_adjlist())
    outside = [sum(community[w] != community[v] for w in row) for v, row in rows]
    anchors = []
    for members in clusters:
        through = graph.subgraph(members).betweenness()
        anchors += [members[through.index(max(through))], max(members, key=outside.__getitem__)]
    return [sum(column) for column in zip(*(graph.distances(anchor)[0] for anchor in anchors))]


def networkx(seconds, *paths):
    """VF2++ came with version 3; earlier ones have VF2."""
    import networkx as nx

    graphs = [nx.read_edgelist(path, nodetype=int) for path in paths]
    same = getattr(nx, "vf2pp_is_isomorphic", nx.is_isomorphic)

    def compare():
        if not same(*graphs):
            sys.exit("NetworkX found no isomorphism")

    ends_within(int(seconds), compare)


work, *args = sys.argv[1:]
if work == "networkx":
    networkx(*args)
elif work == "iso":
    iso(*map(read, args))
elif work in ("betweenness", "closeness"):
    timed(getattr(read(*args), work))
else:
    graph = read(*args)
    timed(lambda: glr(graph))
