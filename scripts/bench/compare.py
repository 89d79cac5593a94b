"""A table of workloads: the speed and the peak memory of each contender, beside GNU's."""
import itertools
import math
import os
import shutil
import statistics
import sys
from typing import Callable, NamedTuple

from measure import Outcome, best_times, run_once
from report import print_heading, print_row, spell
from workloads import Workload


class Contender(NamedTuple):
    command: Callable[[str], list[str]]  # the words that start an applet
    must_agree: bool = False  # an output that is not GNU's ends the benchmark
    respell: Callable[[list[str]], list[str]] = list  # GNU's arguments, as this program has them


def program(name: str, *arguments: str) -> list[str]:
    return [shutil.which(name) or sys.exit("%s is missing: run make deps" % name), *arguments]


def build(directory: str, must_agree: bool = True) -> Contender:
    if not os.path.exists(os.path.join(directory, "bin", "sed")):
        sys.exit("%s is not a build of sedbox: it has no bin/sed" % directory)
    return Contender(lambda applet: [os.path.join(directory, "bin", applet)], must_agree)


def multicall(name: str) -> Contender:
    return Contender(lambda applet: program(name, applet))


def without_syntax(words: list[str]) -> list[str]:
    """ripgrep's regexes are extended without -E."""
    return [word.removesuffix("E") if word.startswith("-") else word
            for word in words if word != "-E"]


RIPGREP = Contender(lambda applet: program("rg", "--no-config", "-j1"), respell=without_syntax)


def print_summary(rows: dict[str, list[float | None]]) -> None:
    """A row with a dash counts as the slowest. The mean leaves it out. None counts nowhere."""
    cells = []
    for column in zip(*rows.values()):
        ratios = {name: ratio for name, ratio in zip(rows, column) if ratio is not None}
        finished = [ratio for ratio in ratios.values() if ratio]
        if not finished:
            cells.append(["–"] * 3)
            continue
        slowest = min(ratios, key=ratios.__getitem__)
        cells.append(["**%s** (%s)" % (spell(ratios[slowest]), slowest),
                      "**%s**" % spell(statistics.median(ratios.values())),
                      "**%s**" % spell(statistics.geometric_mean(finished))])
    for label, row in zip(["slowest row", "median", "geometric mean"], zip(*cells)):
        print_row("**%s**" % label, "", *row)


def spell_peak(outcome: Outcome | None) -> str:
    return "%.1f" % (outcome.peak / 1024) if outcome else "–"


def spell_time(seconds: float) -> str:
    return "%.1f ms" % (1000 * seconds) if seconds < math.inf else "–"


def times_of(commands: list[list[str]], worked: list[object], locale: str,
             patience: float) -> list[float]:
    """A command that has not worked is not run again: its time is infinite."""
    measured = iter(best_times(list(itertools.compress(commands, worked)), locale, patience))
    return [next(measured) if works else math.inf for works in worked]


def compare(title: str, table: list[Workload], locale: str, contenders: dict[str, Contender],
            launcher: str, patience: float) -> None:
    """A program that fails or reaches the cap shows a dash. If it is GNU's, there are no ratios:
    the row shows times, and is left out of the summary."""
    print_heading("%s, `LC_ALL=%s`: times as fast as GNU, and peak memory" % (title, locale),
                  "Workload", "GNU, ms", *contenders, "`wc -l`",
                  *("%s, MiB" % name for name in ["GNU", *contenders]))
    rows = {}
    for name, path, applet, arguments, _ in table:
        words = arguments + [path]
        gnu = program(applet, *words)
        if applet == "sed" and words[0] == "-P":
            gnu = program("perl", "-pe", *words[1:])
        expected = run_once(launcher, gnu, locale)
        commands = [contender.command(applet) + contender.respell(words)
                    for contender in contenders.values()]
        outcomes = [run_once(launcher, command, locale) for command in commands]
        for (who, contender), outcome in zip(contenders.items(), outcomes):
            if contender.must_agree and expected and outcome and outcome.digest != expected.digest:
                sys.exit("%s: the output of %s differs from GNU %s's" % (name, who, applet))
        gnu_time, *times, wc_time = times_of([gnu, *commands, program("wc", "-l", path)],
                                             [expected, *outcomes, True], locale, patience)
        peaks = map(spell_peak, [expected, *outcomes])
        if gnu_time == math.inf:
            print_row(name, *map(spell_time, [gnu_time, *times, wc_time]), *peaks)
            continue
        rows[name] = [gnu_time / seconds if os.path.exists(command[0]) else None
                      for command, seconds in zip(commands, times)] + [gnu_time / wc_time]
        print_row(name, "%.1f" % (1000 * gnu_time),
                  *("no " + applet if ratio is None else spell(ratio) for ratio in rows[name]),
                  *peaks)
    if rows:
        print_summary(rows)
