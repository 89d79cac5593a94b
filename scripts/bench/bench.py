"""bench.py DEFCONFIG_BUILD SMALL_BUILD TINY_BUILD TOOLS DIRECTORY [PART]...

Prints the tables of docs/benchmark.md. TOOLS is the directory of the programs `empty` and `peak`.
The inputs are kept in DIRECTORY. A PART is table, everyday, programs, cliffs, grep,
perl, rules, lists, trees, files, start, memory or growth, or the path of a .tsv like table.tsv.
The part search, which search.py describes, runs only when it is named.
ROWS and PEERS in the environment name the only rows and peers to run. OTHER names more
build directories of sedbox, which get columns of their own.
"""
import math
import os
import shutil
import statistics
import sys

from compare import RIPGREP, Contender, build, compare, multicall, program
from inputs import input_path
from lists import print_lists
from measure import best_times, cap_memory, peak_memory, time_once
from report import print_heading, print_row, spell
from search import search
from trees import print_trees
from workloads import workloads

UTF8 = "C.UTF-8"
LOCALES = ["C", UTF8]
TOOLS, DIRECTORY = sys.argv[4:6]
EMPTY, LAUNCHER = os.path.join(TOOLS, "empty"), os.path.join(TOOLS, "peak")
GNU = program("sed")
OURS, SMALL, TINY = ([os.path.join(directory, "bin", "sed")] for directory in sys.argv[1:4])

BUILDS = {"sedbox": build(sys.argv[1]),
          **{directory: build(directory, must_agree=False)
             for directory in os.environ.get("OTHER", "").split()}}
SMALL_BUILD = {"small": build(sys.argv[2])}
PEERS = {**SMALL_BUILD, "BusyBox": multicall("busybox"), "Toybox": multicall("toybox")}
PEERS = {name: PEERS[name] for name in os.environ.get("PEERS", " ".join(PEERS)).split()}


def print_tables(title: str, path: str, locales: list[str], peers: dict[str, Contender],
                 patience: float = 1) -> None:
    rows = workloads(path, DIRECTORY)
    for locale in locales:
        compare(title, rows, locale, {**BUILDS, **peers}, LAUNCHER, patience)


def table() -> None:
    print_tables("Router workloads", "table.tsv", LOCALES, PEERS)


def everyday() -> None:
    print_tables("Everyday scripts", "everyday.tsv", [UTF8], {})


def programs() -> None:
    print_tables("Whole programs", "programs.tsv", LOCALES, SMALL_BUILD)


def cliffs() -> None:
    print_tables("Cliffs", "cliffs.tsv", LOCALES, SMALL_BUILD, patience=0.2)


def grep() -> None:
    rows = workloads("grep.tsv", DIRECTORY)
    for locale in LOCALES:
        compare("grep", rows, locale, {**BUILDS, "`rg -j1`": RIPGREP}, LAUNCHER, patience=0.3)


def perl() -> None:
    print_tables("Perl's regexes", "perl.tsv", LOCALES, {}, patience=0.3)


def rules() -> None:
    print_tables("Long scripts", "rules.tsv", LOCALES, {}, patience=0.3)


def own_table(path: str) -> None:
    print_tables(path, os.path.abspath(path), LOCALES, SMALL_BUILD, patience=0.2)


def files() -> None:
    """Each run has a fresh tree that is already on the disk, so that it pays for its own writes."""
    tree = os.path.join(DIRECTORY, "tree")
    paths = [os.path.join(tree, "%d.conf" % number) for number in range(1000)]
    with open(input_path(DIRECTORY, "conf"), "rb") as file:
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
    print_heading("1,000 files of 1 KB in one directory: times as fast as GNU `sed -i`", "Options",
                  "GNU, ms", "sedbox", "small")
    for options, ours, small in zip(rows, times[::2], times[1::2]):
        print_row("`%s`" % " ".join(options), "%.0f" % (1000 * gnu), spell(gnu / ours),
                  spell(gnu / small))


def start() -> None:
    path = os.path.join(DIRECTORY, "one-line")
    with open(path, "w") as file:
        file.write("console=ttyS0 root=/dev/sda1 splash\n")
    words = [r"s/root=\([^ ]*\).*/\1/", path]
    commands = {name: contender.command("sed") for name, contender in {**BUILDS, **PEERS}.items()}
    commands.update(GNU=GNU, empty=[EMPTY])
    rounds = [[time_once(sed + words, UTF8) for sed in commands.values()] for _ in range(2000)]
    medians = [statistics.median(column) for column in zip(*rounds)]
    print_heading("Start to exit, as a multiple of an empty static program", "", *commands)
    print_row("median of 2000", *("%.2f" % (median / medians[-1]) for median in medians))


def memory() -> None:
    rows = [row for row in workloads("table.tsv", DIRECTORY) if row.name != "slurp"]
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
    paths = {size: os.path.join(DIRECTORY, "growth-%d" % size) for size in (1, 10)}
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


def lists() -> None:
    print_lists(sys.argv[1], DIRECTORY)


def trees() -> None:
    print_trees(sys.argv[1], LOCALES)


PARTS = {part.__name__: part for part in (
    table, everyday, programs, cliffs, grep, perl, rules, lists, trees, files, start, memory,
    growth)}

cap_memory()
os.makedirs(DIRECTORY, exist_ok=True)
for chosen in sys.argv[6:] or PARTS:
    if chosen.endswith(".tsv"):
        own_table(chosen)
    elif chosen == "search":
        search(GNU, {"sedbox": OURS, "small": SMALL}, DIRECTORY)
    else:
        PARTS[chosen]()
