"""grep -r over a tree of real source, beside GNU grep and ripgrep. TREE names another tree."""
import math
import os
import shutil
import subprocess
import sys

from compare import program
from measure import TIME_CAP, best_times
from report import print_heading, print_row, spell

ROWS = [([], "pthread_mutex_timedlock"), (["-n"], "define"), (["-l"], "struct"),
        (["-i"], "copyright"), (["-E"], r"[a-z_]+_t \*?[a-z_]+\(")]
# The same files and the same form of output as grep -r, on one thread as the others.
RIPGREP_OPTIONS = ["--no-config", "--no-ignore", "--hidden", "--no-heading", "-j1"]


def output_of(command: list[str], locale: str) -> bytes:
    return subprocess.run(command, capture_output=True, env={"LC_ALL": locale},
                          timeout=TIME_CAP, check=True).stdout


def describe(tree: str) -> str:
    paths = [os.path.join(parent, name) for parent, _, names in os.walk(tree) for name in names]
    sizes = [os.path.getsize(path) for path in paths if not os.path.islink(path)]
    return f"{tree} ({len(sizes):,} files, {sum(sizes) / 1e6:.0f} MB)"


def print_trees(build: str, locales: list[str]) -> None:
    tree = os.environ.get("TREE", "/usr/include")
    greps = [program("grep", "-r"), [os.path.join(build, "bin", "grep"), "-r"]]
    ripgrep = shutil.which("rg")
    if not ripgrep:
        print("\nripgrep has no column, because rg is missing: run make deps")
    print_heading("`grep -r` over %s" % describe(tree), "Search", "`LC_ALL`", "GNU, ms",
                  "sedbox, ms", *(["ripgrep, ms"] if ripgrep else []), "times as fast as GNU")
    for options, pattern in ROWS:
        name = " ".join(options + [pattern])
        for locale in locales:
            commands = [grep + options + [pattern, tree] for grep in greps]
            gnu, ours = (sorted(output_of(command, locale).split(b"\n")) for command in commands)
            if gnu != ours:
                sys.exit("%s: the output differs from GNU grep's" % name)
            if ripgrep:
                own = [option for option in options if option != "-E"]
                commands.append([ripgrep, *RIPGREP_OPTIONS, *own, pattern, tree])
            times = best_times(commands, locale, patience=3)
            print_row("`%s`" % name, locale,
                      *("%.0f" % (1000 * time) if time < math.inf else "–" for time in times),
                      spell(times[0] / times[1]))
