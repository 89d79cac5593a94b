"""The rows of a .tsv file: a name, an input, and the arguments of sed, or `grep` and its own.

LC_ALL=LOCALE may come before the arguments.
"""
import os
import subprocess
import sys
from typing import NamedTuple

from inputs import SIZE, input_path

HERE = os.path.dirname(os.path.abspath(__file__))


class Workload(NamedTuple):
    name: str
    path: str
    applet: str
    arguments: list[str]
    locale: str = "C"  # of a count; a timed table runs in each of its own


def expand(words: str, directory: str) -> list[str]:
    """What a shell in the directory makes of the words, so that a row can compute a long script."""
    listed = subprocess.check_output(["bash", "-c", "printf '%s\\0' " + words], cwd=directory)
    return os.fsdecode(listed).split("\0")[:-1]


def workload(name: str, source: str, words: list[str], directory: str, input_directory: str,
             size: int) -> Workload:
    """The source is a name that inputs.py knows, or a path with a slash, from the directory."""
    path = (os.path.join(directory, source) if "/" in source
            else input_path(input_directory, source, size))
    locale = words.pop(0).partition("=")[2] if words[0].startswith("LC_ALL=") else "C"
    applet = words.pop(0) if words[0] in ("sed", "grep") else "sed"
    return Workload(name, path, applet, words, locale)


def workloads(table: str, input_directory: str, size: int = SIZE,
              names: list[str] | None = None) -> list[Workload]:
    """The rows with these names, which have to exist; without any, those that ROWS allows."""
    table = os.path.join(HERE, table)
    directory = os.path.dirname(table)
    with open(table) as file:
        rows = [line.rstrip("\n").split("\t") for line in file if not line.startswith("#")]
    missing = set(names or []) - {row[0] for row in rows}
    if missing:
        sys.exit("%s has no row %s" % (table, ", ".join(sorted(missing))))
    return [workload(name, source, expand(words, directory), directory, input_directory, size)
            for name, source, words in rows
            if name in (names or os.environ.get("ROWS", name).split())]
