"""Random scripts give what GNU sed gives.

The regexes keep to what glibc gets right: it captures other groups than POSIX in alternatives and
repeated groups, and errs on back-references and on word boundaries beside a repeat.
"""
from harness import SYMBOLS, UTF8, applet, case, needs, peer, rounds, run_cases
from regexes import Recipe
from scripts import POSIX_COMMANDS, Style, random_script, random_text
from seds import ALL_OF_GNU, expect_same


def compare(name, count, style, options, letters, locale="C", ending=b"\n"):
    gnu = peer("sed", b"sed (GNU sed) 4.")
    if "REGEX_BUILTIN" not in SYMBOLS:
        # musl errs on choices within groups.
        style.recipe.alternatives = style.recipe.repeated_groups = False
    for random in rounds(name, count):
        script = random_script(random, style)
        # Once $ has looked ahead, GNU's F names the next file.
        count = 1 if "F" in script and "-s" not in options else random.choice([1, 1, 2, 3])
        inputs = [random_text(random, letters).replace(b"\n", ending).replace(b"_", b"\n")
                  for _ in range(count)]
        arguments = options + random.choice([[], ["-n"]]) + ["-e", script]
        expect_same(applet("sed"), gnu, arguments, inputs, locale)


@case
def posix():
    needs("SED")
    style = Style(POSIX_COMMANDS, "posix-bre", gnu=False, all_groups=False,
                  recipe=Recipe("abc", alternatives=False))
    compare("posix", 400, style, [], "aabbc ")


@case
def posix_extended():
    needs("SED", "FEATURE_SED_EXTENDED")
    style = Style(POSIX_COMMANDS, "ere", gnu=False, all_groups=False, recipe=Recipe("abc"))
    compare("posix extended", 300, style, ["-E"], "aabbc ")


@case
def basic():
    needs(*ALL_OF_GNU)
    compare("basic", 400, Style(recipe=Recipe("abc"), all_groups=False), [], "aabbcA ")


@case
def extended_separate():
    needs(*ALL_OF_GNU)
    compare("extended", 300, Style(syntax="ere", all_groups=False), ["-E", "-s"], "aabbB")


@case
def in_place():
    needs(*ALL_OF_GNU, "FEATURE_SED_IN_PLACE")
    compare("in place", 100, Style(all_groups=False), ["-i"], "aabb ")


@case
def null_data():
    """Under M, GNU sed lets a dot match NUL in some addresses, but never in s."""
    needs(*ALL_OF_GNU)
    compare("null", 300, Style(all_groups=False, address_flags="I"), ["-z"], "aabb_", ending=b"\0")


@case
def utf8():
    """After an empty match, GNU sed goes on in the middle of a character."""
    needs(*ALL_OF_GNU, "FEATURE_UTF8")
    style = Style(recipe=Recipe("aé語"), all_groups=False, empty_matches=False)
    compare("utf8", 300, style, [], "aéÉ語 ", UTF8)


run_cases()
