"""Pipes that another process has made non-blocking, and files with holes."""
import os
import subprocess
import time

from harness import Skip, applet, case, expect, needs, read, run, run_cases, write

LINES = b"".join(b"%d\n" % number for number in range(100_000))
COMMANDS = {"SED": ["sed", ""], "GREP": ["grep", ""]}


def start(words, **streams):
    """After the pause it has most likely met the full or empty pipe. If not, it has less to do."""
    process = subprocess.Popen([applet(words[0]), *words[1:]], **streams)
    time.sleep(0.3)
    return process


def from_slow_pipe(words, data):
    out, into = os.pipe()
    os.set_blocking(out, False)
    with open("result", "wb") as result:
        process = start(words, stdin=out, stdout=result)
    os.write(into, data)
    os.close(into)
    status = process.wait(20)
    os.close(out)
    return status, read("result")


def into_slow_pipe(words):
    write("lines", LINES)
    out, into = os.pipe()
    os.set_blocking(into, False)
    process = start(words + ["lines"], stdout=into)
    os.close(into)
    with open(out, "rb") as pipe:
        is_whole = pipe.read() == LINES
    return process.wait(20), is_whole


def waits(symbol):
    needs(symbol, "FEATURE_WAIT_FOR_PIPES")
    expect(from_slow_pipe(COMMANDS[symbol], b"a\n"), (0, b"a\n"))
    expect(into_slow_pipe(COMMANDS[symbol]), (0, True))


@case
def sed_waits_for_pipes():
    waits("SED")
    write("input", b"a\n")
    expect(from_slow_pipe(["sed", "-f", "-", "input"], b"s/a/b/\n"), (0, b"b\n"))


@case
def grep_waits_for_pipes():
    waits("GREP")


def make_sparse(size, pieces):
    with open("sparse", "wb") as file:
        try:
            file.truncate(size)
        except OSError as error:
            raise Skip("needs a file system with large files") from error
        if os.fstat(file.fileno()).st_blocks * 512 >= size:
            raise Skip("needs a file system with holes")
        for offset, data in pieces:
            file.seek(offset)
            file.write(data)


@case
def grep_skips_holes():
    """To read a terabyte would take far longer than the cap."""
    needs("GREP", "FEATURE_GREP_SKIP_HOLES")
    make_sparse(1 << 20, [])
    make_sparse(1 << 40, [(0, b"ok\n"), (1 << 39, b"ok")])
    grep = applet("grep")
    expect(run([grep, "-c", "ok", "sparse"]), (0, b"2\n", b""))
    expect(run([grep, "absent", "sparse"]), (1, b"", b""))
    expect(run([grep, "-cv", "^$", "sparse"]), (0, b"2\n", b""))
    expect(run([grep, "-zn", "^ok$", "sparse"]), (0, b"%d:ok\0" % ((1 << 39) - 2), b""))


@case
def holes_read_as_nuls():
    needs("GREP", "FEATURE_GREP_LAYOUT")
    block = 1 << 16
    make_sparse(20 * block, [(0, b"a\n" * (block // 2)), (4 * block - 1, b"ok"),
                             (8 * block - 2, b"o\n"), (12 * block, b"ok\nok"),
                             (16 * block - 1, b"o")])
    for options in ("-c ok", "-c ^o$", "-c ^$", "-vc ok", "-vc .", "-ac ok", "-abo ok", "-znb ok",
                    "-znb -C2 ok", "-zn -A1 -m1 ok", "-zvnb ^$", "-l ok", "-nb ok"):
        grep = [applet("grep"), *options.split()]
        with open("sparse", "rb") as file:
            expect(run(grep, stdin=file), run(grep, read("sparse")), options)


run_cases()
