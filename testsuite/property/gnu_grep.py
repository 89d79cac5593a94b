"""Random options, patterns and files give what GNU grep gives."""
import os
import re

from harness import (SYMBOLS, UTF8, Skip, applet, case, expect, needs, peer, read, rounds, run,
                     run_cases, write)
from regexes import Recipe, random_regex, spell
from scripts import random_text

OPTIONS = "-i -v -w -x -c -o -q -l -L -n -n -H -h -s -a -A1 -B2 -C1 -A0 -m1 -m2".split()
GNU_SYMBOLS = ("FEATURE_GREP_GNU_OPTIONS", "FEATURE_GREP_COLOR", "FEATURE_GREP_LAYOUT",
               "FEATURE_GREP_FILE_CHOICE", "FEATURE_LONG_OPTIONS")
GNU_OPTIONS = """-b -b -T -Z -y -U -u -I -1 -02 -n1 --color=always --colour=always --color=yes
    --color --color=never --no-ignore-case --line-buffered --label=in --group-separator=+
    --group-separator= --no-group-separator --binary-files=text --binary-files=binary
    --binary-files=without-match --null --byte-offset --initial-tab --binary""".split()
COLORS = "ms=4 mc=5 mt=1;6 ms= mt= sl=7 cx=2 fn= ln=3 bn=9 se= rv ne ms zz=1 sl=x =1".split()
GLOB_PIECES = r"a b .c é * * * ? / [ab] [!a] [^b] [a-c] []a] [a-] [[:alpha:]] \a \*".split()
# Bytes that are no part of any character in these tests: Latin-1's é, and one that UTF-8 never has.
STRAY = "\udce9\udcff"
# Makes a list long enough for a set. It is in no text, so GNU grep, which it slows, does without.
PADDING = "\n" + "z" * 2048
# The BusyBox dialect has its own status for -L, and its own ways with NUL, directories and links.
READS_AS_GNU = "BUSYBOX_DIALECT" not in SYMBOLS


def needs_gnu_reading():
    if not READS_AS_GNU:
        raise Skip("needs CONFIG_BUSYBOX_DIALECT off")


def expect_as_gnu(gnu, arguments, data=b"", locale="C", env=None, context=None):
    ours = run([applet("grep")] + arguments, data, locale, env=env)
    theirs = run([gnu] + [word.replace(PADDING, "") for word in arguments], data, locale, env=env)
    expect(ours.out, theirs.out, arguments, context, env)
    if READS_AS_GNU or not {"-L", "--files-without-match"} & set(arguments):
        expect(ours.status, theirs.status, arguments, context, env)


def random_patterns(random, letters):
    syntax = random.choice(["bre", "ere", "fixed"])
    arguments = {"bre": [], "ere": ["-E"], "fixed": ["-F"]}[syntax]
    for _ in range(random.choice([1, 1, 2, 3])):
        if syntax == "fixed":
            pattern = "".join(random.choices(letters + ".*", k=random.randint(1, 3)))
        else:
            pattern = spell(random_regex(random, Recipe(letters, depth=1, pieces=3))[0], syntax)
        arguments += ["-e", pattern]
    return arguments


def random_list(random, letters, files):
    """Enough plain patterns and bytes for a set, many cut from the files, and at times regexes."""
    syntax = random.choice(["bre", "ere", "fixed"])
    lines = re.split("[\0\n]", b"\n".join(files.values()).decode(errors="surrogateescape"))
    shortest = random.choice([1, 2, 3, 5, 9])
    dots, anchors = random.choice([0, 0, 0.2]), random.choice([0, 0, 0.3, 1])

    def plain():
        size = shortest + random.randint(0, 4)
        line = random.choice(lines)
        piece = line[random.choice([0, random.randint(0, len(line))]):][:size]
        if len(piece) < shortest or random.random() < 0.6:
            piece = "".join(random.choices(letters, k=size))
        if syntax == "fixed":
            return piece
        piece = "".join("." if random.random() < dots else "\\" * (c in ".*") + c for c in piece)
        return "^" * (random.random() < anchors) + piece + "$" * (random.random() < anchors / 2)

    patterns = [plain() for _ in range(random.randint(40, 60))]
    patterns[-1] += PADDING
    # Under -w, GNU grep misses some empty matches in UTF-8.
    if random.random() < 0.1 and letters.isascii():
        patterns.append(random.choice(["", "^$", "$", "^"]))
    if syntax != "fixed" and random.random() < 0.3:
        patterns += [random.choice(letters[:3]) + tail for tail in ("[ab]", "b*a")]
    options = random.sample(["-o", "-o", "-i", "-w"], random.randint(0, 2))
    return options + {"bre": [], "ere": ["-E"], "fixed": ["-F"]}[syntax] + [
        "-e", "\n".join(patterns)]


def compare(name, count, pattern_letters, letters, locale="C", options=(), most_lines=12,
            as_list=False, more_options=()):
    needs("GREP", "FEATURE_REGEX_GNU")
    gnu = peer("grep", b"grep (GNU grep)")
    for random in rounds(name, count):
        files = {"f%d" % number: random_text(random, letters, most_lines, 24 if as_list else 8)
                 for number in range(random.choice([1, 1, 2]))}
        for file, data in files.items():
            write(file, data)
        arguments = list(options) + random.sample(OPTIONS, random.randint(0, 3))
        env = {}
        if more_options:
            arguments += random.sample(more_options, random.randint(1, 4))
            env = {"GREP_COLORS": ":".join(random.sample(COLORS, random.randint(0, 5))),
                   "GREP_COLOR": random.choice(["", "", "1;32", "red"])}
        arguments += (random_list(random, pattern_letters, files) if as_list
                      else random_patterns(random, pattern_letters)) + list(files)
        # Under -w, GNU grep misjudges the bounds of a word after the first match in a line, misses
        # some matches in UTF-8, and with -x takes the newline for a part of the match.
        if (as_list and "-o" in arguments) or (
                more_options and ("-x" in arguments or locale == UTF8)):
            arguments = [argument for argument in arguments if argument != "-w"]
        arguments += ["missing"] * (random.random() < 0.1)
        arguments += ["-"] * (random.random() < 0.2)
        expect_as_gnu(gnu, arguments, files["f0"], locale, env, files)


@case
def bytes_only():
    compare("bytes", 600, "abc", "aabbcA  .*")


@case
def utf8():
    needs("FEATURE_UTF8")
    compare("utf8", 200, "aé語", "aéÉ語  ", UTF8)


@case
def long_files():
    compare("long", 100, "QZ", "etaoin shr" * 4 + "QZ", most_lines=2000)


@case
def null_data():
    compare("null", 150, "ab", "aabb \0", options=["-z"], most_lines=1)


@case
def binary_files():
    needs_gnu_reading()
    compare("binary", 150, "ab", "aaabbb  \0", most_lines=3)


@case
def gnu_options():
    needs(*GNU_SYMBOLS)
    compare("options", 300, "abc", "aabbcA  \r", more_options=GNU_OPTIONS)
    compare("long options", 30, "QZ", "etaoin shr" * 4 + "QZ", most_lines=2000, options=["-b"],
            more_options=GNU_OPTIONS)


@case
def gnu_options_on_binary_files():
    needs(*GNU_SYMBOLS)
    needs_gnu_reading()
    compare("binary options", 100, "ab", "aaabbb  \0", most_lines=3, more_options=GNU_OPTIONS)


@case
def colors():
    needs("FEATURE_UTF8", *GNU_SYMBOLS)
    compare("colors", 200, "aé", "aéÉb  \r", UTF8, options=["--color=always"],
            more_options="-v -C1 -b -H -T -Z".split())


def make_tree():
    """Files, directories and symlinks, some leading in a circle or nowhere. Returns their paths."""
    directories = ["a", "a/b", "b.c", "a/.c"]
    files = ["ab", "é", "*", "a/a.c", "a/é.c", "a/b/b", "a/b/-", "b.c/]", "b.c/ba", "a/.c/a"]
    links = {"a/b/a": "..", "b.c/b": "../a/b", "a/ab": "../ab", "b.c/c": "gone", "a/c": "/dev/null"}
    for directory in directories:
        os.mkdir(directory)
    for file in files:
        write(file, b"x\n")
    for link, target in links.items():
        os.symlink(target, link)
    return directories + files + list(links) + [".", "a/", "./a/"]


@case
def choice_of_files():
    needs("GREP", *GNU_SYMBOLS)
    needs_gnu_reading()
    gnu = peer("grep", b"grep (GNU grep)")
    paths = make_tree()
    for random in rounds("files", 300):
        arguments = ["-c", random.choice(["-r", "-R", "-R", "--directories=recurse"])]
        arguments += random.sample(["-r", "-h", "-dskip", "-dread", "-Dskip", "--devices=read"],
                                   random.choice([0, 0, 1]))
        for _ in range(random.randint(0, 3)):
            glob = "".join(random.choices(GLOB_PIECES, k=random.randint(1, 3)))
            arguments += [random.choice(["--include", "--exclude", "--exclude-dir"]), glob]
        arguments += ["x"] + random.sample(paths, random.randint(0, 3))
        # Not in UTF-8, where glibc lets a wildcard match one byte of a character as well.
        ours, theirs = (run([grep] + arguments) for grep in (applet("grep"), gnu))
        expect((ours.status, sorted(ours.out.split())), (theirs.status, sorted(theirs.out.split())),
               arguments)


@case
def long_names():
    """Each that GNU grep's help lists does what it does there."""
    needs("GREP", *GNU_SYMBOLS)
    gnu = peer("grep", b"grep (GNU grep)")
    values = {"NUM": "1", "FILE": "list", "TYPE": "text", "ACTION": "skip", "GLOB": "f"}
    write("f", b"a\nb\nA b\nc\nd\nab\na+\n")
    write("list", b"f\nb\n")
    names = re.findall(r"(--[a-z-]+)(?:=(\S+))?", run([gnu, "--help"]).out.decode())
    expect(len(names) > 40, True, names)
    for name, value in names:
        if name not in ("--help", "--version", "--perl-regexp"):
            option = name + "=" + values.get(value, value) if value else name
            arguments = ["-nA0", option, "-e", "a+", "-e", "^a", "f", "list"]
            expect_as_gnu(gnu, arguments)


@case
def lists():
    compare("lists", 300, "abcA .", "aabbcA  .*", as_list=True)


@case
def utf8_lists():
    needs("FEATURE_UTF8")
    compare("utf8 lists", 150, "aéσΣ語 ", "aAéÉσςΣ語  ", UTF8, as_list=True)


@case
def null_data_lists():
    compare("null lists", 60, "abc ", "aabbc \0", options=["-z"], most_lines=1, as_list=True)


@case
def lists_match_as_one_regex():
    """Where GNU grep is no guide: -ow, stray bytes, and letters with irregular cases."""
    needs("GREP", "FEATURE_UTF8")
    letters = "ⱥȺßẞιΙ\u1fbeωΩ\u2126k\u212aıiİſsǅǆв\u1c80 "
    for random in rounds("folding", 150):
        some = random.sample(letters, 6) + list("ⱥȺ.")
        text = random_text(random, some + ["\udcc8", "\udcba"], 12, 24)
        patterns = ["".join(random.choices(some, k=random.randint(2, 4))) for _ in range(40)]
        patterns += random.sample(["", "^" + some[0], some[1] + "$"], random.randint(0, 1))
        grep = [applet("grep"), "-Eain", random.choice(["-o", "-ow", "-x", "-w"])]
        expect(run(grep + ["\n".join(patterns)], text, UTF8),
               run(grep + ["|".join(patterns)], text, UTF8), grep, patterns, text)


def gnu_for_invalid_text():
    needs("GREP", "FEATURE_UTF8", "FEATURE_REGEX_GNU")
    needs_gnu_reading()
    return peer("grep", b"grep (GNU grep)")


def random_matching(random):
    """Not -w with -o or -x, where GNU grep is no guide."""
    return random.choice([[], ["-w"], ["-x"], ["-o"], ["-v"], ["-vx"]]) + random.sample(
        ["-i", "-a", "-a", "-n"], random.randint(1, 3))


@case
def invalid_text():
    """No dot or negated set takes an invalid byte, in a short list or in one that makes a set."""
    gnu = gnu_for_invalid_text()
    pieces = r"a é É . . .* \S \S* \w [^a] [^é]* [[:alpha:]] [^[:space:]]".split()
    for random in rounds("invalid text", 250):
        patterns = [random.choice("aé.") + "".join(random.choices(pieces, k=random.randint(0, 2)))
                    for _ in range(random.randint(1, 2))]
        patterns += ["é%d" % number for number in range(random.choice([0, 40]))]
        text = random_text(random, "aaéÉ " + STRAY, 12, 4)
        expect_as_gnu(gnu, random_matching(random) + ["\n".join(patterns)], text, UTF8, None, text)


@case
def invalid_entries():
    """An entry that is not UTF-8 matches its bytes, and leaves the meaning of the others alone."""
    gnu = gnu_for_invalid_text()
    for random in rounds("invalid entries", 250):
        entries = ["".join(random.choices("aéÉ語", k=random.randint(1, 3)))
                   for _ in range(random.randint(1, 3))]
        entries += ["b" + random.choice(STRAY) + random.choice(["", "b"])]
        entries += ["é%d" % number for number in range(random.choice([0, 40]))]
        random.shuffle(entries)
        write("list", "\n".join(entries).encode(errors="surrogateescape"))
        words = ["a", "é", "É", "語", " ", " "] + [" b%s " % byte for byte in STRAY]
        text = random_text(random, words, 12, 4)
        arguments = random_matching(random) + [random.choice(["-Ff", "-Ef", "-f"]), "list"]
        expect_as_gnu(gnu, arguments, text, UTF8, None, (entries, text))


@case
def context_of_invalid_lines():
    gnu = gnu_for_invalid_text()
    for random in rounds("invalid context", 250):
        inverts, selects_invalid = random.random() < 0.3, random.random() < 0.5
        lines = [b"a\n", b"b\n", b"b\n", b"a\xe9\n" if inverts else b"b\xe9\n"]
        lines += [b"b\xe9\n" if inverts else b"a\xe9\n"] * selects_invalid
        text = b"".join(random.choices(lines, k=12))
        # For a selected line that it withholds, GNU grep gives as trailing context any earlier
        # lines that it has not printed. So there must be none.
        before = 12 if selects_invalid else random.randint(0, 2)
        arguments = ["-n", "-A%d" % random.randint(0, 3), "-B%d" % before] + ["-v"] * inverts
        arguments += random.choice([[], [], ["-m2"], ["-o"]])
        expect_as_gnu(gnu, arguments + ["a"], text, UTF8, None, text)


@case
def shared_input():
    """Not -q, -l or -L, under which GNU grep does not give back what it has read ahead."""
    needs("GREP")
    gnu = peer("grep", b"grep (GNU grep)")
    for random in rounds("shared", 200):
        text = random_text(random, "abbb", random.choice([12, 12, 12, 30000]), 4)
        write("input", text)
        arguments = ["-m%d" % random.choice([1, 1, 2, 5, 9000]), "a"] + random.sample(
            "-A1 -A3 -A20000 -B1 -C2 -v -c -o -n -x".split(), random.randint(0, 3))
        results = []
        for grep in (applet("grep"), gnu):
            with open("input", "rb", buffering=0) as shared:
                results.append((run([grep] + arguments, stdin=shared), shared.tell()))
        expect(*results, arguments, text)


@case
def counts():
    needs("GREP")
    gnu = peer("grep", b"grep (GNU grep)")
    for random in rounds("counts", 200):
        count = "".join(random.choice(part) for part in (
            ["", "", " ", "\t\n "], ["", "+", "+", "-", "-", "+-", "- "],
            ["0", "1", "2", "010", "", "0x1", str(2 ** 32), str(2 ** 63), str(2 ** 64 + 1)],
            [""] * 8 + [" ", "k"]))
        option = random.choice(["-m", "-m", "-A", "-B", "-C"])
        expect_as_gnu(gnu, [option, count, "a"], b"b\nb\nb\na\nb\na\nb\nb\nb\na\n")


@case
def bad_patterns():
    """The same lines of the same files are refused."""
    needs("GREP", "FEATURE_REGEX_GNU")
    needs_gnu_reading()
    gnu = peer("grep", b"grep (GNU grep)")
    tails = [""] * 12 + r"[ [b-a] [[:no:]] \( ( \1 {} {1,2,3} {2,1} \{2,1\} {x \. [ab]".split()
    for random in rounds("bad patterns", 100):
        for file in "pq":
            lines = ["%s%d%s\n" % (file, number, random.choice(tails))
                     for number in range(random.choice([0, 2, 30]))]
            write(file, "".join(lines).encode())
        arguments = random.choice([[], ["-E"]]) + ["-f", "p", "-e", "a", "-f", "q"]
        ours, theirs = ((result.status, re.findall(rb" [pq]:\d+:", result.err))
                        for result in (run([grep] + arguments) for grep in (applet("grep"), gnu)))
        expect(ours, theirs, arguments, read("p"), read("q"))


run_cases()
