"""The life of the JVM: cancelling, threads, memory and its end."""

import os
import select
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import troupe


def temporary_files():
    return list(Path(troupe._session.current()._temporary_folder).iterdir())


@pytest.fixture
def ctrl_c_interrupts():
    """A process that a script starts in the background would otherwise ignore the signal."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("ctrl_c_interrupts")
def test_ctrl_c_cancels_the_job_and_keeps_the_session(harbour, monkeypatch):
    large = troupe.generate("gnm", vertices=200_000, edges=600_000)
    phases = []

    def interrupt(self, phase, done, total):
        phases.append(phase)
        signal.raise_signal(signal.SIGINT)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(troupe._messages.ProgressLine, "show", interrupt)
        large.rank(by="betweenness")

    assert "betweenness" in phases[0]
    assert len(harbour.exf(top=2)) == 2


def test_threads_share_a_graph(harbour):
    names = harbour.components()["vertex"].tolist() * 4

    def search(name):
        return harbour.distance(sources=[name], weighted=True).to_dict()

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(search, names)) == list(map(search, names))


def test_a_dropped_graph_leaves_nothing_behind(examples, path_of):
    path_of([1, 2])
    before = temporary_files()
    graph = troupe.read(examples / "harbour.csv")
    graph.index()
    assert len(temporary_files()) == len(before) + 1

    del graph

    path_of([1, 2])
    assert set(temporary_files()) <= set(before)


def test_a_full_heap_fails_one_command_and_keeps_the_graphs(monkeypatch, path_of):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx48m")
    monkeypatch.setattr(troupe._session, "_session", None)
    small = path_of([1, 2, 3])

    with pytest.raises(troupe.Error, match="^out of memory in a heap of"):
        troupe.generate("kronecker", scale=20)
    with pytest.raises(troupe.Error, match="^out of memory in a heap of"):
        path_of([f"name {i}" for i in range(600_000)])

    assert len(small.bfs(source=1)) == 3
    troupe.shutdown()


def test_a_closed_graph_says_so(harbour):
    harbour.close()

    with pytest.raises(troupe.Error, match="has been closed"):
        harbour.info()


def test_a_jvm_that_died_is_started_again_for_the_next_load(harbour, path_of):
    session = troupe._session.current()
    session._process.kill()

    with pytest.raises(troupe.Error, match="killed by signal 9.*load them again"):
        harbour.info()
    assert not Path(session._temporary_folder).exists()
    assert path_of([1, 2]).edge_count == 1


@pytest.mark.skipif(not hasattr(os, "pidfd_open"), reason="it waits for another's child")
def test_the_jvm_ends_with_a_killed_parent(examples):
    script = f"""
import sys, troupe
graph = troupe.read({str(examples / "harbour.csv")!r})
session = troupe._session.current()
print(session._process.pid, session._temporary_folder, flush=True)
sys.stdin.read()
"""
    pipe = subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe) as parent:
        pid, folder = parent.stdout.readline().decode().strip().split(maxsplit=1)
        jvm = os.pidfd_open(int(pid))

        parent.kill()

    assert select.select([jvm], [], [], 60)[0] == [jvm]
    assert not Path(folder).exists()


def test_missing_java_is_said_in_one_line(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    monkeypatch.setattr(troupe._session, "_session", None)

    with pytest.raises(troupe.Error, match=r"^Java 17 or later is needed[^\n]*$"):
        troupe.generate("complete", vertices=3)
