"""Either back end finds the match and the groups that the plain POSIX matcher finds.

In a build with DEBUG_REGEX, so does each engine when it is forced.
"""
import collections
import dataclasses
import os
import re

import posix_matcher
from harness import BUILD, SYMBOLS, UTF8, Skip, applet, case, expect, needs, rounds, run, run_cases
from regexes import Recipe, random_regex, spell

# For each engine: the symbol that builds it, and those that may do what it cannot.
ENGINES = {
    "backtrack": ("REGEX_BUILTIN", set()),
    "pike": ("REGEX_BUILTIN", {"captures"}),
    "lazy-dfa": ("FEATURE_REGEX_CACHE", {"captures"}),
    "one-pass": ("FEATURE_FAST_REGEX", {"literal", "pike", "captures"}),
}
FORCED = [name for name, (symbol, _) in ENGINES.items() if {symbol, "DEBUG_REGEX"} <= SYMBOLS]
STRAY = "\udcff"  # The byte 0xff, which is in no character.


def marked(tree, group_count, text):
    found = posix_matcher.search(tree, text)
    if not found:
        return text
    start, end, groups = found
    inside = "|".join(groups.get(number, "") for number in range(group_count + 1))
    return "%s<%s>%s" % (text[:start], inside, text[end:])


def within_musl(recipe):
    """Without what sed(1) says that musl gets wrong."""
    return dataclasses.replace(recipe, alternatives=False, repeated_groups=False,
                               word_anchor_spellings=("\\<", "\\>"),
                               depth=1 if recipe.back_references else recipe.depth)


def lines_of(result):
    return result.out.decode(errors="surrogateescape").splitlines()


def expect_when_forced(engine, script, data, locale, wanted):
    """Returns whether the trace shows an answer of that engine."""
    result = run([applet("sed"), "-E", script], data, locale,
                 env={"SEDBOX_REGEX_ENGINE": engine, "SEDBOX_REGEX_TRACE": "1"})
    expect((result.status, lines_of(result)), (0, wanted), engine, script, data)
    answered = set(re.findall(r"regex: (.*): (?:no )?match", result.err.decode()))
    allowed = {engine} | ENGINES[engine][1]
    if STRAY in script or re.search(r"\\[1-9]", script.split("/")[1]):
        allowed.add("backtrack")
    expect(answered - allowed, set(), "no other engine runs", engine, script, data)
    return engine in answered


def compare(name, count, recipe, letters, locale="C", longest=6):
    needs("SED", "FEATURE_SED_EXTENDED")
    mistakes_left = 0
    answers = collections.Counter()
    if "REGEX_BUILTIN" not in SYMBOLS:
        # It also errs on a few overlapping repeats.
        recipe, mistakes_left = within_musl(recipe), len(list(rounds(name, count))) // 100
    for random in rounds(name, count):
        tree, group_count = random_regex(random, recipe)
        lines = ["".join(random.choices(letters, k=random.randint(0, longest))) for _ in range(6)]
        groups = "".join("|\\%d" % (number + 1) for number in range(group_count))
        script = "s/%s/<&%s>/" % (spell(tree, "ere"), groups)
        data = "\n".join(lines).encode(errors="surrogateescape") + b"\n"
        result = run([applet("sed"), "-E", script], data, locale)
        wanted = [marked(tree, group_count, line) for line in lines]
        got = lines_of(result)
        if got != wanted and mistakes_left and not result.status:
            mistakes_left -= 1
        else:
            expect(got, wanted, script, lines, result.err)
        answers["possible"] += STRAY not in script
        for engine in FORCED:
            answers[engine] += expect_when_forced(engine, script, data, locale, wanted)
    for engine in FORCED:
        # Lookahead answers some before any engine runs, and few suit the greedy matcher.
        share = 0.05 if engine == "one-pass" else 0.5
        expect(answers[engine] >= int(share * answers["possible"]), True, engine, "runs", answers)


@case
def groups():
    compare("groups", 500, Recipe(inner_anchors=True), "ab")


@case
def chains():
    compare("chains", 200, Recipe("abc", alternatives=False, repeated_groups=False), "abc")


@case
def back_references():
    needs("FEATURE_REGEX_GNU")
    compare("back", 400, Recipe(back_references=True), "ab", longest=5)


@case
def words_in_utf8():
    needs("FEATURE_REGEX_GNU", "FEATURE_UTF8")
    compare("words", 300, Recipe("aé ", word_anchors=True, pieces=3), "aé ", UTF8)


@case
def stray_bytes_beside_characters():
    needs("REGEX_BUILTIN", "FEATURE_REGEX_GNU", "FEATURE_UTF8")
    recipe = Recipe("aé" + STRAY, depth=1, word_anchors=True, back_references=True)
    compare("stray", 300, recipe, "aéж" + STRAY, UTF8, longest=5)


@case
def bytes_out_of_characters():
    """The other engines never rule out what the backtracker finds within a character."""
    needs("DEBUG_REGEX", "FEATURE_SED_EXTENDED", "FEATURE_REGEX_GNU", "FEATURE_UTF8")
    recipe = Recipe("aж\udcc3\udca9", depth=1, word_anchors=True)
    for random in rounds("split", 300):
        script = "s/%s/<&>/g" % spell(random_regex(random, recipe)[0], "ere")
        data = "".join(random.choices("aéж \udca9\udcc3\n", k=40)).encode(errors="surrogateescape")
        results = [run([applet("sed"), "-E", script], data, UTF8,
                       env={"SEDBOX_REGEX_ENGINE": engine}) for engine in FORCED]
        expect(results, results[:1] * len(FORCED), script, data)


def expect_as_plain(script, data, locale):
    """The oracle is PLAIN_BUILD, or else the Pike VM. Neither has alphabets or prefilters."""
    needs("SED", "FEATURE_SED_EXTENDED", "FEATURE_REGEX_GNU", "FEATURE_FAST_REGEX")
    if "PLAIN_BUILD" not in os.environ and "pike" not in FORCED:
        raise Skip("PLAIN_BUILD is not set")
    wanted = run([applet("sed", os.environ.get("PLAIN_BUILD", BUILD)), "-E", script], data, locale,
                 env={"SEDBOX_REGEX_ENGINE": "pike"})
    expect(wanted.status, 0, script, wanted.err)
    for env in [{}] + [{"SEDBOX_REGEX_ENGINE": "lazy-dfa"}] * ("lazy-dfa" in FORCED):
        expect(run([applet("sed"), "-E", script], data, locale, env=env), wanted, script, data, env)


def lines_from(random, pieces, count, longest):
    return b"".join(b"".join(random.choices(pieces, k=random.randint(0, longest))) + b"\n"
                    for _ in range(count))


@case
def alphabets():
    needs("FEATURE_REGEX_GNU", "FEATURE_UTF8")
    compare("alphabets", 100, Recipe("aжЖωש", word_anchors=True), "aжЖωשé×語 ", UTF8, longest=8)


@case
def alphabets_among_broken_characters():
    """The lazy DFA runs forward to find an end, and backward to find a start."""
    needs("FEATURE_UTF8")
    letters = "жЖяёωΩςשéıſ×\u07ff\u00a1"
    # Cut short, without a first byte, overlong, and with the bits of ж in bytes of the wrong kind.
    broken = [b"\xd0", b"\xb6", b"\xc1\xa1", b"\xc0\x80", b"\xe8\xaa", b"\xd06", b"\xd0\xf6",
              b"\xf0\xb6", b"\x90\xb6", b"\xd0\xc0", b"\xe0\x80"]
    classes = r"\w \W . [[:upper:]] [^[:alpha:]] [а-я] [^ж] [a-zω] \b \<".split()
    for random in rounds("broken", 200):
        some = random.sample(letters, random.randint(1, 9)) + list("ais")
        branches = ["".join(atom + random.choice(["", "", "+", "{2}"]) * (atom not in classes[-2:])
                            for atom in random.choices(some + classes, k=random.randint(1, 4)))
                    for _ in range(random.randint(2, 5))]
        regex = "(%s)%s" % ("|".join(branches), random.choice(["", "", "$", "\\1"]))
        pieces = [c.encode() for c in some * 2 + list("ж 語J")] + random.sample(broken, 3)
        script = random.choice(["s/%s/<&>/g", "s/%s/<&>/Ig", "/%s/d"]) % regex
        expect_as_plain(script, lines_from(random, pieces, 200, 16), UTF8)


@case
def more_letters_than_columns():
    needs("FEATURE_UTF8")
    for random in rounds("columns", 20):
        letters = [chr(code) for code in random.sample(range(0xa1, 0x800), 400)]
        words = ["".join(random.choices(letters, k=2)) for _ in range(random.choice([20, 400]))]
        pieces = [piece.encode() for piece in words + letters]
        expect_as_plain("s/(%s)+/<&>/g" % "|".join(words), lines_from(random, pieces, 400, 16),
                        UTF8)


@case
def windows_of_common_bytes():
    """The probes of these prefilters pass in most lanes of a vector."""
    for random in rounds("windows", 150):
        branches = ["%s{%d}%s" % (random.choice(["[A-Za-z]", "[a-m]", "[0-9a-f]", "[e-t]"]),
                                  random.randint(3, 13), random.choice(["", "", "[a-z]?", "$"]))
                    for _ in range(random.choice([1, 1, 2, 3, 5]))]
        pieces = [c.encode() for c in "eeeffaatmZ1 "]
        script = random.choice(["s/%s/<&>/g", "/%s/d"]) % "|".join(branches)
        expect_as_plain(script, lines_from(random, pieces, 200, 70), "C")


def both_back_ends():
    """LIBC_BUILD names a build that differs from this one in its back end."""
    needs("SED", "REGEX_BUILTIN", "FEATURE_SED_EXTENDED")
    if "LIBC_BUILD" not in os.environ:
        raise Skip("LIBC_BUILD is not set")
    return applet("sed"), applet("sed", os.environ["LIBC_BUILD"])


@case
def same_syntax_as_libc():
    """Any run of tokens gets the same message or the same matches, in text of any bytes."""
    seds = both_back_ends()
    tokens = r"""a a B é . . * * + ? ^ $ { } {2} {,2} \+ \? \{1,\} \{,1\} \( \) (a) \(a\) \. \*
        \^ \e \w \W \s \< \> \n \x00 \xe9 - ] [ []a] [^]] [\^] [-^] [^^] [[.^.]] [[.-.]-0] [[=a=]]
        [a-é] [Z-a] [^a] [[] [[:upper:]] [^[:alpha:]] [[:punct:]] [\x00-\x1f]""".split()
    letters = [c.encode() for c in "aaaAbBeéÉ ^-.*+?[]{\\\0\n\x19"] + [b"\xe9"]
    refusals = []
    for random in rounds("syntax", 1500):
        regex = "".join(random.choices(tokens, k=random.randint(1, 3)))
        arguments = random.choice([[], ["-E"]]) + random.choice([[], [], ["-z"]])
        arguments.append("$!N;s/%s/<&>/g%s" % (regex, random.choice(["", "", "I", "M"])))
        data = b"".join(random.choices(letters, k=60))
        locale = random.choice(["C", UTF8])
        ours, libc = (run([sed] + arguments, data, locale) for sed in seds)
        refusals.append(libc.status != 0 and b"CONFIG_REGEX_BUILTIN" in libc.err)
        if not refusals[-1]:
            expect(libc, ours, arguments, data, locale)
    expect(sum(refusals) < 0.02 * len(refusals), True, "libc rarely refuses")


@case
def same_match_as_libc():
    """musl errs at times: then POSIX decides."""
    seds = both_back_ends()
    agreements = []
    for random in rounds("libc", 400):
        tree, _ = random_regex(random, Recipe("abc", depth=1))
        lines = ["".join(random.choices("abc", k=random.randint(0, 10))) for _ in range(20)]
        script = "s/%s/<&>/" % spell(tree, "ere")
        data = "\n".join(lines).encode() + b"\n"
        results = [run([sed, "-E", script], data).out.decode().split("\n") for sed in seds]
        for line, ours, libc in zip(lines + [""], *results, strict=True):
            agreements.append(ours == libc)
            if ours != libc:
                expect(ours, marked(tree, 0, line), script, line)
    expect(sum(agreements) > 0.99 * len(agreements), True, "the back ends rarely differ")


run_cases()
