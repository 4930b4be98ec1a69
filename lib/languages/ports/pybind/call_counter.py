"""Counts the calls that a search makes into its C++ core. No timed run goes through it."""
from __future__ import annotations

from typing import Any, Callable

from protocol import STAGE_LENGTH


class CallCounter:
    """Stands in for a core."""

    def __init__(self, core: Any) -> None:
        self.core, self.calls = core, 0

    def __getattr__(self, name: str) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            self.calls += 1
            return getattr(self.core, name)(*arguments)
        return call


def calls_in_iterations(core: Any, search: Callable[[Any, int], object]) -> int:
    """`search` takes a core and a stage length. With a length of 0 it only makes its start."""
    whole, start = CallCounter(core), CallCounter(core)
    search(whole, STAGE_LENGTH)
    search(start, 0)
    return whole.calls - start.calls
