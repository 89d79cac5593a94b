"""-i on a full disk, without /proc, and on a file that is a mount point."""
import re

from edits import EDIT, NEW, calls_of_edit, in_namespace
from harness import SYMBOLS, Skip, case, expect, needs, read, run_cases


@case
def full_disk():
    result = in_namespace("""mount -t tmpfs -o size=120k none work; cp old work/file
        $SED -i '%s' work/file || echo $?; cmp old work/file; ls -A work""" % EDIT[0])
    expect(result, (0, b"4\nfile\n", b"sed: cannot write work/file: No space left on device\n"))


@case
def copy_on_a_full_disk():
    """The new text has room once, but not twice."""
    needs("FEATURE_SED_COPY")
    result = in_namespace("""mount -t tmpfs -o size=240k none work; cp old work/file
        $SED -ci '%s' work/file || echo $?; cmp old work/file; ls -A work""" % EDIT[0])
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


OVERLAY = """mkdir -p layers; mount -t tmpfs none layers; (cd layers; mkdir lower upper work)
    echo a >layers/lower/f; ln layers/lower/f layers/lower/g
    mount -t overlay -o lowerdir=layers/lower,upperdir=layers/upper,workdir=layers/work none work
    """


def on_overlay(script):
    """work/f is a lower file with two links, which gets another number when it is copied up."""
    if in_namespace(OVERLAY).status:
        raise Skip("needs overlayfs")
    return in_namespace(OVERLAY + script)


@case
def copy_into_a_lower_file():
    needs("FEATURE_SED_COPY")
    expect(on_overlay("$SED -ci s/a/b/ work/f; cat work/f"), (0, b"b\n", b""))
    expect(on_overlay("$SED -ci~ s/a/b/ work/f; cat work/f work/f~"), (0, b"b\na\n", b""))


@case
def bind_mounted_lower_file():
    needs("FEATURE_REPLACE_MOUNTED")
    expect(on_overlay(": >f; mount --bind work/f f; $SED -i s/a/b/ f; cat work/f"),
           (0, b"b\n", b""))


@case
def copy_into_a_file_that_was_replaced_meanwhile():
    needs("FEATURE_SED_COPY", "FEATURE_SED_EXEC")
    for option in "-ci", "-ci~":
        result = in_namespace("""echo a >f; echo other >g
            $SED %s -e '1e mv g f' -e s/a/b/ f || echo $?; cat f""" % option)
        expect(result, (0, b"4\nother\n", b"sed: cannot write f: Stale file handle\n"), option)


run_cases()
