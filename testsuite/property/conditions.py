"""A command line with --if does what it would do with the skipped pieces left out."""
import re

from harness import applet, case, expect, needs, rounds, run_cases, write
from scripts import Style, random_script, random_text
from seds import ALL_OF_GNU, outcome

TEXTS = ["", "1", "on", "a=b", "!"]


def random_condition(random, variables):
    """The argument of --if, and whether it holds."""
    name, text = random.choice("ABC"), random.choice(TEXTS)
    value = variables.get(name, "")
    return random.choice([(name, value != ""), (name + "=" + text, value == text),
                          (name + "!=" + text, value != text)])


def random_piece(random, number):
    """The options of a piece whose labels are its own."""
    script = random_script(random, Style(most_commands=2, empty_regex=False))
    script = re.sub(r"\bL(?=\d)|(?<=:)L", "L%d_" % number, script)
    if random.random() < 0.2:
        write("piece%d" % number, script.encode() + b"\n")
        return ["-f", "piece%d" % number]
    if random.random() < 0.2:
        return ["-e", "s/%s/x/" % random.choice(["a", "cc"]), "--or-append", "added %d" % number]
    return ["-e", script]


@case
def same_as_without_the_skipped_pieces():
    needs(*ALL_OF_GNU, "FEATURE_SED_IF", "FEATURE_SED_OR_APPEND", "FEATURE_SED_IN_PLACE")
    for random in rounds("conditions", 400):
        variables = {name: random.choice(TEXTS) for name in "ABC" if random.random() < 0.7}
        start, end = random.choice([("", ""), ("", ""), ("/a/{", "}"), ("2b end", ":end")])
        guarded = random.choice([[], [], ["-n"], ["-s"], ["-i"]]) + ["-e", start]
        plain = list(guarded)
        for number in range(random.randint(1, 4)):
            conditions = [random_condition(random, variables) for _ in range(random.randint(0, 2))]
            piece = random_piece(random, number)
            guarded += ["--if=" + text for text, _ in conditions] + piece
            if all(holds for _, holds in conditions):
                plain += piece
        inputs = [random_text(random, "aabbc ") for _ in range(random.randint(1, 2))]
        got, wanted = (outcome([applet("sed"), *arguments, "-e", end], inputs, "C", env=variables)
                       for arguments in (guarded, plain))
        expect(got, wanted, guarded, plain, variables, inputs)


run_cases()
