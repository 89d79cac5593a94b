"""--no-clobber never replaces a file, even one that appears while sed runs."""
import os
import subprocess

from edits import NEW, NO_CLOBBER, attempt, litter, plant, text_of, trace
from harness import applet, case, expect, needs, read, run_cases

NO_LINKS = "link,linkat:error=EPERM"
NO_RENAMEAT2 = ["renameat2:error=ENOSYS", "renameat2:error=EINVAL"]


def lose_race(injections, winner="echo winner >work/file"):
    """The winner's command runs at the last line of the input."""
    needs("FEATURE_SED_NO_CLOBBER", "FEATURE_SED_EXEC", "FEATURE_SED_EXEC_PROGRAM")
    plant(NO_CLOBBER)
    arguments = NO_CLOBBER.arguments(script="$e " + winner) + ["--exec", "echo", "ran"]
    result, _ = trace(arguments, injections)
    expect(litter(), [], injections)
    return result


@case
def loser_keeps_the_file_and_goes_on():
    for injections in [[], [NO_LINKS]] + [[refusal] for refusal in NO_RENAMEAT2]:
        expect((lose_race(injections), read("work/file")), ((0, b"ran\n", b""), b"winner\n"),
               injections)


@case
def loser_keeps_a_link():
    expect(lose_race([], "ln -s missing work/file"), (0, b"ran\n", b""))
    expect(os.readlink("work/file"), "missing")


@case
def either_call_can_make_the_file():
    needs("FEATURE_SED_NO_CLOBBER")
    for refusal in [NO_LINKS] + NO_RENAMEAT2:
        result, _ = attempt(NO_CLOBBER, [refusal])
        expect((result, text_of("work/file") == NEW, litter()), ((0, b"", b""), True, []), refusal)


@case
def with_neither_call_nothing_is_replaced():
    """A plain rename could overwrite the winner's file, so the run fails."""
    for refusal in NO_RENAMEAT2:
        result = lose_race([NO_LINKS, refusal])
        expect((result[:2], b"work/file" in result.err, read("work/file")),
               ((4, b""), True, b"winner\n"), refusal, result)


@case
def first_of_two_runs_to_finish_wins():
    """Each run has looked for the file by the time that it opens its pipe."""
    needs("FEATURE_SED_NO_CLOBBER")
    os.mkdir("work")
    runs = []
    for name in "slow", "quick":
        os.mkfifo(name)
        process = subprocess.Popen([applet("sed"), *NO_CLOBBER.arguments(source=name)])
        runs.append((name, process, open(name, "w")))
    for name, process, pipe in reversed(runs):
        with pipe:
            pipe.write(name)
        expect((process.wait(timeout=20), read("work/file")), (0, b"quick"), name)
    expect(litter(), [])


run_cases()
