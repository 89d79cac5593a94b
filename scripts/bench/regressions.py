"""regressions.py BUILD OTHER_BUILD LAUNCHER DIRECTORY

Runs the random commands of cases.py on two builds, and lists each that OTHER_BUILD runs and BUILD
refuses, answers differently, or needs twice the CPU time or memory for. The status is 1 if there is
one. LAUNCHER is peak.c, and the inputs are kept in DIRECTORY.

SEED in the environment picks the commands. The search ends after COUNT of them or BUDGET seconds.
"""
import hashlib
import math
import os
import resource
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from random import Random
from typing import Iterator, NamedTuple

from cases import Case, command_line, random_case
from compare import program

FACTOR = 2
TIME_FLOOR = 0.01  # seconds; a smaller loss is noise, whatever its ratio
MEMORY_FLOOR = 768  # KiB, likewise
ROUNDS = 4  # a loss has to show in the least of so many runs
OTHER_CAP = 1  # CPU seconds
OWN_CAP = FACTOR * OTHER_CAP + 1
WALL_CAP = 60
MEMORY_CAP = 1 << 30
OUTPUT_CAP = 256 << 20


class Run(NamedTuple):
    answer: tuple[int, bytes] | None  # the status and a digest of the output, unless it failed
    timed_out: bool
    message: str
    seconds: float
    peak: int  # resident KiB


def run(launcher: str, applet: list[str], case: Case, cap: int) -> Run:
    def set_limits() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (cap, cap + 1))
        for limit, most in [(resource.RLIMIT_AS, MEMORY_CAP), (resource.RLIMIT_FSIZE, OUTPUT_CAP),
                            (resource.RLIMIT_CORE, 0)]:
            resource.setrlimit(limit, (most, most))

    with tempfile.TemporaryFile() as output:
        done = subprocess.run([launcher, str(WALL_CAP), *applet, *case.arguments, case.path],
                              stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE,
                              env={"LC_ALL": case.locale}, preexec_fn=set_limits)
        output.seek(0)
        digest = hashlib.file_digest(output, "sha256").digest()
    message, microseconds, peak = (b"- " + done.stderr).decode(errors="replace").rsplit(None, 2)
    status = done.returncode
    succeeded = status == 0 or (status == 1 and case.applet == "grep")
    return Run((status, digest) if succeeded else None,
               status - 128 in (signal.SIGXCPU, signal.SIGALRM),
               "status %d: %s" % (status, message[2:].strip()[:200]),
               int(microseconds) / 1e6, int(peak))


def applet_of(build: str, name: str) -> str:
    return os.path.join(build, "bin", name)


def losses(own: list[Run], other: list[Run]) -> Iterator[tuple[str, str]]:
    seconds, other_seconds = (min(run.seconds for run in runs) for runs in (own, other))
    peak, other_peak = (min(run.peak for run in runs) for runs in (own, other))
    if seconds > max(FACTOR * other_seconds, other_seconds + TIME_FLOOR):
        yield "slower", "%s%.0f ms, was %.1f" % (
            "over " * own[0].timed_out, 1000 * seconds, 1000 * other_seconds)
    if peak > max(FACTOR * other_peak, other_peak + MEMORY_FLOOR):
        yield "larger", "%d KiB, was %d" % (peak, other_peak)


def gnu_verdict(launcher: str, case: Case, own: Run, other: Run) -> str:
    gnu = run(launcher, program(case.applet), case, OWN_CAP)
    if not gnu.answer:
        return "GNU takes too long" if gnu.timed_out else "GNU fails"
    sides = {own.answer: "this build", other.answer: "the other build"}
    return "GNU agrees with " + sides.get(gnu.answer, "neither")


def examine(launcher: str, build: str, other_build: str, case: Case) -> dict[str, str] | None:
    """The details of each kind of finding. None if the other build does not run the case."""
    def run_own() -> Run:
        return run(launcher, [applet_of(build, case.applet)], case, OWN_CAP)

    def run_other() -> Run:
        return run(launcher, [applet_of(other_build, case.applet)], case, OTHER_CAP)

    other = run_other()
    if not other.answer:
        return None
    own = run_own()
    if own.timed_out:
        return dict(losses([own], [other]))
    if not own.answer:
        return {"refused": own.message}
    found = {}
    if own.answer != other.answer:
        found["differs"] = gnu_verdict(launcher, case, own, other)
    owns, others = [own], [other]
    # Noise does not add a whole second.
    while (len(owns) < ROUNDS and any(losses(owns, others))
           and own.seconds < FACTOR * other.seconds + 1):
        others.append(run_other())
        owns.append(run_own())
    return found | dict(losses(owns, others))


def main(build: str, other_build: str, launcher: str, directory: str) -> int:
    def both_have(applet: str) -> bool:
        return all(os.access(applet_of(side, applet), os.X_OK) for side in (build, other_build))

    if not both_have("sed"):
        sys.exit("compare: both %s and %s need a bin/sed" % (build, other_build))
    seed = int(os.environ.get("SEED") or Random().randrange(1 << 30))
    count = float(os.environ.get("COUNT") or math.inf)
    budget = float(os.environ.get("BUDGET") or (120 if count == math.inf else math.inf))
    deadline = time.monotonic() + budget
    print("SEED=%d: %s beside %s" % (seed, build, other_build), flush=True)
    os.makedirs(directory, exist_ok=True)
    random, kinds = Random(seed), Counter[str]()
    tried = skipped = 0
    while tried < count and time.monotonic() < deadline:
        case = random_case(random, directory, both_have("grep"))
        found = examine(launcher, build, other_build, case)
        tried += 1
        skipped += found is None
        if found:
            kinds.update(found.keys())
            command = [applet_of(build, case.applet), *case.arguments, case.path]
            print("%s\n    %s | cksum" % ("; ".join(map(": ".join, found.items())),
                                          command_line(command, case.locale)), flush=True)
    print("SEED=%d COUNT=%d: %s; %d skipped, which the other build refuses or takes over %d s for"
          % (seed, tried, ", ".join("%d %s" % (n, kind) for kind, n in kinds.items())
             or "nothing found", skipped, OTHER_CAP))
    if skipped == tried:
        sys.exit("compare: no case was compared")
    return bool(kinds)


if __name__ == "__main__":
    sys.exit(main(*map(os.path.abspath, sys.argv[1:])))
