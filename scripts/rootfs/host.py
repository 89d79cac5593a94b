"""Builds of sedbox for the build host, and asking them about a command line."""
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from command_line import CommandLine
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
    """Returns the directory of the applets."""
    directory.mkdir(parents=True, exist_ok=True)
    (directory / ".config").write_text(config)
    environment = {name: value for name, value in os.environ.items()
                   if name not in TARGET_VARIABLES}
    compiler = [f"CC={os.environ['HOSTCC']}"] if os.environ.get("HOSTCC") else []
    subprocess.run(["make", "-s", f"-j{os.cpu_count() or 1}", f"O={directory}", *compiler, "all"],
                   env=environment, check=True)
    return directory.resolve() / "bin"


def ask_with(applets: Path, program: str, line: CommandLine, filler: str) -> Answer:
    """sed runs nothing under --needs. grep has no operand, and searches no text."""
    is_sed = program.endswith("sed")
    command = [str(applets / "sed"), "--needs"] if is_sed else [str(applets / "grep")]
    command += {"egrep": ["-E"], "fgrep": ["-F"]}.get(program, [])
    command += [fill(word, filler).replace("\0", "") for word in line.words]
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in line.files.items():
            Path(scratch, name).write_bytes(os.fsencode(fill(text, filler)))
        result = subprocess.run(command, cwd=scratch, env={}, stdin=subprocess.DEVNULL,
                                capture_output=True, text=True, errors="replace")
    if result.returncode in ((0,) if is_sed else (0, 1)):
        return Answer(frozenset(re.findall(r"^CONFIG_(\w+)", result.stdout * is_sed, re.MULTILINE)))
    message = result.stderr.partition("\n")[0] or f"status {result.returncode}"
    return Answer(frozenset(re.findall(r"needs CONFIG_(\w+)", message)), message)


def ask(applets: Path, program: str, line: CommandLine) -> Answer:
    """The symbols that sed says it needs, or the one that a refusal names."""
    for filler in FILLERS if line.has_holes() else FILLERS[:1]:
        answer = ask_with(applets, program, line, filler)
        if answer.symbols or not answer.refusal:
            break
    return answer
