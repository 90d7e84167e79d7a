"""The child JVM, and the threads that talk to it."""

from __future__ import annotations

import atexit
import itertools
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from io import RawIOBase
from pathlib import Path
from queue import SimpleQueue
from typing import Any, cast

from . import _wire
from ._messages import Error

_JAVA_NEEDED = "Java 17 or later is needed; install it, or set JAVA_HOME"
_SECONDS_TO_END = 10


class SessionEnded(Error):
    """The JVM has ended, and its graphs with it."""


class Session:
    """One `troupe session`. Any thread may use it.

    Requests are written by a thread of their own. So Ctrl-C cannot cut one short, and the garbage
    collector can drop a graph at any moment.
    """

    def __init__(self) -> None:
        self.working_folder = os.getcwd()
        self._ids = itertools.count(1)
        self._requests: SimpleQueue[_wire.Pieces | None] = SimpleQueue()
        self._replies: dict[int, SimpleQueue[dict[str, Any] | None]] = {}
        self._last_errors: deque[str] = deque(maxlen=3)
        self._temporary_folder: str | None = None
        self._started = threading.Event()
        self._end: str | None = None
        pipe = subprocess.PIPE
        # Ctrl-C goes to a whole process group, so the JVM gets a group of its own.
        self._process = subprocess.Popen(
            [*_launcher(), "session"],
            bufsize=0,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._stdin = cast(RawIOBase, self._process.stdin)
        self._stdout = cast(RawIOBase, self._process.stdout)
        self._stderr = cast(RawIOBase, self._process.stderr)
        _widen(self._stdin)
        self._copier, self._writer, self._reader = (
            threading.Thread(target=work, name="troupe", daemon=True)
            for work in (self._copy_errors, self._write, self._read)
        )
        for thread in self._copier, self._writer, self._reader:
            thread.start()

    def is_running(self) -> bool:
        return self._end is None and self._process.poll() is None

    def new_id(self) -> int:
        return next(self._ids)

    def replies(
        self, request_id: int, request: _wire.Pieces
    ) -> Generator[dict[str, Any], None, None]:
        """Sends a request, and gives its replies. Closing the result early cancels the command."""
        replies = self._replies[request_id] = SimpleQueue()
        ended = False
        try:
            self._requests.put(request if self._end is None else [])
            while not ended:
                reply = replies.get() if self._end is None or not replies.empty() else None
                if reply is None:
                    raise SessionEnded(self._end)
                ended = reply["type"] == "ended"
                yield reply
        finally:
            del self._replies[request_id]
            if not ended:
                self._send("cancel", request_id)

    def drop(self, request_id: int) -> None:
        self._send("drop", request_id)

    @contextmanager
    def temporary_file(self, name: str) -> Iterator[str]:
        """A path in the JVM's own folder, which is removed even if this process is killed."""
        self._started.wait()
        if self._end is not None:
            raise SessionEnded(self._end)
        folder = tempfile.mkdtemp(dir=self._temporary_folder)
        try:
            yield os.path.join(folder, name)
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def shorten(self, message: str) -> str:
        """Leaves out the folder of any `temporary_file`, which means nothing to the user."""
        folder = self._temporary_folder
        return re.sub(re.escape(folder) + r"[/\\]\w+[/\\]", "", message) if folder else message

    def close(self) -> None:
        self._end = self._end or "troupe.shutdown() has ended the JVM; load the graph again"
        self._requests.put(None)
        self._reader.join(_SECONDS_TO_END)
        self._process.kill()
        self._reader.join(_SECONDS_TO_END)

    def disown(self) -> None:
        """Leaves the JVM to the parent of a process that has just been forked."""
        self._end = "this was loaded before the process was forked; load it again"
        self._started = threading.Event()
        self._started.set()
        for stream in self._stdin, self._stdout, self._stderr:
            stream.close()

    def _send(self, kind: str, request_id: int) -> None:
        if self._end is None:
            self._requests.put(_wire.encode({"type": kind, "id": request_id}))

    def _write(self) -> None:
        with self._stdin, suppress(OSError):
            while self._write_request(self._requests.get()):
                pass

    def _write_request(self, pieces: _wire.Pieces | None) -> bool:
        for piece in pieces or ():
            while piece:
                piece = piece[self._stdin.write(piece):]
        return pieces is not None

    def _read(self) -> None:
        try:
            with self._stdout:
                self._greet(*_wire.read_greeting(self._stdout))
                while True:
                    self._deliver(_wire.read(self._stdout))
        except EOFError:
            self._finish(None)
        except (OSError, ValueError, MemoryError) as fault:
            self._process.kill()
            self._finish(f"the JVM was stopped: {fault}")

    def _greet(self, printed: str, greeting: dict[str, Any]) -> None:
        print(printed, end="", file=sys.stderr)
        if greeting["protocol"] != _wire.PROTOCOL:
            raise ValueError("it is of another version than this package")
        self._temporary_folder = greeting["folder"]
        self._started.set()

    def _deliver(self, reply: dict[str, Any]) -> None:
        waiting = self._replies.get(reply["id"])
        if waiting is not None:
            waiting.put(reply)

    def _finish(self, cause: str | None) -> None:
        status = self._process.wait()
        self._copier.join(1)
        self._end = self._end or cause or self._describe_end(status)
        if self._temporary_folder:
            shutil.rmtree(self._temporary_folder, ignore_errors=True)
        self._requests.put(None)
        self._started.set()
        for waiting in list(self._replies.values()):
            waiting.put(None)

    def _describe_end(self, status: int) -> str:
        errors = "; ".join(self._last_errors)
        if "UnsupportedClassVersionError" in errors:
            return _JAVA_NEEDED
        if not self._started.is_set():
            return f"the JVM did not start: {errors}"
        how = f"was killed by signal {-status}" if status < 0 else f"has ended with status {status}"
        if re.search("out ?of ?memory", errors, re.IGNORECASE):
            how = "has run out of memory, which a larger -Xmx in JAVA_OPTS cures"
        return f"the JVM {how}, and its graphs are lost; load them again, which starts a new one"

    def _copy_errors(self) -> None:
        with self._stderr:
            for line in iter(self._stderr.readline, b""):
                text = line.decode(errors="replace")
                self._last_errors.append(text.strip())
                with suppress(OSError, ValueError):
                    print(text, end="", file=sys.stderr)


def _widen(pipe: RawIOBase) -> None:
    """A wider pipe moves a large frame in half the time."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, 1 << 20)


def _launcher() -> list[str]:
    """The script that starts Troupe. A wheel holds it, and a checkout has it two folders up."""
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=os.path.join(home, "bin") if home else None):
        raise Error(_JAVA_NEEDED)
    package = Path(__file__).resolve().parent
    folder = package / "launch" if (package / "lib").is_dir() else package.parents[1]
    if os.name == "nt":
        return [str(folder / "troupe.cmd")]
    return [shutil.which("bash") or "/bin/bash", str(folder / "troupe")]


_lock = threading.Lock()
_session: Session | None = None


def current() -> Session:
    """The session of this process. It is started if there is none, or if its JVM has ended."""
    global _session
    with _lock:
        if _session is None or not _session.is_running():
            _session = Session()
        return _session


@atexit.register
def shutdown() -> None:
    """Ends the JVM, and frees all graphs and indexes. The next load starts a new one.

    This happens by itself when Python exits. Call it to have a changed JAVA_OPTS take effect.
    """
    global _session
    with _lock:
        session, _session = _session, None
    if session is not None:
        session.close()


def _forget_after_fork() -> None:
    global _lock, _session
    if _session is not None:
        _session.disown()
    _lock, _session = threading.Lock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)
