"""-i and --output without the right to keep all metadata: they write, and open nothing up."""
import fcntl
import os
import re
import signal
import struct

from edits import (IN_PLACE, NO_CLOBBER, REPLACING, TO_NEW_FILE, WAYS, WITH_BACKUP, as_root,
                   case_for, in_namespace)
from harness import SYMBOLS, Skip, applet, case, expect, needs, read, run, run_cases, write

AS_USER = "setpriv --reuid 1000 --regid 1000 --clear-groups "
WARNING = b"sed: warning: f could not keep its %s\n"


def small_edit():
    """The operands of an edit of f that turns a into b. Any user may read the source."""
    write("source", b"a\n")
    os.chmod("source", 0o644)
    return {"script": "s/a/b/", "path": "f", "source": os.path.abspath("source")}


def needs_acls():
    needs("FEATURE_REPLACE_XATTRS")
    if run(["sh", "-c", ": >probe; setfacl -m u:1:r probe"]).status:
        raise Skip("needs ACLs")


@case_for(*REPLACING)
def acl_with_an_unmapped_id(way):
    needs_acls()
    for entry, mode, dropped in (("u:1234:r", b"644", b"ACL"), ("u:1234:rw", b"644", b"ACL, mode"),
                                 ("u:1234:-", b"600", b"ACL, mode"),
                                 ("g:1234:-", b"640", b"ACL, mode")):
        run(["sh", "-c", "rm -f f; echo a >f; chmod 644 f; setfacl -m %s f" % entry])
        result = in_namespace(way.command(**small_edit()) + "; cat f; stat -c %a f")
        expect(result, (0, b"b\n%s\n" % mode, WARNING % dropped), entry)


def edit_as(runner, way, setup, *options):
    """The result shows the text, the mode, the owner and the files of the directory."""
    old_file = ":" if way.is_new else "echo a >f"
    return as_root("""umask 022; rm -rf d; mkdir -m 777 d; cd d; %s; %s
        %s %s || echo status $?; [ ! -e f ] || { cat f; stat -c '%%a %%u:%%g' f; }; ls -A"""
                   % (old_file, setup, runner, way.command(*options, **small_edit())), "setpriv")


@case_for(*REPLACING)
def owner_and_group_of_another(way):
    for mode, kept in (("664", b"644"), ("604", b"600"), ("6755", b"755")):
        result = edit_as(AS_USER, way, "chown 12:34 f; chmod %s f" % mode)
        expect(result, (0, b"b\n%s 1000:1000\nf\n" % kept, WARNING % b"group, owner, mode"), mode)


@case_for(*REPLACING)
def acl_of_a_group_that_is_lost(way):
    needs_acls()
    edit_as(AS_USER, way, "chown 1000:34 f; chmod 660 f; setfacl -m u:7:r f")
    expect(run(["getfacl", "-cn", "d/f"]).out.split(),
           b"user::rw- user:7:r-- group::--- mask::rw- other::---".split())


@case_for(*REPLACING)
def each_capability_dropped(way):
    for capability, kept, warning in (("fowner", b"12:34", b""), ("fsetid", b"12:34", b""),
                                      ("dac_override", b"12:34", b""),
                                      ("chown", b"0:0", WARNING % b"group, owner")):
        result = edit_as("setpriv --bounding-set=-" + capability, way, "chown 12:34 f; chmod 644 f")
        expect(result, (0, b"b\n644 %s\nf\n" % kept, warning), capability)


@case_for(WITH_BACKUP, *REPLACING)
def no_litter_in_a_sticky_directory(way):
    setup = "chown 5 .; chmod 1777 .; chown 12:34 f; chmod 666 f"
    for runner in (AS_USER, "setpriv --bounding-set=-fowner"):
        result = edit_as(runner, way, setup)
        expect((result.out[:11], b".sedbox" in result.out), (b"status 4\na\n", False), result)


@case_for(*WAYS)
def directory_that_cannot_be_read(way):
    expect(edit_as(AS_USER, way, "chown -R 1000:1000 .; chmod 333 ."),
           (0, b"b\n644 1000:1000\nf\n", b""))


@case_for(*WAYS)
def directory_that_cannot_be_written(way):
    result = edit_as(AS_USER, way, "chmod 755 .")
    expect((result.out, b"f: Permission denied" in result.err),
           (b"status 4\n" if way.is_new else b"status 4\na\n644 0:0\nf\n", True), result)


@case_for(TO_NEW_FILE, NO_CLOBBER)
def rights_come_from_the_directory(way):
    needs_acls()
    expect(edit_as(AS_USER, way, "chgrp 34 .; chmod g+s .; setfacl -dm u:7:rw,g::r,o::- ."),
           (0, b"b\n660 1000:34\nf\n", b""))
    expect(run(["getfacl", "-cn", "d/f"]).out.split(),
           b"user::rw- user:7:rw- group::r-- mask::rw- other::---".split())


LOCKED_DIRECTORIES = ("chmod 755 .", "chmod 1777 .")


@case_for(*REPLACING)
def copy_in_a_directory_of_another(way):
    needs("FEATURE_SED_COPY")
    for directory in LOCKED_DIRECTORIES:
        expect(edit_as(AS_USER, way, "chown 12:34 f; chmod 666 f; " + directory, "-c"),
               (0, b"b\n666 12:34\nf\n", b""), directory)


@case_for(WITH_BACKUP, *REPLACING)
def copy_needs_a_writable_file(way):
    needs("FEATURE_SED_COPY")
    expect(edit_as(AS_USER, way, "chmod 644 f", "-c"),
           (0, b"status 4\na\n644 0:0\nf\n", b"sed: cannot write f: Permission denied\n"))


@case
def copy_is_advised_only_where_it_helps():
    for directory in LOCKED_DIRECTORIES:
        for mode, way, helps in (("666", IN_PLACE, True), ("644", IN_PLACE, False),
                                 ("666", WITH_BACKUP, False)):
            result = edit_as(AS_USER, way, "chmod %s f; %s" % (mode, directory))
            expect((result.out[:11], b"; -c " in result.err),
                   (b"status 4\na\n", helps and "FEATURE_SED_COPY" in SYMBOLS), directory, result)


def set_attributes(attributes):
    needs("FEATURE_REPLACE_XATTRS")
    write("f", b"a\n")
    try:
        for name, value in attributes.items():
            os.setxattr("f", name, value)
    except OSError:
        raise Skip("needs leave to set " + name)


@case_for(*REPLACING)
def attributes_that_vouch_for_the_old_text(way):
    set_attributes({"user.note": b"kept", "user.checksum.sha256": b"0",
                    "security.ima": b"\4\4" * 17,
                    "security.capability": struct.pack("<5I", 0x2000000, 1 << 13, 0, 0, 0)})
    expect((run([applet("sed"), *way.arguments(**small_edit())]), os.listxattr("f")),
           ((0, b"", b""), ["user.note"]))


@case_for(*REPLACING)
def attribute_that_cannot_be_set(way):
    set_attributes({"security.note": b"1", "user.note": b"2"})
    result = as_root("setpriv --bounding-set=-sys_admin %s; cat f" % way.command(**small_edit()),
                     "setpriv")
    expect((result, os.listxattr("f")), ((0, b"b\n", WARNING % b"security.note"), ["user.note"]))


@case_for(*REPLACING)
def file_under_a_lease(way):
    """Samba and nfsd hold leases on the files that they serve, and give them up on a signal."""
    write("f", b"a\n")
    with open("f") as file:
        signal.signal(signal.SIGIO, lambda *_: fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_UNLCK))
        try:
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_WRLCK)
        except OSError:
            raise Skip("needs leases")
        result = run([applet("sed"), *way.arguments(**small_edit())])
    expect((result, read("f")), ((0, b"", b""), b"b\n"))


@case_for(WITH_BACKUP, *REPLACING)
def a_preview_warns_where_the_edit_lacks_rights(way):
    needs("FEATURE_SED_DRY_RUN", "FEATURE_SED_COPY")
    outcomes = set()
    for setup in (":", "chmod 755 .", "chmod 755 .; chmod 666 f", "chmod 1777 .",
                  "chmod 1777 .; chmod 666 f", "chmod 1777 .; chown 1000 f; : >f~"):
        for options in [], ["-c"]:
            fails = b"status 4" in edit_as(AS_USER, way, setup, *options).out
            shown = edit_as(AS_USER, way, setup, *options, "--dry-run")
            expect((shown.out.startswith(b"--- f\n+++ f\n@@ -1 +1 @@\n-a\n+b\na\n"),
                    re.findall(rb"(?m)^sed: \w+", shown.err)),
                   (True, [b"sed: warning"] * fails), setup, options, shown)
            outcomes.add(fails)
    expect(outcomes, {False, True})


@case_for(WITH_BACKUP)
def a_preview_fails_where_rights_would_not_help(way):
    needs("FEATURE_SED_DRY_RUN", "FEATURE_SED_COPY")
    for setup, options in ("mkdir f~", []), ("ln f f~", ["-c"]):
        shown = edit_as(AS_USER, way, "chmod 755 .; " + setup, *options, "--dry-run")
        expect(shown.out[:9], b"status 4\n", setup, shown)


run_cases()
