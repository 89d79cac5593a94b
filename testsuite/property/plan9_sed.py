"""Random scripts give what the sed of Debian's 9base gives.

They keep clear of where 9base departs from its manual or from POSIX, as 9sed(1) lists.
"""
import re

from harness import UTF8, applet, case, needs, peer, rounds, run_cases
from regexes import Recipe
from scripts import Style, random_script, random_text
from seds import expect_same


def departs(script):
    """c under ! or with no address, a range from a regex to a number, or // to end a range."""
    return re.search(r"(?m)^c|!c|/,\d|,//", script)


def compare(name, commands, letters):
    needs("PLAN9_SED", "FEATURE_UTF8")
    plan9 = peer("/usr/lib/plan9/bin/sed")
    style = Style(commands, "ere", gnu=False, numbered_matches=False, all_groups=False,
                  empty_matches=False, recipe=Recipe(letters, intervals=False,
                                                     repeated_groups=False))
    for random in rounds(name, 300):
        script = random_script(random, style)
        while departs(script):
            script = random_script(random, style)
        arguments = random.choice([[], ["-n"]]) + ["-e", script]
        inputs = [random_text(random, letters * 2 + " ", may_lack_newline=False)]
        expect_same(applet("9sed"), plan9, arguments, inputs, UTF8)


@case
def ascii():
    compare("ascii", "ssssyppPdnNgGhHx=laicqbt{rw", "abc")


@case
def utf8():
    """9base's P prints only the low byte of each character."""
    compare("utf8", "ssssypdnNGhxl", "aé語")


@case
def ranges_that_miss_lines():
    """d, n and N keep a range from seeing the lines at its ends."""
    needs("PLAN9_SED")
    plan9 = peer("/usr/lib/plan9/bin/sed")
    for random in rounds("ranges", 200):
        script = "\n".join("%d,%s%s" % (random.randint(1, 7),
                                        random.choice([*"1234567", "/3/", "/[25]/", "$"]),
                                        random.choice([*"ddnNppp", "!d", "!p"]))
                           for _ in range(random.randint(2, 4)))
        expect_same(applet("9sed"), plan9, ["-e", script], [b"1\n2\n3\n4\n5\n6\n7\n8\n"])


run_cases()
