"""Write runs.csv, and in expected.json what SciPy makes of it.

Usage: python3 generate.py
"""

import itertools
import json
from pathlib import Path
from typing import Any

import numpy as np
from scipy import stats  # type: ignore[import]

ALGORITHMS = ("A", "B", "C", "D")
SEEDS = 11
HERE = Path(__file__).parent


def holm(p: list[float]) -> list[float]:
    order = np.argsort(p)
    adjusted = np.empty(len(p))
    adjusted[order] = np.maximum.accumulate(np.sort(p) * np.arange(len(p), 0, -1))
    return [min(1.0, float(v)) for v in adjusted]


def draw(random: Any, mean: float, digits: int) -> tuple[str, float]:
    """Give a run's fields from status on, and a number that ranks it."""
    value, fate = round(float(random.normal(mean, 1)), digits), random.random()
    if fate < 0.05:
        return "failed,,,", 1e9
    if fate < 0.12:
        return f"ok,-99,false,{fate:.3f}", 1e6 + round(fate, 3)
    return f"ok,{value},true,0", value


def main() -> None:
    random = np.random.default_rng(1)
    lines = ["algorithm,problem,dim,seed,status,best,feasible,violation"]
    pairs, medians = [], []
    for f, dim in itertools.product(range(5), (2, 10)):
        samples = []
        for i, algorithm in enumerate(ALGORITHMS):
            runs = [draw(random, 0.9 * min(i, 2) * (dim > 2 or f > 0), 0 if f == 0 else 5) for _ in range(SEEDS)]
            lines += [f"{algorithm},f{f},{dim},{seed},{fields}" for seed, (fields, _) in enumerate(runs)]
            samples.append([rank for _, rank in runs])
        medians.append(np.median(samples, axis=1))
        tests = [stats.mannwhitneyu(a, b) for a, b in itertools.combinations(samples, 2)]
        pairs += [[t.pvalue, p, t.statistic / SEEDS**2] for t, p in zip(tests, holm([t.pvalue for t in tests]))]
    columns = np.transpose(medians)
    differences = [(a - b)[a != b] for a, b in itertools.combinations(columns, 2)]
    expected = {
        "pairs": pairs,
        "friedman": [*stats.friedmanchisquare(*columns), *stats.rankdata(medians, axis=1).mean(axis=0)],
        "wilcoxon": holm([stats.wilcoxon(d).pvalue for d in differences]),
    }
    (HERE / "runs.csv").write_text("\n".join(lines) + "\n")
    (HERE / "expected.json").write_text(json.dumps(expected) + "\n")


if __name__ == "__main__":
    main()
