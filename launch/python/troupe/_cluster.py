"""The commands that ask a cluster about itself."""

from __future__ import annotations

from collections.abc import Iterable

import pandas as pd

from . import _session
from ._call import Call


def status(cluster: str | Iterable[str], *, jobs: bool = False, **flags: object) -> pd.DataFrame:
    """Lists the nodes of a cluster, or its jobs. `cluster` names some nodes as HOST:PORT."""
    call = Call(_session.current(), "status")
    call.add_flags({"cluster": cluster, "jobs": jobs, **flags})
    return call.run()


def cancel(job: str, cluster: str | Iterable[str], **flags: object) -> None:
    """Stops a job that `status(cluster, jobs=True)` lists."""
    call = Call(_session.current(), "cancel")
    call.add_argument(job)
    call.add_flags({"cluster": cluster, **flags})
    call.run()
