"""Surveys a script, or serves its runs.

The interpreter imports the script's packages once, and never the script. Each run is a
fork that imports the user's modules anew, so nothing that one run does reaches another.
"""

from __future__ import annotations

import atexit
import gc
import importlib
import importlib.machinery
import importlib.util
import json
import os
import random
import signal
import struct
import sys
import time
import traceback
from typing import Any, Callable, NoReturn

import numpy as np

from reprise import Run
from reprise_imports import (Guard, Survey, absolute, is_data, is_standard, load_sources_with, loaded_files,
                             package_root, read, watch_opening)
from reprise_wire import DONE, POINTS, VALUES, Wire

Order = dict[str, Any]
NUMBER = struct.Struct("<d")
FILE_CLOCK_LAG = 0.02  # seconds by which the time that a file is given may be behind


class Misuse(Exception):
    """A fault that needs no traceback."""


def main(order: Order) -> None:
    wire = Wire()
    sys.dont_write_bytecode = True
    sys.argv = [order["script"]]
    if "inventory" in order:
        serve(wire, order)
    else:
        survey(wire, order)


def seed_generators(seed: int) -> None:
    random.seed(seed)
    np.random.seed(seed ^ 0x5EED)  # both are Mersenne twisters, and must not give the same numbers
    if "torch" in sys.modules:
        sys.modules["torch"].manual_seed(seed)


def module_name(path: str) -> tuple[str, str]:
    """The name under which a script is imported, and the folder above its outermost package."""
    folder, name = os.path.split(os.path.splitext(path)[0])
    while os.path.isfile(os.path.join(folder, "__init__.py")) and os.path.basename(folder).isidentifier():
        folder, package = os.path.split(folder)
        name = f"{package}.{name}"
    return name, folder


def load_function(order: Order) -> Callable[[Any], Any]:
    path = absolute(order["script"])
    name, top = module_name(path)
    sys.path[:0] = [os.path.dirname(path)] + [top] * ("." in name)
    if name.partition(".")[0] in sys.modules:  # such as random.py
        name = "reprise_script"
    if "." in name:
        found: Any = importlib.import_module(name)
    else:
        loader = importlib.machinery.SourceFileLoader(name, path)
        spec = importlib.util.spec_from_file_location(name, path, loader=loader)
        assert spec
        found = sys.modules[name] = importlib.util.module_from_spec(spec)
        loader.exec_module(found)
    own = [key for key, value in vars(found).items() if callable(value) and getattr(value, "__module__", "") == name]
    for part in order["function"].split("."):
        found = getattr(found, part, None)
    if not callable(found):
        raise Misuse(f"{order['script']} has no function {order['function']}; it has {', '.join(own) or 'none'}")
    return found  # type: ignore[no-any-return]


def describe(error: BaseException) -> str:
    """The exception's last line, and then its traceback without the client's frames."""
    if isinstance(error, Misuse):
        return str(error)
    report = traceback.TracebackException.from_exception(error)
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(("<reprise>", "<frozen "))]
    summary = list(report.format_exception_only())[-1].strip()
    return summary + "\n" + "".join(report.format()).rstrip()


def survey(wire: Wire, order: Order) -> None:
    def compile_own(path: str) -> Any:
        if is_standard(path) or package_root(path):
            return None
        sources.append(path)
        return compile(read(path), path, "exec", dont_inherit=True)

    def note_opened(path: str, writes: bool) -> None:
        if is_data(path):
            (written if writes else inputs).add(path)

    began = time.time() - FILE_CLOCK_LAG
    sources: list[str] = []
    inputs: set[str] = set()
    written: set[str] = set()
    load_sources_with(compile_own)
    watch_opening(note_opened)
    before = loaded_files()
    seed_generators(0)
    try:
        load_function(order)
    except BaseException as error:
        wire.send(DONE, json.dumps({"failure": describe(error)}).encode())
        return
    imported = {name: path for name, path in loaded_files().items() if name not in before}
    sources += sorted(filter(os.path.isfile, inputs - written))
    found = Survey()
    for path in [order["script"], *order["files"]]:
        found.add_file(absolute(path))
    for path in [np.__file__, *sources, *imported.values()]:
        found.add(path)
    shared = [name for name, path in imported.items() if is_standard(path) or package_root(path)]
    inventory = {"files": found.files, "versions": found.versions, "packages": found.packages, "shared": shared,
                 "began": began}
    wire.send(DONE, json.dumps({"inventory": inventory}).encode())


def serve(wire: Wire, order: Order) -> None:
    inventory = order["inventory"]
    guard = Guard(inventory["files"], inventory["packages"], inventory["began"])
    guard.before = loaded_files()
    load_sources_with(guard.code_of)
    watch_opening(guard.note_opened)
    if sys.platform != "linux":  # where a fork is unsafe, or there is none
        Service(wire, order, guard, reusable=False).serve()
    seed_generators(0)
    for name in inventory["shared"]:
        try:
            # A package that the script finds through a path of its own is left to the script.
            spec = importlib.util.find_spec(name.partition(".")[0])
            if spec and (not spec.origin or spec.origin in guard.stamps or is_standard(spec.origin)):
                importlib.import_module(name)
        except Exception:
            pass  # the script's own import will show it
    guard.fault()
    guard.before = loaded_files()
    gc.freeze()
    status = 0
    while status == 0:
        child = os.fork()
        if child == 0:
            atexit._clear()
            os.register_at_fork(after_in_child=wire.close)
            Service(wire, order, guard, reusable=True).serve()
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status < 0:
        print(f"Python was ended by {signal.Signals(-status).name}", file=sys.stderr)
    os._exit(status if status > 0 else 128 - status)


class Service:
    """One run, of an algorithm or of a problem."""

    def __init__(self, wire: Wire, order: Order, guard: Guard, reusable: bool) -> None:
        self.wire, self.order, self.guard, self.reusable = wire, order, guard, reusable

    def serve(self) -> NoReturn:
        setup = json.loads(self.wire.receive()[1])
        if self.guard.faults:
            self.finish()
        failure = ""
        try:
            seed_generators(setup.get("import_seed", setup["seed"] ^ 1 << 31))
            function = load_function(self.order)
            seed_generators(setup["seed"])  # again, or a seed in the script would make all runs alike
            if "lower" in setup:
                self.minimize(function, Run(self.wire, setup, self.finish))
            else:
                self.answer(function)
        except BaseException as error:
            failure = describe(error)
        self.finish(failure)

    def minimize(self, function: Callable[[Run], Any], run: Run) -> None:
        try:
            function(run)
        except BaseException as error:
            # A library may turn BudgetSpent into an exception of its own.
            ended_well = run._refusals or isinstance(error, SystemExit) and not error.code
            if not ended_well:
                raise

    def answer(self, function: Callable[[Any], Any]) -> None:
        receive, send = self.wire.receive, self.wire.send
        send(VALUES, NUMBER.pack(0))  # ready
        kind, data = receive()
        while kind == POINTS:
            value = function(np.frombuffer(bytearray(data)))
            if self.guard.faults:
                return  # at once, so that no journal has this answer
            send(VALUES, NUMBER.pack(value) if isinstance(value, float) else encode_value(value))
            kind, data = receive()

    def finish(self, failure: str = "") -> NoReturn:
        fault = self.guard.fault()
        atexit._run_exitfuncs()
        for name, path in loaded_files().items():
            if path in self.guard.code:
                vars(sys.modules[name]).clear()  # closes the files that it left open
        gc.collect()
        sys.stdout.flush()
        reply = {"failure": fault or failure, "reusable": self.reusable and not has_children()}
        self.wire.send(DONE, json.dumps(reply).encode())
        os._exit(0)


def has_children() -> bool:
    try:
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass
    except ChildProcessError:
        return False
    return True


def encode_value(value: Any) -> bytes:
    """The objective, and then the constraints."""
    objective, constraints = value if isinstance(value, tuple) and len(value) == 2 else (value, ())
    try:
        numbers = [np.ravel(objective), np.ravel(constraints)]
    except ValueError:
        numbers = []
    if not numbers or numbers[0].size != 1 or any(part.dtype.kind not in "fiu" for part in numbers):
        raise Misuse(f"the function must return a number, or a tuple of a number and the constraints' numbers "
                     f"(each at most 0 where it holds), but it returned {value!r:.200}")
    return np.concatenate(numbers).astype("<f8").tobytes()
