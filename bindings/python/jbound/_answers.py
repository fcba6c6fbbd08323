"""What the questions return."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from . import _core


def decimal(number: int) -> str:
    """The digits, however many: str() refuses more than 4300."""
    return int.__repr__(number) if number.bit_length() < 2000 else _core.decimal(f"{number:x}")


class Bound(int):
    """An int that knows, as `source`, what proves it."""

    source: str

    def __new__(cls, value: int, source: str = "") -> Bound:
        bound = super().__new__(cls, value)
        bound.source = source
        return bound

    @property
    def value(self) -> int:
        """The plain int."""
        return int(self)

    def __str__(self) -> str:
        return decimal(self)

    def __repr__(self) -> str:
        return f"{self} ({self.source})"


@dataclass(frozen=True, eq=False, repr=False)
class Range:
    """lower <= the true value <= upper. If the two meet, it equals that int, and int() gives it."""

    name: str
    lower: Bound
    upper: Bound

    @property
    def is_determined(self) -> bool:
        """Whether the two bounds meet."""
        return self.lower == self.upper

    @property
    def value(self) -> int:
        """The true value. Raises Undetermined unless it is proven."""
        if not self.is_determined:
            raise Undetermined(self)
        return self.upper.value

    def __index__(self) -> int:
        return self.value

    def _integer_(self, ring: Callable[[int], object]) -> object:
        """What Sage's ZZ() calls."""
        return ring(self.value)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Range):
            return (self.lower, self.upper) == (other.lower, other.upper)
        return self.is_determined and bool(self.value == other)

    def __hash__(self) -> int:
        return hash(self.value if self.is_determined else (self.lower, self.upper))

    def __str__(self) -> str:
        if self.is_determined:
            return f"{self.name} = {self.upper}"
        return f"{self.lower} <= {self.name} <= {self.upper}"

    def __repr__(self) -> str:
        if self.lower.source == self.upper.source:
            return f"{self}  ({self.upper.source})"
        return f"{self}  (lower: {self.lower.source}; upper: {self.upper.source})"


class Undetermined(ArithmeticError):
    """A value was asked for, and only `range` is proven."""

    def __init__(self, range: Range) -> None:
        super().__init__(range)
        self.range = range

    def __str__(self) -> str:
        return f"only {self.range} is proven"


@dataclass(frozen=True)
class Cofactor:
    """A part of n that is not factored, with proven bounds on the number of its distinct primes."""

    value: int
    kind: Literal["composite", "probable prime", "untested"]
    fewest_primes: int
    most_primes: int


@dataclass(frozen=True, eq=False, repr=False)
class GAnswer(Range):
    """The range of g(n), and what lies behind it.

    primes: those of n, rising, but for those of the `cofactors`.
    has_too_many_primes: for the exact search to finish.
    is_cited: whether a bound comes from what is known of h or H.
    start, run: each of the `run` integers from `start` on shares a factor with n.
    least_start, run_count: the first positive start of a longest run, and how many of 1 .. n start
        one. They are None unless they were asked for, and could be listed.
    """

    primes: tuple[int, ...]
    cofactors: tuple[Cofactor, ...]
    has_too_many_primes: bool
    is_cited: bool
    start: int
    run: int
    least_start: int | None
    run_count: int | None


@dataclass(frozen=True, repr=False)
class Above:
    """Whether g(n) > m. As a truth value, "undecided" raises Undetermined.

    For a "yes", each of the m integers from `answer.start` on shares a factor with n.
    """

    verdict: Literal["yes", "no", "undecided"]
    answer: GAnswer

    def __bool__(self) -> bool:
        if self.verdict == "undecided":
            raise Undetermined(self.answer)
        return self.verdict == "yes"

    def __repr__(self) -> str:
        return f"{self.verdict}: {self.answer}"


@dataclass(frozen=True)
class Below:
    """g(n) <= upper for every n below the limit, as none has over `most_primes` distinct primes."""

    upper: Bound
    most_primes: int


@dataclass(frozen=True)
class Gaps:
    """Every even number up to `longest`, which is h(k), is a gap, but for those in `missing`."""

    longest: int
    gap_count: int
    first_missing: int
    missing: tuple[int, ...]
    source: str


@dataclass(frozen=True)
class Covering:
    """h(k) >= bound: the bound - 1 integers from `start` on each share a factor with k primes.

    `residues` has the class of each odd prime, where position x stands for start + 2x + 1.
    """

    bound: int
    start: int
    residues: tuple[int, ...]


@dataclass(frozen=True)
class Window:
    """Of the m integers from `start` on, `survivors` are coprime. No m have fewer than `fewest`."""

    start: int
    survivors: int
    fewest: int
