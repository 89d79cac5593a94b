"""The fast path changes no result. PLAIN_BUILD names a build without it."""
import os
import subprocess
import time

from harness import UTF8, Skip, applet, case, expect, needs, rounds, run, run_cases, write
from regexes import Recipe
from scripts import Style, Writer, random_script, random_text
from seds import expect_same

# What lets sed pass over lines, so that it often does.
IDLE_COMMANDS = "sssssppddbtT{{=nNq"


def plain_sed():
    needs("SED", "FEATURE_FAST_PATH")
    if "PLAIN_BUILD" not in os.environ:
        raise Skip("PLAIN_BUILD is not set")
    return applet("sed", os.environ["PLAIN_BUILD"])


def compare(name, count, style, letters, locale="C", longest=40):
    plain = plain_sed()
    for random in rounds(name, count):
        inputs = [random_text(random, letters, 250, random.choice([3, longest]))
                  for _ in range(random.choice([1, 1, 2]))]
        options = random.choice([[], ["-n"], ["-s"], ["-nz"]])
        if "-nz" in options:
            inputs = [data.replace(b"\n", b"\0").replace(b"x", b"\n") for data in inputs]
        arguments = options + ["-E", random_script(random, style)]
        expect_same(applet("sed"), plain, arguments, inputs, locale)


def regex_style(commands, letters, **features):
    recipe = Recipe(letters, inner_anchors=True, word_anchors=True, **features)
    return Style(commands, "ere", recipe=recipe, most_commands=2, last_line=200)


@case
def any_script():
    commands = "sssyppPdnNghx=laicqbt{rwFQRTWz"
    compare("any", 150, Style(commands, "ere", last_line=200), "aabbA x", longest=12)


@case
def rare_matches():
    style = regex_style(IDLE_COMMANDS, "QZK", depth=1)
    compare("rare", 250, style, "etaoin shrdlu x" * 6 + "QZKq")


@case
def common_matches():
    compare("common", 250, regex_style("sssp", "ab "), "aabb xA")


@case
def lone_substitution():
    style = regex_style("s", "ab ")
    plain = plain_sed()
    for random in rounds("lone", 150):
        inputs = [random_text(random, "aab x", 600) for _ in range(2)]
        arguments = ["-E", Writer(random, style).substitution()] + random.choice([[], ["-i"]])
        expect_same(applet("sed"), plain, arguments, inputs)


@case
def chains():
    style = regex_style("sssd", "abQ ", alternatives=False, repeated_groups=False, pieces=6)
    compare("chains", 250, style, "aaabbQ  x")


@case
def back_references():
    compare("back", 120, regex_style("ssp", "aé", back_references=True), "aaé x", UTF8, 7)


@case
def utf8_and_stray_bytes():
    style = regex_style(IDLE_COMMANDS + "y", "aé語Ж ", depth=1)
    compare("utf8", 300, style, "aaéÉ語жЖ𝄞  x\udcc3\udca9\udce8", UTF8)


@case
def letters_of_two_bytes():
    style = regex_style("sssd", "жЗÿσ", depth=1)
    compare("two bytes", 150, style, "жЖзЗÿŸσΣς" + "etaoin " * 3, UTF8)


@case
def short_pipe_reads():
    plain = plain_sed()
    for random in rounds("pipe", 25):
        data = random_text(random, "aabé語 ", 300, 20)
        arguments = ["-E", random_script(random, regex_style("sssppdbt{=nN", "aé語"))]
        write("input", data)
        with open("output", "wb") as output:
            sed = subprocess.Popen([applet("sed")] + arguments, stdin=subprocess.PIPE, bufsize=0,
                                   stdout=output, env={"LC_ALL": UTF8})
            while data:
                data = data[sed.stdin.write(data[:random.randint(1, 60)]):]
                time.sleep(0.0001)
            sed.stdin.close()
            expect(sed.wait(20), 0, arguments)
        expect(open("output", "rb").read(), run([plain] + arguments + ["input"], b"", UTF8).out,
               arguments)


run_cases()
