"""Times OpenBLAS's dpbsv on a stiffness matrix.

    dpbsv.py narrow BAND.json MATRIX.npy    renumber; print unknowns and half-bandwidth
    dpbsv.py time MATRIX.npy                print seconds per solve, and the kernel's name

BAND.json is LAPACK's lower band storage. The seconds are for the faster of lower and
upper storage, less the cost of a call from Python.
"""

import ctypes
import json
import sys
import time
from typing import Any

import numpy as np
from scipy.linalg.lapack import dpbsv
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, laplacian, reverse_cuthill_mckee

CALLS = 300
SWEEPS = 40


def half_bandwidth(matrix: Any) -> int:
    rows, columns = np.nonzero(matrix)
    return int(np.max(rows - columns))


def narrowest(matrix: Any) -> Any:
    """Renumber the unknowns for the narrowest band that a search finds.

    It starts from the given order, reverse Cuthill-McKee, the Fiedler vector and
    breadth-first orders. It improves each by moving every unknown, again and again,
    to midway between its first and last neighbours.
    """
    n, graph = len(matrix), csr_matrix((matrix != 0).astype(float))
    rows, columns = graph.nonzero()
    starts = [np.arange(n), reverse_cuthill_mckee(graph, True),
              np.argsort(np.linalg.eigh(laplacian(graph).toarray())[1][:, 1])]
    starts += [breadth_first_order(graph, root)[0] for root in range(n)]
    best, least = starts[0], n
    for order in starts:
        for _ in range(SWEEPS if len(order) == n else 0):
            place = np.argsort(order)
            width = np.max(place[rows] - place[columns])
            if width < least:
                best, least = order, width
            first = np.minimum.reduceat(place[graph.indices], graph.indptr[:-1])
            last = np.maximum.reduceat(place[graph.indices], graph.indptr[:-1])
            order = np.argsort(first + last + place, kind="stable")
    return matrix[np.ix_(best, best)]


def narrow(band_file: str, matrix_file: str) -> None:
    with open(band_file, encoding="utf-8") as file:
        band = np.array(json.load(file))
    n = band.shape[1]
    lower: Any = sum(np.diag(diagonal[: n - d], -d) for d, diagonal in enumerate(band))
    matrix = narrowest(lower + np.tril(lower, -1).T)
    np.save(matrix_file, matrix)
    print(n, half_bandwidth(matrix))


def seconds_per_call(matrix: Any, lower: bool) -> float:
    """Return the median time of a call whose arguments are in the cache and need no copy."""
    n, width = len(matrix), half_bandwidth(matrix)
    band = np.zeros((width + 1, n), order="F")
    for d in range(width + 1):
        if lower:
            band[d, : n - d] = np.diag(matrix, d)
        else:
            band[width - d, d:] = np.diag(matrix, d)
    load, work, x = matrix @ np.ones((n, 1)), band.copy(order="F"), np.zeros((n, 1), order="F")
    times = []
    for _ in range(CALLS):
        work[:], x[:] = band, load
        start = time.perf_counter()
        dpbsv(work, x, lower, width + 1, True, True)
        times.append(time.perf_counter() - start)
    if not np.allclose(x, 1, atol=1e-5):
        sys.exit("dpbsv did not solve the system")
    return float(np.median(times))


def kernel() -> str:
    with open("/proc/self/maps", encoding="utf-8") as maps:
        paths = [line.split()[-1] for line in maps if "/libopenblas" in line]
    if not paths:
        sys.exit("scipy's LAPACK is not OpenBLAS")
    name = ctypes.CDLL(paths[0]).openblas_get_corename
    name.restype = ctypes.c_char_p
    return str(name().decode())


def main() -> None:
    if sys.argv[1] == "narrow":
        narrow(*sys.argv[2:])
        return
    matrix, overhead = np.load(sys.argv[2]), seconds_per_call(np.eye(1), True)
    print(min(seconds_per_call(matrix, lower) for lower in (True, False)) - overhead, kernel())


if __name__ == "__main__":
    main()
