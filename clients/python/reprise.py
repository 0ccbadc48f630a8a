"""What an optimiser in Python sees of its run. docs/python.md is the manual."""

from __future__ import annotations

import struct
import threading
from typing import Any, Callable

import numpy as np

from reprise_wire import ASK_NEXT, MARK, NEXT, POINTS, RECORD, SNAP, STOP, Wire

_NUMBER = struct.Struct("<d")
_COUNT = struct.Struct("<I")
_FLOAT = np.dtype("<f8")
_MOST_REFUSALS = 100


class BudgetSpent(BaseException):
    """Unwinds the optimiser at the end of its budget. `except Exception` lets it pass."""


class Run:
    """The box, a random generator, the progress and a way to evaluate points."""

    def __init__(self, wire: Wire, setup: dict[str, Any], leave: Callable[[], None]) -> None:
        self.dim: int = setup["dim"]
        self.lower = np.array(setup["lower"], dtype=float)
        self.upper = np.array(setup["upper"], dtype=float)
        self.step = np.array(setup["step"], dtype=float)
        self.params: dict[str, Any] = setup["params"]
        self.seed: int = setup["seed"]
        # A child of the seed, so that it differs from a library's default_rng(run.seed).
        self.rng = np.random.default_rng(np.random.SeedSequence(self.seed).spawn(1)[0])
        self.max_evaluations: int = setup["evaluations"]
        self.max_iterations: int = setup.get("iterations", 0)
        self._wire, self._leave = wire, leave
        self._talking = threading.Lock()
        self._evaluations = self._iteration = self._evaluations_at_top = self._refusals = 0

    @property
    def evaluations(self) -> int:
        return self._evaluations

    @property
    def iteration(self) -> int:
        """The number of the iteration under way, from 1; 0 before the first."""
        return self._iteration

    @property
    def progress(self) -> float:
        """n/N in iteration n of N or, if the budget has no iterations, the share of the evaluations spent."""
        if self.max_iterations:
            return self._iteration / self.max_iterations
        return self._evaluations / self.max_evaluations

    def linear(self, first: float, last: float) -> float:
        """A value that is `first` in the first iteration and `last` in the last, or follows progress."""
        share = self.progress
        if self.max_iterations:
            share = max(self._iteration - 1, 0) / max(self.max_iterations - 1, 1)
        return first + (last - first) * share

    def evaluate(self, x: Any) -> Any:
        """The value to minimise at a point, or an array with that of each row of a matrix."""
        points = self._points(x)
        reply = self._ask(POINTS, points.tobytes())
        self._evaluations += len(reply) // 16
        if points.ndim == 1:
            return _NUMBER.unpack_from(reply)[0]
        return np.frombuffer(reply, _FLOAT, len(points)).copy()

    def score(self, x: Any) -> tuple[Any, Any]:
        """Like evaluate, but gives the violation too, which is 0 for a feasible point."""
        points = self._points(x)
        reply = self._ask(POINTS, points.tobytes())
        self._evaluations += len(reply) // 16
        values, violations = np.frombuffer(reply, _FLOAT).reshape(2, -1).copy()
        if points.ndim == 1:
            return float(values[0]), float(violations[0])
        return values, violations

    def next(self, population: Any = None, values: Any = None) -> bool:
        """End an iteration, or the start-up, and say whether another may begin.

        Diversity is the population's distance from its best member. reprise knows the
        values of the members that were evaluated lately; `values` gives them outright.
        """
        data = _COUNT.pack(0)
        if population is not None:
            points = self._points(population)
            members = points.size // self.dim
            data = _COUNT.pack(members) + points.tobytes()
            if values is not None:
                data += np.asarray(values, _FLOAT).reshape(members).tobytes()
        # Far from the end there is no need to wait for the answer. If a success has
        # ended the run meanwhile, the next evaluation unwinds it.
        goes_on = (self._evaluations > self._evaluations_at_top and not self._refusals
                   and not 0 < self.max_evaluations <= self._evaluations
                   and not 0 < self.max_iterations <= self._iteration)
        if goes_on:
            self._wire.post(NEXT, data)
        else:
            goes_on = self._ask(ASK_NEXT, data) == b"\x01"
        self._evaluations_at_top = self._evaluations
        self._iteration += goes_on
        return goes_on

    def record(self, name: str, value: float) -> None:
        """Set one of the algorithm's own series, which is traced at the end of each iteration."""
        self._wire.post(RECORD, _NUMBER.pack(float(value)) + name.encode())

    def mark(self, name: str, x: Any) -> None:
        """Name a point to show beside the population in a snapshot of this iteration."""
        self._wire.post(MARK, self._points(x).reshape(self.dim).tobytes() + name.encode())

    def clamp(self, x: Any) -> Any:
        """A copy of a point or a matrix, moved into the box."""
        return np.clip(x, self.lower, self.upper)

    def snap(self, x: Any) -> Any:
        """Like clamp, with each discrete variable at its nearest allowed position."""
        points = self._points(x)
        return np.frombuffer(self._ask(SNAP, points.tobytes()), _FLOAT).reshape(points.shape).copy()

    def random_point(self) -> Any:
        return self.rng.uniform(self.lower, self.upper)

    def random_population(self, size: int) -> tuple[Any, Any]:
        """A matrix of uniform points, and their values."""
        population = self.rng.uniform(self.lower, self.upper, (size, self.dim))
        return population, self.evaluate(population)

    def _points(self, x: Any) -> Any:
        points = np.asarray(x, _FLOAT)
        if not 1 <= points.ndim <= 2 or points.shape[-1] != self.dim:
            raise ValueError(f"expected a point of {self.dim} numbers, or a matrix with one in each row, "
                             f"but got the shape {points.shape}")
        return points

    def _ask(self, kind: int, data: bytes) -> bytes:
        if not self._refusals:
            if not self._talking.acquire(False):  # or one thread would get another's values
                raise RuntimeError("two threads used the run at once; evaluate a matrix of points instead")
            try:
                self._wire.send(kind, data)
                answer, reply = self._wire.receive()
            finally:
                self._talking.release()
            if answer != STOP:
                return reply
        self._refusals += 1
        if self._refusals > _MOST_REFUSALS:  # a bare `except:` keeps it going
            self._leave()
        raise BudgetSpent
