"""--output, --or-append, --exec and the guards do what sed(1) says, beside -n, -s, -z, -T and q.

The oracle is a model of the manual, for scripts that set keys in a configuration file.
"""
import dataclasses
import os
import re

from harness import applet, case, expect, needs, read, rounds, run, run_cases, write
from seds import ALL_OF_GNU

SYMBOLS = ALL_OF_GNU + ["FEATURE_SED_" + name for name in (
    "OUTPUT", "OR_APPEND", "EXEC_PROGRAM", "MUST_MATCH", "MUST_CHANGE", "KEEP_UNCHANGED", "DRY_RUN",
    "NO_SYNC", "TEXT_MODE", "INSERT")]
INPUTS = ["f", "g", "h"]
REFUSED, GUARD_FAILED = 1, 3


@dataclasses.dataclass(eq=False)
class Command:
    address: str  # empty, a line number, $, or a key in slashes
    closing_key: str  # of a range that ends at a line with this key; or empty
    name: str  # s sets the key to 1, and c changes the line to the same effect
    key: str
    suffix: str  # the flag of s, or the status of q and Q
    is_in_block: bool
    or_append: str  # the text of its --or-append, if it has one

    def arguments(self):
        if self.name == "s":
            pieces = ["s/^%s=.*/%s=1/%s" % (self.key, self.key, self.suffix)]
        elif self.name == "c":
            pieces = ["c\\", self.key + "=1"]
        else:
            pieces = [self.name + self.suffix]
        if self.is_in_block:
            pieces = ["{", *pieces, "}"]
        closing_address = ",/%s/" % self.closing_key if self.closing_key else ""
        pieces[0] = self.address + closing_address + pieces[0]
        arguments = ["-e" + piece for piece in pieces]
        return arguments + ["--or-append", self.or_append] if self.or_append else arguments

    def address_matches(self, line, number, is_last):
        if self.address.startswith("/"):
            return self.address.strip("/") in line
        return self.address in ("", str(number)) or (self.address == "$" and is_last)


class Run:
    """One output and the input that goes to it: all the files, or under -i one of them."""

    def __init__(self, commands, options, texts):
        self.commands, self.options = commands, options
        self.delimiter = "\0" if "-z" in options else "\n"
        self.ending = self.delimiter
        self.out = self.owed = ""
        self.quit_status = None
        self.selected, self.closed, self.succeeded = set(), set(), set()
        files = [re.findall("[^{0}]*{0}|[^{0}]+".format(self.delimiter), text) for text in texts]
        for lines in files if "-s" in options else [sum(files, [])]:
            if self.quit_status is None:
                self.edit(lines)

    def print(self, text, is_ended=True):
        self.out += self.owed + text + (self.ending if is_ended else "")
        self.owed = "" if is_ended else self.ending

    def edit(self, lines):
        succeeded, self.open_ranges = set(), set()
        for number, line in enumerate(lines, 1):
            if self.quit_status is None:
                succeeded.update(self.cycle(line, number, number == len(lines)))
        self.succeeded |= succeeded
        for command in self.commands:
            if command.or_append and command not in succeeded:
                self.print(command.or_append)

    def selects(self, command, line, number, is_last):
        if command in self.open_ranges:
            if command.closing_key in line:
                self.open_ranges.remove(command)
                self.closed.add(command)
            return True
        if not command.address_matches(line, number, is_last):
            return False
        self.selected.add(command)
        if command.closing_key:
            self.open_ranges.add(command)
        return True

    def cycle(self, line, number, is_last):
        """Yield each s that replaces, and each other command that runs."""
        is_ended = line.endswith(self.delimiter)
        if is_ended:
            hides_cr = "-T" in self.options and line[:-1].endswith("\r")
            self.ending = "\r" * hides_cr + self.delimiter
            line = line[:-len(self.ending)]
        elif number == 1:  # Only a line with one before it borrows an ending.
            self.ending = self.delimiter
        for command in self.commands:
            if not self.selects(command, line, number, is_last):
                continue
            if command.name == "s":
                if not line.startswith(command.key + "="):
                    continue
                line = command.key + "=1"
            yield command
            if "p" in (command.name, command.suffix):
                self.print(line, is_ended)
            if command.name == "c":
                self.print(command.key + "=1")
            if command.name in "qQ":
                self.quit_status = int(command.suffix or 0)
            if command.name in "cdQ":
                return
            if command.name == "q":
                break
        if "-n" not in self.options:
            self.print(line, is_ended)
        if self.quit_status is not None:  # q ends its line even if the input did not.
            self.print("", is_ended=False)
            self.owed = ""

    def has_missed(self):
        if not any(option.startswith("--must-match") for option in self.options):
            return False
        wants_all = "--must-match=all" in self.options
        wants_addresses = wants_all or not any(command.name == "s" for command in self.commands)
        return any(command.name == "s" and command not in self.succeeded
                   or wants_addresses and "/" in command.address and command not in self.selected
                   or wants_all and command.closing_key and command not in self.closed
                   for command in self.commands if not command.or_append)


def to_standard_output(commands, options, files, inputs):
    """Like the two below, this gives the status, the standard output, and the files to replace."""
    result = Run(commands, options, [files[name] for name in inputs])
    return GUARD_FAILED if result.has_missed() else result.quit_status or 0, result.out, {}


def to_file(commands, options, files, inputs, output):
    status, text, _ = to_standard_output(commands, options, files, inputs)
    if not status and "--must-change" in options and text == files.get(output):
        status = GUARD_FAILED
    return status, "", {} if status else {output: text}


def in_place(commands, options, files, inputs):
    replaced, has_failed, quit_status = {}, False, None
    for name in inputs:
        if quit_status is not None:
            # Nothing is added to a file that is not read, so --or-append excuses no miss there.
            bare = [dataclasses.replace(command, or_append="") for command in commands]
            has_failed |= "--must-change" in options or Run(bare, options, []).has_missed()
            continue
        result = Run(commands, options, [files[name]])
        quit_status = result.quit_status
        has_failed |= result.has_missed()
        has_failed |= "--must-change" in options and result.out == files[name]
        if not result.has_missed():
            replaced[name] = result.out
    return GUARD_FAILED if has_failed else quit_status or 0, "", replaced


def would_empty_a_file(commands, options):
    prints = any(command.name in "cp" or command.suffix == "p" for command in commands)
    return "-n" in options and not prints and any("--must" in option for option in options)


def random_command(random, options):
    # The text of c ends in a newline even under -z.
    name = random.choice("sssssspdqQ" + "cc" * ("-z" not in options))
    key = random.choice("abc")
    addresses = ["/%s/" % key] * 3 + ["1", "2", "$"] + [""] * (12 if name == "s" else 1)
    suffixes = {"s": ["", "", "p"], "q": ["", "", "5"], "Q": ["", "", "5"]}.get(name, [""])
    address = random.choice(addresses)
    is_range = "/" in address and name in "spd" and random.random() < 0.3
    closing_key = random.choice("abc") if is_range else ""
    return Command(address, closing_key, name, key, random.choice(suffixes),
                   random.random() < 0.2, random.choice(["", key + "=1"]))


def random_options(random, guards):
    options = [option for option in ["-n", "-z", "-T", *guards] if random.random() < 0.25]
    return options + random.choice([[], ["-s"]]) + random.choice(
        [[], [], [], ["--must-match"], ["--must-match=all"]])


def random_config(random, options):
    """Some are long enough for the shortcuts."""
    lines = random.choices(["a=0", "a=1", "b=0", "b=1", "c=1", "#a", ""], k=random.randint(0, 4))
    if random.random() < 0.05:
        at = random.randint(0, len(lines))
        lines[at:at] = ["# idle"] * 700
    ending = random.choice(["", "", "\r"]) + ("\0" if "-z" in options else "\n")
    return ending.join(lines) + (random.choice([ending, ending, ending, ""]) if lines else "")


def files_here():
    return {name: read(name).decode() for name in INPUTS + ["new"] if os.path.exists(name)}


def compare(random, destination, output=None):
    """The destination is [], -i or --output."""
    guards = ["--must-change", "--keep-unchanged", "--dry-run"] if destination else []
    options = random_options(random, guards)
    commands = [random_command(random, options) for _ in range(random.randint(1, 3))]
    files = {name: random_config(random, options) for name in INPUTS}
    inputs = INPUTS[:random.randint(1, 3)]
    if output and output not in inputs and random.random() < 0.5:
        files[output] = to_standard_output(commands, options, files, inputs)[1]

    if destination and would_empty_a_file(commands, options):
        status, out, replaced = REFUSED, "", {}
    elif output:
        status, out, replaced = to_file(commands, options, files, inputs, output)
    else:
        model = in_place if destination else to_standard_output
        status, out, replaced = model(commands, options, files, inputs)
    changed = [name for name in replaced if replaced[name] != files.get(name)]

    for name, text in files.items():
        write(name, text.encode())
        os.utime(name, (0, 0))
    # The program shows that the file is in place by the time it runs.
    shown = output or "f"
    program = random.choice([[], ["--exec", "sh", "-c", 'cat "$0"; exit 9', shown]])
    arguments = [*options, *(word for command in commands for word in command.arguments()),
                 *inputs, *destination, *program]
    got = run([applet("sed"), *arguments])
    context = arguments, files, got

    if "--dry-run" in options:
        # A diff has no way to show a new file that is empty.
        in_diff = [name for name in changed if replaced[name] or name in files]
        expect((got.status, re.findall(r"(?m)^\+\+\+ (\w+)$", got.out.decode())),
               (status, in_diff), *context)
        replaced, changed = {}, []
    elif program and not status:
        expect((got.status, got.out.decode()), (9, out + {**files, **replaced}[shown]), *context)
    else:
        expect((got.status, got.out.decode()), (status, out), *context)
    if status in (REFUSED, GUARD_FAILED):
        expect(bool(got.err), True, "no message", *context)
    expect(files_here(), {**files, **replaced}, *context)
    keeps_unchanged = {"--keep-unchanged", "--must-change"} & set(options)
    for name in files.keys() - (changed if keeps_unchanged else replaced):
        expect(os.stat(name).st_mtime, 0, name + " was written", *context)
    for name in files_here():
        os.remove(name)


@case
def standard_output():
    needs(*SYMBOLS)
    for random in rounds("standard output", 200):
        compare(random, [])


@case
def output_file():
    needs(*SYMBOLS)
    for random in rounds("output", 400):
        output = random.choice(["f", "h", "new"])
        compare(random, ["--no-sync", "--output", output], output)


@case
def edit_in_place():
    needs(*SYMBOLS)
    for random in rounds("in place", 200):
        compare(random, ["--no-sync", "-i"])


run_cases()
