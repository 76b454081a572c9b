"""The one root finder. It is ours because SciPy does not run in the browser."""

import math
from collections.abc import Callable
from dataclasses import dataclass

_TOLERANCE = 1e-12
_MOST_ITERATIONS = 200
_MOST_SECANTS = 10
_FIRST_STEP = 1e-5  # of the interval, to find the slope
_LAST_SECANT_STEP = 1e-8  # of the interval; the error left after such a step is far smaller


class NoRootError(ArithmeticError):
    """The function does not change sign between the bounds."""


@dataclass(slots=True)
class Guess:
    """Where a search begins. It leaves its root and slope here, for the next search of its kind."""

    root: float
    slope: float = 0  # unknown


def find_root(
    function: Callable[[float], float], low: float, high: float, near: float | Guess | None = None
) -> float:
    """A root between two bounds. A guess ``near`` it saves evaluations when searches are nested."""
    if near is None:
        return _by_bracketing(function, low, high)
    guess = near if isinstance(near, Guess) else Guess(near)
    if not _by_secants(function, low, high, guess):
        guess.root, guess.slope = _by_bracketing(function, low, high), 0
    return guess.root


def _by_secants(function: Callable[[float], float], low: float, high: float, guess: Guess) -> bool:
    """Move the guess to the root, unless the steps leave the bounds or do not settle."""
    span, a = high - low, guess.root
    if not low < a < high:
        return False
    fa = function(a)
    step = -fa / guess.slope if guess.slope else _FIRST_STEP * span
    # An old slope alone proves nothing, so a step is always taken, and one well above the noise.
    b = a + math.copysign(max(abs(step), _LAST_SECANT_STEP * span), step)
    if not low < b < high:
        return False
    for _ in range(_MOST_SECANTS):
        fb = function(b)
        if fb == fa:
            return False
        slope = (fb - fa) / (b - a)
        a, fa, b = b, fb, b - fb / slope
        if not low < b < high:
            return False
        if abs(b - a) < _LAST_SECANT_STEP * span:
            guess.root, guess.slope = b, slope
            return True
    return False


def _by_bracketing(function: Callable[[float], float], low: float, high: float) -> float:
    """Chandrupatla's method: interpolation guarded by bisection."""
    a, b = low, high
    fa, fb = function(a), function(b)
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if not (fa < 0 < fb or fb < 0 < fa):
        raise NoRootError(f"no change of sign between {low:g} and {high:g}")
    floor = 1e-3 * _TOLERANCE * abs(high - low)
    share = 0.5
    for _ in range(_MOST_ITERATIONS):
        x = a + share * (b - a)
        fx = function(x)
        if (fx < 0) == (fa < 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best = a if abs(fa) < abs(fb) else b
        least_share = (_TOLERANCE * abs(best) + floor) / abs(b - a) if a != b else 1
        if fa == 0 or least_share > 0.5:
            return best
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if phi**2 < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc)
            share += (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = min(max(share, least_share), 1 - least_share)
    raise NoRootError(f"no convergence between {low:g} and {high:g}")
