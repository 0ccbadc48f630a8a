"""A problem for reprise: the can of 330 ml that takes the least sheet metal."""

from math import pi
from typing import Sequence


def cost(x: Sequence[float]) -> tuple[float, list[float]]:
    radius, height = x
    return 2 * pi * radius * (radius + height), [1 - pi * radius**2 * height / 330]
