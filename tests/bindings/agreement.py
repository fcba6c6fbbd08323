"""Asks the program, C++, C, GP and Python the same seeded questions, bad ones among them.

Usage: agreement.py ASK_CPP ASK_C JBOUND_GP. A question is a tuple: a name and its arguments.
An answer is a line of numbers, or "refused: " and the words.
"""

import json
import random
import subprocess
import sys

import jbound

G_FIELDS = ("lower", "upper", "start", "run", "least_start", "run_count")
PRIMES = [p for p in range(2, 120) if all(p % d for d in range(2, p))] + [2**61 - 1, 2**89 - 1]


def good_questions(draw):
    def number(digits):
        return draw.randrange(1, 10 ** draw.randint(1, digits))

    def smooth():
        n = 1
        for p in draw.choices(PRIMES[:12], k=draw.randint(1, 12)):
            n *= p
        return n

    for _ in range(12):
        yield "g", number(28)
        yield "g", smooth()
        yield "g_of_primes", draw.choices(PRIMES, k=draw.randint(1, 16))
        yield "g_above", smooth(), draw.randint(0, 24)
    for _ in range(2):
        yield "h", draw.randint(1, 300)
        yield "H", draw.randint(1, 68)
        yield "g_below", number(80) + 1
        yield "phi_lower", number(6), draw.randint(1, 99)
        yield "phi_upper", number(6), draw.randint(1, 99)
        yield "phi_count", -number(40), number(5), draw.randint(1, 99)
        yield "coprime_lower", number(30), smooth()
        yield "coprime_upper", number(5), number(12)
        yield "coprime_count", number(40), number(30), number(18)
    yield from [("g", "97#/30"), ("g", "2^64 - 1"), ("g", "113#"), ("g", "229#/113#")]
    yield from [("h", 10**30), ("H", 10**12), ("covering", 14), ("window", 200, 9)]
    yield from [("gaps", 7), ("gaps", 43), ("gap_witness", 43, 590), ("gap_witness", 43, 592)]
    yield "gap_witness", 50, 2 * draw.randint(1, 300)


# All five give the same words for these,
BAD_ALIKE: list[tuple] = [
    ("g", n) for n in (0, -7, "6/4", "1,5", "2^", "10^10^10", 'a"b\\', "6;7", "é", "%s")
]
BAD_ALIKE += [("g_above", 6, -1), ("g_below", 1), ("phi_lower", -1, 3), ("coprime_upper", 9, 0)]
BAD_ALIKE += [("coprime_count", 1, -9, 6), ("phi_count", 1, 10**11, 30)]
# and for these the program or C++ has its own name for the argument.
BAD: list[tuple] = [
    ("h", 0),
    ("H", -3),
    ("phi_upper", 9, 0),
    ("g_of_primes", [2, 91]),
    ("covering", 0),
    ("gaps", 0),
]
BAD += [("window", 9, 10**5), ("phi_count", 1, 9, 10**8)]


def text(argument):
    return ",".join(map(str, argument)) if isinstance(argument, list) else str(argument)


def joined(values):
    return " ".join(map(str, values))


def output(command, given=""):
    return subprocess.run(command, input=given, capture_output=True, text=True, check=True).stdout


def program(*arguments):
    return output(["jbound", *arguments, "--quiet"])


def from_job(job, columns):
    program(*job, "--overwrite", "-o", "job.h5")
    wanted = ["--column", "lower,start"] if job[0] == "cover" else []
    return map(json.loads(program("export", "job.h5", "--format", "json", *wanted))[0].get, columns)


def by_program(name, *arguments):
    a = [text(argument) for argument in arguments]
    if name in ("g", "g_of_primes"):
        n = a if name == "g" else ["--primes", *a]
        return map(json.loads(program("g", *n, "--json")).get, G_FIELDS)
    if name == "g_above":
        return [("no", "yes").index(program("g", a[0], "--above", a[1]).split()[0])]
    if name == "g_below":
        return program("g", "--below", a[0]).split()
    if name in "hH":
        shown = json.loads(program("show", a[0], "--json"))
        return map((shown if name == "h" else shown["any_primes"]).get, ("lower", "upper"))
    if name == "gaps":
        shown = json.loads(program("show", a[0], "--json"))["gaps"]
        return shown["gap_count"], shown["first_missing"], *shown["missing"]
    if name == "gap_witness":
        rows = ["--kmin", a[0], "--kmax", a[0], "--gap-witnesses", "--format", "json"]
        pairs = json.loads(program("export", jbound.RESULTS / "gaps.h5", *rows))
        return next(((p["left"], p["right"]) for p in pairs if p["gap"] == arguments[1]), ())
    if name == "covering":
        return from_job(["cover", "--kmin", a[0], "--kmax", a[0]], ("lower", "start"))
    if name == "window":
        return from_job(["window", *a], ("offset", "count", "lower_bound"))
    kind, side = name.split("_")
    of = [a[-1], "--method", "buchstab"] if kind == "phi" else ["--modulus", a[-1]]
    how = ["--first", a[0]] if side == "count" else ["--upper"] if side == "upper" else []
    return program("phi", a[-2], *of, *how).split()


def program_answer(question):
    try:
        return joined(by_program(*question))
    except subprocess.CalledProcessError as error:
        assert error.returncode == 2, error.stderr
        return error.stderr.strip().replace("jbound:", "refused:", 1)


def by_python(name, *arguments):
    if name in ("g", "g_of_primes"):
        answer = getattr(jbound, "g_answer" if name == "g" else name)(*arguments, longest_runs=True)
        assert name != "g" or jbound.g(*arguments) == answer
        return [getattr(answer, field) for field in G_FIELDS]
    answer = getattr(jbound, name)(*arguments)
    if name == "g_above":
        return [int(bool(answer))]
    if name == "gaps":
        return answer.gap_count, answer.first_missing, *answer.missing
    if name == "gap_witness":
        return answer or ()
    fields = {
        "g_below": ["upper"],
        "h": ["lower", "upper"],
        "H": ["lower", "upper"],
        "covering": ["bound", "start"],
        "window": ["start", "survivors", "fewest"],
    }
    return [getattr(answer, field) for field in fields[name]] if name in fields else [answer]


def python_answer(question):
    try:
        return joined(by_python(*question))
    except ValueError as error:
        return f"refused: {error}"


def gp_line(question):
    name, *arguments = question
    a = ", ".join(json.dumps(argument, ensure_ascii=False) for argument in arguments)
    kind, _, side = name.partition("_")
    if name in ("g", "g_of_primes"):
        fields = json.dumps(G_FIELDS)
        call = f'my(m = jacobsthal_answer({a}), x); if(jacobsthal({a}) != mapget(m, "value"), quit)'
        call += f'; [if(mapisdefined(m, f, &x), x, "None") | f <- {fields}]'
    elif name == "g_above":
        call = f'jacobsthal_above({a})[1] == "yes"'
    elif name == "gaps":
        call = f"concat(jacobsthal_gaps({a}))"
    elif side in ("lower", "upper"):
        call = f"jacobsthal_{kind}({a})[{1 if side == 'lower' else 2}]"
    else:
        call = f"jacobsthal_{name.removeprefix('g_')}({a})"
    refusal = 'print("refused: ", component(e, 1)[2])'
    return f'iferr(print(strjoin(concat([], (() -> {call})()), " ")), e, {refusal})\n'


def main(ask_cpp, ask_c, jbound_gp):
    good = list(good_questions(random.Random(29)))
    questions = good + BAD_ALIKE + BAD
    lines = "".join("\t".join(map(text, question)) + "\n" for question in questions)
    answers = {
        "program": [program_answer(question) for question in questions],
        "C++": output([ask_cpp], lines).splitlines(),
        "C": output([ask_c], lines).splitlines(),
        "GP": output(["gp", "-qf", jbound_gp], "".join(map(gp_line, questions))).splitlines(),
        "Python": [python_answer(question) for question in questions],
    }
    for question, *all_five in zip(questions, *answers.values(), strict=True):
        said = dict(zip(answers, map(str.strip, all_five), strict=True))
        is_bad = question not in good
        assert all(one.startswith("refused: ") == is_bad for one in said.values()), (question, said)
        alike = ["C", "GP", "Python"] if question in BAD else list(said)
        assert len({said[language] for language in alike}) == 1, (question, said)
    print(len(questions), "questions")


main(*sys.argv[1:])
