"""No shortcut changes a result. PLAIN_BUILD names a build without them; make test makes one."""
import fcntl
import os
import subprocess
import termios
import time

from harness import (UTF8, Skip, applet, case, expect, needs, read, rounds, run, run_cases,
                     symbols_of)
from regexes import Recipe
from scripts import Relay, Style, random_script, random_text
from seds import expect_same

# What lets sed pass over lines, so that it often does.
IDLE_COMMANDS = "sssssppddbtT{{=nNq"
# Sizes of input: short of the point where the fast matchers start, about there, and well past it.
SIZES = [0, 40, 600, 2100, 3000, 5000, 5000, 9000]
BLOCK = 64 << 10


def plain_sed(shortcuts="FEATURE_FAST_PATH"):
    needs("SED", shortcuts)
    if "PLAIN_BUILD" not in os.environ:
        raise Skip("PLAIN_BUILD is not set")
    return applet("sed", os.environ["PLAIN_BUILD"])


def compare(name, count, style, letters, locale="C", longest=40):
    plain = plain_sed()
    for random in rounds(name, count):
        inputs = [random_text(random, letters, 250, random.choice([3, longest]))
                  for _ in range(random.choice([1, 1, 2]))]
        options = random.choice([[], ["-n"], ["-s"], ["-nz"], ["-i"]])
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
def long_hold_space():
    """The spaces share their text only when it is some hundreds of bytes long."""
    plain = plain_sed()
    commands = ("G G G h h h g H x N n z p P $!d $!d 1!G s/^a*// s/.$// s/^[^x]*x// s/b/cc/ "
                "y/a/b/ s/.*// /^b/D").split()
    for random in rounds("hold", 300):
        inputs = [random_text(random, "aab x", 40, random.choice([60, 400, 4000]))
                  for _ in range(random.choice([1, 2]))]
        script = random.choices(commands, k=random.randint(2, 7))
        if "/^b/D" in script:  # It would start again for ever on what g and G bring back.
            script = ["/^b/D"] + [command for command in script if command != "/^b/D"]
        script.insert(0, r"x;/^.\{9000\}/z;x")  # G and h can double the text with each line.
        options = random.choice([[], [], ["-n"], ["-s"], ["-i"]])
        expect_same(applet("sed"), plain, options + [";".join(script)], inputs)


@case
def rare_matches():
    style = regex_style(IDLE_COMMANDS, "QZK", depth=1)
    compare("rare", 250, style, "etaoin shrdlu x" * 6 + "QZKq")


@case
def common_matches():
    compare("common", 250, regex_style("sssp", "ab "), "aabb xA")


def simple_regex(random, letters):
    """The shapes that need no budget, and those next to them."""
    def piece():
        letter, other = random.choice(letters), random.choice(letters)
        atom = random.choice([letter, letter, letter + other + letter, ".", "[[:alpha:]]", r"\n",
                              "[%s%s]" % (letter, other), "[^%s]" % letter, "[[:space:]]"])
        atom += random.choice(["", "", "", "*", "*", "+", "?", "{2}", "{1,3}", "{2,}"])
        return "(%s)" % atom if random.random() < 0.1 else atom

    pieces = "".join(piece() for _ in range(random.choice([0, 1, 1, 1, 2, 2, 3])))
    return random.choice(["", "", "", "^"]) + pieces + random.choice(["", "", "$"]) or "^"


def filter_command(random, letters):
    def address():
        return "/%s/%s" % (simple_regex(random, letters), random.choice(["", "", "!", "I", "M"]))

    kind = random.choice("ssssyd")
    if kind == "y":
        return "y/%s/%s/" % random.choice([("ab", "ba"), ("a", r"\n"), (r"\n", "a"), ("x", "é")])
    if kind == "d":
        return address() + "d"
    return "%ss/%s/%s/%s" % (address() if random.random() < 0.2 else "",
                             simple_regex(random, letters),
                             random.choice(["", "", "x", "<&>", r"\n", r"\x00", r"\U&", "&" * 9]),
                             random.choice(["", "", "g", "g", "2", "I", "Mg"]))


@case
def filters():
    """They run a block at a time, and in a small build with its own plan."""
    plain = plain_sed("FEATURE_WORD_SCAN")
    needs("FEATURE_SED_GNU_OPTIONS", "FEATURE_UTF8")
    for random in rounds("filters", 500):
        locale, letters = random.choice([("C", "ab "), (UTF8, "ab "), (UTF8, "aé ")])
        script = [filter_command(random, letters) for _ in range(random.choice([1, 1, 2, 3, 5]))]
        options = random.choice([[], [], [], ["-n"], ["-z"], ["-i"], ["-s"]])
        if "-n" in options:
            script.append(random.choice(["/%s/p", "/%s/!p", "s/%s/[&]/p", "/a/s/%s//gp"])
                          % simple_regex(random, letters))
        alphabet = letters + random.choice(["xA", "tuvwxyz" * 9, "x\0é\udcc3"])
        inputs = [random_text(random, alphabet, 600, random.choice([4, 30]))
                  for _ in range(random.choice([1, 2]))]
        expect_same(applet("sed"), plain, options + ["-E", "\n".join(script)], inputs, locale)


def perl_regex(random, letters):
    def piece():
        atom = random.choice([*letters, *letters, ".", r"\w", r"\S", r"\n", "[^a]"])
        if random.random() < 0.25:
            return random.choice(["(?<=%s)", "(?<!%s)", "(?=%s)", "(?!%s)", r"%s\K", r"\b%s",
                                  "(?<=%s|b)", "(?<=%sb|a)", "(?=.*%s)"]) % atom
        atom += random.choice(["", "", "", "*", "+", "?", "*?", "+?", "??", "*+", "{2}", "{2,}?"])
        return "(%s)" % atom if random.random() < 0.1 else atom

    pieces = "".join(piece() for _ in range(random.choice([1, 2, 2, 3, 4])))
    start = random.choice(["", "", "", "^", "(?s)"])
    return start + pieces + random.choice(["", "", "", "$", r"\Z"])


@case
def perl_filters():
    plain = plain_sed("FEATURE_WORD_SCAN")
    needs("FEATURE_REGEX_PERL", "FEATURE_SED_GNU_OPTIONS", "FEATURE_UTF8")
    if "FEATURE_REGEX_PERL" not in symbols_of(os.environ["PLAIN_BUILD"]):
        raise Skip("PLAIN_BUILD lacks CONFIG_FEATURE_REGEX_PERL")
    for random in rounds("perl", 300):
        locale, letters = random.choice([("C", "ab "), (UTF8, "aé ")])
        forms = ["s/%s/<&>/", "s/%s/<&>/g", "s/%s//g", "s/%s/x/2", "/%s/d", "/%s/!d", "N;s/%s/-/Mg"]
        script = [random.choice(forms) % perl_regex(random, letters)
                  for _ in range(random.choice([1, 1, 2]))]
        alphabet = letters + random.choice(["xA", "tuvwxyz" * 9, "x\0é\udcc3"])
        inputs = [random_text(random, alphabet, 600, random.choice([4, 30]))]
        expect_same(applet("sed"), plain, ["-P", "\n".join(script)], inputs, locale)


@case
def filter_that_outgrows_its_block():
    script = "s/a/%s/g;s/b*c/<&>/;s/b*//" % ("b" * 500)
    expect_same(applet("sed"), plain_sed(), [script], [b"aac\n" * 3000])


@case
def loops_that_gather():
    plain = plain_sed()
    loops = [":a;N;$!ba", ":a;$!N;$!ba", ":a;$!{N;ba}", ":a;N;ba", ":a;N;$ba", ":a;$bz;N;ba;:z",
             ":a;N;9!ba", ":a;N;/Q/!ba", ":a;N;N;$!ba", ":a;N;$!{=;ba}", "3,${:a;N;$!ba}",
             "a x\n:a;N;$!ba"]
    for random in rounds("gather", 100):
        inputs = [random_text(random, "aab xQ", 200) for _ in range(random.choice([1, 2, 3]))]
        script = random.choice(loops) + random.choice([";=", r";s/\n/,/g", ";F;l", ";P;D"])
        options = random.choice([[], [], ["-n"], ["-s"], ["-i"], ["--posix"], ["-T"]])
        expect_same(applet("sed"), plain, options + [script], inputs)


@case
def grep_passes_lines():
    needs("GREP", "FEATURE_GREP_LAYOUT")
    plain_sed("FEATURE_WORD_SCAN")
    plain = applet("grep", os.environ["PLAIN_BUILD"])
    options = "-n -b -c -c -v -v -i -o -w -B1 -B3 -C2 -A1 -m9 -a".split()
    for random in rounds("grep", 300):
        letters = random.choice(["abcdefghis", "abcdefghis", "жЖсСяиИé"])
        words = ["".join(random.choices(letters, k=random.randint(random.choice([1, 4, 4]), 14)))
                 for _ in range(random.choice([1, 1, 2, 3, 9, 17, 40, 64, 70]))]
        lines = random_text(random, letters + " " + random.choice(["", "", "\udcd0", "\0"]),
                            900, 30)
        lines = lines.split(b"\n")
        for _ in range(random.randint(0, 12)):
            lines[random.randrange(len(lines))] += random.choice(words).encode()
        regex = random.choice(["|".join(words)] * 4 + ["", simple_regex(random, letters)])
        arguments = random.sample(options, random.randint(0, 3)) + ["-E", "-e", regex]
        if any(b"\0" in line for line in lines):
            arguments.append("-c")  # What is printed before a NUL depends on the size of a read.
        with open("input", "wb") as file:
            file.write(b"\n".join(lines))
        locale = random.choice(["C", UTF8])
        expect(run([applet("grep")] + arguments + ["input"], b"", locale),
               run([plain] + arguments + ["input"], b"", locale), arguments, locale)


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
def stray_bytes_in_the_regex():
    style = regex_style("sssd", "aЖ\udcc3\udca9\udcff", depth=1)
    compare("stray", 80, style, "aaéЖ x\udcc3\udca9\udcff", UTF8)


@case
def letters_of_two_bytes():
    style = regex_style("sssd", "жЗÿσ", depth=1)
    compare("two bytes", 150, style, "жЖзЗÿŸσΣς" + "etaoin " * 3, UTF8)


def relay_and_options(random, *choices):
    options = random.choice(choices) + random.choice([[], [], [], ["-n"]])
    if random.random() < 0.25:
        return Relay(random, "\0"), options + ["-z", "-E"]
    return Relay(random), options + ["-E"]


@case
def commands_that_feed_one_another():
    plain = plain_sed()
    for random in rounds("relay", 600):
        relay, options = relay_and_options(random, [], [], ["-s"], ["-i"], ["-u"], ["-T"])
        inputs = [relay.text(random.choice(SIZES)) for _ in range(random.choice([1, 1, 2, 3]))]
        expect_same(applet("sed"), plain, options + [relay.script()], inputs,
                    random.choice(["C", UTF8]))


@case
def words_at_the_edge_of_a_block():
    plain = plain_sed()
    for random in rounds("edge", 60):
        relay, options = relay_and_options(random, [], ["-s"], ["-i"])
        lines = (("0" * 127 + relay.delimiter) * (BLOCK // 128)).encode()
        rest = relay.text(random.choice([0, 0, 40]))
        data = lines[random.randint(0, len(rest) + 1):] + rest
        expect_same(applet("sed"), plain, options + [relay.script()], [data, relay.text(40)])


def through_pipe(command, pieces):
    """The status and the output, when no read gets bytes from more than one of the pieces."""
    def is_drained(pipe):
        return not any(fcntl.ioctl(pipe, termios.FIONREAD, bytes(4)))

    with open("output", "wb") as output:
        sed = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=output, bufsize=0,
                               stderr=subprocess.DEVNULL,
                               env={"LC_ALL": UTF8, "ASAN_OPTIONS": "detect_leaks=0:exitcode=99"})
    deadline = time.monotonic() + 20
    try:
        with sed.stdin:
            for piece in pieces:
                sed.stdin.write(piece)
                while not is_drained(sed.stdin) and sed.poll() is None:
                    expect(time.monotonic() < deadline, True, "it has stopped reading", command)
                    time.sleep(0.00005)
    except BrokenPipeError:
        pass  # The status says why.
    finally:
        try:
            sed.wait(20)
        finally:
            sed.kill()
    return sed.returncode, read("output")


def expect_same_through_pipe(plain, arguments, data, cuts):
    edges = [0] + sorted(cuts) + [len(data)]
    pieces = [data[start:end] for start, end in zip(edges, edges[1:])]
    expect(through_pipe([applet("sed")] + arguments, pieces),
           run([plain] + arguments, data, UTF8)[:2], arguments, cuts, data)


@case
def short_pipe_reads():
    plain = plain_sed()
    for random in rounds("pipe", 25):
        data = random_text(random, "aabé語 ", 300, 20)
        arguments = ["-E", random_script(random, regex_style("sssppdbt{=nN", "aé語"))]
        expect_same_through_pipe(plain, arguments, data,
                                 random.sample(range(len(data)), len(data) // 30))


@case
def commands_that_feed_one_another_from_a_pipe():
    plain = plain_sed()
    for random in rounds("relay pipe", 200):
        relay, options = relay_and_options(random, [], [], ["-s"])
        data = relay.text(random.choice(SIZES))
        # Reads end beside the words, and anywhere.
        near = [at for at, byte in enumerate(data) if byte not in b"0123456789\n\0"] or [0]
        cuts = [max(0, random.choice(near) + random.randint(-1, 2))
                for _ in range(random.randint(0, 4))] + [random.randint(0, len(data))]
        expect_same_through_pipe(plain, options + [relay.script()], data, cuts)


@case
def busybox_dialect():
    """In sed and grep. Here PLAIN_BUILD needs the dialect and grep too."""
    needs("BUSYBOX_DIALECT", "GREP")
    plain = plain_sed()
    plain_grep = applet("grep", os.environ["PLAIN_BUILD"])
    atoms = r"a \d \d+ \D \e \t \n \x \x51 \x{51} \x{e9} \' \` ) [:a:] ^* $+ \<?".split()
    for random in rounds("busybox", 200):
        regex = "".join(random.choices(atoms, k=random.randint(1, 3)))
        data = random_text(random, "tuvw " * 8 + "aQ19é\t\x1b\0'`):", 400, 40)
        locale = random.choice(["C", UTF8])
        script = random.choice(["/@/pq", "/@/{np}$p", "s/@/<&>/gg", "/@/,$q", "/@/:a;/@/d",
                                "/Q/{p;/@/}", "/@/a", "1,/@/{//d}"]).replace("@", regex)
        expect_same(applet("sed"), plain, random.choice([[], ["-n"]]) + ["-E", script], [data],
                    locale)
        arguments = [random.choice(["-nE", "-oE", "-cE", "-iE", "-EA1"]), regex]
        expect(run([applet("grep")] + arguments, data, locale),
               run([plain_grep] + arguments, data, locale), arguments, data, locale)


run_cases()
