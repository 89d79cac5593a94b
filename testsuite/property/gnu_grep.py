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


def random_list(random, letters, files):
    """Enough plain patterns and bytes for a set, many cut from the files, and at times regexes."""
    syntax = random.choice(["bre", "ere", "fixed"])
    lines = b"\n".join(files.values()).decode().replace("\0", "\n").split("\n")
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

    patterns = [plain() for _ in range(random.randint(40, 60))] + ["z" * 2048]
    # Under -w, GNU grep misses some empty matches in UTF-8.
    if random.random() < 0.1 and letters.isascii():
        patterns.append(random.choice(["", "^$", "$", "^"]))
    if syntax != "fixed" and random.random() < 0.3:
        patterns += [random.choice(letters[:3]) + tail for tail in ("[ab]", "b*a")]
    options = random.sample(["-o", "-o", "-i", "-w"], random.randint(0, 2))
    return options + {"bre": [], "ere": ["-E"], "fixed": ["-F"]}[syntax] + [
        "-e", "\n".join(patterns)]


def compare(name, count, pattern_letters, letters, locale="C", options=(), most_lines=12,
            as_list=False):
    needs("GREP", "FEATURE_REGEX_GNU")
    gnu = peer("grep", b"grep (GNU grep)")
    for random in rounds(name, count):
        files = {"f%d" % number: random_text(random, letters, most_lines, 24 if as_list else 8)
                 for number in range(random.choice([1, 1, 2]))}
        for file, data in files.items():
            write(file, data)
        arguments = list(options) + random.sample(OPTIONS, random.randint(0, 3))
        arguments += (random_list(random, pattern_letters, files) if as_list
                      else random_patterns(random, pattern_letters)) + list(files)
        # Under -ow, GNU grep misjudges the bounds of a word after the first match in a line.
        if as_list and "-o" in arguments:
            arguments = [argument for argument in arguments if argument != "-w"]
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


run_cases()
