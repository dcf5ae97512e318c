"""The standard kernels as an expert splits them: work on each point, a sum, and a last step."""

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from clock import Matrix

# Takes the sum and the parameters. NumPy gives it arrays, and Numba numbers.
Finish = Callable[[Any, Any], Any]


def unchanged(s: Any, p: Any) -> Any:
    return s


def matern32(s: Any, p: Any) -> Any:
    a = np.sqrt(s * (3 / p[0] ** 2))
    return (1 + a) * np.exp(-a)


def matern52(s: Any, p: Any) -> Any:
    a = np.sqrt(s * (5 / p[0] ** 2))
    return (1 + a * (1 + a * (1 / 3))) * np.exp(-a)


def periodic(s: Any, p: Any) -> Any:
    return np.exp(np.sin(np.sqrt(s) * (np.pi / p[0])) ** 2 * (-2 / p[1] ** 2))


def wave(s: Any, p: Any) -> Any:
    a = np.sqrt(s) * (1 / p[0]) + 1e-20
    return np.sin(a) / a


# For each kernel, what is summed over the features, and what becomes of the sum.
FORMULAS: dict[str, tuple[str, Finish]] = {
    "dot": ("products", unchanged),
    "cosine": ("products", unchanged),
    "correlation": ("products", lambda s, p: 1 - s),
    "polynomial": ("products", lambda s, p: (s + p[0]) ** p[1]),
    "sigmoid": ("products", lambda s, p: np.tanh(s * p[0] + p[1])),
    "gaussian": ("squares", lambda s, p: np.exp(s * (-1 / p[0]))),
    "rbf": ("squares", lambda s, p: np.exp(s * -p[0])),
    "ard": ("squares", lambda s, p: np.exp(s * -0.5)),
    "matern12": ("squares", lambda s, p: np.exp(np.sqrt(s) * (-1 / p[0]))),
    "matern32": ("squares", matern32),
    "matern52": ("squares", matern52),
    "rationalQuadratic": ("squares", lambda s, p: (1 + s * (0.5 / p[0] / p[1] ** 2)) ** -p[0]),
    "periodic": ("squares", periodic),
    "cauchy": ("squares", lambda s, p: p[0] / (p[0] + s)),
    "power": ("squares", lambda s, p: -(s ** (p[0] / 2))),
    "log": ("squares", lambda s, p: -np.log1p(s ** (p[0] / 2))),
    "wave": ("squares", wave),
    "euclidean": ("squares", lambda s, p: np.sqrt(s)),
    "sqeuclidean": ("squares", unchanged),
    "haversine": ("squares", lambda s, p: 2 * np.arcsin(np.sqrt(s) * 0.5)),
    "laplacian": ("cityblock", lambda s, p: np.exp(s * -p[0])),
    "manhattan": ("cityblock", unchanged),
    "chebyshev": ("chebyshev", unchanged),
    "minkowski": ("powers", lambda s, p: s ** (1 / p[0])),
    "chi2": ("chi2", lambda s, p: np.exp(s * -p[0])),
    "canberra": ("canberra", unchanged),
    "braycurtis": ("braycurtis", unchanged),
    "hamming": ("hamming", unchanged),
}


@dataclass
class Job:
    """A kernel matrix of one array of points with itself, or of two."""

    name: str
    parameters: list[float]
    inputs: list[Matrix]

    @property
    def symmetric(self) -> bool:
        return len(self.inputs) == 1

    def points(self) -> tuple[Matrix, Matrix]:
        """Return both sets, after the work that depends on one point only. It is timed."""
        sets = [self.transformed(x) for x in self.inputs]
        return sets[0], sets[-1]

    def transformed(self, x: Matrix) -> Matrix:
        if self.name == "correlation":
            x = x - x.mean(axis=1, keepdims=True)
        if self.name in ("cosine", "correlation"):
            return x / np.sqrt(np.einsum("ij,ij->i", x, x))[:, None]
        if self.name == "ard":
            return x / np.array(self.parameters, x.dtype)
        if self.name == "haversine":
            # On the unit sphere, the arc follows from the chord.
            ring = np.cos(x[:, 0])
            return np.stack([ring * np.cos(x[:, 1]), ring * np.sin(x[:, 1]), np.sin(x[:, 0])], 1)
        return x
