"""The index of the rules changes no result. PLAIN_BUILD names a build without it."""
import os

from harness import (UTF8, Skip, applet, case, expect, needs, read, rounds, run, run_cases,
                     symbols_of, write)
from rule_scripts import ALPHABETS, CHEAP, WIDE_ALPHABETS, Rules
from seds import ALL_OF_GNU

FEATURES = [*ALL_OF_GNU, "REGEX_BUILTIN", "FEATURE_UTF8", "FEATURE_SED_ARG"]
OPTIONS = [[], [], [], ["-n"], ["-s"], ["-z"], ["-i"], ["-n", "-s"]]


def plain_sed(*features):
    needs("FEATURE_SED_RULE_INDEX", *FEATURES, *features)
    if "PLAIN_BUILD" not in os.environ:
        raise Skip("PLAIN_BUILD is not set")
    symbols = symbols_of(os.environ["PLAIN_BUILD"])
    if "FEATURE_SED_RULE_INDEX" in symbols:
        raise Skip("PLAIN_BUILD has the index too")
    if not symbols >= [*FEATURES, *features]:
        raise Skip("PLAIN_BUILD lacks a feature")
    return applet("sed", os.environ["PLAIN_BUILD"])


def outcome(sed, arguments, inputs, locale):
    """The messages, the status, the output and the inputs afterwards, line by line."""
    names = ["in%d" % number for number in range(len(inputs))]
    for name, data in zip(names, inputs):
        write(name, data)
    result = run([sed, *arguments, *names], locale=locale)
    return [result.err, result.status, *b"\n".join([result.out, *map(read, names)]).split(b"\n")]


def compare(name, count, make_case, *features, alphabets=ALPHABETS, syntaxes=("", "-E"),
            words=(5, 30, 200)):
    """make_case gives the arguments, and the number of lines in each input."""
    plain = plain_sed(*features)
    statuses = []
    for number, random in enumerate(rounds(name, count)):
        rules = Rules(random, random.choice(syntaxes), alphabets, random.choice(words))
        locale = random.choice(["C", UTF8, UTF8])
        arguments, line_count = make_case(random, rules)
        values = ["--arg=%s=%s" % value for value in rules.values.items()]
        arguments = rules.syntax.split() + values + arguments
        line_end = "\0" if "-z" in arguments else "\r\n" if "-T" in arguments else "\n"
        inputs = [rules.text(line_count, line_end) for _ in range(random.choice([1, 1, 2]))]
        ours, theirs = (outcome(sed, arguments, inputs, locale) for sed in (applet("sed"), plain))
        for at, (got, wanted) in enumerate(zip(ours + [None], theirs + [None])):
            expect(got, wanted, "round %d, item %d" % (number, at), locale, arguments)
        statuses.append(theirs[1])
    # A script that is refused tests nothing.
    expect(statuses.count(1) <= 2 + len(statuses) // 3, True, "too many scripts fail", statuses)


def script_of(random, rules):
    return "\n".join(rules.commands(random.choice([4, 12, 18, 25, 40, 40, 80, 300])))


def long_script(random, rules):
    return random.choice(OPTIONS) + ["-e", script_of(random, rules)], random.choice([5, 150, 400])


@case
def long_scripts():
    compare("long", 130, long_script)


@case
def letters_beyond_ascii():
    compare("wide", 90, long_script, alphabets=WIDE_ALPHABETS)


@case
def perl_regexes():
    compare("perl", 40, long_script, "FEATURE_REGEX_PERL", syntaxes=["-P"])


@case
def text_mode():
    compare("text", 15, lambda random, rules: (["-T", "-e", script_of(random, rules)], 200),
            "FEATURE_SED_TEXT_MODE")


@case
def debug():
    compare("debug", 8, lambda random, rules: (["--debug", "\n".join(rules.commands(30))], 40),
            "FEATURE_SED_DEBUG")


@case
def must_match():
    def make_case(random, rules):
        option = random.choice(["--must-match", "--must-match=all"])
        if rules.chance(0.5):
            return [option, "-e", script_of(random, rules)], 200
        # A negated address counts as found on the very lines on which its command does nothing.
        commands = [rules.address(regex) + "!p" for regex in random.sample(CHEAP, 10)]
        commands += [rules.address("W") + "p" for _ in range(30)]
        return [option, "-e", "\n".join(commands)], 20

    compare("must", 30, make_case, "FEATURE_SED_MUST_MATCH")


@case
def or_append():
    def make_case(random, rules):
        arguments = []
        for number in range(random.choice([3, 20, 40])):
            arguments += ["-e", rules.substitution()]
            arguments += ["--or-append=missed %d" % number] * rules.chance(0.5)
        return arguments, 200

    compare("append", 20, make_case, "FEATURE_SED_OR_APPEND")


@case
def filters():
    def make_case(random, rules):
        script = "\n".join(rules.filter_command() for _ in range(random.randint(4, 18)))
        return random.choice(OPTIONS) + ["-e", script], 2000

    compare("filters", 100, make_case, alphabets=ALPHABETS + WIDE_ALPHABETS)


@case
def more_rules_meet_a_line_than_keep_a_program():
    def make_case(random, rules):
        commands = ["%s{\ns//<&>/\n}" % rules.address("W") if rules.chance(0.3)
                    else "s/%s/[&]/" % rules.spell(r"\<(W)\>") for _ in range(1000)]
        commands.insert(random.randrange(1, 1000), "s//{&}/")
        return ["-e", "\n".join(commands)], 200

    compare("programs", 4, make_case, words=[400])


run_cases()
