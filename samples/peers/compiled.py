"""Calls the libraries that the benchmark has compiled from C and Nim."""

import ctypes
from pathlib import Path
from typing import Any, Optional

import numpy as np

from clock import Call, Matrix
from formulas import FORMULAS, Job

# In the order of the enumeration in triangle.nim.
NIM_KERNELS = ("dot", "gaussian", "polynomial")


def c_type(dtype: Any) -> str:
    return "float" if dtype == np.float32 else "double"


def fill(function: Any, job: Job, *kernel: Any) -> Matrix:
    """Call a function that takes the kernel, its parameters, both sets of points and the result."""
    x, y = job.points()
    p = np.array(job.parameters + [0, 0], x.dtype)
    out = np.empty((len(x), len(y)), x.dtype)
    pointers = [ctypes.c_void_p(array.ctypes.data) for array in (p, x, y, out)]
    function(*kernel, *pointers, *map(ctypes.c_long, (len(x), len(y), x.shape[1])))
    return out


def in_c(folder: Path, job: Job) -> Call:
    library = ctypes.CDLL(str(folder / f"matrix-{c_type(job.inputs[0].dtype)}.so"))
    tile, finish = library["sum_" + FORMULAS[job.name][0]], library["finish_" + job.name]
    return lambda: fill(library.matrix, job, tile, finish)


def in_nim(folder: Path, job: Job) -> Optional[Call]:
    if job.name not in NIM_KERNELS:
        return None
    function = ctypes.CDLL(str(folder / "triangle.so"))["matrix_" + c_type(job.inputs[0].dtype)]
    return lambda: fill(function, job, ctypes.c_long(NIM_KERNELS.index(job.name)))


def limit(folder: Path, operation: str, amount: int, dtype: Any) -> Call:
    """Return a call of limits.c, whose result is the amount of work that it did."""
    function = ctypes.CDLL(str(folder / f"limits-{c_type(dtype)}.so"))["peak_" + operation]
    function.restype = ctypes.c_double
    buffer = np.ones(amount if operation == "write" else 1, np.uint8)
    return lambda: np.array([function(ctypes.c_long(amount), ctypes.c_void_p(buffer.ctypes.data))])
