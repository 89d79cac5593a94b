"""Long scripts of rules, and text for them, both made from one small vocabulary.

Every script ends, and none makes a line grow exponentially. A jump back first takes an @ out of
the line, and no command of such a script adds one. A replacement under g is no longer than the
text that it replaces.
"""
import re

ALPHABETS = ["abc", "abcdeiks.", "abcdefghiklmnoprstu019.-", "aisSIK-"]
# Under I, the dotless i, the long s and the Kelvin sign are other spellings of ASCII letters.
WIDE_ALPHABETS = ["aisıſ\u212akİ", "abéÉжЖ語.", "abcis\udcc3\udca9é\udcff"]
TWINS = {"i": "ı", "s": "ſ", "k": "\u212a", "ı": "I", "ſ": "s", "\u212a": "k"}
WORD_LENGTHS = [[1, 2, 3], [2, 3, 4, 5, 7], [4, 5, 7, 8, 9], [8, 9, 12, 20], [1, 2, 4, 8, 15, 70]]

# Extended regexes, in which W and V stand for words. Each match of these holds W.
HOLDS_WORD = r"""W W W W W ^W W$ ^W$ \<W\> \bW W\B (^|\.)W$ (^|\.)W$ (W) W.*V V?W W(V)? (V)*W WV*
    W[0-9]* [a-c]W W\.V W.V (W)+ (W){2} (W){1,2} WV{0,2} (V|a)W (W).*\1 (.)W\1 W\n? ^\s*W
    W+ \`W W\' W[.]V W\w (V){0}W W(a|b|) \x61W""".split()
MAY_LACK_WORD = r"""W|V (W|V) ^W|V$ W? W* W{0,1} (W)?V (W)*V (W){0,3}V (W|)V a(W|V)b (W)|(V)
    ((W)V)?a [W] [^W]V W+?V""".split()
PERL = r"""W\KV (?i)W (?i:W)V (?=W). (?!W)V (?<=W). (?<!W)V W(?!V) (?:W)?V (?:W|V) W\d*? \QW\E
    (?>W)V \AW W\z W*+V W{,2}""".split()
# These have little or no plain text.
CHEAP = r"""^# ^$ ^[^0-9] ^[0-9] [[:cntrl:]]$ [[:space:]] [^[:alnum:]_.-] \. ^\s+ \s+$ #.* ^\. \.$
    \.\. ^- [A-Z] ^.$ ^.{9} [0-9]$ ^[a-c] [is]$ [^a-z]$ ^[^a] \r$ ^0\.0\.0\.0. [_#] \n ^(a|#) (s|-)$
    a?$ ^b* x*$ ^ $ \t ^\w \W$ [^.]$ (^a|b$) ^(#|$) \<i s\> é ^é é$ [éж] [^é]$ \x00 ^[[:upper:]]
    [[:alpha:]]$ \xc3 \xa9$ ^I K""".split()
BLANKS = ["", " ", " ", " ", ".", ".", "\t", "-"]
ODD_ENDS = ["#", " ", "\t", "\r", ".", "..", "-", "_", "0.0.0.0 ", "7", "A", "\0", "é", "\udcc3"]


def basic(regex):
    """The same regex in the basic syntax."""
    return re.sub(r"\\.|\[\^?(?:\[:\w+:\]|[^]])+\]|([(){}|+?])",
                  lambda found: "\\" * bool(found[1]) + found[0], regex)


class Rules:
    def __init__(self, random, syntax, alphabets, word_count):
        """The syntax is "", "-E" or "-P". The more words there are, the fewer rules meet a line."""
        self.random, self.syntax = random, syntax
        self.letters = random.choice(alphabets)
        self.lengths = random.choice(WORD_LENGTHS)
        self.words = [self.new_word()]
        while len(self.words) < word_count:
            self.words.append(self.relative() if random.random() < 0.3 else self.new_word())
        self.values = {"v": self.word(), "empty": ""}
        self.flags = random.choice([[""], [""], [""] * 8 + ["I", "M"], ["", "I", "I", "IM"]])
        self.odd_share = random.choice([0, 0.03, 0.1, 0.3])
        self.has_loops = random.random() < 0.3
        self.once = [] if self.has_loops else ["G", "x", "h", "g", "x"]

    def new_word(self):
        return "".join(self.random.choices(self.letters, k=self.random.choice(self.lengths)))

    def word(self):
        return self.random.choice(self.words)

    def relative(self):
        """A word that shares text with another."""
        word, letter = self.word(), self.random.choice(self.letters)
        return self.random.choice([word + letter, letter + word, word[1:] + letter,
                                   word[:-1] + letter, word[len(word) // 2:]])

    def chance(self, share):
        return self.random.random() < share

    def spell(self, template, word=None):
        def fill(found):
            text = word if word and found[0] == "W" else self.word()
            if self.chance(self.odd_share / 3) and not re.search(r"\[|\\Q", template):
                return self.random.choice([r"\V{v}", text + r"\V{empty}"]) if not word else text
            if "[W" in template or "[^W" in template:
                return "a" + text.replace("-", "").replace(".", "")
            return text if self.chance(0.2) else text.replace(".", r"\.")

        return re.sub(r"(?<!\\)[WV]", fill, template if self.syntax else basic(template))

    def template(self):
        if not self.chance(self.odd_share):
            return self.random.choice(HOLDS_WORD)
        return self.random.choice(self.random.choice(
            [MAY_LACK_WORD, CHEAP, PERL if self.syntax == "-P" else MAY_LACK_WORD]))

    def delimited(self, *parts):
        """A delimiter may also be a letter or a dot, which the parts then have to escape."""
        delimiter = self.random.choice("//////|,%")
        if any(delimiter in part for part in parts):
            delimiter = "/"
        if self.chance(0.05) and not any(re.search(r"[\\[?]", part) for part in parts):
            delimiter = self.random.choice(".a-")
            parts = [part.replace(delimiter, "\\" + delimiter) for part in parts]
        return delimiter + delimiter.join(parts) + delimiter

    def address(self, template=None):
        text = self.delimited(self.spell(template or self.template()))
        return "\\" * (text[0] != "/") + text + self.random.choice(self.flags)

    def substitution(self):
        choice = self.random.choice
        template, word, other = self.template(), self.word(), self.word()
        flags = choice(["", "", "g", "g", "2", "p"]) + choice(self.flags)
        if "g" in flags:
            replacements = ["", r"\U&"] + [other[:len(word)]] * 4 * (template in HOLDS_WORD)
        else:
            replacements = ["", "<&>", other, other, other, other + "&", r"\n" + other, r"\V{v}"]
            replacements += [r"\1" + other] * 3 * bool(re.search(r"\((?!\?)", template))
        return "s" + self.delimited(self.spell(template, word), choice(replacements)) + flags

    def empty_regex(self):
        return self.random.choice(["s//<&>/", "s//<&>/", "s///g", "//p", "//!=", r"s//[\1]/"])

    def action(self):
        return self.random.choice(["d", "p", "p", "=", "=", "a after", "i before", "l", "b", "t",
                                   "c changed", "y/abi/bia/", "s/$/ %s/" % self.word()])

    def rule(self):
        roll = self.random.random()
        if roll < 0.45:
            return self.substitution()
        if roll < 0.85:
            return self.address() + self.action()
        if roll < 0.9:
            return self.address() + self.random.choice([self.substitution(), "s//<&>/"])
        return self.block(self.address(), [self.command() for _ in range(self.random.randrange(4))])

    def block(self, address, commands):
        return "\n".join([address + "{", *commands, "}"])

    def other_command(self):
        """One that no text in the line can rule out, or that changes the line in another way."""
        choice, line = self.random.choice, self.random.randint(1, 60)
        if self.chance(0.25):
            return choice([self.address() + "!", "%s,%s" % (self.address(), self.address()),
                           "%s,+2" % self.address(), "%d,%s" % (line, self.address()),
                           "0,%s" % self.address(), "%s,%d" % (self.address(), line), "$", "2~3"]
                          ) + choice(["p", "=", self.substitution()])
        command = choice(["y/abc/bca/", "y/is./si\\n/", "N", "$!N", "n", "z", "P", "=", "T", "t",
                          "s//<&>/", "//p", self.empty_regex()]
                         + ["/@/{s/@//;D;}"] * 2 * self.has_loops)
        if self.once and self.chance(0.3):
            command = self.once.pop(self.random.randrange(len(self.once)))
        if command[0] in "/$":
            return command
        return choice(["", self.address(), self.address(), "3~4"]) + command

    def command(self):
        return self.other_command() if self.chance(self.odd_share) else self.rule()

    def add_jump(self, commands, label):
        start, end = sorted(self.random.randint(0, len(commands)) for _ in range(2))
        if self.has_loops and self.chance(0.7):
            first = ":" + label
            last = self.random.choice(["/@/{s/@//;b ~\n}", "t ~a\n:~a\ns/@//\nt ~",
                                       "/@/{s/@//;t ~a\n:~a\nT ~\n}"]).replace("~", label)
        else:
            first = self.random.choice(["t ", "T ", self.address() + "b ", self.address() + "!b ",
                                        self.address() + "t "]) + label
            last = ":" + label
        commands[start:end] = [first, *commands[start:end], last]

    def commands(self, count):
        """Each item is whole, so that a script may be cut between any two."""
        commands = [self.command() for _ in range(count)]
        for number in range(self.random.choice([0, 0, 1, 3]) + self.has_loops):
            self.add_jump(commands, "L%d" % number)
        for _ in range(self.random.choice([0, 0, 0, 1, 2])):
            start, end = sorted(self.random.randint(0, len(commands)) for _ in range(2))
            address = self.random.choice([self.address(), self.address() + "!", "", "2,$"])
            commands[start:end] = [self.block(address, commands[start:end])]
        # The empty regex is the last one that was tried, whether or not it could match.
        if self.chance(0.3):
            commands.insert(self.random.randint(1, len(commands)), self.empty_regex())
        return commands

    def filter_command(self):
        choice = self.random.choice
        template = choice(CHEAP) if self.chance(0.85) else choice(HOLDS_WORD)
        roll = self.random.random()
        if roll < 0.5:
            regex = self.spell(template)
            flags = choice(["", "g"])
            replacement = choice(["", "", r"\U&"] + ["#", ".", "a", " ", r"\n"] * (not flags))
            return "s/%s/%s/%s" % (regex, replacement, flags + choice(self.flags))
        if roll < 0.92:
            return self.address(template) + choice(["d", "d", "p", "=", "!s/^/-/", "!b", "s///"])
        return choice([r"/\./!d", "y/ab#/#a./", "$!N", "t", "//p", "s//<&>/"])

    def disguise(self, word):
        """What only a rule with I, or with an unescaped dot, still finds; or a near miss."""
        return self.random.choice([word.upper(), "".join(TWINS.get(c, c) for c in word),
                                   word.replace(".", self.random.choice("xé")), word[1:], word[:-1],
                                   word + word])

    def line(self, word_share):
        choice = self.random.choice

        def piece():
            if not self.chance(word_share):
                return choice(["xyz", "www", "0", "quux.zz", self.new_word()])
            return self.disguise(self.word()) if self.chance(0.25) else self.word()

        count = 150 if self.chance(0.01) else choice([0, 1, 1, 1, 2, 2, 3, 6])
        line = "".join(choice(BLANKS) * bool(at) + piece() for at in range(count))
        if self.chance(0.25):
            line = choice([choice(ODD_ENDS) + line, line + choice(ODD_ENDS), "@" + line + "@"])
        return line

    def text(self, count, line_end="\n"):
        """Under -z, some lines hold a newline."""
        word_share = self.random.choice([0.05, 0.3, 0.9])
        lines = [self.line(word_share) for _ in range(min(count, 120))]
        if line_end == "\0":
            lines = [line.replace(" ", "\n") for line in lines]
        text = line_end.join(self.random.choices(lines, k=count))
        text += self.random.choice([line_end, line_end, ""])
        return text.encode(errors="surrogateescape")
