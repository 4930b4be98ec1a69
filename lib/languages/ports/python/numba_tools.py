"""What every kernel needs of Numba."""
from __future__ import annotations

from typing import Any, Callable, TypeVar, cast

import numpy as np
from numba import njit
from numba.extending import register_jitable

Function = TypeVar("Function", bound=Callable[..., Any])

# Vertices are unsigned, or Numba would test each one for being a negative index.
VERTEX = np.uint32
DEPOT = VERTEX(0)


def entry_point(function: Function) -> Function:
    """Has a function compiled when Python first calls it."""
    return cast(Function, njit(function))


def helper(function: Function) -> Function:
    """Has a function compiled when compiled code calls it.

    njit would compile it again for each constant argument, and wrap it for Python.
    """
    return cast(Function, register_jitable(function))


def inlined(function: Function) -> Function:
    """A helper for hot loops, which neither makes nor keeps an array.

    Otherwise each call would pass every array that the helper is given, and count its references.
    """
    return cast(Function, register_jitable(_nrt=False, forceinline=True)(function))


def on_list_copy(kernel: Callable[..., int]) -> Callable[..., int]:
    """Copying a seed inside compiled code spares Numba from converting a list on each call."""
    return entry_point(lambda d, n, seed: kernel(d, n, list(seed)))


# Numba's own start-up is not the kernels' compilation, so it happens here, untimed.
njit(lambda: 0)()
