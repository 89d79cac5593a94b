"""The built-in engine finds the match and the groups that the plain POSIX matcher finds."""
import os

import posix_matcher
from harness import UTF8, Skip, applet, case, expect, needs, rounds, run, run_cases
from regexes import Recipe, random_regex, spell


def marked(tree, group_count, text):
    found = posix_matcher.search(tree, text)
    if not found:
        return text
    start, end, groups = found
    inside = "|".join(groups.get(number, "") for number in range(group_count + 1))
    return "%s<%s>%s" % (text[:start], inside, text[end:])


def compare(name, count, recipe, letters, locale="C", longest=6):
    needs("SED", "REGEX_BUILTIN", "FEATURE_SED_EXTENDED")
    for random in rounds(name, count):
        tree, group_count = random_regex(random, recipe)
        lines = ["".join(random.choices(letters, k=random.randint(0, longest))) for _ in range(6)]
        groups = "".join("|\\%d" % (number + 1) for number in range(group_count))
        script = "s/%s/<&%s>/" % (spell(tree, "ere"), groups)
        result = run([applet("sed"), "-E", script], "\n".join(lines).encode() + b"\n", locale)
        wanted = [marked(tree, group_count, line) for line in lines]
        expect(result.out.decode().splitlines(), wanted, script, lines, result.err)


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


@case
def same_match_as_libc():
    """LIBC_BUILD names a build with the other back end. musl errs at times: then POSIX decides."""
    needs("SED", "REGEX_BUILTIN", "FEATURE_SED_EXTENDED")
    if "LIBC_BUILD" not in os.environ:
        raise Skip("LIBC_BUILD is not set")
    agreements = []
    for random in rounds("libc", 400):
        tree, _ = random_regex(random, Recipe("abc", depth=1))
        lines = ["".join(random.choices("abc", k=random.randint(0, 10))) for _ in range(20)]
        script = "s/%s/<&>/" % spell(tree, "ere")
        data = "\n".join(lines).encode() + b"\n"
        results = [run([sed, "-E", script], data).out.decode().split("\n")
                   for sed in (applet("sed"), applet("sed", os.environ["LIBC_BUILD"]))]
        for line, ours, libc in zip(lines + [""], *results, strict=True):
            agreements.append(ours == libc)
            if ours != libc:
                expect(ours, marked(tree, 0, line), script, line)
    expect(sum(agreements) > 0.99 * len(agreements), True, "the back ends rarely differ")


run_cases()
