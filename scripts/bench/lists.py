"""grep with long lists of patterns, beside GNU grep."""
import math
import os
import shutil
import subprocess
import sys
import time
from random import Random
from typing import Callable, NamedTuple

from inputs import WORDS
from measure import TIME_CAP, peak_memory

LOCALE = {"LC_ALL": "C.UTF-8"}
TEXT_SIZE = 8 << 20
GREEK = "αβγδεζηθικλμνξοπρστυφχψω"


def greek_word(random: Random) -> str:
    return "".join(random.choices(GREEK, k=random.randint(4, 10)))


def host_name(random: Random) -> str:
    return "%s%s%d.%s.%s" % (random.choice(["", "", "www.", "cdn."]), random.choice(WORDS),
                             random.randrange(100000), random.choice(WORDS),
                             random.choice(["com", "net", "org"]))


def checksum(random: Random) -> str:
    return "%064x" % random.getrandbits(256)


class Kind(NamedTuple):
    entry: Callable[[Random], str]
    line: str  # of the text, with {} for each thing that is like an entry


KINDS = {"Greek words": Kind(greek_word, "{} {} {} {} {} {}\n"),
         "host names": Kind(host_name, "dnsmasq[812]: query[A] {} from 192.168.1.20\n"),
         "checksums": Kind(checksum, "{}  /usr/lib/firmware/radio.bin\n"),
         "bare host names": Kind(host_name, "{}\n")}
ROWS = [(1000, "Greek words", "-F"), (1000, "Greek words", "-Fi"), (1000, "Greek words", "-Fw"),
        (20000, "host names", "-F"), (20000, "host names", "-Fi"), (20000, "host names", "-Fo"),
        (20000, "host names", ""), (100000, "checksums", "-F"), (1000000, "host names", "-F"),
        (1000000, "bare host names", "-Fxv")]


def make_files(directory: str, count: int, name: str, text_size: int = TEXT_SIZE) -> list[str]:
    """The list and a text, made on first use. In the text, one thing in 50 is on the list."""
    stem = os.path.join(directory, "%d-%s" % (count, name.replace(" ", "-")))
    paths = [stem + ".list", stem + ".text"]
    if not os.path.exists(paths[1]):
        random, kind = Random(1), KINDS[name]
        entries = [kind.entry(random) for _ in range(count)]
        text = bytearray()
        while len(text) < text_size:
            text += kind.line.format(*(
                random.choice(entries) if random.random() < 0.02 else kind.entry(random)
                for _ in range(kind.line.count("{}")))).encode()
        for path, data in zip(paths, ["\n".join(entries + [""]).encode(), text]):
            with open(path, "wb") as file:
                file.write(data)
    return paths


class Result(NamedTuple):
    seconds: float
    output: bytes


def best_run(command: list[str]) -> Result:
    """The quickest of up to 5, into a pipe: GNU grep stops early if it writes to /dev/null."""
    runs: list[Result] = []
    while len(runs) < 5 and sum(run.seconds for run in runs) < 2:
        start = time.perf_counter()
        try:
            done = subprocess.run(command, stdout=subprocess.PIPE, env=LOCALE, timeout=TIME_CAP,
                                  check=True)
        except subprocess.SubprocessError:
            return Result(math.inf, b"")
        runs.append(Result(time.perf_counter() - start, done.stdout))
    return min(runs)


def peak_mib(command: list[str], path: str) -> str:
    """Under -c, which has to read all of the text wherever the output goes."""
    return "%.1f" % (peak_memory(command + ["-c"], path, subprocess.PIPE) / 1024)


def print_lists(build: str, directory: str) -> None:
    """A dash stands for a run of GNU grep that failed or reached the cap."""
    greps = [shutil.which("grep") or sys.exit("grep is missing: run make deps"),
             os.path.join(build, "bin", "grep")]
    print("\nLists over 8 MB of text, `LC_ALL=C.UTF-8`: times as fast as GNU grep\n")
    print("| List | Options | GNU, ms | sedbox, ms | sedbox | GNU, MiB | sedbox, MiB |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for count, name, options in ROWS:
        patterns, text = make_files(directory, count, name)
        commands = [[grep, *options.split(), "-f", patterns] for grep in greps]
        gnu, ours = (best_run(command + [text]) for command in commands)
        if math.isinf(ours.seconds) or (gnu.output != ours.output and math.isfinite(gnu.seconds)):
            sys.exit("%d %s, %s: the output differs from GNU grep's" % (count, name, options))
        gnu_time, ratio, gnu_peak = ["–"] * 3 if math.isinf(gnu.seconds) else [
            "%.0f" % (1000 * gnu.seconds), "%.1f" % (gnu.seconds / ours.seconds),
            peak_mib(commands[0], text)]
        cells = [f"{count:,} {name}", "`%s`" % (options + " -f").strip(), gnu_time,
                 "%.0f" % (1000 * ours.seconds), ratio, gnu_peak, peak_mib(commands[1], text)]
        print("| %s |" % " | ".join(cells), flush=True)
