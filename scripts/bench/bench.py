"""bench.py DEFCONFIG_BUILD SMALL_BUILD TINY_BUILD EMPTY_PROGRAM FOLDER [PART]...

Prints the tables of docs/benchmark.md. The inputs are kept in FOLDER. A PART is table, everyday,
files, start, memory or growth; ROWS and PEERS in the environment name the only rows and peers to
run.
"""
import math
import os
import shlex
import shutil
import statistics
import sys
from typing import NamedTuple

from inputs import input_path
from measure import best_times, cap_memory, output_digest, peak_memory, time_once

UTF8 = "C.UTF-8"
OURS, SMALL, TINY = ([os.path.join(build, "bin", "sed")] for build in sys.argv[1:4])
EMPTY, FOLDER = sys.argv[4:6]


class Workload(NamedTuple):
    name: str
    path: str
    arguments: list[str]


def program(name: str, *arguments: str) -> list[str]:
    return [shutil.which(name) or sys.exit("%s is missing: run make deps" % name), *arguments]


GNU = program("sed")
PEERS = {"small": SMALL, "BusyBox": program("busybox", "sed"), "Toybox": program("toybox", "sed")}
PEERS = {name: PEERS[name] for name in os.environ.get("PEERS", " ".join(PEERS)).split()}


def workloads(table: str) -> list[Workload]:
    with open(os.path.join(os.path.dirname(__file__), table)) as file:
        rows = [line.rstrip("\n").split("\t") for line in file if not line.startswith("#")]
    return [Workload(name, input_path(FOLDER, source), shlex.split(words))
            for name, source, words in rows if name in os.environ.get("ROWS", name).split()]


def print_row(*cells: object) -> None:
    print("| %s |" % " | ".join(map(str, cells)), flush=True)


def print_heading(title: str, *cells: str) -> None:
    print("\n%s\n" % title)
    print_row(*cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")


def spell(ratio: float) -> str:
    return "%.*f" % (1 if ratio >= 2 else 2, ratio) if ratio else "–"


def compare(title: str, table: str, locale: str, others: dict[str, list[str]]) -> None:
    """A program that fails or reaches the cap shows a dash, and its mean leaves that row out."""
    print_heading("%s, `LC_ALL=%s`: times as fast as GNU sed" % (title, locale),
                  "Workload", "GNU, ms", "sedbox", *others, "`wc -l`")
    rows = []
    for name, path, arguments in workloads(table):
        words = arguments + [path]
        if len({output_digest(sed + words, locale) for sed in (GNU, OURS, SMALL)}) > 1:
            sys.exit("%s: the output differs from GNU sed's" % name)
        commands = [sed + words for sed in [GNU, OURS, *others.values()]]
        gnu, *times = best_times(commands + [program("wc", "-l", path)], locale)
        rows.append([gnu / seconds for seconds in times])
        print_row(name, "%.0f" % (1000 * gnu), *map(spell, rows[-1]))
    if rows:
        print_row("**geometric mean**", "", *("**%s**" % spell(statistics.geometric_mean(
            filter(None, column))) for column in zip(*rows)))


def table() -> None:
    for locale in ("C", UTF8):
        compare("Router workloads", "table.tsv", locale, PEERS)


def everyday() -> None:
    compare("Everyday scripts", "everyday.tsv", UTF8, {})


def files() -> None:
    """Each run has a fresh tree that is already on the disk, so that it pays for its own writes."""
    tree = os.path.join(FOLDER, "tree")
    paths = [os.path.join(tree, "%d.conf" % number) for number in range(300)]
    with open(input_path(FOLDER, "conf"), "rb") as file:
        texts = [file.read(1024) for _ in paths]

    def time_edit(command: list[str]) -> float:
        shutil.rmtree(tree, ignore_errors=True)
        os.mkdir(tree)
        for path, text in zip(paths, texts):
            with open(path, "wb") as file:
                file.write(text)
        os.sync()
        return time_once(command + ["s/ = /=/"] + paths, "C")

    rows = [["-i"], ["-i", "--no-sync"]]
    commands = [GNU + ["-i"]] + [sed + options for options in rows for sed in (OURS, SMALL)]
    rounds = [[time_edit(command) for command in commands] for _ in range(21)]
    gnu, *times = [statistics.median(column) for column in zip(*rounds)]
    print_heading("300 files of 1 KB in one folder: times as fast as GNU `sed -i`", "Options",
                  "GNU, ms", "sedbox", "small")
    for options, ours, small in zip(rows, times[::2], times[1::2]):
        print_row("`%s`" % " ".join(options), "%.0f" % (1000 * gnu), spell(gnu / ours),
                  spell(gnu / small))


def start() -> None:
    path = os.path.join(FOLDER, "one-line")
    with open(path, "w") as file:
        file.write("root=/dev/sda1 quiet\n")
    words = [r"s/root=\([^ ]*\).*/\1/", path]
    commands = {"sedbox": OURS, **PEERS, "GNU": GNU, "empty": [EMPTY]}
    rounds = [[time_once(sed + words, UTF8) for sed in commands.values()] for _ in range(2000)]
    medians = [statistics.median(column) for column in zip(*rounds)]
    print_heading("Start to exit, as a multiple of an empty static program", "", *commands)
    print_row("median of 2000", *("%.2f" % (median / medians[-1]) for median in medians))


def memory() -> None:
    rows = [row for row in workloads("table.tsv") if row.name != "slurp"]
    seds = {"sedbox": OURS, "small": SMALL, "tiny": TINY, "GNU": GNU}
    print_heading("Peak resident memory on a stream, KiB", "", *seds)
    print_row("`s/link/port/g`", *(peak_memory(sed + ["s/link/port/g"], rows[0].path)
                                   for sed in seds.values()))
    print_row("most of any router workload but slurp", *(
        max(peak_memory(sed + row.arguments, row.path) for row in rows) if sed is not TINY else "–"
        for sed in seds.values()))


def growth() -> None:
    cases = [("s/[0-9][0-9]*/N/g", b"port 8080 of 10.0.0.1\n"), (":a;N;$!ba;s/\\n/,/g", b"line\n"),
             ("s/ *$//", b"   x"), ("s/(a|aa)*[bc]$//", b"a"), ("s/^(.*)(.*)(.*)x/\\2/", b"a"),
             ("s/(a|b)*(b|c)$/\\1/", b"ab")]
    paths = {size: os.path.join(FOLDER, "growth-%d" % size) for size in (1, 10)}
    print_heading("Time on 10 MB, as a multiple of that on 1 MB", "`sed -E`", "Input", "sedbox",
                  "small")
    for script, unit in cases:
        for size, path in paths.items():
            with open(path, "wb") as file:
                file.write(unit * math.ceil((size << 20) / len(unit)))
        ratios = []
        for sed in (OURS, SMALL):
            short, long = best_times([sed + ["-E", script, path] for path in paths.values()], "C")
            ratios.append(spell(long / short))
        print_row("`%s`" % script.replace("|", "\\|"), "lines" if b"\n" in unit else "one line",
                  *ratios)


PARTS = {part.__name__: part for part in (table, everyday, files, start, memory, growth)}

cap_memory()
os.makedirs(FOLDER, exist_ok=True)
for chosen in sys.argv[6:] or PARTS:
    PARTS[chosen]()
