"""What the tests of -i and --output share: the ways to write a file, and a sample edit.

The edit runs under strace, with mounts of its own, or as root.
"""
import collections
import os
import re
import shlex
import shutil

from harness import (IS_SANITIZED, SYMBOLS, Skip, applet, case, expect, needs, peer, read, run,
                     write)

OLD = b"".join(b"line %d\n" % number for number in range(9000))
NEW = OLD.replace(b"line", b"row number")
SCRIPT = "s/line/row number/"

Call = collections.namedtuple("Call", "name count line")


class Way(collections.namedtuple("Way", "name option reads_source is_new symbol extras",
                                 defaults=("FEATURE_SED_OUTPUT", ()))):
    """A way to have sed write a file.

    A case makes a source, which is a file of the old text in another directory. Unless the way
    is_new, it also puts that text in the file. Sed reads the source or the file itself.
    """

    def arguments(self, *options, script=SCRIPT, path="work/file", source="old"):
        if self.option != "--output":
            return [self.option, *options, script, path]
        return [*self.extras, *options, script, source if self.reads_source else path,
                "--output", path]

    def command(self, *options, **operands):
        """For in_namespace and as_root."""
        return "$SED " + shlex.join(self.arguments(*options, **operands))

    @property
    def old(self):
        """What text_of gives before the sample edit."""
        return None if self.is_new else OLD


IN_PLACE = Way("in_place", "-i", reads_source=False, is_new=False, symbol="FEATURE_SED_IN_PLACE")
WITH_BACKUP = IN_PLACE._replace(name="with_backup", option="-i~")
ONTO_INPUT = Way("onto_input", "--output", reads_source=False, is_new=False)
ONTO_OTHER = Way("onto_other", "--output", reads_source=True, is_new=False)
TO_NEW_FILE = Way("to_new_file", "--output", reads_source=True, is_new=True)
NO_CLOBBER = Way("no_clobber", "--output", reads_source=True, is_new=True,
                 symbol="FEATURE_SED_NO_CLOBBER", extras=("--no-clobber",))

OUTPUTS = (ONTO_INPUT, ONTO_OTHER, TO_NEW_FILE, NO_CLOBBER)
REPLACING = (IN_PLACE, ONTO_INPUT, ONTO_OTHER)
WAYS = (IN_PLACE, *OUTPUTS)


def case_for(*ways):
    """Make a case NAME/WAY for each way, out of a function that takes the way."""
    def add_case(function, way):
        def run_in_way():
            needs("SED", way.symbol)
            function(way)

        run_in_way.__name__ = function.__name__ + "/" + way.name
        case(run_in_way)

    def add_cases(function):
        for way in ways:
            add_case(function, way)
        return function

    return add_cases


def text_of(path):
    """None if there is no such file."""
    return read(path) if os.path.exists(path) else None


def plant(way):
    """Make the files of the sample edit afresh."""
    shutil.rmtree("work", ignore_errors=True)
    os.mkdir("work")
    if way.reads_source and not os.path.exists("old"):
        write("old", OLD)
    if not way.is_new:
        write("work/file", OLD)
        os.chmod("work/file", 0o640)


def attempt(way, injections=(), options=()):
    """A fresh edit under strace. Returns its result and its calls."""
    plant(way)
    return trace(way.arguments(*options), injections)


def trace(arguments, injections=()):
    """The umask gives a new file the mode that plant gives an old one."""
    needs("SED", "FEATURE_SED_IN_PLACE")
    if IS_SANITIZED or os.environ.get("EMULATOR"):
        raise Skip("ASan and emulators make system calls of their own")
    command = [peer("strace"), "-yo", "trace"] + ["-einject=" + spec for spec in injections]
    result = run(command + [applet("sed")] + arguments, umask=0o027)
    if b"ptrace" in result.err.lower():
        raise Skip("needs leave to trace")
    counts = collections.Counter()
    calls = []
    for line in read("trace").decode().splitlines():
        name = line.split("(")[0]
        counts[name] += 1
        calls.append(Call(name, counts[name], line))
    return result, calls


def calls_of_edit(way, injections=(), options=()):
    """From the opening of the file to the exit."""
    result, calls = attempt(way, injections, options)
    expect((result, text_of("work/file")), ((0, b"", b""), NEW), injections)
    start = next(i for i, call in enumerate(calls) if i and "work/file" in call.line)
    return [call for call in calls[start:] if not re.match(r"exit|\+\+\+", call.name)]


def forms_groups():
    """Do edits of many files in this directory share the wait for the disk?"""
    kind = run(["stat", "-fc", "%t", "."]).out.strip()
    return ("FEATURE_REPLACE_GROUPS" in SYMBOLS and
            kind in b"ef53 58465342 9123683e f2f52010 794c7630 1021994".split())


def litter():
    return [name for name in os.listdir("work") if name not in ("file", "file~")]


def in_namespace(script):
    """Run a shell script with mounts of its own; $SED is sed, and old is a file of the old text."""
    needs("SED", "FEATURE_SED_IN_PLACE")
    if run([peer("unshare"), "-rm", "true"]).status:
        raise Skip("needs leave to make namespaces")
    write("old", OLD)
    os.makedirs("work", exist_ok=True)
    os.makedirs("spare", exist_ok=True)
    return run(["unshare", "-rm", "sh", "-ec", script],
               env={"SED": applet("sed"), "TMPDIR": os.path.abspath("spare")})


def as_root(script, *tools):
    """Run a shell script as the real root. $SED is a copy of sed that any user may run."""
    needs("SED", "FEATURE_SED_IN_PLACE")
    if os.geteuid():
        raise Skip("needs root")
    for tool in tools:
        peer(tool)
    os.chmod(".", 0o755)
    shutil.copy(applet("sed"), "sed")
    return run(["sh", "-ec", script], env={"SED": os.path.abspath("sed")}, timeout=60)
