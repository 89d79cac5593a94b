"""Builds of sedbox for the build host, and asking them about a command line."""
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from calls import PROGRAMS
from command_line import CommandLine, Item
from words import fill

# What would make a build for the target, or in another place.
TARGET_VARIABLES = {"MAKEFLAGS", "MFLAGS", "MAKEOVERRIDES", "CC", "CROSS_COMPILE", "CFLAGS",
                    "CPPFLAGS", "LDFLAGS", "STRIP"}

# What stands for a value of run time: a letter that is no command, flag or escape, or a number.
FILLERS = ("K", "1")


class Answer(NamedTuple):
    symbols: frozenset[str]
    refusal: str = ""


def build(directory: Path, config: str) -> Path:
    """Returns the binary."""
    directory.mkdir(parents=True, exist_ok=True)
    (directory / ".config").write_text(config)
    environment = {name: value for name, value in os.environ.items()
                   if name not in TARGET_VARIABLES}
    compiler = [f"CC={os.environ['HOSTCC']}"] if os.environ.get("HOSTCC") else []
    subprocess.run(["make", "-s", f"-j{os.cpu_count() or 1}", f"O={directory}", *compiler, "all"],
                   env=environment, check=True)
    return directory.resolve() / "sedbox"


def read_options(box: Path, program: str, words: list[str]) -> list[Item]:
    """How the applet reads the words, up to the first that it refuses. It acts on none."""
    result = subprocess.run([box, program, *words], env={"SEDBOX_SHOW_OPTIONS": "1"},
                            stdin=subprocess.DEVNULL, capture_output=True)
    records = os.fsdecode(result.stderr).split("\0")[:-1]
    parts = (record.partition(" ") for record in records)
    return [Item(int(index), rest[0], len(rest[2:])) for index, _, rest in parts]


def ask_with(box: Path, program: str, line: CommandLine, filler: str) -> Answer:
    """sed runs nothing under --needs. grep has no file to read, and searches no text."""
    is_sed = program in PROGRAMS["sed"]
    command = [str(box), program] + ["--needs"] * is_sed
    command += [fill(word, filler) for word in line.words]
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in line.files.items():
            Path(scratch, name).write_bytes(os.fsencode(fill(text, filler)))
        result = subprocess.run(command, cwd=scratch, env={}, stdin=subprocess.DEVNULL,
                                capture_output=True, text=True, errors="replace")
    if result.returncode in ((0,) if is_sed else (0, 1)):
        return Answer(frozenset(re.findall(r"^CONFIG_(\w+)", result.stdout * is_sed, re.MULTILINE)))
    message = result.stderr.partition("\n")[0] or f"status {result.returncode}"
    return Answer(frozenset(re.findall(r"needs CONFIG_(\w+)", message)), message)


def ask(box: Path, program: str, line: CommandLine) -> Answer:
    """The symbols that sed says it needs, or the one that a refusal names."""
    for filler in FILLERS if line.has_holes() else FILLERS[:1]:
        answer = ask_with(box, program, line, filler)
        if answer.symbols or not answer.refusal:
            break
    return answer
