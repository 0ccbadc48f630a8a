"""Finds the code that a script depends on, and holds each run to it.

A survey before the runs lists the user's files and the installed packages that the script
can import. Their digests identify the runs. A Guard fails a run that used any other code,
so an import that the survey misses never leaves a stale result.
"""

from __future__ import annotations

import ast
import glob
import hashlib
import importlib.machinery
import importlib.util
import linecache
import os
import re
import sys
from types import CodeType
from typing import Any, Callable, Iterator

HOME = os.getcwd()
STANDARD = os.path.dirname(os.__file__) + os.sep
INSTALLED = re.compile(r".*[\\/](?:site|dist)-packages[\\/][^\\/]+")
# A module that has one of these names may load code that no import statement shows.
LOADERS = {"import_module", "__import__", "spec_from_file_location", "SourceFileLoader", "run_path", "run_module",
           "exec"}
# What Python and its packages read from these is no user's data.
SYSTEM = tuple(os.path.join(folder, "") for folder in (
    sys.prefix, sys.base_prefix, os.environ.get("SystemRoot", "/System"), "/Library", "/dev", "/etc", "/lib", "/lib64",
    "/nix", "/proc", "/run", "/sys", "/usr", "/var/cache", "/var/lib"))
# A package's larger files count by their size, which with its version tells builds apart.
LARGEST_READ = 1 << 20

Stamp = tuple[int, int, int]


def read(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def stamp(path: str) -> Stamp:
    try:
        status = os.stat(path)
    except OSError:
        return 0, 0, 0
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def absolute(path: str) -> str:
    return os.path.normpath(os.path.join(HOME, path))


def shown(path: str) -> str:
    """A path as seen from the manifest's folder, so that a study may move."""
    try:
        return os.path.relpath(path, HOME).replace(os.sep, "/")
    except ValueError:  # on another drive
        return path


def is_standard(path: str) -> bool:
    within = path.startswith((STANDARD, os.path.join(sys.base_prefix, "DLLs", "")))
    return within and not INSTALLED.match(path)


def package_root(path: str) -> str | None:
    """The top folder or file of the installed package that has a file; None for a user's file."""
    match = INSTALLED.match(path)
    if match:
        return match.group()
    for folder in map(absolute, sys.path):  # as after pip install --target
        if path.startswith(folder + os.sep):
            top = path[len(folder) + 1:].split(os.sep)[0]
            if glob.glob(glob.escape(os.path.join(folder, top.split(".")[0])) + "-*.dist-info"):
                return os.path.join(folder, top)
    return None


def is_data(path: str) -> bool:
    """Whether a file that Python opens is the user's, and not a cache, a hidden setting or the system's."""
    parts = [part for part in shown(path).split("/") if part != ".."]
    if any(part.startswith(".") or part.endswith(("__pycache__", ".dist-info", ".egg-info")) for part in parts):
        return False
    home = os.path.join(HOME, "")
    if path.startswith(home):  # which may itself lie in a system folder, such as /usr/src
        return not any(path.startswith(folder) and len(folder) > len(home) for folder in SYSTEM)
    return not path.startswith(SYSTEM)


def walk(root: str) -> Iterator[str]:
    """The files under a folder, in order, without caches, hidden folders and virtual environments."""
    if not os.path.isdir(root):
        yield root
    for folder, folders, files in os.walk(root):
        folders[:] = sorted(name for name in folders if name != "__pycache__" and not name.startswith("."))
        if "pyvenv.cfg" in files or "conda-meta" in folders:
            folders.clear()
        else:
            yield from (os.path.join(folder, name) for name in sorted(files))


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def stamp_package(root: str) -> tuple[dict[str, Stamp], str]:
    """The stamps of a package's files, and their digest, which holds only on this machine."""
    stamps = {path: stamp(path) for path in walk(root)}
    return stamps, digest(ascii(stamps).encode())


def digest_package(root: str, stamps: dict[str, Stamp]) -> str:
    """A digest of a package's contents, as its version misses an edit in place or a new build."""
    contents = hashlib.sha256()
    for path, (size, _, _) in stamps.items():
        name = path[len(root):].replace(os.sep, "/")
        contents.update(os.fsencode(f"{name} {size}\n"))
        if 0 < size <= LARGEST_READ and "/tests/" not in name:
            contents.update(read(path))
    return contents.hexdigest()[:12]


def loaded_files() -> dict[str, str]:
    """The file of each module that has been imported."""
    files = {}
    for name, module in list(sys.modules.items()):
        try:
            path = object.__getattribute__(module, "__dict__").get("__file__")  # wakes no lazy module
        except AttributeError:
            continue
        if isinstance(path, str):
            files[name] = path
    return files


def find(name: str, folders: list[str] | None = None) -> Iterator[str]:
    """The files that importing a dotted name would run. It runs none."""
    for part in filter(None, name.split(".")):
        try:
            if folders is None:
                spec = importlib.util.find_spec(part)
            else:
                spec = importlib.machinery.PathFinder.find_spec(part, folders)
        except (ImportError, ValueError):
            return
        if spec is None:
            return
        if spec.has_location and spec.origin:
            yield spec.origin
        folders = list(spec.submodule_search_locations or [])


class Survey:
    """The user's files and the packages that some files lead to."""

    def __init__(self) -> None:
        self.files: dict[str, str] = {}
        self.packages: dict[str, str] = {}
        self.versions = {"python": f"{sys.implementation.name} {sys.version.split()[0]}"}

    def add(self, path: str) -> None:
        path = absolute(path)
        if is_standard(path):
            return
        root = package_root(path)
        if root:
            self.add_package(root)
            return
        while not os.path.exists(path) and os.path.dirname(path) != path:
            path = os.path.dirname(path)  # a module in a zip file
        if os.path.isfile(path):
            self.add_file(path)

    def add_file(self, path: str) -> None:
        if shown(path) in self.files:
            return
        source = read(path)
        self.files[shown(path)] = digest(source)
        if path.endswith(".py"):
            for imported in list(imports_of(path, source)):
                self.add(imported)

    def add_package(self, root: str) -> None:
        from importlib import metadata  # slow, and only a survey needs it

        if root in self.packages:
            return
        stamps, self.packages[root] = stamp_package(root)
        name = os.path.basename(root).split(".")[0]
        installed = next(iter(metadata.distributions(name=name, path=[os.path.dirname(root)])), None)
        version = f"{installed.version} " if installed else ""
        self.versions[name] = f"{self.versions.get(name, '')} {version}({digest_package(root, stamps)})".strip()
        for requirement in installed and installed.requires or []:
            if "extra" not in requirement.partition(";")[2]:  # it may import these late
                for path in find(re.split(r"[^\w-]", requirement)[0].lower().replace("-", "_")):
                    self.add(path)


def imports_of(path: str, source: bytes) -> Iterator[str]:
    """The files that a module may import, wherever in it the statement stands."""
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError):
        return  # a run that imports it says so
    folder = os.path.dirname(path)
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            for alias in node.names:
                yield from find(alias.name)
        elif isinstance(node, ast.ImportFrom):
            start = [os.path.normpath(os.path.join(folder, *[".."] * (node.level - 1)))] if node.level else None
            for alias in node.names:
                found = list(find(f"{node.module or ''}.{alias.name}", start))
                yield from found
                if alias.name == "*" and found and found[-1].endswith("__init__.py"):
                    yield from glob.glob(os.path.join(glob.escape(os.path.dirname(found[-1])), "*.py"))
        elif isinstance(node, ast.Call) and called(node) in LOADERS:
            yield from (file for file in walk(folder) if file.endswith(".py"))
            if node.args and isinstance(node.args[0], ast.Constant):
                yield from find(str(node.args[0].value))


def called(call: ast.Call) -> str:
    return getattr(call.func, "id", "") or getattr(call.func, "attr", "")


class Guard:
    """Keeps the user's modules as they were surveyed, and finds any other code that a run used."""

    def __init__(self, files: dict[str, str], packages: dict[str, str], began: float) -> None:
        self.began = began
        self.opened: set[str] = set()
        self.code: dict[str, CodeType] = {}
        self.stamps: dict[str, Stamp] = {}
        self.data: list[str] = []
        self.faults: list[str] = []
        for name, surveyed in files.items():
            self.keep(absolute(name), surveyed)
        for root, surveyed in packages.items():
            stamps, now = stamp_package(root)
            self.stamps.update(stamps)
            if now != surveyed:
                self.faults.append(changed(root))
        self.before: dict[str, str] = {}

    def keep(self, path: str, surveyed: str) -> None:
        self.stamps[path] = stamp(path)
        source = read(path) if os.path.isfile(path) else None
        if source is None or digest(source) != surveyed:
            self.faults.append(changed(path))
        elif not path.endswith(".py"):
            self.data.append(path)
        else:
            try:
                self.code[path] = compile(source, path, "exec", dont_inherit=True)
                lines = importlib.util.decode_source(source).splitlines(keepends=True)
                linecache.cache[path] = (len(source), None, lines, path)  # for tracebacks after an edit
            except (SyntaxError, ValueError):
                pass  # importing it raises this again

    def code_of(self, path: str) -> CodeType | None:
        """The code of a user's module, or None for one that Python may load as it always does."""
        path = absolute(path)
        if path not in self.code:
            self.check(path)
        return self.code.get(path)

    def note_opened(self, path: str, writes: bool) -> None:
        """Catch code that is read and run without an import, and data that the survey did not see."""
        if writes or path in self.opened or not os.path.isfile(path):
            return
        if path.endswith(".py"):
            self.check(path)
            return
        self.opened.add(path)
        is_output = stamp(path)[2] > self.began * 1e9
        if is_output or path in self.stamps or not is_data(path) or is_standard(path) or package_root(path):
            return
        if not any(os.path.isfile(known) and os.path.samefile(path, known) for known in self.data):
            self.faults.append(unforeseen("read", path))

    def check(self, path: str) -> None:
        if path in self.stamps:
            if stamp(path) != self.stamps[path]:
                self.faults.append(changed(path))
        elif not is_standard(path) and not any(path.startswith(archive + os.sep) for archive in self.data):
            self.faults.append(unforeseen("imported", path))

    def fault(self) -> str:
        """Why the run that has just ended must not be stored; "" if it may."""
        for name, path in loaded_files().items():
            if self.before.get(name) != path and absolute(path) not in self.code and os.path.isabs(path):
                self.check(absolute(path))
        for path in self.data:
            self.check(path)
        return self.faults[0] if self.faults else ""


def unforeseen(verb: str, path: str) -> str:
    root = package_root(path)
    advice = f'add it to the manifest\'s row, as in files = ["{shown(path)}"]'
    if root:
        advice = f"add `import {os.path.basename(root).split('.')[0]}` to the script"
    return f"it {verb} {shown(path)}, which reprise could not foresee, so a change to it would go unnoticed; {advice}"


def changed(path: str) -> str:
    return f"{shown(path)} has changed since the job began; run it again"


def watch_opening(note: Callable[[str, bool], None]) -> None:
    """Call note with the path of each file that Python opens or ctypes loads, and whether it may write."""
    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and not isinstance(arguments[0], int):
            note(os.path.abspath(os.fsdecode(arguments[0])), bool(arguments[2] & (os.O_WRONLY | os.O_RDWR)))
        elif event == "ctypes.dlopen" and arguments[0]:
            note(os.path.abspath(os.fsdecode(arguments[0])), False)

    sys.addaudithook(hook)


def load_sources_with(code_of: Callable[[str], CodeType | None]) -> None:
    """Have imports ask code_of first. Python's own cache misses an edit within one second that keeps the size."""
    usual = importlib.machinery.SourceFileLoader.get_code

    def get_code(loader: Any, name: str) -> Any:
        return code_of(loader.path) or usual(loader, name)

    setattr(importlib.machinery.SourceFileLoader, "get_code", get_code)
