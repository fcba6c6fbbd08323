"""A second reading of a file's records, from the manual, for tests that change or add them up."""

from math import gcd, prod

ODD_PRIMES = [3, 5, 7, 11, 13, 17]
MASK = 2**64 - 1
GOLDEN = 0x9E3779B97F4A7C15


def records(file):
    """Yields each record's place and size, and where each closed subtree has length and tally."""
    group = file["search_records"]
    lengths = group["length"][:].tolist()
    first = tally = 0
    for place, depth in enumerate(group["depth"][:]):
        bases = [p - 1 + int(group["any_primes"][place]) for p in ODD_PRIMES[: depth - 1]]
        count = prod(bases) + int(group["has_arc"][place])
        closed = [subtree for subtree in range(count) if lengths[first + subtree]]
        yield place, count, {s: (first + s, tally + i) for i, s in enumerate(closed)}
        first, tally = first + count, tally + len(closed)


def reseal(file):
    """Does what a forger would, after a change."""
    group = file["search_records"]
    data = {name: group[name][:].tolist() for name in group}
    seals = []
    for place, count, closed in records(file):
        k = data["k"][place]
        numbers = [k, k - 1 + data["odd_n"][place], data["any_primes"][place]]
        if "gap" in data and data["gap"][place]:
            numbers.append(data["gap"][place])
        numbers += [data[name][place] for name in ("depth", "has_arc", "arc_first", "arc_last")]
        numbers.append(data["checked"][place])
        for subtree in range(count):
            length, tally = closed.get(subtree, (None, None))
            if length is None:
                numbers.append(0)
            else:
                numbers += [data["length"][length], data["work"][tally], data["digest"][tally]]
        state = GOLDEN
        for number in numbers:
            state = (state ^ number) * GOLDEN & MASK
            state = (state << 29 | state >> 35) & MASK
        seals.append(((state ^ state >> 32) * GOLDEN & MASK) >> 32)
    del group["seal"]
    group["seal"] = seals


def claim_gap(file, gap):
    """Adds a record that the gap is missing at the last record's k, with every subtree closed."""
    group = file["search_records"]
    data = {name: group[name][:].tolist() for name in group}
    count = list(records(file))[-1][1]
    for name in data.keys() - {"length", "work", "digest", "timed_k", "microseconds"}:
        data[name].append(gap if name == "gap" else data[name][-1])
    n = gap // 2 - 1
    for subtree in range(count):
        holds_end = False
        for p in ODD_PRIMES[: data["depth"][-1] - 1]:
            subtree, residue = divmod(subtree, p - 1)
            holds_end |= residue == n % p
        data["length"].append(0 if holds_end else n)
        data["work"] += [] if holds_end else [0]
        data["digest"] += [] if holds_end else [0]
    for name, numbers in data.items():
        del group[name]
        group[name] = numbers


def work_of_parts(file, k, parts):
    """The recorded work that each of so many parts of h(k) gets."""
    group = file["search_records"]
    work = group["work"][:].tolist()
    place, count, closed = next(r for r in records(file) if group["k"][r[0]] == k)
    primes = ODD_PRIMES[: group["depth"][place] - 1]
    needed = [count - 1]
    for offset in range(int(group["arc_first"][place]) + 1, int(group["arc_last"][place]) + 1):
        if gcd(offset - 1, prod(primes)) == 1:
            units = (prod(q - 1 for q in primes[:i]) for i in range(len(primes)))
            needed.append(sum(-offset % p * unit for p, unit in zip(primes, units, strict=True)))
    return [sum(work[closed[s][1]] for s in needed[i::parts]) for i in range(parts)]
