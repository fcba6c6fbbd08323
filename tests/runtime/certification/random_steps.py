"""The rules of scripts/pbcheck.py, against every assignment of a few variables."""

import random
from itertools import product

import pbcheck

NAMES = ["x1", "x2", "x3", "x4", "x5"]
ASSIGNMENTS = [dict(zip(NAMES, bits, strict=True)) for bits in product((0, 1), repeat=len(NAMES))]
draw = random.Random(854)


def random_line(relation=">="):
    terms = [
        f"{draw.randint(-3, 4)} {draw.choice(['', '~'])}{draw.choice(NAMES)}"
        for _ in range(draw.randint(0, 4))
    ]
    return " ".join([*terms, relation, str(draw.randint(-2, 2)), ";"])


def holds(line, values):
    *terms, relation, right, _ = line.split()
    left = sum(
        int(factor) * (1 - values[name[1:]] if name[0] == "~" else values[name])
        for factor, name in zip(terms[::2], terms[1::2], strict=True)
    )
    return left == int(right) if relation == "=" else left >= int(right)


def accepts(problem, steps, last):
    ending = ["output NONE;", f"conclusion UNSAT : {last};", "end pseudo-Boolean proof;"]
    lines = ["pseudo-Boolean proof version 3.0", f"f {len(problem)};", *steps, *ending]
    try:
        pbcheck.check_proof(problem, iter(lines))
    except ValueError:
        return False
    return True


implied = unproven = refuted = 0
for _ in range(3000):
    lines = [random_line(draw.choice([">=", ">=", ">=", "="])) for _ in range(draw.randint(1, 4))]
    solutions = [values for values in ASSIGNMENTS if all(holds(line, values) for line in lines)]
    problem = pbcheck.read_problem(lines)
    known = {number: pbcheck.Constraint(one) for number, one in enumerate(problem, 1)}

    a, b, c = (draw.randint(1, len(problem)) for _ in range(3))
    total = f"{a} {draw.randint(1, 5)} * {b} + {c} + {draw.randint(1, 5)} *"
    factors, least = pbcheck.added_up(total.split(), known)
    for values in solutions:
        assert sum(factor * values[name] for name, factor in factors.items()) >= least, lines

    wanted = random_line()
    negated = pbcheck.Constraint(pbcheck.negation(pbcheck.inequality(wanted.split()[:-1])))
    if pbcheck.propagates_to_contradiction([negated, *known.values()]):
        assert all(holds(wanted, values) for values in solutions), (lines, wanted)
        implied += bool(solutions)
    else:
        unproven += 1

    steps = [f"pol {total};", f"rup {wanted}", "rup >= 1;"]
    if accepts(problem, steps, len(problem) + 3):
        assert not solutions, (lines, steps)
        refuted += 1
assert min(implied, unproven, refuted) > 200, (implied, unproven, refuted)
