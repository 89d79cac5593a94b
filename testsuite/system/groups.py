"""A group of files keeps the promise of -i through failures, signals and a lack of room."""
import os
import re
import shutil
import signal
import subprocess
import time

from edits import as_root, forms_groups, in_namespace, trace
from harness import Skip, applet, case, expect, needs, read, run, run_cases, write

NAMES = ["work/a", "work/b", "work/c"]
# All that may follow a fatal signal, as strace has it.
IN_HANDLER = r"unlink|rt_sig|getpid|kill|---|\+\+\+"


def plant(names):
    needs("SED", "FEATURE_SED_IN_PLACE", "FEATURE_REPLACE_GROUPS")
    if not forms_groups():
        raise Skip("needs a file system on which groups form")
    shutil.rmtree("work", ignore_errors=True)
    os.mkdir("work")
    for name in names:
        write(name, b"old %s\n" % name.encode())


def attempt(option, injections=(), names=NAMES):
    plant(names)
    return trace([option, "s/old/new/"] + names, injections)


def calls_of_group(option):
    """Each call from the first file on, with the number of files that were complete before it."""
    result, calls = attempt(option)
    expect((result, edited_count()), ((0, b"", b""), 3))
    order = [call.name[:6] for call in calls if call.name.startswith(("fsync", "rename"))]
    expect(order[:4], ["fsync"] * 3 + ["rename"], "it is a group")
    opened = 0
    for call in calls:
        if opened and not re.match(r"exit|\+\+\+|rt_sigaction", call.name):
            yield call, opened - 1
        opened += bool(re.match(r'open.*"work/\w", O_RDONLY\|O_NOCTTY\|O_NONBLOCK', call.line))


def edited_count(*context, names=NAMES, skips=False):
    """Each file and backup is whole, and unless a file was skipped, the edited ones come first."""
    ages = []
    for name in names:
        old = b"old %s\n" % name.encode()
        expect(read(name) in (old, b"new" + old[3:]), True, name, *context)
        expect(not os.path.exists(name + "~") or read(name + "~") == old, True, name, *context)
        ages.append(read(name)[:3])
    expect(skips or ages == sorted(ages), True, ages, *context)
    return ages.count(b"new")


def litter():
    return [name for name in os.listdir("work") if name.startswith(".")]


@case
def any_call_fails():
    for option in ("-i", "-i~"):
        for call, _ in calls_of_group(option):
            result, _ = attempt(option, ["%s:error=EIO:when=%d" % call[:2]])
            count = edited_count(call, result, skips=result.status == 2)
            expect(bool(result.err) if result.status else count == 3, True, call, result)
            expect(call.name not in ("fsync", "write") or result.status == 4, True, call)
            expect([] if call.name == "unlink" else litter(), [], call, result)


@case
def files_before_a_failure_are_edited():
    for name in ("write", "fsync", "/^rename"):
        for number in (1, 2, 3):
            result, _ = attempt("-i", ["%s:error=EIO:when=%d" % (name, number)])
            expect((result.status, edited_count(), NAMES[number - 1].encode() in result.err),
                   (4, number - 1, True), name, result)


@case
def signal_at_any_call():
    for option, number in (("-i", signal.SIGTERM), ("-i~", signal.SIGHUP)):
        for call, _ in calls_of_group(option):
            result, calls = attempt(option, ["%s:signal=%d:when=%d" % (call.name, number,
                                                                       call.count)])
            edited_count(call)
            expect((result.status, litter()), (-number, []), call)
            caught = next(at for at, made in enumerate(calls) if made.name.startswith("--- SIG"))
            expect([made.line for made in calls[caught:] if not re.match(IN_HANDLER, made.name)],
                   [], call)
            attempt(option, ["%s:signal=KILL:when=%d" % call[:2]])
            edited_count(call)


@case
def signal_while_a_later_file_never_ends():
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGPIPE):
        plant(NAMES)
        script = ["-e", "/c$/{", "-e", ":again", "-e", "b again", "-e", "}", "-e", "s/old/new/"]
        sed = subprocess.Popen([applet("sed"), "-i", *script, *NAMES],
                               preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
        try:
            for _ in range(2000):
                if len(litter()) >= 2:
                    break
                time.sleep(0.01)
            sed.send_signal(number)
            expect((sed.wait(20), edited_count(), litter()), (-number, 0, []))
        finally:
            sed.kill()


@case
def lack_of_room_ends_the_group_and_not_the_edit():
    for option in ("-i", "-i~"):
        for call, complete in calls_of_group(option):
            is_open = call.name.startswith("open") and "O_DIRECTORY" not in call.line
            errors = (("EMFILE", "ENFILE") if is_open else
                      ("ENOSPC", "EDQUOT") if call.name in ("write", "linkat", "fchmod") else ())
            for error in errors if complete else ():
                failure = "%s:error=%s:when=%d" % (call.name, error, call.count)
                result, _ = attempt(option, [failure])
                expect((result, edited_count(), litter()), ((0, b"", b""), 3, []), call, error)


@case
def large_group_needs_no_other_call():
    """A seccomp filter that allows the edit of a few files allows that of many."""
    names = ["work/%d" % number for number in range(70)]
    usual = {call.name for call in attempt("-i")[1]} | {"brk", "mmap", "mremap", "munmap"}
    result, calls = attempt("-i", names=names)
    expect((result.status, {call.name for call in calls} - usual), (0, set()))
    steps = [call.name[:5] for call in calls if call.name.startswith(("fsync", "rename"))]
    expect(steps, ["fsync"] * 70 + ["renam"] * 70 + ["fsync"])


@case
def few_descriptors():
    names = ["work/%d" % number for number in range(300)]
    for limit in (6, 64, 66, 100, 1024):
        plant(names)
        result = run(["sh", "-c", 'ulimit -n %d; exec "$@"' % limit, "sh", applet("sed"), "-i",
                      "s/old/new/", *names])
        expect((result, edited_count(names=names), litter()), ((0, b"", b""), 300, []), limit)


@case
def room_for_one_file_at_a_time():
    """The last file grows to fill the disk, and fits only once the old text before it is gone."""
    plant([])
    result = in_namespace("""mount -t tmpfs -o size=1m,nr_inodes=9999 none work; cd work
        seq 9000 >a; { head -c 120000 /dev/zero | tr '\\0' z; echo; } >z
        $SED -i 's/z/zzzzzzz/g;1s/^/-/' a z; ls -A; wc -c <z""")
    expect(result, (0, b"a\nz\n840002\n", b""))


@case
def mount_point_among_the_files():
    needs("FEATURE_REPLACE_MOUNTED")
    plant(NAMES)
    result = in_namespace("""cp work/b real; mount --bind real work/b
        $SED -i 's/old/new/;s/$/+/' work/a work/b work/c real
        cat work/a real work/c; ls -A work""")
    expect(result, (0, b"new work/a+\nnew work/b++\nnew work/c+\na\nb\nc\n", b""))


@case
def failure_comes_before_later_messages():
    plant(NAMES)
    result = as_root("""chmod 1777 work; chown 1000:1000 work/a work/c; chmod 644 work/*
        setpriv --reuid 1000 --regid 1000 --clear-groups $SED -i s/old/new/ work/? missing ||
            echo $?""", "setpriv")
    expect((result, edited_count(), litter()),
           ((0, b"4\n", b"sed: cannot replace work/b: Operation not permitted\n"), 1, []))


run_cases()
