"""What `python -c` runs: loads the client's modules, whose source is the first line of input."""

import sys

if sys.path and sys.path[0] == "":
    del sys.path[0]  # or a user's random.py would stand in for Python's


def boot() -> None:
    if sys.version_info < (3, 9):
        sys.exit("reprise needs Python 3.9 or later, and this is " + sys.version.split()[0])
    import json
    import types

    order = json.loads(sys.stdin.buffer.readline())
    try:
        __import__("numpy")
    except ImportError as error:
        sys.exit("%s cannot import numpy (%s).\nInstall it, as with `%s -m pip install numpy`, or name another "
                 "Python with `interpreter` in the manifest." % (sys.executable, error, sys.executable))
    for name, source in order["modules"]:
        module = sys.modules[name] = types.ModuleType(name)
        exec(compile(source, "<reprise>", "exec"), module.__dict__)
    sys.modules["reprise_main"].main(order)


boot()
