"""A function for each question of the front door."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import Any, SupportsIndex, TypeAlias

from . import _core
from ._answers import Above, Below, Bound, Cofactor, Covering, GAnswer, Gaps, Range, Window, decimal

Number: TypeAlias = SupportsIndex | str
Progress: TypeAlias = Callable[[str, float | None], object] | None
Enough: TypeAlias = Callable[[], object] | None
Fields: TypeAlias = dict[str, Any]


def _text(number: Number) -> str:
    return number if isinstance(number, str) else decimal(operator.index(number))


def _ask(
    function: str,
    numbers: Iterable[Number],
    progress: Progress,
    seconds: float | None = None,
    above: str | None = None,
    with_run: bool = False,
    longest_runs: bool = False,
    enough: Enough = None,
) -> Fields:
    texts = [_text(number) for number in numbers]
    return _core.ask(function, texts, progress, seconds, above, with_run, longest_runs, enough)


def _value(function: str, numbers: Iterable[Number], progress: Progress) -> int:
    return int(_ask(function, numbers, progress)["value"])


def _bound(fields: Fields, side: str) -> Bound:
    return Bound(fields[side], fields[side + "_source"])


def _name(function: str, number: Number, letter: str) -> str:
    text = _text(number)
    return f"{function}({text if len(text) <= 40 else letter})"


def _g_answer(name: str, fields: Fields) -> GAnswer:
    parts = ("cofactors", "cofactor_kinds", "cofactor_fewest_primes", "cofactor_most_primes")
    kinds: Any = ("composite", "probable prime", "untested")
    return GAnswer(
        name,
        _bound(fields, "lower"),
        _bound(fields, "upper"),
        fields["primes"],
        tuple(
            Cofactor(value, kinds[kind], fewest, most)
            for value, kind, fewest, most in zip(*(fields[part] for part in parts), strict=True)
        ),
        bool(fields["has_too_many_primes"]),
        bool(fields["is_cited"]),
        fields["start"],
        fields["run"],
        fields.get("least_start"),
        fields.get("run_count"),
    )


def g(n: Number, *, seconds: float | None = None, progress: Progress = None) -> int:
    """The least m such that any m consecutive integers hold one coprime to n.

    For n >= 1, of up to 100000 digits. With over about 45 small primes, or a factor that cannot be
    split, only a range is proven: then this raises Undetermined, and g_answer() returns it.
    `seconds` is how long to try; the default is some seconds' worth of counted work.

    >>> g(30030), g("97#/30")
    (22, 39)
    """
    fields = _ask("g", [n], progress, seconds)
    if "value" in fields:
        return int(fields["value"])
    return Range(_name("g", n, "n"), _bound(fields, "lower"), _bound(fields, "upper")).value


def g_answer(
    n: Number,
    *,
    seconds: float | None = None,
    longest_runs: bool = False,
    enough: Enough = None,
    progress: Progress = None,
) -> GAnswer:
    """The proven range of g(n), with the primes of n and a run that attains its lower end.

    `longest_runs` asks for least_start and run_count too. `enough` is asked now and then; once it
    returns true, the range so far is the answer.

    >>> answer = g_answer(15, longest_runs=True)
    >>> answer.value, answer.least_start, answer.run_count
    (3, 5, 2)
    """
    fields = _ask("g", [n], progress, seconds, None, True, longest_runs, enough)
    return _g_answer(_name("g", n, "n"), fields)


def g_of_primes(
    primes: Iterable[Number],
    *,
    seconds: float | None = None,
    longest_runs: bool = False,
    enough: Enough = None,
    progress: Progress = None,
) -> GAnswer:
    """As g_answer(), for the product of up to 25000 primes, with no factoring.

    One above 2^64 is taken at your word once it has passed the Baillie-PSW test.

    >>> g_of_primes([2, 3, 5, 73]) == 10
    True
    """
    if isinstance(primes, str | bytes):
        raise TypeError("the primes must be a list, and not one string")
    fields = _ask("g_of_primes", primes, progress, seconds, None, True, longest_runs, enough)
    return _g_answer("g(n)", fields)


def g_above(
    n: Number | list[Any] | tuple[Any, ...],
    m: Number,
    *,
    seconds: float | None = None,
    enough: Enough = None,
    progress: Progress = None,
) -> Above:
    """Whether g(n) > m, with all the effort on that. n may also be a list of its primes.

    >>> g_above(30030, 21).verdict, g_above(30030, 21).answer.start
    ('yes', 9440)
    """
    function, numbers = ("g_of_primes", n) if isinstance(n, list | tuple) else ("g", [n])
    fields = _ask(function, numbers, progress, seconds, _text(m), enough=enough)
    answer = _g_answer("g(n)", fields)
    if "is_above" not in fields:
        return Above("undecided", answer)
    return Above("yes" if fields["is_above"] else "no", answer)


def g_below(x: Number, *, progress: Progress = None) -> Below:
    """One bound on g(n) for every n < x, where x >= 2.

    >>> g_below(10**1000).upper == 71862
    True
    """
    fields = _ask("g_below", [x], progress)
    return Below(_bound(fields, "upper"), fields["most_primes"])


def _range(function: str, k: Number, progress: Progress) -> Range:
    fields = _ask(function, [k], progress)
    return Range(_name(function, k, "k"), _bound(fields, "lower"), _bound(fields, "upper"))


def h(k: Number, *, progress: Progress = None) -> Range:
    """What is known of g for the product of the first k primes, for any k >= 1.

    >>> print(h(10))
    h(10) = 46
    """
    return _range("h", k, progress)


def H(k: Number, *, progress: Progress = None) -> Range:
    """What is known of the greatest g(n) for an n with k distinct primes, for any k >= 1.

    >>> print(H(24))
    H(24) = 236
    """
    return _range("H", k, progress)


def gaps(k: Number) -> Gaps:
    """Which differences occur between consecutive integers coprime to the first k primes.

    From the built-in results, for k <= 60.

    >>> gaps(6).gap_count, gaps(6).missing
    (10, (20,))
    """
    return Gaps(**_ask("gaps", [k], None))


def gap_witness(k: Number, gap: Number) -> tuple[int, int] | None:
    """Two such integers that differ by the gap, or None if there are none. For the same k.

    >>> gap_witness(6, 20) is None, gap_witness(6, 22) in ((9439, 9461), (20569, 20591))
    (True, True)
    """
    fields = _ask("gap_witness", [k, gap], None)
    return (fields["left"], fields["right"]) if fields["occurs"] else None


def phi_lower(m: Number, k: Number, *, progress: Progress = None) -> int:
    """Of any m consecutive integers, no fewer are coprime to the first k primes."""
    return _value("phi_lower", [m, k], progress)


def phi_upper(m: Number, k: Number, *, progress: Progress = None) -> int:
    """Of any m consecutive integers, no more are coprime to the first k primes."""
    return _value("phi_upper", [m, k], progress)


def phi_count(first: Number, m: Number, k: Number, *, progress: Progress = None) -> int:
    """How many of the m integers from `first` on are coprime to the first k primes.

    For k <= 10^7. If k > 24, then m <= 10^10 beyond whole periods.
    """
    return _value("phi_count", [first, m, k], progress)


def coprime_lower(m: Number, n: Number, *, progress: Progress = None) -> int:
    """Of any m consecutive integers, no fewer are coprime to n. It must be possible to factor n."""
    return _value("coprime_lower", [m, n], progress)


def coprime_upper(m: Number, n: Number, *, progress: Progress = None) -> int:
    """Of any m consecutive integers, no more are coprime to n. It must be possible to factor n."""
    return _value("coprime_upper", [m, n], progress)


def coprime_count(first: Number, m: Number, n: Number, *, progress: Progress = None) -> int:
    """How many of the m integers from `first` on are coprime to n, with the limits of phi_count().

    >>> coprime_count(1, 100, 77)
    78
    """
    return _value("coprime_count", [first, m, n], progress)


def covering(
    k: Number, attempts: Number = 4, seed: Number = 1, *, progress: Progress = None
) -> Covering:
    """A lower bound on h(k) with its witness, by annealing, for k <= 10^5.

    The arguments fix the answer, and more attempts are never worse.
    """
    return Covering(**_ask("covering", [k, attempts, seed], progress))


def window(
    m: Number, k: Number, attempts: Number = 8, seed: Number = 1, *, progress: Progress = None
) -> Window:
    """m consecutive integers of which few are coprime to the first k primes, by annealing.

    For m <= 10^6 and k <= 10^4. The arguments fix the answer, and more attempts are never worse.
    """
    return Window(**_ask("sparse_window", [m, k, attempts, seed], progress))
