"""What the Python tests share: the build under test, running programs, and reporting.

A test file ends in run_cases(). It takes the build's directory as its argument, and prints a line
that starts with PASS, FAIL or SKIP for each case. SEED and ROUNDS in the environment choose other
random cases, and multiply their number.
"""
import collections
import functools
import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import traceback

BUILD = os.path.abspath(sys.argv[1])
SEED = os.environ.get("SEED", "1")
MEMORY_CAP = 3 << 30
UTF8 = "C.UTF-8"

Result = collections.namedtuple("Result", "status out err")
cases = []


class Skip(Exception):
    pass


class Symbols(set):
    """Those that are on. To ask for one that Kconfig does not define is an error."""
    KNOWN = subprocess.check_output([os.path.join(os.path.dirname(__file__), "symbols")],
                                    text=True).split()

    def __contains__(self, symbol):
        if symbol not in self.KNOWN:
            raise NameError("Kconfig does not define " + symbol)
        return super().__contains__(symbol)

    def __ge__(self, symbols):
        return all([symbol in self for symbol in symbols])


def symbols_of(build):
    with open(os.path.join(build, "config.mk")) as config:
        return Symbols(line[len("CONFIG_"):].split("=")[0] for line in config)


SYMBOLS = symbols_of(BUILD)
IS_SANITIZED = "-fsanitize=address" in open(os.path.join(BUILD, "flags")).read()


def applet(name, build=BUILD):
    """The path to run it by: under EMULATOR, that of a script."""
    path = os.path.join(build, "bin", name)
    if build != BUILD or not os.environ.get("EMULATOR"):
        return path
    write("emulated", ('#!/bin/sh\nexec %s %s "$@"\n' % (os.environ["EMULATOR"], path)).encode())
    os.chmod("emulated", 0o755)
    return os.path.abspath("emulated")


def needs(*symbols):
    missing = [symbol for symbol in symbols if symbol not in SYMBOLS]
    if missing:
        raise Skip("needs CONFIG_" + missing[0])


@functools.cache
def peer(name, says=None):
    """Another program. If says is given, its --version has to say that."""
    path = shutil.which(name)
    if not path or (says and says not in run([path, "--version"]).out):
        raise Skip("needs " + (says.decode() if says else name))
    return path


def run(command, data=b"", locale="C", timeout=20, env=None, **options):
    environment = {"PATH": os.environ["PATH"], "LC_ALL": locale,
                   "ASAN_OPTIONS": "detect_leaks=0:exitcode=99:hard_rss_limit_mb=3000",
                   "UBSAN_OPTIONS": "halt_on_error=1:exitcode=99", **(env or {})}
    if "stdin" not in options:
        options["input"] = data

    # With a timeout of its own, subprocess sleeps between looks at whether the program has ended.
    def time_out(*_):
        raise subprocess.TimeoutExpired(command, timeout)

    signal.signal(signal.SIGALRM, time_out)
    signal.setitimer(signal.ITIMER_REAL, timeout)
    try:
        done = subprocess.run(command, capture_output=True, env=environment, **options)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
    return Result(done.returncode, done.stdout, done.stderr)


def write(path, data):
    with open(path, "wb") as file:
        file.write(data)


def read(path):
    with open(path, "rb") as file:
        return file.read()


def rounds(name, count):
    """A seeded generator for each round, so that one round can be repeated alone."""
    for number in range(max(1, int(count * float(os.environ.get("ROUNDS", "1"))))):
        yield random.Random("%s %s %d" % (SEED, name, number))


def expect(got, wanted, *context):
    if got != wanted:
        lines = [repr(part) for part in context] + ["wanted %r" % (wanted,), "got    %r" % (got,)]
        raise AssertionError("\n".join(line[:1500] for line in lines))


def case(function):
    cases.append(function)
    return function


def is_named(name, words):
    """A case NAME/VARIANT also answers to either part."""
    return any(word in words for word in (name, *name.split("/")))


def run_cases():
    """Run each case, or those named after the build, in an empty directory."""
    if not IS_SANITIZED and not os.environ.get("EMULATOR"):
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    has_failed = False
    for function in cases:
        if sys.argv[2:] and not is_named(function.__name__, sys.argv[2:]):
            continue
        name = os.path.basename(sys.argv[0])[:-len(".py")] + " " + function.__name__
        with tempfile.TemporaryDirectory() as directory:
            os.chdir(directory)
            try:
                function()
                print("PASS:", name, flush=True)
            except Skip as reason:
                print("SKIP: %s (%s)" % (name, reason), flush=True)
            except Exception:
                has_failed = True
                print("FAIL: %s\n%s" % (name, traceback.format_exc(limit=-2)), flush=True)
            os.chdir("/")
    sys.exit(has_failed)
