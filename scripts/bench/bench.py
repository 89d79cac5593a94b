"""bench.py DEFCONFIG_BUILD SMALL_BUILD TINY_BUILD EMPTY_PROGRAM FOLDER [PART]...

Prints the tables of docs/benchmark.md. The inputs are kept in FOLDER. A PART is table, everyday,
programs, cliffs, lists, files, start, memory or growth, or the path of a .tsv like table.tsv.
The part search, which search.py describes, runs only when it is named.
ROWS and PEERS in the environment name the only rows and peers to run.
"""
import math
import os
import shutil
import statistics
import subprocess
import sys
from typing import NamedTuple

from inputs import input_path
from lists import print_lists
from measure import best_times, cap_memory, output_digest, peak_memory, time_once
from search import search

UTF8 = "C.UTF-8"
HERE = os.path.dirname(os.path.abspath(__file__))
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


def expand(words: str, folder: str) -> list[str]:
    """What a shell in the folder makes of the words, so that a row can compute a long script."""
    listed = subprocess.check_output(["bash", "-c", "printf '%s\\0' " + words], cwd=folder)
    return os.fsdecode(listed).split("\0")[:-1]


def workloads(table: str) -> list[Workload]:
    """A row's input is a name that inputs.py knows, or a path with a slash, from the table."""
    table = os.path.join(HERE, table)
    folder = os.path.dirname(table)
    with open(table) as file:
        rows = [line.rstrip("\n").split("\t") for line in file if not line.startswith("#")]
    return [Workload(name, os.path.join(folder, source) if "/" in source
                     else input_path(FOLDER, source), expand(words, folder))
            for name, source, words in rows if name in os.environ.get("ROWS", name).split()]


def print_row(*cells: object) -> None:
    print("| %s |" % " | ".join(map(str, cells)), flush=True)


def print_heading(title: str, *cells: str) -> None:
    print("\n%s\n" % title)
    print_row(*cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")


def spell(ratio: float) -> str:
    return "%.*f" % (1 if ratio >= 2 else 2 if ratio >= 0.1 else 3, ratio) if ratio else "–"


def print_summary(rows: dict[str, list[float]]) -> None:
    """A row with a dash counts as the slowest. The mean leaves it out."""
    columns = list(zip(*rows.values()))
    print_row("**slowest row**", "", *(
        "**%s** (%s)" % (spell(ratio), name)
        for ratio, name in (min(zip(column, rows)) for column in columns)))
    print_row("**median**", "", *("**%s**" % spell(statistics.median(column))
                                  for column in columns))
    print_row("**geometric mean**", "", *(
        "**%s**" % spell(statistics.geometric_mean(filter(None, column)) if any(column) else 0)
        for column in columns))


def compare(title: str, table: str, locale: str, others: dict[str, list[str]],
            patience: float = 1) -> None:
    """A program that fails or reaches the cap shows a dash."""
    print_heading("%s, `LC_ALL=%s`: times as fast as GNU sed" % (title, locale),
                  "Workload", "GNU, ms", "sedbox", *others, "`wc -l`")
    rows = {}
    for name, path, arguments in workloads(table):
        words = arguments + [path]
        try:
            expected = output_digest(GNU + words, locale)
        except subprocess.SubprocessError:
            print_row(name, "skipped: GNU sed fails or takes too long")
            continue
        if any(output_digest(sed + words, locale) != expected for sed in (OURS, SMALL)):
            sys.exit("%s: the output differs from GNU sed's" % name)
        commands = [sed + words for sed in [GNU, OURS, *others.values()]]
        gnu, *times = best_times(commands + [program("wc", "-l", path)], locale, patience)
        rows[name] = [gnu / seconds for seconds in times]
        print_row(name, "%.0f" % (1000 * gnu), *map(spell, rows[name]))
    if rows:
        print_summary(rows)


def table() -> None:
    for locale in ("C", UTF8):
        compare("Router workloads", "table.tsv", locale, PEERS)


def everyday() -> None:
    compare("Everyday scripts", "everyday.tsv", UTF8, {})


def programs() -> None:
    for locale in ("C", UTF8):
        compare("Whole programs", "programs.tsv", locale, {"small": SMALL})


def cliffs() -> None:
    for locale in ("C", UTF8):
        compare("Cliffs", "cliffs.tsv", locale, {"small": SMALL}, patience=0.2)


def own_table(path: str) -> None:
    for locale in ("C", UTF8):
        compare(path, os.path.abspath(path), locale, {"small": SMALL}, patience=0.2)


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


def lists() -> None:
    print_lists(sys.argv[1], FOLDER)


PARTS = {part.__name__: part for part in (
    table, everyday, programs, cliffs, lists, files, start, memory, growth)}

cap_memory()
os.makedirs(FOLDER, exist_ok=True)
for chosen in sys.argv[6:] or PARTS:
    if chosen.endswith(".tsv"):
        own_table(chosen)
    elif chosen == "search":
        search(GNU, {"sedbox": OURS, "small": SMALL}, FOLDER)
    else:
        PARTS[chosen]()
