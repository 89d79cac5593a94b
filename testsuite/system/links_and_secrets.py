"""Links that the kernel will not follow, and who may read a new file that holds a secret."""
from edits import as_root, in_namespace
from harness import Skip, case, expect, needs, run_cases

NO_FOLLOW = """mount -t tmpfs -o nosymfollow none work; echo a >real
    ln -s ../real work/link; ln -s ../made work/dangling; ln -s work/link outer
    """


def without_following(script):
    if in_namespace(NO_FOLLOW + "! cat work/link; rm outer").status:
        raise Skip("needs nosymfollow")
    return in_namespace(NO_FOLLOW + script + "; rm outer").out


@case
def output_follows_no_refused_link():
    needs("FEATURE_SED_OUTPUT")
    expect(without_following("""for name in work/dangling work/link outer; do
        $SED p real --output $name || echo $?; done; cat real; test ! -e made"""), b"4\n4\n4\na\n")


@case
def edit_follows_no_refused_link():
    needs("FEATURE_LONG_OPTIONS")
    expect(without_following("""for name in work/link outer; do
        $SED -i --follow-symlinks p $name || echo $?; done; cat real"""), b"4\n4\na\n")


@case
def preview_follows_no_refused_link():
    needs("FEATURE_SED_DRY_RUN")
    expect(without_following("""$SED -i --dry-run --follow-symlinks p work/link || echo $?
        $SED -i --dry-run p work/link || echo $?"""), b"4\n2\n")


@case
def edit_follows_no_descriptor_to_another_file():
    """The link of a descriptor whose file is gone shows a name that another file can have."""
    needs("FEATURE_LONG_OPTIONS")
    result = in_namespace("""echo a >f; exec 5<f; rm f; echo b >'f (deleted)'
        $SED -i --follow-symlinks p /dev/fd/5 || echo $?; cat f*""")
    expect(result.out, b"4\nb\n")


@case
def output_to_a_descriptor_without_dev():
    needs("FEATURE_SED_OUTPUT")
    result = in_namespace("""mount -t tmpfs none /dev; mount -t tmpfs none /proc
        for name in stdout fd/1; do $SED 1q old --output /dev/$name; done; ls /dev""")
    expect((result.status, result.out), (0, b"line 0\nline 0\n"), result.err)


def mode_after(setup):
    needs("FEATURE_SED_OUTPUT", "FEATURE_SED_ARG_FILE")
    result = as_root("""rm -rf d key; mkdir d; umask 022; echo secret >key; %s
        $SED --arg-file k=key 's/^/\\V{k}/' key --output d/new; stat -c %%a d/new""" % setup,
                     "setfacl")
    if b"not supported" in result.err:
        raise Skip("needs ACLs")
    return result.out.strip()


@case
def secret_of_another_group():
    expect(mode_after("chgrp 77 key; chmod 640 key"), b"600")
    expect(mode_after("chgrp 77 key; chmod 604 key"), b"600")
    expect(mode_after("chgrp 77 key; chmod 644 key"), b"644")
    expect(mode_after("chgrp 77 key d; chmod 640 key; chmod g+s d"), b"640")
    expect(mode_after("chgrp 77 d; chmod 640 key; chmod g+s d"), b"600")


@case
def secret_with_an_acl():
    """The group's bits of its mode are then the mask, and say nothing of the group."""
    expect(mode_after("chmod 600 key; setfacl -m u:77:r key"), b"600")
    expect(mode_after("chmod 600 key; setfacl -d -m u:77:r d"), b"600")


@case
def output_in_a_closed_directory_suggests_copying():
    needs("FEATURE_SED_OUTPUT", "FEATURE_SED_COPY")
    result = as_root("""echo a >f; chmod 666 f; as='setpriv --reuid 77 --regid 77 --clear-groups'
        $as $SED p f --output f || $as $SED p f --output new ||
        $as $SED -c p f --output f; cat f""", "setpriv")
    expect((result.out, [b"-c writes" in line for line in result.err.splitlines()]),
           (b"a\na\n", [True, False]))


run_cases()
