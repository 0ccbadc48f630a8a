"""Other libraries' optimisers as algorithms for reprise. Each has its own stopping rules turned off."""

import nlopt
from scipy.optimize import differential_evolution

from reprise import Run


def scipy_de(run: Run) -> None:
    differential_evolution(
        lambda X: run.evaluate(X.T),  # SciPy has a point in each column
        bounds=list(zip(run.lower, run.upper)), vectorized=True, updating="deferred", seed=run.seed,
        callback=lambda *_, **__: not run.next(), maxiter=10**9, tol=0, atol=-1, polish=False, **run.params,
    )


def nlopt_crs(run: Run) -> None:
    nlopt.srand(run.seed)
    search = nlopt.opt(nlopt.GN_CRS2_LM, run.dim)
    search.set_lower_bounds(run.lower)
    search.set_upper_bounds(run.upper)
    search.set_min_objective(lambda x, gradient: run.evaluate(x))
    search.optimize(run.random_point())
