"""The toolbox's work, in SciPy."""

import importlib

from clock import Call, Matrix

OPERATIONS = ("convolve", "dilate", "cholesky")


def prepare(operation: str, inputs: list[Matrix]) -> Call:
    """Return the usual way to get this result."""
    if operation == "cholesky":
        linalg = importlib.import_module("scipy.linalg")
        return lambda: linalg.cholesky(inputs[0], lower=True)
    ndimage = importlib.import_module("scipy.ndimage")
    image, weights = inputs
    if operation == "convolve":
        return lambda: ndimage.convolve(image, weights)
    return lambda: ndimage.grey_dilation(image, size=weights.shape)
