"""Writes standard.json: runs with many ties, and SciPy's standard table for them."""
import itertools
import json

import numpy as np
from scipy import stats

ALPHAS = [0.05, 0.01]
rng = np.random.default_rng(7)
# By problem, algorithm and run. Whole numbers make the means tie exactly.
runs = rng.integers(0, 4, (8, 4, 12)) + rng.integers(0, 3, (8, 4, 1))
runs[0] = 3
runs[1, 2] = runs[1, 0][::-1]


def marks(samples: np.ndarray, alpha: float) -> list[str]:
    pairs = list(itertools.combinations(range(len(samples)), 2))
    tests = [stats.mannwhitneyu(samples[a], samples[b]) for a, b in pairs]
    row = [""] + ["≈"] * (len(samples) - 1)
    for step, i in enumerate(np.argsort([t.pvalue for t in tests])):
        if not tests[i].pvalue * (len(pairs) - step) < alpha:
            break
        if pairs[i][0] == 0:
            row[pairs[i][1]] = "+" if tests[i].statistic > samples.shape[1] ** 2 / 2 else "−"
    return row


with open("standard.json", "w", encoding="utf-8") as file:
    json.dump({
        "Runs": (runs / 10).tolist(),
        "Means": (runs.mean(axis=2) / 10).tolist(),
        "SDs": (runs.std(axis=2, ddof=1) / 10).tolist(),
        "Marks": {str(alpha): [marks(samples, alpha) for samples in runs] for alpha in ALPHAS},
        "MeanRanks": stats.rankdata(runs.sum(axis=2), axis=1).mean(axis=0).tolist(),
        "MedianRanks": stats.rankdata(np.median(runs, axis=2), axis=1).mean(axis=0).tolist(),
    }, file, ensure_ascii=False)
