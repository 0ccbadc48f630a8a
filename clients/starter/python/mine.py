"""An optimiser for reprise. Put your own idea in its loop."""

import numpy as np

from reprise import Run  # reprise provides it while it runs this file; reprise.pyi tells your editor


def minimize(run: Run) -> None:
    size, step = run.params["population"], run.params["step"]
    X = run.rng.uniform(run.lower, run.upper, (size, run.dim))
    f = run.evaluate(X)  # a matrix gives an array, and one point a float

    while run.next(X):  # the end of the budget also ends this function, wherever it is
        a, b = run.rng.permutation(size), run.rng.permutation(size)
        trial = run.clamp(X + run.rng.random(X.shape) * (X[np.argmin(f)] - X) + step * (X[a] - X[b]))
        f_trial = run.evaluate(trial)
        better = f_trial <= f
        X[better], f[better] = trial[better], f_trial[better]
        run.record("improved", better.mean())
