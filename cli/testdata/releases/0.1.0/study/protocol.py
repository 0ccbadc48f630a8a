"""A problem and an algorithm whose results depend on every key of the protocol."""

import json
import os
import sys


def problem() -> None:
    offset = int(os.environ["REPRISE_SEED"]) % 7
    for line in sys.stdin:
        a, b = json.loads(line)["x"]
        reply = {"objective": a * a + b * b + offset, "constraints": [1 - a - b]}
        print(json.dumps(reply), flush=True)


def algorithm() -> None:
    setup = json.loads(input())
    share = setup["seed"] % 100 / 1000
    while True:
        x = [setup["lower"][i] + setup["step"][i] + share * setup["upper"][i] for i in range(setup["dim"])]
        print(json.dumps({"x": x}), flush=True)
        reply = json.loads(input())
        if reply.get("stop"):
            return
        share += setup["params"]["stride"] + reply.get("violation", 0) / setup["evaluations"]
        share += reply["value"] % 1 / 100


{"problem": problem, "algorithm": algorithm}[sys.argv[1]]()
