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
    """LIBC_BUILD names a build that has the other back end. musl errs on choices within groups."""
    needs("SED", "REGEX_BUILTIN", "FEATURE_SED_EXTENDED")
    if "LIBC_BUILD" not in os.environ:
        raise Skip("LIBC_BUILD is not set")
    for random in rounds("libc", 400):
        recipe = random.choice([Recipe("abc", alternatives=False, repeated_groups=False),
                                Recipe("abc", depth=0)])
        tree, _ = random_regex(random, recipe)
        lines = ["".join(random.choices("abc", k=random.randint(0, 30))) for _ in range(20)]
        arguments = ["-E", "s/%s/<&>/g" % spell(tree, "ere")]
        data = "\n".join(lines).encode()
        expect(run([applet("sed")] + arguments, data),
               run([applet("sed", os.environ["LIBC_BUILD"])] + arguments, data), arguments, lines)


run_cases()
