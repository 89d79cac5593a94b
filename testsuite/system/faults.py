"""-i keeps its promise when any one system call fails, or a signal arrives at it."""
import collections
import os
import re
import shutil

from harness import (IS_SANITIZED, SYMBOLS, Skip, applet, case, expect, needs, peer, read, run,
                     run_cases, write)

OLD = b"".join(b"line %d\n" % number for number in range(9000))
NEW = OLD.replace(b"line", b"row number")
EDIT = ["s/line/row number/", "work/file"]

# A failure of these can be ignored or worked around, unlike that of any other.
DISPENSABLE = {"getrandom", "getpid", "rt_sigaction", "linkat", "unlink", "munmap", "lstat",
               "ioctl", "brk", "mmap", "mremap", "madvise", "fchmod", "fstatfs"}

Call = collections.namedtuple("Call", "name count line")


def attempt(options, injections):
    """A fresh edit under strace. Returns its result and its calls."""
    shutil.rmtree("work", ignore_errors=True)
    os.mkdir("work")
    write("work/file", OLD)
    os.chmod("work/file", 0o640)
    command = [peer("strace"), "-o", "trace"] + ["-einject=" + spec for spec in injections]
    result = run(command + [applet("sed")] + options + EDIT)
    counts = collections.Counter()
    calls = []
    for line in read("trace").decode().splitlines():
        name = line.split("(")[0]
        counts[name] += 1
        calls.append(Call(name, counts[name], line))
    return result, calls


def calls_of_edit(options, injections):
    """From the opening of the file to the exit."""
    needs("SED", "FEATURE_SED_IN_PLACE")
    if IS_SANITIZED:
        raise Skip("ASan makes system calls of its own")
    result, calls = attempt(options, injections)
    if b"ptrace" in result.err.lower():
        raise Skip("needs leave to trace")
    expect((result, read("work/file")), ((0, b"", b""), NEW), injections)
    start = next(i for i, call in enumerate(calls) if i and "work/file" in call.line)
    return [call for call in calls[start:] if not re.match(r"exit|\+\+\+", call.name)]


def litter():
    return [name for name in os.listdir("work") if name not in ("file", "file~")]


def check_promise(*context):
    expect(read("work/file") in (OLD, NEW), True, "the file is neither text", *context)
    expect(os.stat("work/file").st_mode & 0o7777 & ~0o640, 0, "the file is more open", *context)
    if os.path.exists("work/file~"):
        expect(read("work/file~") == OLD, True, "the backup is not the old text", *context)


def check_error(options, injections, call):
    result, _ = attempt(options, injections + ["%s:error=EIO:when=%d" % call[:2]])
    check_promise(call, result)
    if result.status:
        expect(result.status in (2, 4), True, call, result)
        names_cause = re.search(b"(work/file|standard output).*I/O error|memory", result.err)
        expect(bool(names_cause), True, call, result)
    else:
        expect(call.name in DISPENSABLE or "O_TMPFILE" in call.line, True, "ignored", call)
        expect(read("work/file") == NEW, True, "success without the new text", call)
        expect(os.path.exists("work/file~"), "-i~" in options, "the backup", call)
    if call.name != "unlink":
        expect(litter(), [], call, result)


def survive_every_fault(options, injections=()):
    """The injections make the file system a poorer one."""
    injections = list(injections)
    is_named = False
    for call in calls_of_edit(options, injections):
        is_named |= ".sedbox" in call.line
        if any(spec.startswith(call.name + ":") for spec in injections):
            continue
        check_error(options, injections, call)
        for signal in ("TERM", "KILL"):
            spec = "%s:signal=%s:when=%d" % (call.name, signal, call.count)
            attempt(options, injections + [spec])
            check_promise(call, signal)
            if signal == "TERM" or not is_named:
                expect(litter(), [], call, signal)


def refusal_of_nameless_files():
    call = next(call for call in calls_of_edit(["-i"], []) if "O_TMPFILE" in call.line)
    return "%s:error=EOPNOTSUPP:when=%d" % call[:2]


@case
def plain():
    survive_every_fault(["-i"])


@case
def with_backup():
    survive_every_fault(["-i~"])


@case
def without_nameless_files():
    survive_every_fault(["-i~"], [refusal_of_nameless_files()])


@case
def without_hard_links():
    survive_every_fault(["-i~"], ["linkat:error=EPERM"])


@case
def syncs_around_the_rename():
    needs("FEATURE_REPLACE_SYNC")
    calls = calls_of_edit(["-i"], [])
    steps = [call.name for call in calls if call.name in ("write", "fsync", "rename")]
    expect(steps[-4:], ["write", "fsync", "rename", "fsync"])


@case
def new_file_is_private_and_its_name_unused():
    calls = calls_of_edit(["-i"], [refusal_of_nameless_files()])
    made = [call.line for call in calls if "O_CREAT" in call.line]
    expect([("O_EXCL" in line, "0600" in line) for line in made], [(True, True)], made)
    calls = calls_of_edit(["-i"], ["linkat:error=EEXIST:when=1"])
    names = [re.search(r"\.sedbox\w+", call.line)[0] for call in calls if call.name == "linkat"]
    expect(len(set(names)), 2, names)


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


@case
def full_disk():
    result = in_namespace("""mount -t tmpfs -o size=120k none work; cp old work/file
        $SED -i '%s' work/file || echo $?; cmp old work/file; ls -A work""" % EDIT[0])
    expect(result, (0, b"4\nfile\n", b"sed: cannot write work/file: No space left on device\n"))


@case
def without_proc():
    result = in_namespace("""cp old work/file; mount -t tmpfs none /proc
        $SED -i '%s' work/file; ls -A work""" % EDIT[0])
    expect((result.status, result.out, read("work/file") == NEW), (0, b"file\n", True), result)


BIND = "cp old real; : >work/file; mount --bind real work/file; "
READ_ONLY = "mount --rbind work work; mount -o remount,bind,ro work; "


@case
def bind_mounted():
    needs("FEATURE_REPLACE_MOUNTED")
    for mounts in (BIND, BIND + READ_ONLY):
        result = in_namespace(mounts + "$SED -i '%s' work/file; ls -A work spare" % EDIT[0])
        expect((result, read("real") == NEW), ((0, b"spare:\n\nwork:\nfile\n", b""), True), mounts)


@case
def bind_mounted_without_the_feature():
    if "FEATURE_REPLACE_MOUNTED" in SYMBOLS:
        raise Skip("needs NO_FEATURE_REPLACE_MOUNTED")
    result = in_namespace(BIND + "$SED -i 1d work/file || echo $?; cmp old real; ls -A work")
    expect((result.out, b"CONFIG_FEATURE_REPLACE_MOUNTED" in result.err), (b"4\nfile\n", True))


@case
def bind_mounted_on_a_full_disk():
    needs("FEATURE_REPLACE_MOUNTED")
    result = in_namespace("""mkdir disk; mount -t tmpfs -o size=120k none disk; cp old disk/real
        : >work/file; mount --bind disk/real work/file
        $SED -i '%s' work/file || echo $?; cmp old work/file; ls -A work""" % EDIT[0])
    expect(result, (0, b"4\nfile\n", b"sed: cannot write work/file: No space left on device\n"))


@case
def bind_mounted_failing_half_way():
    needs("FEATURE_REPLACE_MOUNTED")
    calls_of_edit(["-i"], [])
    result = in_namespace(BIND + "strace -o trace -einject=ftruncate:error=EIO $SED -i '%s' %s"
                          % tuple(EDIT))
    kept = re.search(b"I/O error; its new text is in (.*)\n", result.err)
    expect((result.status, kept and read(kept[1]) == NEW), (4, True), result)


run_cases()
