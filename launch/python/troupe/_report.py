"""The web page that `Graph.report` makes."""

from __future__ import annotations

import html
import os
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, repr=False)
class Report:
    """A page that says whom to make immune. A notebook shows it as the value of a cell."""

    html: str
    summary: str

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes the page, which needs no other file and no network."""
        Path(file).expanduser().write_text(self.html, encoding="utf-8")

    def __repr__(self) -> str:
        return self.summary or "<troupe.Report>"

    def _repr_html_(self) -> str:
        # The frame keeps the page's scripts and styles apart from those of the notebook.
        return (
            f'<iframe srcdoc="{html.escape(self.html)}" sandbox="allow-scripts"'
            ' title="Troupe report" style="width: 100%; height: 760px; border: 0"></iframe>'
        )
