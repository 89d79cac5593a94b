"""Pipes that another process has made non-blocking, and files with holes."""
import os
import subprocess
import time

from harness import applet, case, expect, needs, read, run_cases, write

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


run_cases()
