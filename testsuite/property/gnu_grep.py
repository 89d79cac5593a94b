"""Random options, patterns and files give what GNU grep gives."""
from harness import UTF8, applet, case, expect, needs, peer, rounds, run, run_cases, write
from regexes import Recipe, random_regex, spell
from scripts import random_text

OPTIONS = "-i -v -w -x -c -o -q -l -L -n -n -H -h -s -a -A1 -B2 -C1 -A0 -m1 -m2".split()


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


def compare(name, count, pattern_letters, letters, locale="C", options=(), most_lines=12):
    needs("GREP", "FEATURE_REGEX_GNU")
    gnu = peer("grep", b"grep (GNU grep)")
    for random in rounds(name, count):
        files = {"f%d" % number: random_text(random, letters, most_lines)
                 for number in range(random.choice([1, 1, 2]))}
        for file, data in files.items():
            write(file, data)
        arguments = list(options) + random.sample(OPTIONS, random.randint(0, 3))
        arguments += random_patterns(random, pattern_letters) + list(files)
        arguments += ["missing"] * (random.random() < 0.1)
        expect(run([applet("grep")] + arguments, locale=locale)[:2],
               run([gnu] + arguments, locale=locale)[:2], arguments, files, locale)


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
    compare("binary", 150, "ab", "aaabbb  \0", most_lines=3)


run_cases()
