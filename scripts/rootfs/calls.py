"""A call of sed or grep, and how to know one among the words of a command."""
import os
import re
from dataclasses import dataclass
from typing import Iterator, NamedTuple

from words import HOLE, HOLES

PLAIN_NAMES = {"sed": ["sed"], "grep": ["grep", "egrep", "fgrep"]}
# Under these a script is read as GNU reads it, in any build. Each gives its plain name.
GNU_NAMES = {form.format(name): name for names in PLAIN_NAMES.values() for name in names
             for form in ("g{}", "{}-gnu")}
PROGRAMS = {applet: names + [name for name, plain in GNU_NAMES.items() if plain in names]
            for applet, names in PLAIN_NAMES.items()}

# Commands that run their arguments.
WRAPPERS = {"busybox", "toybox", "sedbox", "command", "exec", "env", "xargs", "find", "sudo",
            "doas", "nice", "ionice", "nohup", "setsid", "timeout", "time", "chroot", "flock"}
# Commands to which a program is a file.
COPIERS = {"cp", "ln", "mv", "install"}


class Place(NamedTuple):
    path: str
    line: int

    def __str__(self) -> str:
        return f"{self.path}:{self.line}" if self.line else self.path


class Note(NamedTuple):
    place: Place
    text: str


@dataclass(frozen=True)
class Call:
    """One reading of a command. Where variables have several values, a place has several."""
    place: Place
    program: str
    arguments: tuple[str, ...]
    stdin: str | None = None  # from a here-document
    is_certain: bool = True  # else the text may never run in this form
    is_through_busybox: bool = False

    @property
    def applet(self) -> str:
        return "sed" if self.program in PROGRAMS["sed"] else "grep"

    @property
    def plain_name(self) -> str:
        return GNU_NAMES.get(self.program, self.program)

    @property
    def has_gnu_name(self) -> bool:
        return self.program in GNU_NAMES


def is_busybox(path: str) -> bool:
    """By its name, which may be busybox.nosuid or the like."""
    return bool(re.fullmatch(r"busybox([._-].*)?", os.path.basename(path)))


def without_placeholders(before: list[str], arguments: list[str]) -> list[str]:
    """The arguments as find or xargs, if one comes before them, passes them on."""
    runners = {os.path.basename(word) for word in before} & {"find", "xargs"}
    if not runners:
        return arguments
    ends = [n for n, word in enumerate(arguments) if word in (";", "+") and "find" in runners]
    named = re.search(r" -I ?(\S+)", " ".join(before))
    marker = named[1] if named else "{}"
    return [word.replace(marker, HOLE) for word in arguments[:min(ends, default=None)]] + [HOLE]


def find_calls(place: Place, fields: list[str], programs: list[str]) -> Iterator[tuple[int, Call]]:
    """Each call, after the index of the field that names its program."""
    names = ["busybox" if is_busybox(field) else os.path.basename(field).lstrip(HOLES)
             for field in fields]
    for n, name in enumerate(names):
        if name not in programs or names[0] in COPIERS or re.search(r"[\s=]", fields[n]):
            continue
        arguments = without_placeholders(fields[:n], fields[n + 1:])
        if n == 0 or (names[0] == "find" and re.fullmatch("-(exec|ok)(dir)?", fields[n - 1])):
            is_certain = True
        elif names[0] in WRAPPERS and arguments:
            is_certain = n == 1 or names[0] == "xargs"
        elif arguments and re.search(r"^-\w|[^\w.+-]|^\d*[a-zA-Z=]$", arguments[0]):
            is_certain = False
        else:
            continue
        yield n, Call(place, name, tuple(arguments), None, is_certain,
                      n > 0 and names[n - 1] == "busybox")
        if is_certain:
            return
