"""Times the Python package of this checkout, or igraph on the same questions, in milliseconds."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import pandas as pd

LAUNCH = Path(__file__).resolve().parents[1] / "launch"
sys.path.append(str(LAUNCH / "python"))

import troupe  # noqa: E402

SOURCES = [4000 * i + 1 for i in range(8)]
PAIRS = [(5000 * i + 2, 37000 - 5000 * i) for i in range(6)]


def millis(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - began)


def load_troupe(edges: pd.DataFrame) -> Callable[[], object]:
    graph = troupe.from_pandas(edges)
    return lambda: (
        [graph.bfs(source=source) for source in SOURCES],
        [graph.distance(source, target, path=True) for source, target in PAIRS],
        [graph.rank(by=score) for score in ("degree", "core", "pagerank", "eigenvector")],
        graph.communities(),
        graph.components(),
    )


def load_igraph(edges: pd.DataFrame) -> Callable[[], object]:
    import igraph

    graph = igraph.Graph.DataFrame(edges, directed=False, use_vids=True)
    return lambda: (
        [graph.bfs(source) for source in SOURCES],
        [graph.get_shortest_paths(source, target) for source, target in PAIRS],
        (graph.degree(), graph.coreness(), graph.pagerank(), graph.eigenvector_centrality()),
        graph.community_multilevel(),
        graph.connected_components(),
    )


def twenty_questions(load: Callable[[pd.DataFrame], Callable[[], object]], file: str) -> None:
    edges = pd.read_csv(file, sep=" ", names=["source", "target"])
    began = time.perf_counter()
    ask = load(edges)
    ask()
    print("first:", 1000 * (time.perf_counter() - began))
    print("again:", millis(ask))


def tiny() -> None:
    graph = troupe.read(LAUNCH / "examples" / "harbour.csv")
    times = [millis(lambda: graph.bfs(source="Mill")) for _ in range(1000)]
    print("each:", statistics.median(times[500:]))


def load(kind: str, file: str) -> None:
    """The JVM has started, and has loaded a small graph."""
    edges = pd.read_csv(file) if kind == "frame" else None
    troupe.generate("complete", vertices=3).components()
    taken = millis(lambda: troupe.read(file) if edges is None else troupe.from_pandas(edges))
    print("load:", taken)


def growth() -> None:
    """Prints what the JVM holds after each thousand loads and ten thousand calls."""
    file = LAUNCH / "examples" / "harbour.csv"
    edges = pd.read_csv(file)
    session = troupe._session.current()
    process = Path("/proc", str(session._process.pid))
    for _ in range(2):
        for i in range(1000):
            with troupe.read(file) if i % 2 else troupe.from_pandas(edges) as graph:
                for _ in range(5):
                    graph.bfs(source="Mill")
                    graph.distance("Quay", "Mill", weighted=True)
        classes = subprocess.check_output(["jcmd", process.name, "GC.class_histogram"])
        print(
            f"{int(classes.split()[-1]) / 2**20:.1f} MB live,",
            f"{len(os.listdir(process / 'task'))} threads,",
            f"{len(os.listdir(process / 'fd'))} open files,",
            f"{len(os.listdir(session._temporary_folder))} temporary files",
        )


work, *args = sys.argv[1:]
if work in ("troupe", "igraph"):
    twenty_questions(load_troupe if work == "troupe" else load_igraph, *args)
elif work in ("frame", "file"):
    load(work, *args)
else:
    {"tiny": tiny, "growth": growth}[work]()
