"""A search for cliffs: the property tests' random scripts, timed against GNU sed at two sizes.

SEED in the environment picks the scripts, and BUDGET is the number of seconds to search for.
"""
import math
import os
import time
from random import Random
from typing import Callable, NamedTuple

from cases import LOCALES, command_line, grammar_script
from inputs import input_path
from measure import best_times, time_once

GROWTH = 4
# Each pair differs in size by GROWTH. In the last, it is the line that grows.
INPUTS = [("log:500", "log:2000"), ("prose:500", "prose:2000"), ("headers:1000", "headers:4000"),
          ("long:8", "long:32"), ("line-8k:4", "line-32k:4")]
CAP = 0.5  # seconds for one run
NOISE = 0.005  # a run shorter than this is no cliff, whatever its ratio
SHOWN = 8


class Case(NamedTuple):
    locale: str
    arguments: list[str]
    paths: list[str]


class Finding(NamedTuple):
    badness: float
    figures: str
    command: str


def random_case(random: Random, directory: str) -> Case:
    return Case(random.choice(LOCALES), ["-E", grammar_script(random)],
                [input_path(directory, name) for name in random.choice(INPUTS)])


def timer(sed: list[str], case: Case) -> Callable[[str], float]:
    """Times are taken twice, against noise, unless the first is long."""
    def seconds(path: str) -> float:
        command = sed + case.arguments + [path]
        first = time_once(command, case.locale, CAP)
        return first if first > CAP / 5 else min(first, time_once(command, case.locale, CAP))
    return seconds


def milliseconds(seconds: float) -> str:
    return "%.1f ms" % (1000 * seconds) if seconds < math.inf else "failed or over %g s" % CAP


def examine(sed: list[str], case: Case, gnu: list[float]) -> dict[str, Finding]:
    """Growth counts only beyond GNU sed's, since some scripts ask for quadratic work."""
    seconds = timer(sed, case)
    short = seconds(case.paths[0])
    times = [short] if short == math.inf else [short, seconds(case.paths[1])]
    last = len(times) - 1
    if times[last] < NOISE:
        return {}
    if GROWTH * short < times[last] < math.inf:  # on a busy machine, mostly noise: look again
        commands = [sed + case.arguments + [path] for path in case.paths]
        times = list(map(min, times, best_times(commands, case.locale, patience=0.1)))
    command = command_line(sed + case.arguments + [case.paths[last]], case.locale) + " >/dev/null"
    slowness = min(times[last], CAP) / gnu[last]
    found = {"speed": Finding(slowness, "%.3f times GNU's speed: %s against %s" % (
        1 / slowness, milliseconds(times[last]), milliseconds(gnu[last])), command)}
    growth, gnu_growth = min(times[last], CAP) / times[0], gnu[1] / gnu[0]
    if growth > max(GROWTH, gnu_growth):
        found["growth"] = Finding(growth, "%.1f times as long, GNU %.1f: %s, then %s" % (
            growth, gnu_growth, *map(milliseconds, times)), command)
    return found


def search(gnu: list[str], seds: dict[str, list[str]], directory: str) -> None:
    seed = int(os.environ.get("SEED", 1))
    deadline = time.monotonic() + float(os.environ.get("BUDGET", 60))
    random = Random(seed)
    findings: dict[tuple[str, str], list[Finding]] = {
        (name, kind): [] for kind in ("speed", "growth") for name in seds}
    tried = skipped = 0
    while time.monotonic() < deadline:
        case = random_case(random, directory)
        tried += 1
        seconds = timer(gnu, case)
        long = seconds(case.paths[1])
        if long == math.inf:
            skipped += 1
            continue
        gnu_times = [seconds(case.paths[0]), long]
        for name, sed in seds.items():
            for kind, finding in examine(sed, case, gnu_times).items():
                findings[name, kind].append(finding)
    print("\nSEED=%d: %d scripts, of which %d skipped because GNU sed failed or took over %g s." % (
        seed, tried, skipped, CAP))
    print("Growth is on %d times the input. A run that was stopped counts as %g s." % (GROWTH, CAP))
    for (name, kind), found in findings.items():
        print("\nWorst %s of %s\n" % (kind, name))
        for finding in sorted(found, reverse=True)[:SHOWN]:
            print("%s\n    %s" % (finding.figures, finding.command))
