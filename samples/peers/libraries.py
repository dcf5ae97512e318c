"""Kernel matrices in NumPy, SciPy and scikit-learn."""

import importlib
from typing import Callable, Optional

import numpy as np

from clock import Call, Matrix
from formulas import FORMULAS, Job, unchanged

# The elements of a piece whose temporary arrays stay in the cache, and the most rows in it.
PIECE = 1 << 17
PIECE_ROWS = 256

# From this many features, BLAS's product of a whole matrix with its transpose beats pieces.
MANY_FEATURES = 256


def in_numpy(job: Job) -> Optional[Call]:
    """Use BLAS for all that it can do, with |x - y|^2 expanded. It offers nothing else."""
    term, finish = FORMULAS[job.name]
    if term not in ("products", "squares"):
        return None

    def matrix() -> Matrix:
        x, y = job.points()
        whole = job.symmetric and x.shape[1] >= MANY_FEATURES
        out = x @ x.T if whole else np.empty((len(x), len(y)), x.dtype)
        if term == "products" and finish is unchanged and (whole or not job.symmetric):
            return out if whole else np.matmul(x, y.T, out=out)
        if term == "squares":
            x_norms, y_norms = np.einsum("ij,ij->i", x, x), np.einsum("ij,ij->i", y, y)
        height = min(len(x), PIECE_ROWS if len(y) > PIECE_ROWS else PIECE // len(y))
        width = PIECE // height
        for i in range(0, len(x), height):
            rows = slice(i, i + height)
            end = min(i + height, len(y)) if job.symmetric else len(y)
            for j in range(0, end, width):
                columns = slice(j, min(j + width, end))
                s = out[rows, columns] if whole else x[rows] @ y[columns].T
                if term == "squares":
                    s = s * -2 if whole else np.multiply(s, -2, out=s)
                    s += x_norms[rows, None]
                    s += y_norms[columns]
                    np.abs(s, out=s)
                    if job.symmetric and j <= i < j + width:
                        np.fill_diagonal(s[:, i - j :], 0)
                out[rows, columns] = s = finish(s, job.parameters)
                if job.symmetric:
                    out[columns, rows] = s.T
        return out

    return matrix


def in_scipy(job: Job) -> Optional[Call]:
    """Use pdist or cdist, which compute in double, and then finish in NumPy."""
    distance = importlib.import_module("scipy.spatial.distance")
    term, finish = FORMULAS[job.name]
    options = {"p": job.parameters[0]} if job.name == "minkowski" else {}
    own = job.name in ("cosine", "correlation", "minkowski", "euclidean")
    if own:
        finish = (lambda s, p: 1 - s) if job.name == "cosine" else unchanged
    elif term in ("products", "chi2"):
        return None
    metric = job.name if own else "sqeuclidean" if term == "squares" else term

    def matrix() -> Matrix:
        x, y = (job.inputs[0], job.inputs[-1]) if own else job.points()
        if not job.symmetric:
            return finish(distance.cdist(x, y, metric, **options), job.parameters)
        out = distance.squareform(finish(distance.pdist(x, metric, **options), job.parameters))
        np.fill_diagonal(out, finish(0.0, job.parameters))
        return out

    return matrix


def in_scikit_learn(job: Job) -> Optional[Call]:
    """Call the function or the Gaussian process kernel that it has for the formula."""
    pairwise = importlib.import_module("sklearn.metrics.pairwise")
    kernels = importlib.import_module("sklearn.gaussian_process.kernels")
    xy, p = job.inputs, job.parameters
    calls: dict[str, Call] = {
        "dot": lambda: pairwise.linear_kernel(*xy),
        "cosine": lambda: pairwise.cosine_similarity(*xy),
        "gaussian": lambda: pairwise.rbf_kernel(*xy, gamma=1 / p[0]),
        "rbf": lambda: pairwise.rbf_kernel(*xy, gamma=p[0]),
        "ard": lambda: pairwise.rbf_kernel(*map(job.transformed, xy), gamma=0.5),
        "polynomial": lambda: pairwise.polynomial_kernel(*xy, degree=p[1], gamma=1, coef0=p[0]),
        "sigmoid": lambda: pairwise.sigmoid_kernel(*xy, gamma=p[0], coef0=p[1]),
        "laplacian": lambda: pairwise.laplacian_kernel(*xy, gamma=p[0]),
        "chi2": lambda: pairwise.chi2_kernel(*xy, gamma=p[0]),
        "matern12": lambda: kernels.Matern(p[0], nu=0.5)(*xy),
        "matern32": lambda: kernels.Matern(p[0], nu=1.5)(*xy),
        "matern52": lambda: kernels.Matern(p[0], nu=2.5)(*xy),
        "rationalQuadratic": lambda: kernels.RationalQuadratic(p[1], p[0])(*xy),
        "periodic": lambda: kernels.ExpSineSquared(p[1], p[0])(*xy),
        "euclidean": lambda: pairwise.euclidean_distances(*xy),
        "sqeuclidean": lambda: pairwise.euclidean_distances(*xy, squared=True),
        "manhattan": lambda: pairwise.manhattan_distances(*xy),
        "haversine": lambda: pairwise.haversine_distances(*xy),
    }
    return calls.get(job.name)


BY_NAME: dict[str, Callable[[Job], Optional[Call]]] = {
    "numpy": in_numpy,
    "scipy": in_scipy,
    "scikit_learn": in_scikit_learn,
}
