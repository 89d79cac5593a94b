"""What -i syncs and when, and what a power cut then leaves on file systems without a journal."""
import os
import re

from edits import as_root, calls_of_edit, forms_groups, trace
from harness import Skip, case, expect, needs, run_cases, write


def steps_of(calls):
    """The calls that matter to a power cut, each with the kind of file that it is on."""
    steps = []
    for call in calls:
        path = re.match(r"\w+\(\d+<([^>]*)", call.line)
        if call.name.startswith(("link", "rename")):
            steps.append(re.sub("at2?$", "", call.name))
        elif call.name in ("write", "fchmod", "fsync", "close") and path:
            steps.append(call.name + (" directory" if os.path.isdir(path[1]) else
                                      " old" if path[1].endswith("/file") else ""))
    return steps


@case
def order_of_the_steps():
    needs("FEATURE_REPLACE_SYNC")
    steps = steps_of(calls_of_edit(["-i"], []))
    expect(steps[steps.index("link") - 1:steps.index("close directory")],
           ["write", "link", "fchmod", "fsync", "close", "close old", "rename", "fsync directory"])


def edit_files(options, names, script="1d"):
    for name in names:
        os.makedirs(os.path.dirname(name), exist_ok=True)
        write(name, b"1\n2\n")
    result, calls = trace(options + [script] + names)
    steps = [step for step in steps_of(calls) if step.startswith(("fsync", "rename"))]
    return result.status, steps


@case
def one_sync_for_a_run_of_files_in_a_directory():
    needs("FEATURE_REPLACE_SYNC")
    two = ["fsync", "rename"] * 2
    status, steps = edit_files(["-i"], ["a/1", "a/./2", "b/1", "b/2"])
    wanted = two + ["fsync", "fsync directory"] + two[1:] + ["fsync directory"]
    if forms_groups():
        wanted = ["fsync"] * 4 + ["rename", "rename", "fsync directory"] * 2
    expect((status, steps), (0, wanted))
    status, steps = edit_files(["-i~"], ["a/1", "a/2", "a/3"])
    expect((status, steps.count("fsync directory"), steps[-1]), (0, 1, "fsync directory"))


@case
def directory_is_synced_when_the_run_ends_early():
    needs("FEATURE_REPLACE_SYNC")
    one = ["fsync", "rename", "fsync directory"]
    expect(edit_files(["-i"], ["a/1", "a/2"], "1q"), (0, one))
    os.mkdir("a/2~")
    status, steps = edit_files(["-i~"], ["a/1", "a/2"])
    expect((status, steps[-1]), (4, "fsync directory"))


@case
def script_that_could_tell_gets_no_group():
    needs("FEATURE_REPLACE_GROUPS", "FEATURE_SED_GNU_COMMANDS", "FEATURE_SED_EXEC")
    for script in ("9r x", "9R x", "9w x", "9W x", "9e :", "s/x//w x", "s/x//e"):
        expect(edit_files(["-i"], ["a/1", "a/2"], "1d;" + script),
               (0, ["fsync", "rename"] * 2 + ["fsync directory"]), script)


@case
def no_sync():
    needs("FEATURE_SED_NO_SYNC")
    expect(edit_files(["-i", "--no-sync"], ["a/1", "b/1"]), (0, ["rename", "rename"]))


def after_power_cut(options, edit, size="4M"):
    """A copy of a mounted image has only what was synced. Returns the first line of each file."""
    needs("FEATURE_REPLACE_SYNC")
    result = as_root("""PATH=$PATH:/sbin; rm -rf seed mnt disk; mkdir seed mnt
        for name in a b c; do { echo old $name; seq 3000; } >seed/$name; done
        mke2fs -q %s -d seed disk %s >/dev/null
        unshare -m sh -c 'mount -o loop disk mnt || exit 77; cd mnt; %s; cp ../disk ../cut'
        e2fsck -fy cut >/dev/null 2>&1 || :
        for name in a b c; do
            debugfs -R "cat $name" cut 2>/dev/null >text
            tail -n +2 text >rest; seq 3000 | cmp -s - rest && head -n 1 text || echo lost
        done""" % (options, size, edit), "unshare", "strace", "/sbin/mke2fs")
    if result.status == 77:
        raise Skip("needs a loop device")
    return result.out.decode().splitlines()


WITHOUT_JOURNAL = ["-t ext2", "-t ext4 -O ^has_journal"]


@case
def power_cut_after_the_edit():
    for options in WITHOUT_JOURNAL:
        expect(after_power_cut(options, "$SED -i s/old/new/ a b c"), ["new a", "new b", "new c"])


@case
def power_cut_after_a_large_group():
    edit = "for name in $(seq 99); do echo >$name; done; $SED -i s/old/new/ a $(seq 99) b c"
    for options in WITHOUT_JOURNAL + ["-t ext4"]:
        expect(after_power_cut(options + " -N 2048 -b 1024", edit, "16M"),
               ["new a", "new b", "new c"], options)


@case
def power_cut_before_the_directory_is_synced():
    """The names on the disk may lead to the old files, which later edits must not have reused."""
    for options in WITHOUT_JOURNAL:
        texts = after_power_cut(options, "strace -o ../trace -einject=/^rename:signal=KILL:when=3 "
                                "$SED -i s/old/new/ a b c")
        expect([re.sub("^(old|new) ", "", text) for text in texts], ["a", "b", "c"], options)


run_cases()
