"""--must-match names just the s commands whose w flag, under GNU sed, has nothing to write."""
import os
import re

from harness import applet, case, expect, needs, peer, read, rounds, run, run_cases, write
from seds import ALL_OF_GNU

ADDRESSES = ["", "", "", "", "2", "$", "/a/", "/c/!", "2,4", "/b/,/d/"]
REGEXES = ["a", "b", "cd", "^d", "a$", "x", "aa*b", "rare", "[cd]a", "z*"]
OTHERS = ["d", "p", "N", "n", "y/a/x/", "G", "h", "b", "t"]


def random_commands(random, others=OTHERS):
    """With an s among them. Without one, the addresses would have to select."""
    def command():
        if random.random() < 0.25:
            return random.choice(ADDRESSES), random.choice(others)
        return random.choice(ADDRESSES), "s/%s/%s/%s" % (
            random.choice(REGEXES), random.choice(["", "&", "x", "ab"]),
            random.choice(["", "", "g", "2", "p"]))

    while True:
        commands = [command() for _ in range(random.choice([1, 1, 2, 3, 4]))]
        if any(text[0] == "s" for _, text in commands):
            return commands


def random_input(random):
    """Some are long enough for the shortcuts, and may have a single line that matches."""
    letters = random.choice(["abcd", "ab", "d"])
    lines = ["".join(random.choices(letters, k=random.randrange(4))) + "\n"
             for _ in range(random.choice([0, 1, 5, 5, 3000]))]
    if random.random() < 0.5:
        lines.insert(random.randint(0, len(lines)), "rare aa cd\n")
    return "".join(lines).encode()


def expressions(commands, logs=False):
    return ["-e%s%s%s" % (address, text, "w log%d" % number if logs and text[0] == "s" else "")
            for number, (address, text) in enumerate(commands, 1)]


def model(commands, options, names):
    """The output, and the numbers of the expressions that miss."""
    result = run([peer("sed", b"GNU sed"), *options, *expressions(commands, logs=True), *names])
    expect(result.status, 0, commands, result)
    return result.out, [number for number, (_, text) in enumerate(commands, 1)
                        if text[0] == "s" and not os.path.getsize("log%d" % number)]


def misses_in(messages):
    pattern = r"sed: -e expression #(\d+), char \d+: s replaced nothing(?: in (.*))?"
    return [(int(match[1]), match[2]) if (match := re.fullmatch(pattern, line)) else line
            for line in messages.decode().splitlines()]


@case
def over_the_whole_input():
    needs("FEATURE_SED_MUST_MATCH", *ALL_OF_GNU)
    for random in rounds("whole", 400):
        options = random.choice([[], [], ["-n"], ["-s"]])
        # Only GNU sed keeps the hold space from one separate file to the next.
        others = [each for each in OTHERS if each != "h" or options != ["-s"]]
        commands = random_commands(random, others)
        for name in "fg":
            write(name, random_input(random))
        out, misses = model(commands, options, "fg")
        got = run([applet("sed"), "--must-match", *options, *expressions(commands), "f", "g"])
        expect((got.status, misses_in(got.err), got.out),
               (3 if misses else 0, [(number, None) for number in misses], out), options, commands)


@case
def for_each_file_in_place():
    needs("FEATURE_SED_MUST_MATCH", "FEATURE_SED_DRY_RUN", "FEATURE_SED_NO_SYNC", *ALL_OF_GNU)
    for random in rounds("in place", 200):
        commands = random_commands(random)
        wanted, misses, diffs = {}, [], []
        for name in "fgh":
            old = random_input(random)
            write(name, old)
            new, numbers = model(commands, [], [name])
            misses += [(number, name) for number in numbers]
            wanted.update({name: old} if numbers else {name: new, name + "~": old})
            diffs += [name.encode()] if wanted[name] != old else []
        command = [applet("sed"), "-i~", "--no-sync", "--must-match", *expressions(commands),
                   *"fgh"]
        shown, real = run(command + ["--dry-run"]), run(command)
        for got in shown, real:
            expect((got.status, misses_in(got.err)), (3 if misses else 0, misses), commands)
        expect(re.findall(rb"(?m)^\+\+\+ (.)$", shown.out), diffs, commands)
        expect({name: read(name) for name in os.listdir() if name[:3] not in ("log", "emu")},
               wanted, commands)
        for name in wanted:
            os.remove(name)


run_cases()
