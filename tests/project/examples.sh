#!/usr/bin/env bash
# The worked examples in docs/, by brute force and by the program.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# says PAGE TEXT: the page holds the text, however its lines are broken. A number at the end of the
# text must end there on the page too.
says() {
  local page
  page=$(tr -s ' \n' ' ' <"$root/docs/$1.md")
  [[ $page == *"$2"[!0-9]* ]] || fail "docs/$1.md does not say: $2"
}

# Each line is a page, and a text that it must hold.
/usr/bin/python3 - >texts <<'PYTHON'
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations, count, product
from math import gcd, prod

P = [1, 2, 3, 5, 7, 11, 13, 17]


def say(*texts: str) -> None:
    for text in texts:
        print(f"methods/{page}", text)


def join(items: Iterable[object], between: str = ", ") -> str:
    return between.join(map(str, items))


def row(*cells: object) -> str:
    return f"| {join(cells, ' | ')} |"


def up(n: int, p: int) -> int:
    return -(-n // p)


def primorial(k: int) -> int:
    return prod(P[: k + 1])


def survivors(first: int, m: int, k: int) -> list[int]:
    return [x for x in range(first, first + m) if gcd(x, primorial(k)) == 1]


def counts(m: int, k: int) -> list[int]:
    return [len(survivors(first, m, k)) for first in range(primorial(k))]


def least(n: int, k: int) -> int:
    return min(counts(2 * n, k))


def most(n: int, k: int) -> int:
    return max(counts(2 * n, k))


def g(n: int) -> int:
    coprime = [x for x in range(1, n + 2) if gcd(x, n) == 1]
    return max(b - a for a, b in zip(coprime, coprime[1:]))


def lower(n: int, i: int) -> int:
    return n if i == 1 else max(0, lower(n, i - 1) - upper(up(n, P[i]), i - 1))


def upper(n: int, i: int) -> int:
    return n if i == 1 else upper(n, i - 1) - lower(n // P[i], i - 1)


def left_open(n: int, classes: dict[int, int]) -> list[int]:
    return [x for x in range(n) if all(x % p != c for p, c in classes.items())]


def best(p: int, weights: dict[int, int]) -> int:
    return max(sum(w for x, w in weights.items() if x % p == c) for c in range(p))


def holds(primes: Iterable[int], positions: Iterable[int]) -> list[int]:
    return [best(p, dict.fromkeys(positions, 1)) for p in primes]


def longest(primes: Sequence[int], reserve: int) -> int:
    choices = [dict(zip(primes, cs)) for cs in product(*map(range, primes))]
    return max(left_open(30, classes)[reserve] for classes in choices)


def start(classes: dict[int, int]) -> int:
    return next(s for s in count(0, 2) if all((s + 2 * c + 1) % p == 0 for p, c in classes.items()))


page = "costello-watts"
taken = [up(70, p) for p in P[2:5]]
rest = 70 - sum(taken)
say("m = 140 and", "holds 70 odd", "at most {}, {} and {}, which leaves at least {}".format(*taken, rest))
back = []
for i, j in combinations(range(2, 5), 2):
    d = P[i] * P[j]
    back.append(min(counts(140 // d, i - 1)))
    say(row(f"{P[i]} · {P[j]}", f"{d} times {140 // d} consecutive integers",
            f"coprime to {primorial(i - 1)}", f"phi_min({140 // d},{i - 1}) = {back[-1]}"))
assert rest + sum(back) == min(counts(140, 4))
say(f"phi_min(140,4) >= {join([rest, *back], ' + ')} = {rest + sum(back)}, which is the true value")
taken = [up(15, p) for p in P[2:7]]
say(f"m = 30, taking away leaves {join([15, *taken], ' - ')} = {15 - sum(taken)}",
    f"h(6) <= 30, where the truth is {g(primorial(6))}")

page = "buchstab"
for i in range(2, 7):
    y = up(11, P[i])
    say(row(i, P[i], y, f"U({y},{i - 1}) = {upper(y, i - 1)}", lower(11, i)))
say(f"U(3,2) = U(3,1) - L(1,1) = {most(3, 2)}",
    f"would leave {11 - sum(up(11, p) for p in P[2:7])}. The recursion leaves {lower(11, 6)}",
    f"h(6) <= {g(primorial(6))}, which is the true value")

page = "window-tables"
period = survivors(0, 30, 3)
u = [x // 2 for x in survivors(0, 60, 3)]
gaps = [u[i + 1] - u[i] for i in range(8)]
spans = [next(n for n in count() if least(n, 3) >= x) for x in range(1, 9)]
assert spans == [max(u[i + x] - u[i] for i in range(8)) for x in range(1, 9)]
say(f"survivors are {join(period)}.", f"are {join(gaps)}, and then", row("G(x)", *spans),
    f"least(6) = {least(6, 3)}", f"from 25 to 35 shows it, with only {join(survivors(25, 11, 3), ' and ')}",
    f"most(9) = {len(period)} - {least(6, 3)} = {most(9, 3)}",
    f"least(21) = {len(period)} + {least(6, 3)} = {least(21, 3)}")
mu = Fraction(15, len(period))
early = [((2 * i + 1) * mu - period[i]) / 2 for i in range(8)]
a, b, c = sorted(range(8), key=lambda i: -early[i])[:3]
assert mu + 2 * early[c] < spans[0]
say(f"mu = {mu}, and the earliest survivors are {period[a]}, {period[b]} and {period[c]}",
    f"e_i = {early[a]}, {early[b]} and {early[c]}", f"spans of {gaps[a]} and {gaps[b]}",
    f"{mu} + {2 * early[c]} < {spans[0]}, so G(1) = {spans[0]}")

page = "window-scan"
first = len(survivors(1, 49, 4))
need = first + 1 + least(25 // 7, 3)
starts = [s for s in range(1, 30, 2) if len(survivors(s, 49, 3)) >= need]
lifted = sorted({min(s, -(s + 48) % 30) for s in starts})
classes = [[x for x in survivors(1, 49, 3) if x % 7 == c] for c in range(7)]
[alone] = min(classes, key=len)
move = next(t for t in count(0, 30) if (alone + t) % 7 == 0)
say(f"from 1 to 49 holds {first} survivors at depth 4. To beat it, a window needs {first + 1}",
    f"holds at least {25 // 7} multiples of 7, and no fewer than least(3,3) = {least(3, 3)}",
    f"needs {need} survivors at depth 3", f"Only {len(starts)} of the 15 starts have as many: {join(starts)}.",
    "lift {}, {} and {}".format(*lifted), f"hold {join(map(len, classes))} of the survivors",
    f"residue {alone % 7} holds only {alone}. Moving by {move}",
    f"from {1 + move} to {49 + move} holds {len(survivors(1 + move, 49, 4))}",
    f"take {most(25, 4) + 1 + least(3, 3)} survivors at depth 3, but most(25,3) = {most(25, 3)}",
    f"most(25,4) = {most(25, 4)}")

page = "long-windows"
rows = {i: join((lower(n, i) for n in range(1, 10)), " ") for i in (2, 3)}
say(f"L(100,4) = L(100,2) - U({up(100, 5)},2) - U({up(100, 7)},3), U(15,3) = U(15,2) - L({15 // 5},2)",
    row(2, 3, rows[2], f"{most(20, 2)}, finished", most(15, 2), least(100, 2)),
    row(3, 5, rows[3]),
    row(f"{most(15, 2)} - L(3,2) = {upper(15, 3)}, finished", f"{least(100, 2)} - U(20,2) = {lower(100, 3)}"),
    row(f"{lower(100, 3)} - U(15,3) = {lower(100, 4)}"))

page = "coverings"
covering = {3: 1, 5: 0, 7: 2, 11: 3}
n, s = left_open(30, covering)[0], start(covering)
assert n == longest(list(covering), 0) and not survivors(s, 2 * n + 1, 5)
say("{}, {}, {} and {}".format(*(f"{c} mod {p}" for p, c in covering.items())), f"a covering of length {n}",
    row("Held by", *(p for x in range(n) for p in covering if (s + 2 * x + 1) % p == 0)),
    row("s + 2x + 1", *range(s + 1, s + 2 * n, 2)),
    *(f"{p} dividing s + {2 * c + 1}" for p, c in covering.items()),
    f"s = {s} modulo {primorial(5)}. So the {2 * n + 1} integers from {s} to {s + 2 * n}",
    f"h(5) >= {2 * n + 2}", f"No covering has length {n + 1}",
    "at most {}, {}, {} and {} of seven".format(*holds(covering, range(7))), f"h(5) = {g(primorial(5))}")

page = "weighted-search"
weights = {0: 0, 7: 1, 11: 1, 20: 1}
assert holds([7, 11], weights) == [2, 2]
say("positions {}, {}, {} and {} are open".format(*weights),
    f"reach {best(7, weights) + best(11, weights)} at most",
    f"the open positions weigh {sum(weights.values())}")
sizes, remaining = holds(P[2:6], range(7)), left_open(7, {3: 0})
weights = dict(enumerate([1, 2, 2, 2, 2, 2, 1]))
heaviest = [best(p, weights) for p in P[2:6]]
say(f"hold {join(sizes, ' + ')} = {sum(sizes)}", f"then {join(remaining)} are open",
    f"hold {join(holds(P[3:6], remaining), ' + ')} < {len(remaining)}",
    f"hold {join(holds([3], remaining) + sizes[1:], ' + ')} < 7", f"weights {join(weights.values())}.",
    f"weigh {join(heaviest, ' + ')} = {sum(heaviest)}, and the positions weigh {sum(weights.values())}",
    f"h(5) <= {g(primorial(5))}")

page = "every-n"
multiples = [up(15, p) for p in P[3:8]]
taken = [most(y, 2) for y in multiples]
assert sum(taken) < least(15, 2) <= sum(multiples)
say(f"L(15,2) = {least(15, 2)}", row("The prime is at least", *P[3:8]),
    "at most " + row(*multiples), "at most " + row(*taken),
    f"at most {sum(taken)} of the {least(15, 2)} survivors, so H(5) <= 30", f"adds up to {sum(multiples)}")
n = longest([3], 2)
extra = [size - 1 for size in holds([3, 5, 7], range(2 * n + 2))]
say(f"They can cover {n} positions", f"that is {2 + holds([3], range(n + 1))[0]} < {n + 1}",
    f"2 ({n} + 1) = {2 * n + 2}", "hold {}, {} and {} more".format(*extra),
    f"{join([4, *extra], ' + ')} = {4 + sum(extra)} < {2 * n + 2}",
    f"H(4) = {max(g(prod(primes)) for primes in combinations(P[1:], 4))}")

page = "g"
covering = {3: 0, 5: 1, 73: 2}
n, s = left_open(30, covering)[0], start(covering)
assert all(gcd(x, 2190) > 1 for x in range(s, s + 2 * n + 1))
say(f"N = {2 * prod(covering)} = {join([2, *covering], ' · ')}. Its odd primes cover {n} positions",
    f"Of {n + 1} positions they hold at most {join(holds(covering, range(n + 1)), ' + ')}",
    f"g(1095) = {g(1095)} and g(2190) = {g(2190)}", f"the {2 * n + 1} integers from {s}",
    *(f"{p} divides {join((x for x in range(s + 1, s + 2 * n, 2) if x % p == 0), ' and ')}" for p in covering))
two, three = longest([3, 5], 2), longest([3, 5], 3)
say(f"two such primes cover {two} positions, and three cover {three}", f"{two + 1} <= g(N) <= {three + 1}")

page = "annealing"
before = left_open(17, {3: 0, 5: 0})
classes = [[x for x in left_open(17, {3: 0}) if x % 5 == c] for c in range(5)]
chances = [40 ** len(members) for members in classes]
likeliest = chances.index(max(chances))
spare = 40 * len(left_open(17, {3: 0}))
say("Take n = 17", f"leaves {len(before)} positions open: {join(before)}.", row(*map(join, classes)),
    f"the class {likeliest} is {max(chances) // min(chances)} times as likely",
    f"about {round(10 * max(chances) / (sum(chances) + spare))} times in 10",
    f"then {len(left_open(17, {3: 0, 5: likeliest}))} positions are open")
numbers = range(3, 48, 4)
primes = [x for x in numbers if x % 3 and x % 7]
assert all(x % d for x in primes for d in range(2, x))
say(f"number {len(numbers)} positions 3, 7, 11, ..., {numbers[-1]}", f"only primes: {join(primes)}.")

page = "gaps"
coprime = survivors(1, primorial(6) + 1, 6)
gaps = sorted({b - a for a, b in zip(coprime, coprime[1:])})
(allowed,) = {0, 1, 2} - {-1 % 3, 9 % 3}
rest = left_open(9, {3: allowed})
assert gaps[:-1] == list(range(2, 20, 2)) and (len(rest), holds([5, 7, 11, 13], rest)) == (6, [2, 1, 1, 1])
say(f"the gaps are 2, 4, ..., {gaps[-2]} and {gaps[-1]}.", f"Only the class {allowed},",
    f"six positions open: {join(rest[:-1])} and {rest[-1]}.", "between {} and {}.".format(*survivors(9439, 23, 6)))

page = "sparse-windows"
s = start({3: 0, 5: 2})
assert len(survivors(s, 20, 3)) == least(10, 3)
say(f"offset 0 there are {len(survivors(0, 20, 3))} survivors: {join(survivors(0, 20, 3))}.",
    f"X = {s} modulo 30. That offset has {least(10, 3)} survivors: {join(survivors(s, 20, 3))}.",
    "at most {} and {} of ten".format(*holds([3, 5], range(10))))
PYTHON
while read -r page text; do says "$page" "$text"; done <texts

# prints PAGE TEXT ARGUMENT...: the page holds the text, with the program's answer for its @.
prints() {
  expect 0 jbound "${@:3}"
  says "$1" "${2/@/$out}"
}
prints methods/costello-watts "= @, which is the true value" phi 140 4 --depth 2
same "$(jbound phi 30 6 --depth 1)" 1
prints methods/buchstab "The recursion leaves @" phi 22 6 --method buchstab --depth 1
prints methods/long-windows "- U(15,3) = @" phi 200 4 --method buchstab --depth 2
prints methods/every-n "h(24) = @" g '89#'
prints methods/every-n "with 101 in place of 83, g is @" g '89#/83*101'
prints manual/g "jbound g 30030 # @" g 30030
prints manual/g "jbound g '97#/30' # @" g '97#/30'
prints manual/g "jbound g --primes 2,3,5,73 # @" g --primes 2,3,5,73
prints methods/g "<= g(N) <= @" g --primes 3,5,2^31-1,2^61-1,2^89-1
prints manual/bounds "--method buchstab # @" phi 25000 11 --method buchstab
prints manual/bounds "--upper # @" phi 25000 11 --upper
prints manual/bounds "--first 9440 # the true count: @" phi 21 6 --first 9440
prints manual/bounds "--modulus 77 --first 1 # @" phi 100 --modulus 77 --first 1
prints manual/bounds "have fewer: @" phi 100 --modulus 77
prints manual/bounds "or more: @" phi 100 --modulus 77 --upper
says manual/g "--above 21 $(jbound g 30030 --above 21 | xargs)"
IFS=, read -ra cells < <(jbound export "$root/results/exact.h5" --kmin 5 --kmax 5 --longest-runs | sed -n 2p)
for cell in "${cells[1]}, ${cells[2]}" "${cells[@]:3}"; do says manual/export "| $cell |"; done

offset=$(sed -nE 's/^offset +([0-9]+)$/\1/p' "$root/docs/manual/window.md")
count=$(jbound phi 2000 22 --start "$(/usr/bin/python3 -c "print($offset - 1)")")
bound=$(jbound phi 2000 22 --method buchstab)
says manual/window "count $count lower bound $bound offset $offset $bound <= phi_min(2000, 22) <= $count"
says manual/window "n_candidates: $count offset: $offset"
