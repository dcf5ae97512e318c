"""Fits the polynomials of the maths prelude, and prints each as Java. Needs mpmath.

Each fit is a Remez exchange in 60-digit arithmetic. Coefficients are rounded one at a time, lowest
first, and the higher ones absorb each rounding by least squares.
"""

import re
import sys
from collections.abc import Callable
from typing import NamedTuple

from mpmath import asin, atan, atanh, cbrt, cos, exp, log, lu_solve, matrix, mp, mpf, pi, sin, sqrt

mp.dps = 60
GRID = 300
EXCHANGES = 8
Curve = Callable[[mpf], mpf]


class Fit(NamedTuple):
    """A polynomial for `target` on [low, high]; `weight` gives the result's relative error."""

    target: Curve
    weight: Curve
    low: float
    high: float
    float_terms: int
    double_terms: int


def of_square(curve: Curve) -> Curve:
    return lambda z: curve(sqrt(z))


FITS = {
    "exp": Fit(
        lambda r: (exp(r) - 1 - r) / r**2, lambda r: r**2 / exp(r), -0.3467, 0.3467, 5, 10
    ),
    "log": Fit(
        lambda f: (log(1 + f) - f + f**2 / 2) / f**3,
        lambda f: abs(f**3 / log(1 + f)),
        -0.2929,
        0.4143,
        8,
        0,
    ),
    "atanh": Fit(
        of_square(lambda s: 2 * (atanh(s) - s) / s**3), lambda z: z / 2, 0, 0.02944, 0, 7
    ),
    "pow": Fit(
        of_square(lambda u: (2 * atanh(u / 2) - u - u**3 / 12) / u**5),
        lambda z: z**2,
        0,
        0.11776,
        3,
        7,
    ),
    "sin": Fit(of_square(lambda r: (sin(r) - r) / r**3), lambda z: z, 0, 0.63, 3, 6),
    "cos": Fit(
        of_square(lambda r: (cos(r) - 1 + r**2 / 2) / r**4), lambda z: z**2, 0, 0.63, 3, 6
    ),
    "atan": Fit(
        of_square(lambda q: (atan(q) - q) / q**3),
        of_square(lambda q: q**3 / atan(q)),
        0,
        1,
        8,
        20,
    ),
    "asin": Fit(of_square(lambda s: (asin(s) - s) / s**3), lambda z: z, 0, 0.25, 5, 12),
    "cbrt": Fit(
        lambda f: (cbrt(1 + f) - 1) / f, lambda f: abs(f) / cbrt(1 + f), -0.2929, 0.4143, 2, 6
    ),
}


def remez(xs: list[mpf], ys: list[mpf], ws: list[mpf], terms: int) -> list[mpf]:
    """The coefficients that minimise the largest of w * (p(x) - y)."""
    nodes = [(2 * i + 1) * GRID // (2 * terms + 2) for i in range(terms + 1)]
    trials = []
    for _ in range(EXCHANGES):
        rows = [
            [xs[i] ** k for k in range(terms)] + [(-1) ** j / ws[i]] for j, i in enumerate(nodes)
        ]
        coefficients = list(lu_solve(matrix(rows), matrix([ys[i] for i in nodes])))[:terms]
        errors = [w * (mp.polyval(coefficients[::-1], x) - y) for x, y, w in zip(xs, ys, ws)]
        trials.append((max(abs(e) for e in errors), coefficients))
        peaks = [0]
        for i, error in enumerate(errors):
            if (error > 0) != (errors[peaks[-1]] > 0):
                peaks.append(i)
            elif abs(error) > abs(errors[peaks[-1]]):
                peaks[-1] = i
        while len(peaks) > terms + 1:
            peaks.pop(0 if abs(errors[peaks[0]]) < abs(errors[peaks[-1]]) else -1)
        if peaks == nodes or len(peaks) <= terms:
            break
        nodes = peaks
    return min(trials)[1]


def rounded_fit(fit: Fit, terms: int, bits: int) -> tuple[list[float], float]:
    """Coefficients of `bits` bits, lowest first, and their largest relative error."""
    middle, radius = (mpf(fit.low) + fit.high) / 2, (mpf(fit.high) - fit.low) / 2
    xs = [middle - radius * cos(pi * (i + 0.5) / GRID) for i in range(GRID)]
    ys, ws = [fit.target(x) for x in xs], [fit.weight(x) for x in xs]
    coefficients = remez(xs, ys, ws, terms)
    moments = [sum(w**2 * x**k for x, w in zip(xs, ws)) for k in range(2 * terms)]
    for k in range(terms):
        exact = coefficients[k]
        with mp.workprec(bits):
            coefficients[k] = +exact
        if higher := range(k + 1, terms):
            gram = matrix([[moments[i + j] for j in higher] for i in higher])
            lost = matrix([(exact - coefficients[k]) * moments[i + k] for i in higher])
            for i, change in zip(higher, lu_solve(gram, lost)):
                coefficients[i] += change
    errors = [w * (mp.polyval(coefficients[::-1], x) - y) for x, y, w in zip(xs, ys, ws)]
    return [float(c) for c in coefficients], float(max(abs(e) for e in errors))


def literal(value: float, kind: str) -> str:
    return re.sub(r"\.?0*p\+?", "p", value.hex()) + ("f" if kind == "float" else "")


def main() -> None:
    for name in sys.argv[1:] or FITS:
        fit = FITS[name]
        for kind, terms, bits in ("float", fit.float_terms, 24), ("double", fit.double_terms, 53):
            if terms:
                coefficients, error = rounded_fit(fit, terms, bits)
                print(f"// {name} {kind}: relative error {error:.1e}")
                print(f"{kind} p = {literal(coefficients.pop(), kind)};")
                for coefficient in reversed(coefficients):
                    print(f"p = Math.fma(p, v, {literal(coefficient, kind)});")


if __name__ == "__main__":
    main()
