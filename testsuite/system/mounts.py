"""-i and --output on a full disk, without /proc, and on a file that is a mount point."""
import re

from edits import (NEW, REPLACING, WAYS, WITH_BACKUP, calls_of_edit, case_for, in_namespace,
                   litter, plant, text_of)
from harness import SYMBOLS, Skip, expect, needs, read, run_cases, write

NO_SPACE = b"sed: cannot write work/file: No space left on device\n"


def on_small_disk(way, kilobytes, *options):
    """The result shows the status of a failure and the files. An old file must keep its text."""
    copy, compare = (":", ":") if way.is_new else ("cp old work/file", "cmp old work/file")
    return in_namespace("""mount -t tmpfs -o size=%dk none work; %s
        %s || echo $?; %s; ls -A work""" % (kilobytes, copy, way.command(*options), compare))


@case_for(*WAYS)
def full_disk(way):
    expect(on_small_disk(way, 120), (0, b"4\n" if way.is_new else b"4\nfile\n", NO_SPACE))


@case_for(*REPLACING)
def copy_on_a_full_disk(way):
    """The new text has room once, but not twice."""
    needs("FEATURE_SED_COPY")
    expect(on_small_disk(way, 240, "-c"), (0, b"4\nfile\n", NO_SPACE))


@case_for(*WAYS)
def without_proc(way):
    plant(way)
    result = in_namespace("mount -t tmpfs none /proc; %s; ls -A work" % way.command())
    expect((result.status, result.out, read("work/file") == NEW), (0, b"file\n", True), result)


BIND = "cp old real; : >work/file; mount --bind real work/file; "
READ_ONLY = "mount --rbind work work; mount -o remount,bind,ro work; "


@case_for(*WAYS)
def read_only_disk(way):
    plant(way)
    result = in_namespace(READ_ONLY + way.command())
    expect((result.status, b"work/file: Read-only file system" in result.err), (4, True), result)
    expect((text_of("work/file") == way.old, litter()), (True, []))


@case_for(*REPLACING)
def bind_mounted(way):
    needs("FEATURE_REPLACE_MOUNTED")
    for mounts in (BIND, BIND + READ_ONLY):
        result = in_namespace(mounts + way.command() + "; ls -A work spare")
        expect((result, read("real") == NEW), ((0, b"spare:\n\nwork:\nfile\n", b""), True), mounts)


@case_for(*REPLACING)
def bind_mounted_without_the_feature(way):
    if "FEATURE_REPLACE_MOUNTED" in SYMBOLS:
        raise Skip("needs NO_FEATURE_REPLACE_MOUNTED")
    result = in_namespace(BIND + way.command() + " || echo $?; cmp old real; ls -A work")
    expect((result.out, b"CONFIG_FEATURE_REPLACE_MOUNTED" in result.err), (b"4\nfile\n", True))


@case_for(*REPLACING)
def bind_mounted_on_a_full_disk(way):
    needs("FEATURE_REPLACE_MOUNTED")
    result = in_namespace("""mkdir disk; mount -t tmpfs -o size=120k none disk; cp old disk/real
        : >work/file; mount --bind disk/real work/file
        %s || echo $?; cmp old work/file; ls -A work""" % way.command())
    expect(result, (0, b"4\nfile\n", NO_SPACE))


@case_for(*REPLACING)
def bind_mounted_failing_half_way(way):
    needs("FEATURE_REPLACE_MOUNTED")
    calls_of_edit(way)
    result = in_namespace(BIND + "strace -o trace -einject=ftruncate:error=EIO " + way.command())
    kept = re.search(b"I/O error; its new text is in (.*)\n", result.err)
    expect((result.status, kept and read(kept[1]) == NEW), (4, True), result)


OVERLAY = """mkdir -p layers; mount -t tmpfs none layers; (cd layers; mkdir lower upper work)
    echo a >layers/lower/f; ln layers/lower/f layers/lower/g
    mount -t overlay -o lowerdir=layers/lower,upperdir=layers/upper,workdir=layers/work none work
    """


def on_overlay(script):
    """work/f is a lower file with two links, which gets another number when it is copied up."""
    if in_namespace(OVERLAY).status:
        raise Skip("needs overlayfs")
    return in_namespace(OVERLAY + script)


def small_edit(way, path, *options):
    """The command that turns a into b."""
    write("source", b"a\n")
    return way.command(*options, script="s/a/b/", path=path, source="source")


@case_for(WITH_BACKUP, *REPLACING)
def copy_into_a_lower_file(way):
    needs("FEATURE_SED_COPY")
    expect(on_overlay(small_edit(way, "work/f", "-c") + "; cat work/f*"),
           (0, b"b\na\n" if way is WITH_BACKUP else b"b\n", b""))


@case_for(*REPLACING)
def bind_mounted_lower_file(way):
    needs("FEATURE_REPLACE_MOUNTED")
    expect(on_overlay(": >f; mount --bind work/f f; %s; cat work/f" % small_edit(way, "f")),
           (0, b"b\n", b""))


@case_for(WITH_BACKUP, *REPLACING)
def copy_into_a_file_that_was_replaced_meanwhile(way):
    needs("FEATURE_SED_COPY", "FEATURE_SED_EXEC")
    edit = way.command("-c", script="s/a/b/;1e mv g f", path="f")
    expect(in_namespace("echo a >f; echo other >g; %s || echo $?; cat f" % edit),
           (0, b"4\nother\n", b"sed: cannot write f: Stale file handle\n"))


run_cases()
