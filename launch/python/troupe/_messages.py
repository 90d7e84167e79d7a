"""Errors, warnings and progress, in the terms of Python."""

from __future__ import annotations

import keyword
import sys
import time
import warnings
from typing import Any

from ._commands import SWITCHES


class Error(Exception):
    """A command has failed. The message says where, why, and what to do."""

    __module__ = "troupe"


class TroupeWarning(UserWarning):
    """A result may not be what you expect."""

    __module__ = "troupe"


def spell(parts: list[dict[str, Any]]) -> str:
    """Joins the parts of a message, with each flag as the keyword that sets it."""
    return "".join(part["text"] if "text" in part else _spell_flag(**part) for part in parts)


def _spell_flag(flag: str, value: str | None) -> str:
    name = flag.replace("-", "_")
    if keyword.iskeyword(name):
        name += "_"
    if name in SWITCHES:
        return f"`{name}=True`"
    if value is None:
        return f"`{name}`"
    return f"`{name}={value}`" if value.isdigit() else f'`{name}="{value}"`'


def warn(message: str) -> None:
    """Issues a warning at the line of the user's code that has called the package."""
    level = 1
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, TroupeWarning, stacklevel=level)


class ProgressLine:
    """A line on standard error that shows how far a command is, in a terminal or a notebook."""

    def __init__(self) -> None:
        self._began = time.monotonic()
        self._width = 0

    def show(self, phase: str, done: int, total: int) -> None:
        if sys.stderr and (sys.stderr.isatty() or "ipykernel" in sys.modules):
            share = f" {100 * done // total}%" if total else ""
            line = f"{phase}{share} ({time.monotonic() - self._began:.0f} s)"
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)
            self._width = 0
