#!/usr/bin/python3 -B
"""Instructions for each byte of input, beside Debian's GNU sed and grep for the same CPU.

They are counted under qemu-user, so they repeat. They are not cycles, and leave out the kernel.
Builds go under $O, by default build. Downloads go under $CROSS_TOOLS, by default $O/tools.
"""
import argparse
import os
import statistics
import sys

from counts import INPUT_SIZE, INPUTS
from emulation import CPUS, Programs, busybox, count, gnu, sedbox
from report import print_heading, print_row, spell
from workloads import Workload, workload, workloads

PROFILE_LINES = 20
PEER = "BusyBox"


def print_counts(rows: list[Workload], cpu: str, builds: dict[str, Programs]) -> bool:
    """False if a run of sedbox failed, or its result is not GNU's."""
    peer, is_right = gnu(cpu), True
    ratios: dict[str, dict[str, float]] = {config: {} for config in builds}
    print_heading("%s: instructions a byte, and how many times as many GNU takes" % cpu, "Row",
                  "GNU", *(cell for config in builds for cell in ("`%s`" % config, "Times")))
    for row in rows:
        size, theirs = os.path.getsize(row.path), count(peer, row)
        cells = ["–" if theirs.fault else spell(theirs.count / size)]
        for config, programs in builds.items():
            if not programs.has(row.applet):
                cells += ["–", "–"]
                continue
            ours = count(programs, row)
            if ours.fault or (not theirs.fault and ours.digest != theirs.digest):
                cells += [ours.fault or "differs from GNU", "–"]
                is_right &= config == PEER
                continue
            if not theirs.fault:
                ratios[config][row.name] = theirs.count / ours.count
            cells += [spell(ours.count / size), spell(ratios[config].get(row.name, 0))]
        print_row(row.name, *cells)
    if len(rows) > 1 and all(ratios.values()):
        means = [("", spell(statistics.geometric_mean(own.values()))) for own in ratios.values()]
        slowest = [min(own.items(), key=lambda item: item[1]) for own in ratios.values()]
        print_row("**geometric mean**", "", *(cell for pair in means for cell in pair))
        print_row("**slowest**", "",
                  *(cell for name, low in slowest for cell in (name, spell(low))))
    return is_right


def print_profile(row: Workload, title: str, programs: Programs) -> bool:
    """An inlined function counts toward its caller. False if the run failed."""
    ours, size = count(programs, row), os.path.getsize(row.path)
    print_heading("%s, %s: %s" % (row.name, title, ours.fault or "%d instructions" % ours.count),
                  "Function", "A byte", "%")
    for function, instructions in ours.functions.most_common(PROFILE_LINES):
        if instructions * 1000 >= ours.count:
            print_row(function or "(libc.so, or no symbol)", "%.2f" % (instructions / size),
                      "%.1f" % (100 * instructions / ours.count))
    return not ours.fault


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cpu", nargs="+", choices=CPUS, default=["mips16el"])
    parser.add_argument("--config", nargs="+", default=["defconfig"],
                        help="names in configs/, or BusyBox; busybox_defconfig gets grep")
    parser.add_argument("--table", default="router.tsv",
                        help="a .tsv of scripts/bench, or an absolute path; by default router.tsv")
    parser.add_argument("--rows", nargs="+", help="only these rows of the table")
    parser.add_argument("--profile", action="store_true", help="count by function, without GNU")
    parser.add_argument("--input", default="log",
                        help="for a command: a name that inputs.py knows, or a path with a slash")
    parser.add_argument("command", nargs="*",
                        help="after --, in place of a table: [LC_ALL=LOCALE] sed|grep ARGUMENT...")
    return parser.parse_args()


def main() -> bool:
    options = parse_options()
    if options.command:
        rows = [workload("command", options.input, options.command, os.getcwd(), INPUTS,
                         INPUT_SIZE)]
    else:
        rows = workloads(options.table, INPUTS, INPUT_SIZE, options.rows)
    results = []
    for cpu in options.cpu:
        builds = {config: busybox(cpu) if config == PEER else sedbox(cpu, config, options.profile)
                  for config in options.config}
        if options.profile:
            results += [print_profile(row, "%s, `%s`" % (cpu, config), programs)
                        for config, programs in builds.items() for row in rows]
        else:
            results.append(print_counts(rows, cpu, builds))
    return all(results)


sys.exit(not main())
