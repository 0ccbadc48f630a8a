"""A simulator as a problem for reprise: tuning a car's suspension.

One wheel drives off a kerb. The design is the spring's stiffness and the damper's
rate. A good one shakes the passengers little, without running out of travel.
"""

import json
import sys

BODY, WHEEL = 300.0, 40.0  # kg
TYRE = 180_000.0  # N/m
KERB = 0.05  # m
TRAVEL = 0.055  # m
STEP, STEPS = 0.002, 750  # s


def simulate(stiffness: float, damping: float) -> tuple[float, float]:
    """Return the body's RMS acceleration and the suspension's greatest travel."""
    body = wheel = KERB
    body_speed = wheel_speed = squares = travel = 0.0
    for _ in range(STEPS):
        force = stiffness * (wheel - body) + damping * (wheel_speed - body_speed)
        body_speed += STEP * force / BODY
        wheel_speed -= STEP * (force + TYRE * wheel) / WHEEL
        body += STEP * body_speed
        wheel += STEP * wheel_speed
        squares += (force / BODY) ** 2
        travel = max(travel, abs(wheel - body))
    return (squares / STEPS) ** 0.5, travel


def main() -> None:
    for line in sys.stdin:  # ends when reprise closes it
        acceleration, travel = simulate(*json.loads(line)["x"])
        reply = {"objective": acceleration, "constraints": [travel / TRAVEL - 1]}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
