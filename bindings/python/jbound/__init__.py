"""Proven bounds and exact values for Jacobsthal's function.

g(n) is the least m such that any m consecutive integers hold one coprime to n. h(k) is g of the
product of the first k primes, and H(k) is the greatest g(n) for any k primes.

>>> import jbound
>>> jbound.g(30030)
22
>>> print(jbound.h(1000))
50850 <= h(1000) <= 533038
>>> jbound.h(1000).lower.source
'shipped: lower in results/cover.h5'

A number is an integer of Python, NumPy or Sage, or a string such as "97#/30". One outside the
limits raises ValueError. Other threads run during a call, and Ctrl-C stops it. Every question that
may be slow takes `progress`, a function that hears of each step's name and of how much of it is
done, or None.
"""

from . import _core
from ._answers import (
    Above,
    Below,
    Bound,
    Cofactor,
    Covering,
    GAnswer,
    Gaps,
    Range,
    Undetermined,
    Window,
)
from ._core import Contradiction
from ._files import RESULTS, read
from ._questions import (
    H,
    coprime_count,
    coprime_lower,
    coprime_upper,
    covering,
    g,
    g_above,
    g_answer,
    g_below,
    g_of_primes,
    gap_witness,
    gaps,
    h,
    phi_count,
    phi_lower,
    phi_upper,
    window,
)

__version__: str = _core.version()

__all__ = [
    "Above",
    "Below",
    "Bound",
    "Cofactor",
    "Contradiction",
    "Covering",
    "GAnswer",
    "Gaps",
    "H",
    "RESULTS",
    "Range",
    "Undetermined",
    "Window",
    "coprime_count",
    "coprime_lower",
    "coprime_upper",
    "covering",
    "g",
    "g_above",
    "g_answer",
    "g_below",
    "g_of_primes",
    "gap_witness",
    "gaps",
    "h",
    "phi_count",
    "phi_lower",
    "phi_upper",
    "read",
    "window",
]
