#!/usr/bin/env python3
"""Checks a proof that a pseudo-Boolean problem has no solution.

Usage: jbound-pbcheck PROBLEM.opb PROOF.pbp     (the proof may end in .gz, .xz or .zst)

It knows nothing of primes, and only these rules of VeriPB's format 3.0, one to a line:

    f N;              the problem has N constraints, which get the numbers 1 to N
    pol 1 2 + 3 *;    derives a sum of positive multiples, given in reverse Polish notation
    rup CONSTRAINT;   derives a constraint whose negation propagates to a contradiction
    del id 7 8;       forgets constraints

Each derived constraint gets the next number. It holds for every solution of the problem. So if one
of them can never hold, there is no solution. Exit status: 0 verified; 1 rejected; 2 cannot read.
"""

import re
import subprocess
import sys
from collections.abc import Iterable, Iterator

LITERAL = re.compile(r"~?[A-Za-z_][A-Za-z0-9_]+")
INTEGER = re.compile(r"[+-]?[0-9]+")
UNPACKERS = {"gz": "gzip", "xz": "xz", "zst": "zstd"}

# The sum of factor * variable is at least the number. Each variable is 0 or 1.
Inequality = tuple[dict[str, int], int]


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def integer(word: str) -> int:
    require(INTEGER.fullmatch(word) is not None, "a number is malformed")
    return int(word)


def inequality(words: list[str]) -> Inequality:
    """Reads such as 2 x1 -3 ~x2 >= 1, where ~x2 stands for 1 - x2."""
    require(len(words) % 2 == 0 and words[-2:-1] == [">="], "this is no inequality")
    factors: dict[str, int] = {}
    least = integer(words[-1])
    for i in range(0, len(words) - 2, 2):
        factor, literal = integer(words[i]), words[i + 1]
        require(LITERAL.fullmatch(literal) is not None, f"{literal!a} is no literal")
        if literal.startswith("~"):
            least, factor, literal = least - factor, -factor, literal[1:]
        factors[literal] = factors.get(literal, 0) + factor
    return factors, least


def times(one: Inequality, factor: int) -> Inequality:
    return {variable: a * factor for variable, a in one[0].items()}, one[1] * factor


def negation(one: Inequality) -> Inequality:
    factors, most = times(one, -1)
    return factors, most + 1


class Constraint:
    """An inequality, with what each wrong value of a variable takes off its greatest left side."""

    def __init__(self, given: Inequality) -> None:
        self.inequality = factors, least = given
        self.room = sum(a for a in factors.values() if a > 0) - least
        self.losses = {(variable, a < 0): abs(a) for variable, a in factors.items() if a != 0}
        self.greatest_loss = max(self.losses.values(), default=0)


def propagates_to_contradiction(constraints: list[Constraint]) -> bool:
    """Gives each variable the value that some constraint forces, for as long as there is one."""
    values: set[tuple[str, bool]] = set()
    while True:
        known = len(values)
        for constraint in constraints:
            losses = constraint.losses
            lost = losses.keys() & values
            room = constraint.room - sum(map(losses.__getitem__, lost))
            if room < 0:
                return True
            if room < constraint.greatest_loss:
                for (variable, value), loss in losses.items():
                    if loss > room and (variable, value) not in lost:
                        values.add((variable, not value))
        if len(values) == known:
            return False


def added_up(words: list[str], derived: dict[int, Constraint]) -> Inequality:
    stack: list[Inequality] = []
    for i, word in enumerate(words):
        if words[i + 1 : i + 2] == ["*"]:
            require(integer(word) > 0 and len(stack) > 0, "a product is malformed")
            stack.append(times(stack.pop(), int(word)))
        elif word == "+":
            require(len(stack) > 1, "a sum lacks a term")
            (more, also), (factors, least) = stack.pop(), stack.pop()
            for variable, a in more.items():
                factors[variable] = factors.get(variable, 0) + a
            stack.append((factors, least + also))
        elif word != "*":
            factors, least = numbered(word, derived).inequality
            stack.append((factors.copy(), least))
    require(len(stack) == 1 and words[0] != "*", "this is not one sum")
    return stack[0]


def numbered(word: str, derived: dict[int, Constraint]) -> Constraint:
    require(integer(word) in derived, f"there is no constraint {word}")
    return derived[int(word)]


def words_of(line: str) -> list[str]:
    text = line.strip()
    require(text.endswith(";"), "the line does not end with a semicolon")
    return text[:-1].split()


def read_problem(lines: Iterable[str]) -> list[Inequality]:
    """An equation is two constraints: at least, and then at most."""
    problem = []
    for words in (words_of(line) for line in lines if line.strip() and not line.startswith("*")):
        if words[-2:-1] == ["="]:
            at_least = inequality([*words[:-2], ">=", words[-1]])
            problem += [at_least, times(at_least, -1)]
        else:
            problem.append(inequality(words))
    return problem


def check_proof(problem: list[Inequality], lines: Iterator[str]) -> None:
    require(next(lines, "").strip() == "pseudo-Boolean proof version 3.0", "not the format 3.0")
    steps = (words_of(line) for line in lines if line.strip() and not line.startswith("%"))
    last = len(problem)
    require(next(steps, []) == ["f", str(last)], f"the problem has {last} constraints")
    derived = {number: Constraint(one) for number, one in enumerate(problem, 1)}
    while (words := next(steps, ["end"])) != ["output", "NONE"]:
        if words[:1] == ["pol"]:
            derived[(last := last + 1)] = Constraint(added_up(words[1:], derived))
        elif words[:1] == ["rup"]:
            wanted = inequality(words[1:])
            known = [Constraint(negation(wanted)), *derived.values()]
            require(propagates_to_contradiction(known), "this does not follow by propagation")
            derived[(last := last + 1)] = Constraint(wanted)
        else:
            require(words[:1] != ["end"], "the proof ends with no conclusion")
            require(words[:2] == ["del", "id"], "this checker does not know that rule")
            for word in words[2:]:
                numbered(word, derived)
                del derived[int(word)]
    words = next(steps, [])
    require(words[:-1] == ["conclusion", "UNSAT", ":"], "the conclusion must be UNSAT : NUMBER")
    require(numbered(words[-1], derived).room < 0, "that constraint is no contradiction")
    require(list(steps) == [["end", "pseudo-Boolean", "proof"]], "the proof does not end here")


class Lines:
    """Reads the files, and knows at which line it is."""

    place = ""

    def of(self, path: str) -> Iterator[str]:
        self.place = path
        unpacker = UNPACKERS.get(path.rpartition(".")[2].lower())
        with open(path, "rb") as file:
            pipe = subprocess.PIPE
            child = unpacker and subprocess.Popen([unpacker, "-dc"], stdin=file, stdout=pipe)
            for number, line in enumerate(child.stdout or [] if child else file, 1):
                self.place = f"{path}, line {number}"
                yield line.decode("utf-8-sig")
            require(not child or child.wait() == 0, "it cannot be unpacked")


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        is_asked = arguments in (["--help"], ["-h"])
        print(__doc__, file=sys.stdout if is_asked else sys.stderr)
        return 0 if is_asked else 2
    sys.stdout = open(1, "w", errors="backslashreplace", closefd=False)
    lines = Lines()
    try:
        check_proof(read_problem(lines.of(arguments[0])), lines.of(arguments[1]))
    except OSError as error:
        print(f"cannot read {lines.place}: {error}", file=sys.stderr)
        return 2
    except ValueError as error:
        print(f"REJECTED at {lines.place}: {error}")
        return 1
    print(f"VERIFIED: {arguments[0]} has no solution")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
