"""The work that is not a stored kernel matrix, in NumPy and scikit-learn."""

import importlib
from typing import Callable, Optional

import numpy as np

from clock import Call, Matrix, durations

# Rows of a kernel matrix that NumPy holds at once. The fastest is found by trial.
BLOCK_HEIGHTS = (2, 4, 8, 16, 64, 256, 1024)
TRIAL_ROWS = 1024

NEIGHBORS = 10

# Each takes a stack of two contiguous matrices, and allocates its result as Kiln does.
ARRAY_OPERATIONS: dict[str, Callable[[Matrix], Matrix]] = {
    "matmul": lambda x: x[0] @ x[1],
    "add": lambda x: x[0] + x[1],
    "exp": lambda x: np.exp(x[0]),
    "column_sums": lambda x: x[0].sum(axis=0),
    "row_sums": lambda x: x[0].sum(axis=1),
    "row_maxima": lambda x: x[0].max(axis=1),
    "column_deviations": lambda x: x[0].std(axis=0),
}


def times(x: Matrix, v: Matrix, theta: float, rows: int, height: int) -> Matrix:
    """Return the first rows of the Gaussian matrix times v, by the formula as it is written."""
    norms = (x * x).sum(axis=1)
    columns = np.ascontiguousarray(x.T)
    parts = [
        np.exp((2 * x[i : i + height] @ columns - norms[i : i + height, None] - norms) / theta) @ v
        for i in range(0, rows, height)
    ]
    return np.concatenate(parts)


def times_in_place(x: Matrix, v: Matrix, theta: float, rows: int, height: int) -> Matrix:
    """Return the same, with the constants folded in and one buffer for every step."""
    norms = (x * x).sum(axis=1) / theta
    columns = np.ascontiguousarray(x.T) * (2 / theta)
    buffer = np.empty((height, len(x)), x.dtype)
    parts = []
    for i in range(0, rows, height):
        band = x[i : i + height]
        block = np.matmul(band, columns, out=buffer[: len(band)])
        block -= norms[i : i + height, None]
        block -= norms
        parts.append(np.exp(block, out=block) @ v)
    return np.concatenate(parts)


def in_best_blocks(product: Callable[..., Matrix], data: Matrix, theta: float) -> Call:
    """Return the whole product, in blocks of the height that suits this machine."""
    x, v = data[:, :3].copy(), data[:, 3].copy()

    def trial(height: int) -> float:
        return min(durations(lambda: product(x, v, theta, TRIAL_ROWS, height), 0)[0])

    best = min(BLOCK_HEIGHTS, key=trial)
    return lambda: product(x, v, theta, len(x), best)


def nearest(data: Matrix, queries: int) -> Call:
    """Return a search of the other rows for the first ones. Fitting is not timed."""
    neighbors = importlib.import_module("sklearn.neighbors")
    search = neighbors.NearestNeighbors(n_neighbors=NEIGHBORS, algorithm="brute", n_jobs=-1)
    search.fit(data[queries:])
    return lambda: search.kneighbors(data[:queries])[1]


def prepare(operation: str, parameters: list[float], inputs: list[Matrix]) -> Optional[Call]:
    """Return the usual way to get this result in Python."""
    data = inputs[0]
    if operation in ("times", "times_in_place"):
        product = times if operation == "times" else times_in_place
        return in_best_blocks(product, data, parameters[0])
    if operation in ARRAY_OPERATIONS:
        return lambda: ARRAY_OPERATIONS[operation](data)
    if operation == "nearest":
        return nearest(data, int(parameters[0]))
    return None
