"""Either back end finds the match and the groups that the plain POSIX matcher finds."""
import dataclasses
import os

import posix_matcher
from harness import SYMBOLS, UTF8, Skip, applet, case, expect, needs, rounds, run, run_cases
from regexes import Recipe, random_regex, spell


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


def compare(name, count, recipe, letters, locale="C", longest=6):
    needs("SED", "FEATURE_SED_EXTENDED")
    mistakes_left = 0
    if "REGEX_BUILTIN" not in SYMBOLS:
        # It also errs on a few overlapping repeats.
        recipe, mistakes_left = within_musl(recipe), len(list(rounds(name, count))) // 100
    for random in rounds(name, count):
        tree, group_count = random_regex(random, recipe)
        lines = ["".join(random.choices(letters, k=random.randint(0, longest))) for _ in range(6)]
        groups = "".join("|\\%d" % (number + 1) for number in range(group_count))
        script = "s/%s/<&%s>/" % (spell(tree, "ere"), groups)
        result = run([applet("sed"), "-E", script], "\n".join(lines).encode() + b"\n", locale)
        wanted = [marked(tree, group_count, line) for line in lines]
        got = result.out.decode().splitlines()
        if got != wanted and mistakes_left and not result.status:
            mistakes_left -= 1
        else:
            expect(got, wanted, script, lines, result.err)


@case
def groups():
    compare("groups", 500, Recipe(inner_anchors=True), "ab")


@case
def back_references():
    needs("FEATURE_REGEX_GNU")
    compare("back", 400, Recipe(back_references=True), "ab", longest=5)


@case
def words_in_utf8():
    needs("FEATURE_REGEX_GNU", "FEATURE_UTF8")
    compare("words", 300, Recipe("aé ", word_anchors=True, pieces=3), "aé ", UTF8)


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
