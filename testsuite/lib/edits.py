"""What the tests of -i share: a sample edit, run under strace or with mounts of its own."""
import collections
import os
import re
import shutil

from harness import IS_SANITIZED, SYMBOLS, Skip, applet, expect, needs, peer, read, run, write

OLD = b"".join(b"line %d\n" % number for number in range(9000))
NEW = OLD.replace(b"line", b"row number")
EDIT = ["s/line/row number/", "work/file"]

Call = collections.namedtuple("Call", "name count line")


def attempt(options, injections):
    """A fresh edit under strace. Returns its result and its calls."""
    shutil.rmtree("work", ignore_errors=True)
    os.mkdir("work")
    write("work/file", OLD)
    os.chmod("work/file", 0o640)
    return trace(options + EDIT, injections)


def trace(arguments, injections=()):
    needs("SED", "FEATURE_SED_IN_PLACE")
    if IS_SANITIZED or os.environ.get("EMULATOR"):
        raise Skip("ASan and emulators make system calls of their own")
    command = [peer("strace"), "-yo", "trace"] + ["-einject=" + spec for spec in injections]
    result = run(command + [applet("sed")] + arguments)
    if b"ptrace" in result.err.lower():
        raise Skip("needs leave to trace")
    counts = collections.Counter()
    calls = []
    for line in read("trace").decode().splitlines():
        name = line.split("(")[0]
        counts[name] += 1
        calls.append(Call(name, counts[name], line))
    return result, calls


def calls_of_edit(options, injections):
    """From the opening of the file to the exit."""
    result, calls = attempt(options, injections)
    expect((result, read("work/file")), ((0, b"", b""), NEW), injections)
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
