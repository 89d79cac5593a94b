"""grep -r on trees that are deep, that it may not read, or that change under it."""
import contextlib
import fcntl
import os
import pty
import resource
import select
import signal
import struct
import subprocess

from harness import (IS_SANITIZED, SYMBOLS, Result, Skip, applet, case, expect, needs, peer, read,
                     run, run_cases, write)

IS_PLAIN = not IS_SANITIZED and not os.environ.get("EMULATOR")
REPLACED = b"grep: %s: moved or replaced during the search\n"
PATIENCE = 20
MAKERS = {"f": lambda path: write(path, b"hit\n"), "d": os.mkdir, "p": os.mkfifo}


def grep(*words):
    needs("GREP")
    return [applet("grep"), *words]


def tight_limits():
    """ASan and emulators need more for themselves."""
    if IS_PLAIN:
        resource.setrlimit(resource.RLIMIT_STACK, (64 << 10, 64 << 10))
        resource.setrlimit(resource.RLIMIT_NOFILE, (5, 5))


def make(*paths, text=b"hit\n"):
    for path in paths:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        write(path, text)


def fill(directory, kinds):
    """Makes files with a match (f), directories (d) and FIFOs (p), listed in the order given."""
    os.makedirs(directory, exist_ok=True)
    for order in (1, -1):
        for number in range(len(kinds)):
            write("%s/%d" % (directory, number), b"")
        paths = [directory + "/" + name for name in os.listdir(directory)]
        for path in paths:
            os.unlink(path)
        for path, kind in list(zip(paths, kinds))[::order]:
            MAKERS[kind](path)
        if [directory + "/" + name for name in os.listdir(directory)] == paths:
            return paths
        run(["rm", "-r", *paths])
    raise Skip("needs a file system that lists by name, hash or age")


def hits(*paths):
    return b"".join(b"%s:hit\n" % path.encode() for path in paths)


@contextlib.contextmanager
def deep_tree(depth, name):
    """Each level has two files. Gives their paths, in the order of the search."""
    top, path, before, after = os.getcwd(), "t", [], []
    os.mkdir("t")
    try:
        os.chdir("t")
        for level in range(depth):
            write("a%d" % level, b"hit\n")
            os.mkdir(name)
            write("z%d" % level, b"hit\n")
            names = os.listdir()
            before += [path + "/" + file for file in names[:names.index(name)]]
            after += [path + "/" + file for file in names[:names.index(name):-1]]
            path += "/" + name
            os.chdir(name)
        os.chdir(top)
        yield before + after[::-1]
    finally:
        os.chdir(top)
        run(["rm", "-rf", "t"])  # Python would recurse


def check_depth(depth, name, option="-r"):
    with deep_tree(depth, name) as paths:
        result = run(grep(option, "hit", "t"), preexec_fn=tight_limits)
        expect((result.status, result.err[-200:], result.out == hits(*paths)), (0, b"", True))


@case
def thousands_of_levels():
    check_depth(3000, "d")


@case
def path_of_25_kilobytes():
    check_depth(100, "n" * 255)


@case
def thousands_of_levels_with_links_followed():
    needs("FEATURE_GREP_FILE_CHOICE")
    check_depth(3000, "d", "-R")


@case
def chain_of_links_that_ends_in_a_loop():
    """More links than the kernel follows in one path, and no .. leads back."""
    needs("FEATURE_GREP_FILE_CHOICE")
    for level in range(100):
        make("%d/a%d" % (level, level), "%d/z%d" % (level, level))
        os.symlink("../%d" % ((level + 1) % 100), "%d/next" % level)
    result = run(grep("-R", "hit", "0"), preexec_fn=tight_limits)
    paths = ["0%s/%s%d" % ("/next" * level, name, level) for level in range(100) for name in "az"]
    expect((result.status, result.err),
           (0, b"grep: 0%s: warning: recursive directory loop\n" % (b"/next" * 100)))
    expect(sorted(result.out.splitlines()), sorted(hits(*paths).splitlines()))


@contextlib.contextmanager
def started(command, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    with subprocess.Popen(command, **options) as child:
        try:
            yield child
        finally:
            child.kill()


def await_output(stream):
    expect(bool(select.select([stream], [], [], PATIENCE)[0]), True, "no output")


def search_with_change(pause, change):
    """The change is made while grep is in the file `pause`, whose matches overfill the pipe."""
    write(pause, b"hit, and wait\n" * 100_000)
    with started(grep("-r", "hit", "t")) as child:
        early = b""
        while b"wait" not in early:
            await_output(child.stdout)
            more = os.read(child.stdout.fileno(), 4096)
            expect(bool(more), True, "the output ended")
            early += more
        change()
        out, err = child.communicate(timeout=PATIENCE)
    lines = [line for line in (early + out).splitlines(True) if b"wait" not in line]
    return Result(child.returncode, b"".join(lines), err)


def make_outside():
    """It has the names that fill() uses."""
    make(*("outside/%d" % number for number in range(4)), text=b"hit, outside\n")
    return os.path.abspath("outside")


def replace_by_link(path, target):
    os.rename(path, "gone")
    os.symlink(target, path)


@case
def entry_replaced_by_a_link():
    outside = make_outside()
    for kind, target in (("f", outside + "/0"), ("d", outside)):
        pause, victim, last = fill("t", "f%sf" % kind)
        expect(search_with_change(pause, lambda: replace_by_link(victim, target)),
               (2, hits(last), REPLACED % victim.encode()), kind)
        run(["rm", "-r", "t", "gone"])


@case
def entry_replaced_by_a_fifo():
    pause, file, directory, last = fill("t", "ffdf")

    def change():
        for path in (file, directory):
            run(["rm", "-r", path])
            os.mkfifo(path)

    expect(search_with_change(pause, change), (2, hits(last), REPLACED % directory.encode()))


@case
def file_replaced_by_a_directory():
    pause, file, last = fill("t", "fff")

    def change():
        os.unlink(file)
        make(file + "/new")

    expect(search_with_change(pause, change), (2, hits(last), REPLACED % file.encode()))


@case
def current_directory_replaced_by_a_link():
    outside = make_outside()
    directory, last = fill("t", "df")
    pause, rest = fill(directory, "ff")
    expect(search_with_change(pause, lambda: replace_by_link(directory, outside)),
           (0, hits(rest, last), b""))


@case
def current_directory_moved_out():
    """Its .. is then a directory outside the tree."""
    outside = make_outside()
    directory, last = fill("t", "df")
    pause, rest = fill(directory, "ff")
    expect(search_with_change(pause, lambda: os.rename(directory, outside + "/moved")),
           (0, hits(rest, last), b""))


@case
def way_back_is_lost():
    outside = make_outside()
    for replace in (os.symlink, lambda old, new: run(["cp", "-r", old, new])):
        parent, last = fill("t", "df")
        directory, _ = fill(parent, "df")

        def change():
            os.rename(directory, "moved")
            os.rename(parent, "gone")
            replace(outside, parent)

        expect(search_with_change(directory + "/pause", change),
               (2, hits(last), REPLACED % parent.encode()))
        run(["rm", "-r", "t", "gone", "moved"])


@case
def root_is_lost():
    directory, _ = fill("t", "df")

    def change():
        os.rename(directory, "moved")
        os.rename("t", "gone")

    expect(search_with_change(directory + "/pause", change),
           (2, b"", b"grep: t: No such file or directory\n"))


@case
def directories_that_may_not_be_read_or_searched():
    unreadable, unsearchable, last = fill("t", "ddf")
    make(unreadable + "/f", unsearchable + "/d/f")
    os.chmod(unreadable, 0o300)
    os.chmod(unsearchable, 0o600)
    runner = [] if os.geteuid() else [peer("setpriv"), "--bounding-set=-all", "--inh-caps=-all"]
    try:
        if run(runner + ["true"]).status or not run(runner + ["ls", unreadable]).status:
            raise Skip("needs to give up the rights of root")
        denied = b"grep: %s: Permission denied\ngrep: %s/d: Permission denied\n" % (
            unreadable.encode(), unsearchable.encode())
        expect(run(runner + grep("-r", "hit", "t")), (2, hits(last), denied))
        expect(run(runner + grep("-rs", "hit", "t")), (2, hits(last), b""))
        if "FEATURE_GREP_FILE_CHOICE" in SYMBOLS:
            expect(run(runner + grep("-r", "--include=*.c", "hit", unsearchable)), (1, b"", b""))
    finally:
        run(["chmod", "700", unreadable, unsearchable])


@case
def lease_is_waited_for():
    make("t/f")
    with open("t/f", "r+b") as file:
        signal.signal(signal.SIGIO, lambda *_: fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_UNLCK))
        try:
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_WRLCK)
        except OSError:
            raise Skip("needs leases")
        expect(run(grep("-r", "hit", "t")), (0, hits("t/f"), b""))


@case
def output_is_flushed_before_a_fifo():
    needs("FEATURE_GREP_FILE_CHOICE")
    first, second = fill("t", "fp")
    with started(grep("-R", "hit", "t")) as child:
        await_output(child.stdout)
        expect(os.read(child.stdout.fileno(), 4096), hits(first))
        with open(second, "wb", buffering=0) as fifo:
            fifo.write(b"hit\n")
            await_output(child.stdout)
        expect(child.communicate(timeout=PATIENCE), (hits(second), b""))


def traced(options, words, **streams):
    """The status, and the lines of the trace."""
    if not IS_PLAIN:
        raise Skip("ASan and emulators make system calls of their own")
    if run([peer("strace"), "-o", "trace", "true"]).status:
        raise Skip("needs leave to trace")
    with started(["strace", "-o", "trace", *options] + grep(*words), **streams) as child:
        out, err = child.communicate(timeout=PATIENCE)
    return Result(child.returncode, out, err), read("trace").decode().splitlines()


@case
def writes_are_gathered_but_for_a_terminal():
    fill("t", "f" * 20)
    for output, count in ((subprocess.PIPE, 1), (pty.openpty()[1], 20)):
        _, calls = traced([], ["-r", "hit", "t"], stdout=output)
        expect(sum(call.startswith("write(1") for call in calls), count)


@case
def small_file_takes_one_read():
    make("t/f", text=b"miss\nhit")
    result, calls = traced(["-y"], ["-r", "hit", "t"])
    expect(result, (0, hits("t/f"), b""))
    reads = [call for call in calls if call.startswith("read(") and "/t/f>" in call]
    if int(reads[0].split(", ")[-1].split(")")[0]) <= len(read("t/f")):
        raise Skip("needs a build that reads whole blocks")
    expect(len(reads), 1)


@case
def file_system_that_lists_no_types():
    """The first listing is overwritten by one whose d_type is DT_UNKNOWN."""
    make("t/f", "t/d/g")
    os.symlink("f", "t/l")
    os.mkfifo("t/p")
    records = b"".join(struct.pack("QQHB5s", 1, 1, 24, 0, name) for name in (
        b".", b"..", b"l", b"p", b"d", b"f"))
    result, _ = traced(["-einject=getdents64:poke_exit=@arg2=%s:when=1" % records.hex()],
                       ["-r", "hit", "t"])
    link = ["t/l"] if "BUSYBOX_DIALECT" in SYMBOLS else []
    expect(result, (0, hits(*link, "t/d/g", "t/f"), b""))


@case
def listing_that_fails():
    directory, last = fill("t", "df")
    result, _ = traced(["-einject=getdents64:error=EACCES:when=3"], ["-r", "hit", "t"])
    expect(result, (2, hits(last), b"grep: %s: Permission denied\n" % directory.encode()))


run_cases()
