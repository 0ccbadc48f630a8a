"""Write the expected values of the stats tests, from SciPy and NumPy.

Usage: python3 generate.py > cases.json
"""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
import scipy  # type: ignore[import]
from scipy import stats

Case = dict[str, Any]
Sample = Sequence[float]

ALTERNATIVES = ("two-sided", "less", "greater")
RANDOM = np.random.default_rng(1)


def normal(n: int, mean: float = 0, digits: int = 6) -> list[float]:
    """Draw a sample; few digits make ties and zeros."""
    return [round(float(v), digits) for v in RANDOM.normal(mean, 1, n)]


def p_values(test: Callable[..., Any], *args: Any, **options: Any) -> list[float]:
    return [float(test(*args, alternative=a, **options).pvalue) for a in ALTERNATIVES]


def summaries() -> Iterator[Case]:
    for x in ([1.0, 2.0], [3.0, 3.0, 3.0], normal(7), normal(30, 1e6), normal(12, digits=0)):
        quartiles = list(np.quantile(x, [0, 0.25, 0.5, 0.75, 1]))
        yield {"a": x, "want": [*quartiles, np.mean(x), np.std(x, ddof=1)]}


def mann_whitney() -> Iterator[Case]:
    same = normal(10)
    pairs: list[tuple[Sample, Sample]] = [
        ([1], [2]),
        ([1, 2, 3], [4, 5, 6]),
        ([1, 4], [2, 3]),
        ([0, 0, 0], [0, 0, 0, 0]),
        ([0, 0, 0, 0, 1], [0, 1, 1, 2, 2]),
        (same, same),
        (normal(30), normal(30, 20)),
    ]
    for m, n in ((2, 9), (5, 5), (8, 8), (8, 40), (25, 7), (9, 9), (30, 30), (51, 20)):
        pairs += [(normal(m, 0, digits), normal(n, 0.7, digits)) for digits in (6, 0)]
    for a, b in pairs:
        u = stats.mannwhitneyu(a, b).statistic
        yield {"a": a, "b": b, "want": [u, u / len(a) / len(b), *p_values(stats.mannwhitneyu, a, b)]}


def positive_ranks(d: Any, axis: int = -1) -> Any:
    return np.sum(stats.rankdata(np.abs(d), axis=axis) * (d > 0), axis=axis)


def wilcoxon() -> Iterator[Case]:
    samples: list[Sample] = [[1, 1, -1, 2, 2, 3], [1, -2], [0, 0, 1, 2, -2, 5], [2] * 7]
    samples += [normal(n, 0.4) for n in (5, 12, 25, 50, 51, 90)]
    samples += [normal(n, 0.4, 0) for n in (9, 14, 18, 120)]
    for sample in samples:
        d = np.array([v for v in sample if v != 0])
        if len(d) <= 50 and len(set(np.abs(d))) < len(d):
            # SciPy's exact method ignores ties, so go through every choice of signs.
            p = p_values(
                stats.permutation_test, (d,), positive_ranks, permutation_type="samples", n_resamples=np.inf
            )
        else:
            p = p_values(stats.wilcoxon, d)
        yield {"a": sample, "want": [positive_ranks(d), *p]}


def fisher() -> Iterator[Case]:
    for a, m, b, n in (
        (0, 1, 1, 1), (0, 10, 0, 10), (10, 10, 10, 10), (3, 3, 0, 3), (5, 10, 5, 10), (30, 30, 24, 30),
        (2, 7, 8, 11), (0, 50, 50, 50), (97, 100, 880, 1000), (50_000, 100_000, 50_600, 100_000),
    ):  # fmt: skip
        yield {"a": [a, m, b, n], "want": p_values(stats.fisher_exact, [[a, m - a], [b, n - b]])}


def friedman() -> Iterator[Case]:
    for n, k, digits in ((2, 3, 6), (6, 3, 6), (6, 3, 0), (13, 5, 0), (30, 8, 1)):
        columns = [normal(n, 0.3 * j, digits) for j in range(k)]
        chi2, p = stats.friedmanchisquare(*columns)
        f = (n - 1) * chi2 / (n * (k - 1) - chi2)
        blocks = np.transpose(columns)
        ranks = stats.rankdata(blocks, axis=1).mean(axis=0)
        yield {"blocks": blocks.tolist(), "want": [chi2, p, f, stats.f.sf(f, k - 1, (k - 1) * (n - 1)), *ranks]}


def pearson() -> Iterator[Case]:
    for n, slope in ((3, 1), (10, 0), (10, -2), (60, 0.5)):
        a = normal(n)
        b = [round(slope * x + noise, 1) for x, noise in zip(a, normal(n))]
        yield {"a": a, "b": b, "want": [stats.pearsonr(a, b)[0]]}


def intervals(statistic: Callable[..., Any]) -> Iterator[Case]:
    for x in (normal(11), normal(31, 5), normal(51, digits=0)):
        result = stats.bootstrap((x,), statistic, n_resamples=200_000, method="percentile", random_state=1)
        yield {"a": x, "want": list(result.confidence_interval)}


def main() -> None:
    groups = {
        "describe": summaries(),
        "mann-whitney": mann_whitney(),
        "wilcoxon": wilcoxon(),
        "fisher": fisher(),
        "friedman": friedman(),
        "pearson": pearson(),
        "mean-interval": intervals(np.mean),
        "median-interval": intervals(np.median),
    }
    source = f"SciPy {scipy.__version__}"
    lines = [json.dumps({"test": name, "source": source, **case}) for name, cases in groups.items() for case in cases]
    print("[\n" + ",\n".join(lines) + "\n]")


if __name__ == "__main__":
    main()
