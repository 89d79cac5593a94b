"""Random commands for sed and grep: idioms that people write, and the property tests' grammar.

A template is an ERE or a script in which ~W stands for a word of the text, ~S for a separator,
~C for a class, ~B for a stray byte, ~X for any of those, ~N for a count, ~L for a list of words,
~P for a letter that is padded with the commonest one of the text, and ~R for a regex.
"""
import os
import re
import shlex
import sys
from collections import Counter
from random import Random
from typing import NamedTuple

from inputs import input_path
from lists import KINDS, make_files

sys.path.append(os.path.join(os.path.dirname(__file__), "..", "..", "testsuite", "lib"))
from regexes import Recipe, random_regex, spell  # noqa: E402
from scripts import GNU_COMMANDS, Style, random_script  # noqa: E402

LOCALES = ["C", "C.UTF-8"]
COMMANDS = "".join(name for name in GNU_COMMANDS if name not in "rRwWqQ")  # no files, no early end
SHORT_LINES = ["prose:8000", "prose:8000", "log:6000", "conf:20000", "utf8:6000", "latin1:8000",
               "csv:8000", "headers:15000", "long:100", "zeros:8000", "processes:8000"]
ONE_LINE = ["hello-600k:1", "runs-320k:1", "runs-320k:1", "prose-600k:1", "utf8-300k:1",
            "latin1-600k:1", "line-32k:1", "letter-3k:1"]

CLASSES = [".", ".", "[a-z]", "[^ ]", "[^,]", "[0-9]", "\\w", "\\s", "\\S", "[[:alpha:]]",
           "[[:space:]]", "[A-Za-z0-9_]", "[^[:print:]]"]
STRAY_BYTES = "\udcff\udce9\udca0\udcc3"  # as os.fsdecode() has them
REGEXES = r"""
    .*~X  ~X.*  ^.*~X  ~X.*$  (.*)~X(.*)  ^(.*)~X(.*)$  ~X.*~X  .*~X(.*)~X.*  ~X  ~X+  (~X|~X)
    .*~B  .*~B.*  ~B.*  (.*)~B  ~C*~B  [^~B]*~B  ~B~B  ~W|~B  ~P  ~P  ~P.*  ~C~P
    (.)\1  (.)\1\1  (.)(.)\2\1  (~C)\1+  (~C)~C\1  (~C+)~S\1  \b(\w+)\s+\1\b  ^(.*)~S\1$
    (~W).*\1  ^(~C+)~S.*\1  (~C{~N})\1  (["'])(.*)\1  ^(.).*\1$
    ^\s+|\s+$  ~C+$  ~C*$  ^~C*  ~S+  ^\s*(.*\S)\s*$  \s*#.*$  <[^>]*>  "([^"\\]|\\.)*"
    ^([^~S]*)~S([^~S]*)  ^([^~S]*~S){~N}  ([^~S]+)$  ^(([^~S]*~S){~N})[^~S]*  (~C+)~S(~C+)
    (.{~N})  ^(.{~N}).*  .{~N}$  ~C{~N,}  (~C{1,~N})~S  ~W.{0,~N}~W  ([0-9]{1,3}\.){3}[0-9]{1,3}
    ~L  (~L)  \b(~L)\b  ^(~L)~S  (~L).*(~L)  (~L)$  \<~W\>  \b(.)  (~C+)@(~C+)\.(~C{2,})
""".split()
SCRIPTS = r"""
    $!N;/^(.*)\n\1$/!P;D  $!N;s/~X\n/&/;P;D  N;s/\n/~S/  :a;N;$!ba;s/~R/X/g  H;$!d;x;s/~R/X/g
    1h;1!H;$!d;g;s/~R//  :a;/~X$/{N;s/\n//;ba}  /~W/,/~R/d  /~R/{n;d}  /~R/{h;d};G  $!N;/~R/P;D
    /./{H;$!d};x;/~R/!d  :a;s/^([^~S]*)~S/\1_/;ta  :a;s/\B[0-9]{3}\>/,&/;ta  s/~R//;s/~R/X/g
    /~R/s//X/g  /~W/!s/~R/X/  /~R/{x;p;x};h  $!N;s/~R/X/Mg;P;D  0,/~R/s//X/  s/~R/X/;T;s/~R/Y/
""".split()

LIST_SIZE = 256 << 10
LIST_STYLES = {  # the option for the syntax, and how an entry is written
    "fixed": ("-F", "%s"), "plain": ("-G", "%s"), "escaped": ("-E", "%s"),
    "domain": ("-E", r"(^|\.)%s$"), "whole": ("-G", "^%s$"), "word": ("-E", r"\b%s\b"),
    "optional": ("-E", r"(www\.)?%s"), "wildcard": ("-G", ".*%s"), "field": ("-E", r"%s(\s|$)")}
RULES = [r"/(^|\.)%s$/d", r"\|^%s$|d", "/%s/d", "/%s/Id", r"s/\<%s\>/new/g", "s/%s/<&>/",
         r"s/^(www\.)?%s/\1/", "/%s/{s//X/;b}", "/%s/s/[0-9]+/N/", "s/%s.*//;t"]


class Case(NamedTuple):
    applet: str
    locale: str
    arguments: list[str]
    path: str


def quote(word: str) -> str:
    """On one line, for bash."""
    if word.isprintable():
        return shlex.quote(word)
    return "$'%s'" % repr(b'"' + os.fsencode(word))[3:-1]  # the " makes repr() escape each '


def command_line(command: list[str], locale: str) -> str:
    return "LC_ALL=%s %s" % (locale, " ".join(map(quote, command)))


def random_recipe(random: Random) -> Recipe:
    return Recipe(letters=random.choice(["ae ", "ert ", "denos", "01 :", "aeinorst"]),
                  depth=random.choice([1, 2, 2]), pieces=random.choice([3, 4, 6]),
                  back_references=random.random() < 0.2, word_anchors=random.random() < 0.2)


def grammar_script(random: Random) -> str:
    """For sed -E."""
    recipe = random_recipe(random)
    if random.random() < 0.4:
        return random_script(random, Style(COMMANDS, "ere", recipe=recipe, last_line=400))
    return command_around(random, spell(random_regex(random, recipe)[0], "ere"))


def command_around(random: Random, regex: str) -> str:
    forms = ["/%s/d", "/%s/Id", "s/%s/X/", "s/%s/<&>/g", "s/%s//g", "s/%s/\\U&/2"]
    if "(" in regex:
        forms += ["s/%s/\\1/", "s/%s/\\1/g"] * 3
    return random.choice(forms) % regex


class Idioms:
    """Regexes and scripts that are made of the words of one text, so that some of them match."""

    def __init__(self, random: Random, path: str):
        self.random = random
        with open(path, encoding="utf-8", errors="ignore") as file:
            text = file.read(4000)
        self.words = re.findall(r"\w{1,12}", text)
        self.padding = Counter(re.findall(r"[\w ]", text)).most_common(1)[0][0]
        self.separator = random.choice("   ,,:=")

    def hole(self, name: str) -> str:
        choice = self.random.choice
        if name == "X":
            return self.hole(choice("WSCB"))
        if name == "L":
            return "|".join(self.hole("W") for _ in range(choice([2, 3, 8, 50, 300])))
        if name == "R":
            return self.regex()
        if name == "P":
            return choice("1Zq") + self.padding * choice([1, 2, 4, 7, 12])
        if name == "W":
            word = choice(self.words)
            return choice([word, word, word[0], word[::-1] + "q"])
        return choice({"S": [self.separator], "C": CLASSES, "B": list(STRAY_BYTES),
                       "N": ["2", "3", "4", "8", "16", "31", "80", "200"]}[name])

    def fill(self, template: str) -> str:
        return re.sub("~(.)", lambda found: self.hole(found[1]), template)

    def repeat(self) -> str:
        """A run of a letter or a class, often in a group that is itself repeated."""
        choice = self.random.choice
        run = choice([".", "~C", choice(self.words)[0]]) + choice(["*", "+", "{1,~N}"])
        return choice(["%s", "(%s)", "(%s)+", "(%s)+", "(%s)*", "(%s~S?)+"]) % run

    def regex(self) -> str:
        roll = self.random.random()
        if roll < 0.7:
            return self.fill(self.random.choice(REGEXES))
        if roll < 0.8:
            return self.fill("~S".join(self.random.choices(REGEXES, k=2)))
        return self.fill("".join(self.repeat() + self.random.choice(["~S", "~S", "~S", "", "~X"])
                                 for _ in range(self.random.randint(1, 3))))

    def script(self) -> str:
        if self.random.random() < 0.2:
            script = self.fill(self.random.choice(SCRIPTS))
        else:
            script = command_around(self.random, self.regex())
        return re.sub("[%s]" % STRAY_BYTES, lambda byte: "\\x" + os.fsencode(byte[0]).hex(), script)


def list_case(random: Random, directory: str) -> Case:
    entries, text = make_files(directory, random.choice([10, 100, 1000, 10000, 10000]),
                               random.choice(list(KINDS)), LIST_SIZE)
    style = random.choice(list(LIST_STYLES))
    syntax, template = LIST_STYLES[style]
    dot = "." if style in ("fixed", "plain") else "\\."
    path = "%s.%s" % (entries, style)
    with open(entries, encoding="utf-8") as source, open(path, "w", encoding="utf-8") as file:
        file.writelines(template % entry.rstrip().replace(".", dot) + "\n" for entry in source)
    options = random.choice(["-c", "-c", "-v", "-ci", "-cw", "-cx", "-o"])
    return Case("grep", random.choice(LOCALES), [syntax, options, "-f", path], text)


def rules_case(random: Random, directory: str) -> Case:
    """A long script: for the entries of a list, which few lines hold, or for the text's words."""
    count = random.choice([8, 20, 60, 200, 1000])
    if random.random() < 0.5:
        entries, path = make_files(directory, count, random.choice(list(KINDS)), LIST_SIZE // 4)
        with open(entries, encoding="utf-8") as file:
            words = [entry.rstrip().replace(".", "\\.") for entry in file]
    else:
        path = input_path(directory, random.choice(["prose:1000", "log:1000", "line-32k:1"]))
        idioms = Idioms(random, path)
        words = [idioms.hole("W") for _ in range(count)]
    forms = random.sample(RULES, random.choice([1, 1, 3]))
    commands = [random.choice(forms) % word for word in words]
    for _ in range(random.choice([0, 0, 1, 3])):
        other = random.choice(["y/ab/ba/", "$!N", "s/ +$//", "="])
        commands.insert(random.randint(0, count), other)
    return Case("sed", random.choice(LOCALES), ["-E", "\n".join(commands)], path)


def random_case(random: Random, directory: str, has_grep: bool) -> Case:
    roll = random.random()
    if has_grep and roll < 0.08:
        return list_case(random, directory)
    if 0.2 <= roll < 0.26:
        return rules_case(random, directory)
    locale = random.choices(LOCALES, [1, 2])[0]
    path = input_path(directory, random.choice(random.choice([SHORT_LINES, ONE_LINE])))
    idioms = Idioms(random, path)
    if has_grep and roll < 0.2:
        options = random.choice(["-c", "-ci", "-cw", "-cx", "-ao", "-an", "-av"])
        return Case("grep", locale, ["-E", options, "-e", idioms.regex()], path)
    script = grammar_script(random) if roll > 0.85 else idioms.script()
    return Case("sed", locale, ["-E", script], path)
