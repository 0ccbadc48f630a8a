"""Write reference.txt: arguments of the elementary functions with mpmath's values.

Run through `go generate ./numeric`. An optional argument multiplies the number of
random cases. A line holds a function's name, its arguments, the double nearest the
true value, and the true value's distance from that double in units in the last place.
"""

import math
import random
import sys
from collections.abc import Callable, Iterator

import mpmath as mp

mp.mp.prec = 200
rng = random.Random(1)
COUNT = 40 * (int(sys.argv[1]) if len(sys.argv) > 1 else 1)

Case = tuple[float, ...]


def uniform(low: float, high: float) -> list[float]:
    return [rng.uniform(low, high) for _ in range(COUNT)]


def binades(low: int, high: int) -> list[float]:
    """Draw positive numbers whose exponents are uniform from low to high."""
    return [math.ldexp(rng.uniform(1, 2), rng.randint(low, high)) for _ in range(COUNT)]


def signed(values: list[float]) -> list[float]:
    return [rng.choice((-1, 1)) * v for v in values]


def around(*points: float) -> list[float]:
    return [x for p in points for x in (math.nextafter(p, -math.inf), p, math.nextafter(p, math.inf))]


def angles() -> list[float]:
    near_axes = [float(mp.pi / 2 * int(k)) for k in binades(0, 40)]
    # The doubles known to lie closest to a multiple of pi/2: overall, and among small ones.
    hardest = [math.ldexp(6381956970095103, 797), math.ldexp(6411027962775774, -47)]
    wide = binades(-1074, -1) + binades(0, 60) + binades(60, 1023)
    return signed(uniform(0, 1) + uniform(0, 7) + near_axes + wide + around(2.0**28, math.pi / 4, *hardest))


def half_turns() -> list[float]:
    return signed(uniform(0, 0.5) + uniform(0, 11) + binades(-1074, -1) + binades(0, 60)
                  + around(0.25, 0.5, 1, 2.0**28, 2.0**52))


def positives() -> list[float]:
    near_one = [1 + d for d in signed(binades(-52, -2))]
    return (uniform(0.5, 2) + uniform(0, 10) + near_one + binades(-1074, 1023)
            + around(math.sqrt(0.5), math.sqrt(2), 2.0**-1022, 1e-323))


def powers() -> Iterator[Case]:
    for x in positives() + uniform(0.70, 0.72) + uniform(1.40, 1.42):
        if x != 1:
            yield x, rng.uniform(-745, 709) / math.log(x)
    yield from zip(uniform(0, 20), uniform(-5, 20))
    yield from zip(uniform(-20, 0), (float(round(y)) for y in uniform(-30, 30)))


def whole_powers() -> Iterator[Case]:
    for limit in (4, 8, 70):
        yield from ((x, float(rng.randint(-limit // 2, limit))) for x in uniform(-4, 4))
    yield from ((x, 6.0) for x in signed(binades(-178, 169)))
    yield from ((x, float(rng.randint(-5000, 5000))) for x in signed(uniform(0.9, 1.1)))


def write(name: str, f: Callable[..., mp.mpf], cases: list[float] | Iterator[Case]) -> None:
    for case in cases:
        arguments = case if isinstance(case, tuple) else (case,)
        exact = f(*map(mp.mpf, arguments))
        nearest = float(exact)
        offset = float((exact - nearest) / math.ulp(nearest))
        print(name, *map(repr, arguments), repr(nearest), f"{offset:.3f}")


def main() -> None:
    write("Exp", mp.exp,
          uniform(-1, 1) + uniform(-745, 709) + uniform(-746, -707) + signed(binades(-60, 5)) + around(709.78))
    write("Log", mp.log, positives())
    write("Log10", mp.log10, positives())
    write("Pow", mp.power, powers())
    write("PowInt", mp.power, whole_powers())
    write("Sin", mp.sin, angles())
    write("Cos", mp.cos, angles())
    write("Tan", mp.tan, angles())
    write("SinPi", mp.sinpi, half_turns())
    write("CosPi", mp.cospi, half_turns())
    write("Atan", mp.atan,
          signed(uniform(0, 1) + uniform(0, 4) + binades(-30, 60) + binades(-1074, 1023) + around(0.5, 2)))
    write("Tanh", mp.tanh,
          signed(uniform(0, 1) + uniform(0, 21) + binades(-30, 10) + binades(-1074, 100) + around(0.625)))


if __name__ == "__main__":
    main()
