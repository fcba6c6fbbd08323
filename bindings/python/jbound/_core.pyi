from collections.abc import Callable, Sequence
from typing import Any

class Contradiction(RuntimeError): ...

def version() -> str: ...
def ask(
    function: str,
    arguments: Sequence[str],
    progress: Callable[[str, float | None], object] | None,
    seconds: float | None,
    above: str | None,
    with_run: bool,
    with_longest_runs: bool,
    enough: Callable[[], object] | None,
    /,
) -> dict[str, Any]: ...
def decimal(hexadecimal: str, /) -> str: ...
def read_file(
    path: bytes, further: Sequence[str], /
) -> tuple[dict[str, int | str], dict[str, bytes]]: ...
def start_of_witness(residues: Sequence[int], primes: Sequence[int] | None, /) -> int: ...
