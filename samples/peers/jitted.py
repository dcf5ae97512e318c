"""Kernel matrices in Numba: parallel blocks, with vectors running across a panel of points."""

import functools
from typing import Any, Callable

import numba
import numpy as np

from clock import Call, Matrix
from formulas import FORMULAS, Job

# The side of a block.
SIDE = 128

# Each takes the sum so far, one feature of both points, and the parameters.
STEPS: dict[str, Callable[[Any, Any, Any, Any], Any]] = {
    "products": lambda s, a, b, p: s + a * b,
    "squares": lambda s, a, b, p: s + (a - b) * (a - b),
    "cityblock": lambda s, a, b, p: s + abs(a - b),
    "braycurtis": lambda s, a, b, p: s + abs(a - b),
    "chebyshev": lambda s, a, b, p: max(s, abs(a - b)),
    "powers": lambda s, a, b, p: s + abs(a - b) ** p[0],
    "chi2": lambda s, a, b, p: s + (a - b) * (a - b) / (a + b) if a != b else s,
    "canberra": lambda s, a, b, p: s + abs(a - b) / (abs(a) + abs(b)) if a != b else s,
    "hamming": lambda s, a, b, p: s + np.float32(a != b),
}

jit = functools.partial(numba.njit, fastmath=True, error_model="numpy")


@functools.cache
def summing(term: str) -> Any:
    """Return a function that sums one point against a panel, which has a feature in each row."""
    step = jit(STEPS[term])
    is_ratio, is_mean = term == "braycurtis", term == "hamming"

    def sums(point: Matrix, panel: Matrix, p: Any, s: Matrix, totals: Matrix) -> None:
        s[:] = 0
        features = len(point)
        for k in range(0, features - 3, 4):
            a, b, c, d = point[k], point[k + 1], point[k + 2], point[k + 3]
            for j in range(SIDE):
                two = step(step(s[j], a, panel[k, j], p), b, panel[k + 1, j], p)
                s[j] = step(step(two, c, panel[k + 2, j], p), d, panel[k + 3, j], p)
        for k in range(features - features % 4, features):
            a = point[k]
            for j in range(SIDE):
                s[j] = step(s[j], a, panel[k, j], p)
        if is_ratio:
            totals[:] = 0
            for k in range(features):
                a = point[k]
                for j in range(SIDE):
                    totals[j] += abs(a + panel[k, j])
        if is_ratio or is_mean:
            for j in range(SIDE):
                s[j] /= totals[j] if is_ratio else features

    return jit(sums)


@functools.cache
def filling(name: str) -> Any:
    """Return a function that fills a kernel's matrix."""
    sums, finish = summing(FORMULAS[name][0]), jit(FORMULAS[name][1])

    def strip(x: Matrix, y: Matrix, p: Any, symmetric: bool, out: Matrix, first: int) -> None:
        width = min(SIDE, len(y) - first)
        panel = np.empty((y.shape[1], SIDE), x.dtype)
        for j in range(SIDE):
            for k in range(y.shape[1]):
                panel[k, j] = y[first + min(j, width - 1), k]
        block = np.empty((SIDE, SIDE), x.dtype)
        totals = np.empty(SIDE, x.dtype)
        for top in range(first if symmetric else 0, len(x), SIDE):
            height = min(SIDE, len(x) - top)
            for i in range(height):
                s = block[i]
                sums(x[top + i], panel, p, s, totals)
                for j in range(width):
                    out[top + i, first + j] = s[j] = finish(s[j], p)
            if symmetric:
                for j in range(width):
                    for i in range(height):
                        out[first + j, top + i] = block[i, j]

    compiled = jit(strip)

    def fill(x: Matrix, y: Matrix, p: Any, symmetric: bool, out: Matrix) -> None:
        strips = (len(y) + SIDE - 1) // SIDE
        for turn in numba.prange(strips):
            # Long and short strips alternate, so that the threads get equal shares of a triangle.
            k = np.int64(turn)
            compiled(x, y, p, symmetric, out, SIDE * (strips - 1 - k // 2 if k % 2 else k // 2))

    return jit(fill, parallel=True)


def in_numba(job: Job) -> Call:
    """Return the call, which has been compiled on a few points."""
    dtype = job.inputs[0].dtype
    p = tuple(np.array((job.parameters + [0, 0])[:2], dtype))
    fill = filling(job.name)

    def matrix(work: Job) -> Matrix:
        x, y = work.points()
        out = np.empty((len(x), len(y)), dtype)
        fill(x, y, p, work.symmetric, out)
        return out

    matrix(Job(job.name, job.parameters, [x[:2] for x in job.inputs]))
    return lambda: matrix(job)
