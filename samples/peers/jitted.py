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
    "totals": lambda s, a, b, p: s + abs(a + b),
    "chebyshev": lambda s, a, b, p: max(s, abs(a - b)),
    "powers": lambda s, a, b, p: s + abs(a - b) ** p[0],
    "chi2": lambda s, a, b, p: s + (a - b) * (a - b) / (a + b) if a != b else s,
    "canberra": lambda s, a, b, p: s + abs(a - b) / (abs(a) + abs(b)) if a != b else s,
    "hamming": lambda s, a, b, p: s + np.float32(a != b),
}

jit = functools.partial(numba.njit, fastmath=True, error_model="numpy")

# For functions that Python never calls. Without its wrappers, they compile sooner.
inner = functools.partial(jit, no_cpython_wrapper=True, no_cfunc_wrapper=True)


@functools.cache
def summing(term: str) -> Any:
    """Return a function that sums two points against a panel, which has a feature in each row.

    Two points by four features keep eight values in registers, and each load serves two sums.
    """
    step = inner(STEPS[term])

    def sums(u: Matrix, v: Matrix, panel: Matrix, p: Any, s: Matrix, t: Matrix) -> None:
        for j in range(SIDE):
            s[j] = t[j] = 0
        features = len(u)
        for k in range(0, features - 3, 4):
            u0, u1, u2, u3 = u[k], u[k + 1], u[k + 2], u[k + 3]
            v0, v1, v2, v3 = v[k], v[k + 1], v[k + 2], v[k + 3]
            four = panel[k : k + 4]
            for j in range(SIDE):
                a, b, c, d = four[0, j], four[1, j], four[2, j], four[3, j]
                s[j] = step(step(step(step(s[j], u0, a, p), u1, b, p), u2, c, p), u3, d, p)
                t[j] = step(step(step(step(t[j], v0, a, p), v1, b, p), v2, c, p), v3, d, p)
        for k in range(features - features % 4, features):
            u0, v0, one = u[k], v[k], panel[k]
            for j in range(SIDE):
                a = one[j]
                s[j] = step(s[j], u0, a, p)
                t[j] = step(t[j], v0, a, p)

    return inner(sums)


@functools.cache
def filling(name: str) -> Any:
    """Return a function that fills a kernel's matrix."""
    term = FORMULAS[name][0]
    is_ratio, is_mean = term == "braycurtis", term == "hamming"
    sums, finish = summing(term), inner(FORMULAS[name][1])
    divisors = summing("totals") if is_ratio else sums

    def strip(x: Matrix, y: Matrix, p: Any, symmetric: bool, out: Matrix, first: int) -> None:
        width = min(SIDE, len(y) - first)
        panel = np.empty((y.shape[1], SIDE), x.dtype)
        for j in range(SIDE):
            for k in range(y.shape[1]):
                panel[k, j] = y[first + min(j, width - 1), k]
        block = np.empty((SIDE, SIDE), x.dtype)
        totals = np.empty((2, SIDE), x.dtype)
        share = x.dtype.type(1 / x.shape[1])
        for top in range(first if symmetric else 0, len(x), SIDE):
            height = min(SIDE, len(x) - top)
            for i in range(height):
                if i % 2 == 0:
                    u, v = x[top + i], x[top + min(i + 1, height - 1)]
                    sums(u, v, panel, p, block[i], block[i + 1])
                    if is_ratio:
                        divisors(u, v, panel, p, totals[0], totals[1])
                s, total, row = block[i], totals[i % 2], out[top + i][first:]
                for j in range(width):
                    value = s[j] / total[j] if is_ratio else s[j] * share if is_mean else s[j]
                    row[j] = s[j] = finish(value, p)
            if symmetric:
                for j in range(width):
                    row = out[first + j][top:]
                    for i in range(height):
                        row[i] = block[i, j]

    compiled = inner(strip)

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
