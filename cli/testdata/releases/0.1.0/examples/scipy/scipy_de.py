"""SciPy's differential evolution as an algorithm for reprise."""

import json
import sys
from collections.abc import Iterable

from scipy.optimize import differential_evolution  # type: ignore


def evaluate(x: Iterable[float]) -> float:
    """Ask reprise for the value at x. Exit if the budget is spent."""
    print(json.dumps({"x": [float(v) for v in x]}), flush=True)
    reply = json.loads(sys.stdin.readline())
    if reply.get("stop"):
        sys.exit(0)
    return float(reply["value"])


def main() -> None:
    setup = json.loads(sys.stdin.readline())
    # Turn SciPy's own stopping rules off, so that the budget decides.
    options = {"maxiter": setup["evaluations"], "tol": 0, "polish": False}
    differential_evolution(
        evaluate,
        bounds=list(zip(setup["lower"], setup["upper"])),
        seed=setup["seed"],
        **(options | setup["params"]),
    )


if __name__ == "__main__":
    main()
