"""-i and --output keep their promise when any one system call fails, or a signal arrives at it."""
import os
import re
import struct

from edits import (NEW, OLD, OUTPUTS, REPLACING, WAYS, WITH_BACKUP, attempt, calls_of_edit,
                   case_for, in_namespace, litter, plant, text_of, trace)
from harness import case, expect, needs, read, run_cases, write

# A failure of these can be ignored or worked around, unlike that of any other.
DISPENSABLE = {"getrandom", "getpid", "rt_sigaction", "linkat", "unlink", "munmap", "lstat",
               "ioctl", "brk", "mmap", "mremap", "madvise", "fchmod", "fstatfs", "statfs"}


def failing(call, error):
    return "%s:error=%s:when=%d" % (call.name, error, call.count)


def check_promise(way, *context):
    text = text_of("work/file")
    expect(text in (way.old, NEW), True, "the file is neither text", *context)
    if text:
        expect(os.stat("work/file").st_mode & 0o7777 & ~0o640, 0, "the file is more open", *context)
    if os.path.exists("work/file~"):
        expect(read("work/file~") == OLD, True, "the backup is not the old text", *context)


def check_error(way, injections, call):
    result, _ = attempt(way, injections + [failing(call, "EIO")])
    check_promise(way, call, result)
    if result.status:
        expect(result.status in (2, 4), True, call, result)
        names_cause = re.search(b"(work/file|old|standard output).*I/O error|memory", result.err)
        expect(bool(names_cause), True, call, result)
    else:
        # A shared musl repeats what O_CLOEXEC has done, and unblocks the signals of its threads.
        is_optional = any(word in call.line for word in ("O_TMPFILE", "F_SETFD", "[RT_1 RT_2]"))
        # --no-clobber looks for the file before sed asks what its standard output is.
        is_optional |= call.line.startswith("fstat(1<")
        expect(call.name in DISPENSABLE or is_optional, True, "ignored", call)
        expect(read("work/file") == NEW, True, "success without the new text", call)
        expect(os.path.exists("work/file~"), way is WITH_BACKUP, "the backup", call)
    if call.name != "unlink":
        expect(litter(), [], call, result)


def without_masks_of_musl(calls):
    """A shared musl blocks signals around a change of SIGABRT's handler, and checks nothing."""
    beside = {index + step for index, call in enumerate(calls) for step in (-1, 1)
              if call.line.startswith("rt_sigaction(SIGABRT")}
    return [call for index, call in enumerate(calls)
            if index not in beside or call.name != "rt_sigprocmask"]


def without_like_handlers(calls):
    """One loop sets the handlers of all signals. Its ends and SIGTERM stand for the rest."""
    loop = [call for call in calls if re.match(r"rt_sigaction\((?!SIGTERM|SIGXFSZ)", call.line)]
    return [call for call in calls if call not in loop[2:-2]]


def survive_every_fault(way, injections=()):
    """The injections make the file system a poorer one."""
    injections = list(injections)
    is_named = False
    for call in without_like_handlers(without_masks_of_musl(calls_of_edit(way, injections))):
        is_named |= ".sedbox" in call.line
        if any(spec.startswith(call.name + ":") for spec in injections):
            continue
        check_error(way, injections, call)
        for signal in ("TERM", "KILL"):
            spec = "%s:signal=%s:when=%d" % (call.name, signal, call.count)
            attempt(way, injections + [spec])
            check_promise(way, call, signal)
            if signal == "TERM" or not is_named:
                expect(litter(), [], call, signal)


def refusal_of_nameless_files(way):
    call = next(call for call in calls_of_edit(way) if "O_TMPFILE" in call.line)
    return failing(call, "EOPNOTSUPP")


@case_for(WITH_BACKUP, *WAYS)
def plain(way):
    survive_every_fault(way)


@case_for(WITH_BACKUP, *OUTPUTS)
def without_nameless_files(way):
    survive_every_fault(way, [refusal_of_nameless_files(way)])


@case_for(WITH_BACKUP, *OUTPUTS)
def without_hard_links(way):
    survive_every_fault(way, ["link:error=EPERM", "linkat:error=EPERM"])


@case_for(WITH_BACKUP, *OUTPUTS)
def copy_keeps_one_whole_text(way):
    needs("FEATURE_SED_COPY")
    for call in calls_of_edit(way, [], ["-c"]):
        result, _ = attempt(way, [failing(call, "EIO")], ["-c"])
        kept = re.search(b"its new text is in (.*)\n", result.err)
        if kept:
            expect(read(kept[1]) == NEW, True, call)
            expect(text_of("work/file~") == OLD, way is WITH_BACKUP, call)
        else:
            check_promise(way, call, result)
            expect(bool(result.status) or text_of("work/file") == NEW, True, call)
            expect([] if call.name == "unlink" else litter(), [], call)
        attempt(way, ["%s:signal=TERM:when=%d" % call[:2]], ["-c"])
        check_promise(way, call)
        expect(litter(), [], call)


@case_for(*WAYS)
def temporary_file_is_private_and_its_name_unused(way):
    """Where there is no old file, it starts with the mode that it is to keep."""
    mode = "0666" if way.is_new else "0600"
    calls = calls_of_edit(way, [refusal_of_nameless_files(way)])
    made = [call.line for call in calls if "O_CREAT" in call.line]
    expect([("O_EXCL" in line, mode in line) for line in made], [(True, True)], made)
    calls = calls_of_edit(way, ["linkat:error=EEXIST:when=1"])
    names = [re.search(r"\.sedbox\w+", call.line)[0] for call in calls if call.name == "linkat"]
    expect(len(set(names)), 2, names)


@case_for(*WAYS)
def no_nameless_file_on_ubifs(way):
    ubifs = struct.pack("I", 0x24051905).hex()
    calls = calls_of_edit(way, ["statfs:poke_exit=@arg2=" + ubifs])
    expect([call.line for call in calls if "O_TMPFILE" in call.line], [])


@case_for(*WAYS)
def process_1_ends_on_a_signal(way):
    """The kernel drops a signal for process 1 unless it has a handler."""
    refusal = refusal_of_nameless_files(way)
    for injections in ([], ["-einject=" + refusal]):
        plant(way)
        tracing = " ".join(["strace -Dfo trace -einject=write:signal=TERM:when=1"] + injections)
        result = in_namespace("unshare -pf %s %s || echo $?" % (tracing, way.command()))
        expect((result[1:], text_of("work/file") == way.old), ((b"143\n", b""), True), injections)
        expect(litter(), [], injections)


@case
def memory_grows_without_mremap():
    line = b"x" * 1_000_000 + b"\n"
    write("long", line)
    result, calls = trace(["G", "long"], ["mremap:error=ENOMEM"])
    expect((result.status, result.out == line + b"\n", result.err), (0, True, b""))
    expect(any("INJECTED" in call.line for call in calls), True, "mremap was tried")


def the_rename(way):
    return next(call for call in calls_of_edit(way) if call.name.startswith("rename"))


@case_for(*REPLACING)
def new_text_is_kept_unless_the_old_is_there(way):
    """As an SMB client does, the rename fails and has removed its target."""
    rename = the_rename(way)
    _, calls = attempt(way, [failing(rename, "EACCES")])
    looks = [call for call in calls[[call[:2] for call in calls].index(rename[:2]) + 1:]
             if call.name.startswith("open") and "O_RDONLY" in call.line]
    expect(len(looks), 1, "it looks for the old text")
    result, _ = attempt(way, [failing(rename, "EACCES"), failing(looks[0], "ENOENT")])
    kept = re.search(b"its new text is in (.*)\n", result.err)
    expect((result.status, kept and read(kept[1]) == NEW), (4, True), result)


@case_for(WITH_BACKUP, *WAYS)
def what_is_not_supported_is_no_error(way):
    for error in ("EOPNOTSUPP", "ENOSYS", "524"):
        for names in ("fsync", "fchmod", "flistxattr,fgetxattr,fsetxattr,fremovexattr", "linkat"):
            calls_of_edit(way, ["%s:error=%s" % (names, error)])
            check_promise(way, names, error)
            expect(litter(), [], names, error)
    for error in ("EINVAL", "EROFS"):
        calls_of_edit(way, ["fsync:error=" + error])


@case_for(*REPLACING)
def what_is_not_allowed_does_not_stop_the_edit(way):
    for error in ("EPERM", "EACCES", "EINVAL", "EOVERFLOW"):
        result, _ = attempt(way, ["fchmod:error=" + error])
        expect((result, read("work/file") == NEW),
               ((0, b"", b"sed: warning: work/file could not keep its mode\n"), True), error)
        check_promise(way, error)


run_cases()
