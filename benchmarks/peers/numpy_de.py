"""A numpy optimiser, for reprise and alone, and the smallest uses of reprise's client.

    numpy_de.py EVALUATIONS    runs the optimiser alone, on Rastrigin in numpy
    numpy_de.py                answers each point on standard input with 8 bytes
"""

import os
import sys
from typing import Any

import numpy as np

DIM, SIZE = 30, 40


def minimize(run: Any) -> None:
    """DE rand/1/bin, without a check that the parents differ."""
    rng = run.rng
    X = rng.uniform(run.lower, run.upper, (SIZE, DIM))
    f = run.evaluate(X)
    while run.next(X):
        a, b, c = rng.integers(SIZE, size=(3, SIZE))
        trial = np.where(rng.random(X.shape) < 0.9, X[a] + 0.5 * (X[b] - X[c]), X).clip(run.lower, run.upper)
        f_trial = run.evaluate(trial)
        better = f_trial <= f
        X[better], f[better] = trial[better], f_trial[better]


class Alone:
    def __init__(self, evaluations: int) -> None:
        self.rng, self.left = np.random.default_rng(1), evaluations
        self.lower, self.upper = np.full(DIM, -5.12), np.full(DIM, 5.12)

    def evaluate(self, X: Any) -> Any:
        self.left -= len(X)
        return 10 * DIM + (X * X - 10 * np.cos(2 * np.pi * X)).sum(axis=1)

    def next(self, X: Any) -> bool:
        return self.left > 0


def one_point(run: Any) -> None:
    x = run.random_point()
    while True:
        run.evaluate(x)


def constant(x: Any) -> float:
    return 0.0


def echo() -> None:
    while os.read(0, 8 * DIM):
        os.write(1, b"12345678")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        minimize(Alone(int(sys.argv[1])))
    else:
        echo()
