"""The programs that s2p prints do what psed does, and Perl has nothing to warn of."""
from harness import UTF8, applet, case, expect, needs, peer, rounds, run, run_cases, write
from regexes import Recipe
from scripts import POSIX_COMMANDS, Style, random_script, random_text
from seds import outcome


def compare(name, count, style, letters, locale="C"):
    needs("S2P", "PSED")
    perl = peer("perl")
    for random in rounds(name, count):
        arguments = random.choice([[], ["-n"], ["-a"]]) + ["-e", random_script(random, style)]
        inputs = [random_text(random, letters) for _ in range(random.choice([1, 1, 2]))]
        program = run([applet("s2p")] + arguments, locale=locale)
        expect(program.status, 0, arguments, program.err)
        write("program", b"BEGIN { $SIG{__WARN__} = sub { print @_ } }\n" + program.out)
        expect(outcome([perl, "program"], inputs, locale),
               outcome([applet("psed")] + arguments, inputs, locale), arguments, inputs)


def style_of(commands, letters, **features):
    recipe = Recipe(letters, alternatives=False, **features)
    return Style(commands, "posix-bre", gnu=False, recipe=recipe)


@case
def commands():
    compare("commands", 250, style_of(POSIX_COMMANDS, "ab@", depth=1), "aabb@$ \t\\")


@case
def longest_match():
    compare("longest", 200, style_of("s", "ab", back_references=True, pieces=3), "aab")


@case
def utf8():
    needs("FEATURE_UTF8")
    compare("utf8", 100, style_of("ssyl", "aé語", depth=1), "aé語 \udce9", UTF8)


run_cases()
