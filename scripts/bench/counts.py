"""counts.py check|write: hold the instruction counts to those in counts.tsv, or rewrite that.

The table also has a digest of each row's result, so that a wrong run cannot pass as a quick one.
It is of GNU's result. Where GNU gives none in time, it is the one on which all builds agree.
"""
import os
import sys

from emulation import OUT, Run, count, run, sedbox
from workloads import HERE, Workload, workloads

STORED = os.path.join(HERE, "counts.tsv")
INPUTS = os.path.join(OUT, "check", "counted-inputs")
INPUT_SIZE = 256 << 10
MARGIN = 1.15
BUILDS = [(cpu, config) for cpu in ("x86-64", "mips16el")
          for config in ("defconfig", "busybox_defconfig")]
# The rows of each table, or None for all. No input may come from the files of the machine.
CHOSEN = {
    "router": None,
    "shortcuts": None,
    "rules": None,
    "table": "line-range last-line literal-global alternation class-global mask-address "
             "swap-fields back-reference strip-comments set-key section window".split(),
    "cliffs": "set-up gather-to-end long-groups long-references 100-words nested-repeat "
              "look-up-miss quoted-string first-match".split(),
    "perl": "keep look-behind look-ahead not-behind behind-either behind-rare possessive lazy "
            "lazy-fails lazy-fails-ahead digits sed-lazy sed-lazy-fails".split(),
}


def chosen_rows() -> dict[str, Workload]:
    return {"%s/%s" % (table, row.name): row for table, names in CHOSEN.items()
            for row in workloads(table + ".tsv", INPUTS, INPUT_SIZE, names)}


def runs_in(name: str, config: str) -> bool:
    """The table has 0 for a row that a config lacks the feature for."""
    return config == "defconfig" or not name.startswith(("perl/", "rules/"))


def stored_rows() -> dict[str, tuple[str, list[int]]]:
    with open(STORED) as file:
        rows = [line.split() for line in file if not line.startswith("#")]
    return {name: (digest, [int(cell) for cell in cells]) for name, digest, *cells in rows}


def fault_of(ours: Run, digest: str) -> str:
    return ours.fault or ("" if ours.digest == digest else "gives a wrong result")


def check() -> None:
    """Prints a line for each run, as testsuite/tally reads them."""
    rows, stored = chosen_rows(), stored_rows()
    if rows.keys() != stored.keys():
        sys.exit("run make instruction-counts: the table differs in %s"
                 % ", ".join(sorted(rows.keys() ^ stored.keys())))
    well_under = 0
    for column, (cpu, config) in enumerate(BUILDS):
        programs = sedbox(cpu, config)
        for name, row in rows.items():
            if not runs_in(name, config):
                continue
            digest, counts = stored[name]
            ours, expected = count(programs, row), counts[column]
            fault = fault_of(ours, digest)
            change = "%d, %+.0f%%" % (ours.count, 100 * (ours.count / expected - 1))
            print("%s: instructions [%s %s] %s: %s" % (
                "FAIL" if fault or ours.count > expected * MARGIN else "PASS", cpu, config, name,
                fault or change), flush=True)
            well_under += not fault and ours.count * MARGIN < expected
    if well_under:
        print("%d counts are well under the table: make instruction-counts holds them there"
              % well_under)


def write() -> None:
    builds = [sedbox(cpu, config) for cpu, config in BUILDS]
    lines = ["# Written by make instruction-counts.",
             "\t".join(["# row", "result"] + [" ".join(build) for build in BUILDS])]
    faults = []
    for name, row in chosen_rows().items():
        theirs = run([row.applet], row)
        runs = {build: count(programs, row) for build, programs in zip(BUILDS, builds)
                if runs_in(name, build[1])}
        digest = runs[BUILDS[0]].digest if theirs.fault else theirs.digest
        faults += ["%s on %s, %s: %s" % (name, *build, fault_of(ours, digest))
                   for build, ours in runs.items() if fault_of(ours, digest)]
        counts = [runs[build].count if build in runs else 0 for build in BUILDS]
        lines.append("\t".join([name, digest, *map(str, counts)]))
    if faults:
        sys.exit("\n".join(faults))
    with open(STORED, "w") as file:
        file.write("\n".join(lines) + "\n")


if __name__ == "__main__":
    {"check": check, "write": write}[sys.argv[1]]()
