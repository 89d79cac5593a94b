"""Random sed scripts that always end, and random input for them."""
import dataclasses

from regexes import Recipe, can_be_empty, random_regex, spell

POSIX_COMMANDS = "ssssssssyppPdnNNgGhHx=laicqbt{{rw"
GNU_COMMANDS = POSIX_COMMANDS + "FQRTWz"


@dataclasses.dataclass
class Style:
    """What a script may hold."""
    commands: str = GNU_COMMANDS
    syntax: str = "bre"
    gnu: bool = True  # addresses, flags and escapes
    address_flags: str = "IM"
    numbered_matches: bool = True
    empty_matches: bool = True
    empty_regex: bool = True
    ranges: bool = True
    recipe: Recipe = dataclasses.field(default_factory=Recipe)
    all_groups: bool = True  # otherwise only where every libc captures the same
    most_commands: int = 5
    last_line: int = 7


class Writer:
    def __init__(self, random, style):
        self.random = random
        self.style = style
        self.open_labels = []
        self.label_count = 0
        self.has_regex = False
        # D starts the script again, so with it nothing may add a newline that was not read.
        self.commands = style.commands
        if random.random() < 0.2:
            self.commands = "".join(c for c in style.commands if c not in "gGx") + "DDD"

    def chance(self, probability):
        return self.random.random() < probability

    def regex(self, is_plain=False):
        recipe = self.style.recipe
        if is_plain:
            recipe = dataclasses.replace(recipe, alternatives=False, repeated_groups=False)
        if self.chance(0.08) and self.style.empty_matches:
            return self.random.choice(["\\n", "^$", ".*", "$", "^", "\\n.", " *$"]), 0
        tree, group_count = random_regex(self.random, recipe)
        while can_be_empty(tree) and not self.style.empty_matches:
            tree, group_count = random_regex(self.random, recipe)
        return spell(tree, self.style.syntax), group_count

    def address(self, is_last=False):
        line, roll = self.random.randint(1, self.style.last_line), self.random.random()
        if roll < 0.3:
            return str(line)
        if roll < 0.42:
            return "$"
        if roll < 0.55 and self.style.gnu:
            step = self.random.randint(1, 3)
            return "%s%d" % (self.random.choice("+~"), step) if is_last else "%d~%d" % (line, step)
        if self.has_regex and self.style.empty_regex and self.chance(0.1):
            return "//"
        choices = [""] * 4 + list(self.style.address_flags)
        flags = self.random.choice(choices) if self.style.gnu else ""
        return "/%s/%s" % (self.regex()[0], flags)

    def addresses(self, most):
        count = min(most, 1 + self.style.ranges, self.random.choice([0, 0, 0, 1, 1, 2]))
        if count == 2 and self.style.gnu and self.chance(0.1):
            return "0,/%s/" % self.regex()[0]
        given = ",".join(self.address(is_last) for is_last in range(count))
        return given + ("!" if count and self.chance(0.25) else "")

    def substitution(self):
        uses_groups = self.chance(0.5)
        regex, group_count = self.regex(uses_groups and not self.style.all_groups)
        parts = ["X", "-", "&", "&", self.random.choice(self.style.recipe.letters)]
        parts += ["\\%d" % (number + 1) for number in range(group_count * uses_groups)] * 2
        if "D" not in self.commands:
            parts.append("\\\n")
        flags = ["", "", "g", "g", "p", "gp"] + ["2", "3p"] * self.style.numbered_matches
        if self.style.gnu:
            parts += [self.random.choice(["\\U", "\\L", "\\E", "\\u", "\\t"]) + "y"]
            flags += ["2g", "I", "Mg", "gI"]
        replacement = "".join(self.random.choices(parts, k=self.random.randint(0, 3)))
        if "D" in self.commands:
            replacement = replacement.replace("&", "=").replace("\\", "")
        return "s/%s/%s/%s" % (regex, replacement, self.random.choice(flags))

    def command(self, depth):
        name = self.random.choice(self.commands)
        most = 1 if name in ("qQ" if self.style.gnu else "qai=r") else 2
        start = self.addresses(most)
        if name == "s":
            return start + self.substitution()
        if name == "y":
            letters = "".join(sorted(set(self.style.recipe.letters)))
            return start + "y/%s/%s/" % (letters, letters[::-1])
        if name == "{":
            return start + "{\n%s\n}" % self.block(depth - 1) if depth else start + "p"
        if name in "btT" and self.chance(0.6):
            self.label_count += 1
            self.open_labels.append("L%d" % self.label_count)
            return start + name + " " + self.open_labels[-1]
        arguments = {"a": "\\\nafter", "i": "\\\nbefore\\\nthis", "c": "\\\nchanged",
                     "r": " extra", "R": " extra", "w": " written", "W": " written"}
        return start + name + arguments.get(name, "")

    def block(self, depth):
        lines = []
        for _ in range(self.random.randint(1, self.style.most_commands)):
            lines.append(self.command(depth))
            if self.open_labels and self.chance(0.4):
                lines.append(":" + self.open_labels.pop(0))
        return "\n".join(lines)

    def script(self):
        start = ""
        if self.chance(0.25):
            start = "/%s/!{\n}\n" % self.regex()[0]
            self.has_regex = True
        return start + "\n".join([self.block(2)] + [":" + label for label in self.open_labels])


def random_script(random, style):
    return Writer(random, style).script()


def random_text(random, letters, most_lines=8, longest=8, may_lack_newline=True):
    lines = ["".join(random.choices(letters, k=random.randint(0, longest))) + "\n"
             for _ in range(random.randint(0, most_lines))]
    text = "".join(lines).encode(errors="surrogateescape")
    return text[:-1] if may_lack_newline and random.random() < 0.2 else text


class Relay:
    """Scripts whose commands feed one another, and input for them, made of the same few words.

    A word is rare in the input, so a regex for it fails on most lines. It often stands one small
    edit away from matching, and the commands before that regex make such edits.
    """
    WORDS = ["end", "Q", "ZK", "key", "é", "qq"]
    MARKS = ";;; #\r"
    MOVES = ["n", "N", "N", "$!N", "$!N", "z", "P", "p", "d", "=", "b", "t", "T", "l", "y/;#/#;/",
             "y/;/Q/", "a after", "c changed", "w written", "R extra", "R /dev/stdin"]
    # A script takes one of these sets. Mixed, they could double the hold space on each line.
    HOLDS = [["x", "x", "g", "h", "h"], ["G", "G", "g", "1h"], ["H", "H", "$g", "$x"]]

    def __init__(self, random, delimiter="\n"):
        self.random = random
        self.delimiter = delimiter
        self.words = random.sample(self.WORDS, random.choice([1, 1, 2]))
        self.marks = random.sample(self.MARKS, random.choice([1, 1, 2]))
        if delimiter != "\n" and random.random() < 0.5:
            self.marks.append("\n")
        self.has_regex = False

    def fill(self, *templates):
        """One of the templates, with a word for each @ and a mark for each %."""
        choices = {"@": self.words, "%": [mark.replace("\n", "\\n") for mark in self.marks]}
        return "".join(self.random.choice(choices.get(c, c)) for c in self.random.choice(templates))

    def regex(self):
        if self.has_regex and self.random.random() < 0.08:
            return "", ""
        self.has_regex = True
        return (self.fill("@$", "@$", "@$", "^@", "^@", "^@$", "@", "@@", "@%", "%@", "%$", "^$",
                          "@\\n", "\\n@", "@\\b", "\\<@", "(@|@%)$", "^%*@", "@.$", "(@)+$",
                          "[0-9]@", "@\\'", "\\`@", "^@|@$"),
                self.random.choice([""] * 8 + ["I", "M"]))

    def edit(self):
        self.has_regex = True
        return self.fill("s/%$//", "s/%$//", "s/.$//", "s/.$//", "s/^%//", "s/^.//", "s/%+$//",
                         "s/..$//", "s/%//", "s/%//g", "s/%.*//", "s/^[^%]*%//", "s/^[0-9]+//",
                         "s/.*\\n//", "s/\\n.*//", "s/\\n//", "s/%/@/", "s/$/@/", "s/.*//")

    def address(self):
        if self.random.random() < 0.7:
            return "/%s/%s" % self.regex()
        return self.random.choice(["$", "$", "3", "40", "700", "0~97"])

    def addresses(self):
        given = self.address()
        if self.random.random() < 0.3:
            given += "," + (self.address() if self.random.random() < 0.7
                            else self.random.choice(["+2", "~8"]))
        return given + self.random.choice(["", "", "", "!"])

    def probe(self):
        """A command that shows whether a regex matches."""
        if self.random.random() < 0.5:
            return self.addresses() + self.random.choice(["p", "p", "d", "=", "s/^/>/"])
        regex, flags = self.regex()
        return "s/%s/<&>/%s%s" % (regex, flags, self.random.choice(["", "", "g", "p"]))

    def trim_and_probe(self):
        """Shorten the line at one end, and look for a word at that end."""
        trim, regex = self.random.choice([("%$", "@$"), (".$", "@$"), ("^%", "^@"), ("^.", "^@")])
        self.has_regex = True
        return [self.fill("s/" + trim + "//"),
                self.fill("s/" + regex + "/<&>/p", "/" + regex + "/p", "/" + regex + "/!d")]

    def step(self, moves):
        command = self.edit() if self.random.random() < 0.6 else self.random.choice(moves)
        if command[0] != "$" and self.random.random() < 0.25:
            return "%s{\n%s\n}" % (self.addresses(), command)
        return command

    def script(self):
        moves = self.MOVES + self.random.choice(self.HOLDS)
        if self.random.random() < 0.2:
            # D starts the script again, so with it nothing may add a line that was not read.
            moves = ["N", "$!N", "$!N", "P", "D", "D"]
        commands = self.trim_and_probe() if self.random.random() < 0.25 else []
        for _ in range(self.random.choice([1, 1, 2, 3]) - bool(commands)):
            commands += [self.step(moves) for _ in range(self.random.choice([0, 1, 1, 1, 2, 3]))]
            commands.append(self.probe())
        return "\n".join(commands)

    def line_with_words(self):
        pieces = self.random.choice(["@%"] * 4 + ["%@", "%@%", "@", "@%%", "@%@", "7@%", "%", ""])
        choices = {"@": self.words, "%": self.marks}
        return "".join(self.random.choice(choices.get(c, c)) for c in pieces)

    def text(self, size):
        """About so many bytes of numbers, with words on a few lines and mostly on the last."""
        width = self.random.choice([1, 4, 4, 30, 300])
        lines = [str(number).zfill(width) for number in range(size // (max(width, 3) + 1))]
        for _ in range(self.random.choice([0, 0, 1, 3, 30])):
            at = self.random.randint(0, len(lines))
            lines[at:at] = [self.line_with_words() for _ in range(self.random.randint(1, 3))]
        if self.random.random() < 0.8:
            lines.append(self.line_with_words())
        return (self.delimiter.join(lines) + self.random.choice(["", self.delimiter])).encode()
