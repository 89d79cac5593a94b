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
    numbered_matches: bool = True
    empty_matches: bool = True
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
        if self.has_regex and self.chance(0.1):
            return "//"
        flags = self.random.choice(["", "", "", "", "I", "M"]) if self.style.gnu else ""
        return "/%s/%s" % (self.regex()[0], flags)

    def addresses(self, most):
        count = min(most, self.random.choice([0, 0, 0, 1, 1, 2]))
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
