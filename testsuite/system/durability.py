"""What -i and --output sync and when, and what a power cut leaves where there is no journal."""
import os
import re

from edits import NO_CLOBBER, REPLACING, WAYS, as_root, calls_of_edit, case_for, forms_groups, trace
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
                                      " old" if path[1].endswith("/file") else
                                      " source" if path[1].endswith("/old") else ""))
    return steps


def naming_step(way):
    """The step that gives the new text its name."""
    return "link" if way is NO_CLOBBER else "rename"


@case_for(*WAYS)
def order_of_the_steps(way):
    needs("FEATURE_REPLACE_SYNC")
    steps = steps_of(calls_of_edit(way))
    storing = ["fsync", "close"] if way.is_new else ["fchmod", "fsync", "close", "close old"]
    expect(steps[steps.index("link") - 1:],
           ["write", "link", *storing, naming_step(way), "fsync directory", "close directory",
            "close"])


def syncs_and_renames(calls):
    return [step for step in steps_of(calls) if step.startswith(("fsync", "rename"))]


@case_for(*REPLACING)
def copy_is_synced_before_the_file_is_written(way):
    needs("FEATURE_REPLACE_SYNC", "FEATURE_SED_COPY")
    calls = calls_of_edit(way, [], ["-c"])
    expect(syncs_and_renames(calls), ["fsync", "fsync directory", "fsync old"])
    steps = steps_of(calls)
    expect(steps[steps.index("fsync directory"):steps.index("fsync old")].count("write old"),
           steps.count("write old"), steps)


def edit_files(options, names, script="1d"):
    for name in names:
        os.makedirs(os.path.dirname(name), exist_ok=True)
        write(name, b"1\n2\n")
    result, calls = trace(options + [script] + names)
    return result.status, syncs_and_renames(calls)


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


@case_for(*WAYS)
def no_sync(way):
    needs("FEATURE_SED_NO_SYNC")
    expect(syncs_and_renames(calls_of_edit(way, [], ["--no-sync"])),
           [] if way is NO_CLOBBER else ["rename"])


@case
def no_sync_for_many_files():
    needs("FEATURE_SED_NO_SYNC")
    expect(edit_files(["-i", "--no-sync"], ["a/1", "b/1"]), (0, ["rename", "rename"]))


def after_power_cut(options, edit, size="4M", starts_empty=False):
    """A copy of a mounted image has only what was synced. Returns the first line of each file."""
    needs("FEATURE_REPLACE_SYNC")
    result = as_root("""PATH=$PATH:/sbin; rm -rf seed mnt disk; mkdir seed mnt
        for name in a b c; do { echo old $name; seq 3000; } >seed/$name; done
        mke2fs -q %s %s disk %s >/dev/null
        unshare -m sh -c 'mount -o loop disk mnt || exit 77; cd mnt; %s; cp ../disk ../cut'
        e2fsck -fy cut >/dev/null 2>&1 || :
        for name in a b c; do
            debugfs -R "cat $name" cut 2>errors >text
            if grep -q 'not found' errors; then echo no $name; continue; fi
            tail -n +2 text >rest; seq 3000 | cmp -s - rest && head -n 1 text || echo lost
        done""" % (options, "" if starts_empty else "-d seed", size, edit),
                     "unshare", "strace", "/sbin/mke2fs")
    if result.status == 77:
        raise Skip("needs a loop device")
    return result.out.decode().splitlines()


WITHOUT_JOURNAL = ["-t ext2", "-t ext4 -O ^has_journal"]


def commands_for_three_files(way, *options):
    """-i takes them all in one run, and --output needs a run for each."""
    commands = [way.command(*options, script="s/old/new/", path=name, source="../seed/" + name)
                for name in "abc"]
    return commands if way.option == "--output" else [commands[0] + " b c"]


@case_for(*WAYS)
def power_cut_after_the_edit(way):
    edit = "; ".join(commands_for_three_files(way))
    for options in WITHOUT_JOURNAL:
        expect(after_power_cut(options, edit, starts_empty=way.is_new),
               ["new a", "new b", "new c"], options)


@case_for(*REPLACING)
def power_cut_after_a_copy(way):
    needs("FEATURE_SED_COPY")
    expect(after_power_cut("-t ext2", "; ".join(commands_for_three_files(way, "-c"))),
           ["new a", "new b", "new c"])


@case
def power_cut_after_a_large_group():
    edit = "for name in $(seq 99); do echo >$name; done; $SED -i s/old/new/ a $(seq 99) b c"
    for options in WITHOUT_JOURNAL + ["-t ext4"]:
        expect(after_power_cut(options + " -N 2048 -b 1024", edit, "16M"),
               ["new a", "new b", "new c"], options)


@case_for(*WAYS)
def power_cut_before_the_last_rename(way):
    """The names on the disk may lead to the old files, which later edits must not have reused."""
    *first, last = commands_for_three_files(way)
    calls = "link" if way is NO_CLOBBER else "/^rename"
    killer = "strace -o ../trace -einject=%s:signal=KILL:when=%d " % (calls, 3 - len(first))
    before = "no " if way.is_new else "old "
    for options in WITHOUT_JOURNAL:
        texts = after_power_cut(options, "; ".join(first + [killer + last]),
                                starts_empty=way.is_new)
        expect([text.replace("new ", before) for text in texts[:2]] + texts[2:],
               [before + name for name in "abc"], options)


run_cases()
