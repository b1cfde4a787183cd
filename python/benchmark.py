"""What a query costs from Python, beside the same line sent straight to `farsight batch -`.

Usage: python benchmark.py [PROBLEM ...], with the package installed.
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import IO

import farsight
from farsight import _java, _wire

WARM_UP = 300
ROUNDS = 300


def milliseconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - started)


def exchange(queries: IO[bytes], answers: IO[bytes], line: bytes) -> None:
    queries.write(line)
    queries.flush()
    if b'"error"' in answers.readline()[:40]:
        raise SystemExit("the batch refused the query")


def main(files: list[str]) -> None:
    problems = [farsight.generate(n, m) for n, m in [(4, 3), (200, 10)]]
    problems += [farsight.read(file) for file in files]
    command = [*_java.command(), "batch", "-"]
    print("students  schools  query        batch ms  Python ms  more ms  ratio")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as batch:
        assert batch.stdin and batch.stdout
        for problem in problems:
            line = _wire.line({"command": "stable-sets", "problem": problem, "containing": ["ttc"]})
            direct = partial(exchange, batch.stdin, batch.stdout, line + b"\n")
            python = partial(problem.stable_sets, containing=["ttc"])
            # They alternate, so that a change in the machine's load falls on both.
            times = [(milliseconds(direct), milliseconds(python)) for _ in range(WARM_UP + ROUNDS)]
            base, ours = (statistics.median(it) for it in zip(*times[WARM_UP:], strict=True))
            print(
                f"{len(problem.students):8}  {len(problem.schools):7}  stable-sets"
                f"  {base:8.2f}  {ours:9.2f}  {ours - base:7.2f}  {ours / base:5.2f}"
            )


if __name__ == "__main__":
    main(sys.argv[1:])
