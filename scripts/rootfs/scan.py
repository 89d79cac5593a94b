"""Going through the files of a tree, each as its kind is read."""
import os
import re
from contextlib import suppress

from busybox import is_busybox_binary
from calls import Call, Note, Place, is_busybox
from languages import LAUNCHER, language_of, pieces_of, without_formats
from mentions import Mentions
from recovery import parse_most
from shell import Findings, Script
from syntax import NotShell
from tree import Tree
from words import HOLE, Expander

SHELLS = {"sh", "ash", "bash", "dash", "hush", "ksh", "mksh", "openrc-run", "runscript"}
DOCUMENTATION = re.compile(r"(^|/)share/(doc|man|info|locale|common-licenses)/")
# Prose, and the package managers' lists, unless one begins with #!.
NOT_RUN = re.compile(r"\.(md|txt|rst|adoc|asc|pod)$|(^|/)(README|COPYING|LICENSE|ChangeLog)$"
                     r"|(^|/)lib/(dpkg|opkg)/(info/.*\.(list|md5sums|control|conffiles|templates)"
                     r"|(status|available|diversions)(-old)?)$"
                     r"|(^|/)(lib/apk/(db/installed|packages/.*\.list)|etc/apk/world)$"
                     r"|(^|/)var/(lib/apt/lists|cache/apt)/")
# A UTF-8 locale, unless it is set only for one command of another kind.
LOCALE = re.compile(r"^(?:[^#\n]*(?:[;&|({]|\bthen))?[ \t]*(?:export |env )?(?:\w+=\S* )*"
                    r"(?:LANG|LC_ALL|LC_CTYPE)=\S*(?i:utf-?8)[\"'}]*[ \t]*"
                    r"(?:$|[;#]|\w+=|.*(?:sed|grep|sh)\b)", re.MULTILINE)
SOURCED = re.compile(r"(?:^|[\s;])(?:\.|source)[ \t]+\S*?([\w.-]+)[\"']?(?:$|[\s;])", re.MULTILINE)
MOST_LOST = 50  # lines of a script
MOST_LOST_IF_UNSURE = 5  # of a file that does not say that it is one


def command_of(text: str) -> list[str]:
    """The words of a #! line, without env."""
    words = text.partition("\n")[0][2:].split() if text.startswith("#!") else []
    while words and (os.path.basename(words[0]) == "env" or words[0] == "-S"):
        words.pop(0)
    return words


def place_of(path: str, text: str, offset: int) -> Place:
    return Place(path, text.count("\n", 0, offset) + 1)


class Scan:
    def __init__(self, tree: Tree, programs: list[str]) -> None:
        self.tree = tree
        self.programs = programs
        self.mentions = Mentions(programs)
        self.findings = Findings()
        self.calls = self.findings.calls
        self.undecided = self.findings.undecided
        self.locales: list[Place] = []  # where a UTF-8 locale is set
        # A variable that holds one of the programs may be set in one file and used in another.
        self.commands = {program.upper(): [program] for program in programs}
        self.libraries: dict[str, list[Expander]] = {}  # by the name of the file
        self.texts: dict[str, str] = {}
        for path in tree.files:
            if not DOCUMENTATION.search(path):
                self.read_file(path, tree.read(path) or b"")
        for text in self.texts.values():
            self.note_commands(text)
        self.variables = re.compile(rf"\$\{{?({'|'.join(self.commands)})\b")
        for path, text in self.texts.items():
            if "utf" in text.lower() and (locale := LOCALE.search(text)):
                self.locales.append(place_of(path, text, locale.start()))
            try:
                self.scan_file(path, text)
            except RecursionError:
                self.undecided.append(Note(Place(path, 0), "nests too deeply"))
        self.undecided += [Note(place, f"no use of ${name} was found")
                           for name, place in self.findings.holders
                           if name not in self.findings.followed]

    def whole_text_at(self, place: Place) -> str:
        lines = self.texts.get(place.path, "").split("\n")
        return "\n".join(lines[place.line - 1:self.findings.last_lines.get(place, place.line)])

    def text_at(self, place: Place) -> str:
        return self.mentions.excerpt(self.whole_text_at(place))

    def read_file(self, path: str, data: bytes) -> None:
        """A script may have a binary after it."""
        is_script = data.startswith(b"#!")
        if NOT_RUN.search(path) and not is_script:
            return
        if is_script or b"\0" not in data[:1024]:
            text, _, data = data.partition(b"\0")
            self.texts[path] = text.decode(errors="replace")
        if os.path.basename(path).partition(".")[0] not in [*self.programs, "sedbox", "toybox"]:
            self.scan_binary(path, data)

    def scan_binary(self, path: str, data: bytes) -> None:
        for text in set(self.mentions.strings_of(data)):
            if is_busybox_binary(path, data) and not self.mentions.call.search(text):
                continue  # the name of its own applet
            is_whole = not text.endswith((" ", HOLE))
            if not self.scan_command(Place(path, 0), without_formats(text), is_whole):
                self.undecided.append(Note(Place(path, 0), "a string in a binary file: "
                                           + self.mentions.excerpt(text)))

    def note_commands(self, text: str) -> None:
        value = rf"(?:[\w/]*busybox )?(?:[\w/]*/)?(?:{'|'.join(self.programs)})(?: -\w+)*"
        if not any(program in text for program in self.programs):
            return
        spelt = re.findall(rf"\b(\w+)(?::?=|=\"?\$\{{\w+:?[-=])[\"']?({value})[\"'}}]*(?:$|;|\s+#)",
                           text, re.MULTILINE)
        # As in $(command -v sed), $(which sed), or a function of the script's own.
        looked_up = re.findall(rf"\b(\w+)=\"?(?:\$\(|`)\w+ (?:-\w+ )?({'|'.join(self.programs)})"
                               r"(?: \w+)*(?: 2>[^)`]*)?[)`]", text)
        for name, command in spelt + looked_up:
            if command not in self.commands.setdefault(name, []):
                self.commands[name].append(command)

    def scan_file(self, path: str, text: str) -> None:
        words = command_of(text)
        through_busybox = len(words) > 1 and is_busybox(words[0])
        interpreter, *options = words[through_busybox:] or [""]
        interpreter = os.path.basename(interpreter)
        if interpreter in self.programs:
            self.calls.append(Call(Place(path, 1), interpreter, (*options, "/" + path),
                                   is_through_busybox=through_busybox))
        elif interpreter in SHELLS or (not interpreter and path.endswith(".sh")):
            self.scan_shell(path, text, True)
        elif language := language_of(path, interpreter):
            self.scan_program(path, text, language)
        elif self.may_call(text):
            self.scan_shell(path, LAUNCHER.sub(lambda line: self.scan_launcher(path, line), text),
                            False)

    def may_call(self, text: str) -> bool:
        """Itself, or through a variable, which may be that of a file that it reads."""
        return bool(self.mentions.are_in(text) or self.variables.search(text)
                    or any(self.mentions.are_in(self.texts.get(path, ""))
                           for name in SOURCED.findall(text) for path in self.tree.ending_in(name)))

    def scan_command(self, place: Place, command: str, is_whole: bool) -> bool:
        """Whether that settles it. What a part of a command needs is still counted."""
        if not self.mentions.are_in(command):
            return False
        try:
            parsed = parse_most(command, 0)
        except NotShell:
            return False
        findings = self.findings if is_whole else Findings(calls=self.calls)
        Script(self.mentions, findings, place, parsed, self.commands, 1).scan()
        return is_whole

    def scan_launcher(self, path: str, line: re.Match[str]) -> str:
        """Returns what is left of the line."""
        place = place_of(path, line.string, line.start())
        return "" if self.scan_command(place, line[1], not line[1].endswith("\\")) else line[0]

    def scan_program(self, path: str, text: str, language: str) -> None:
        for offset, command, is_whole in set(pieces_of(text, language, self.mentions)):
            place = place_of(path, text, offset)
            if not self.scan_command(place, command, is_whole):
                self.undecided.append(Note(place, f"a mention in {language}"))

    def scan_shell(self, path: str, text: str, is_sure: bool) -> None:
        if not self.may_call(text):
            return
        lines = text.split("\n")
        try:
            parsed = parse_most(text, MOST_LOST if is_sure else MOST_LOST_IF_UNSURE)
        except NotShell as error:
            lost = dict.fromkeys(range(1, len(lines) + 1), f"the file fails at line {error.line}")
            named = {error.line}
        else:
            script = Script(self.mentions, self.findings, Place(path, 1), parsed, self.commands, 0)
            script.expander.libraries = self.libraries_of(text)
            script.scan()
            lost, named = parsed.lost, set(parsed.lost)
        for number, reason in lost.items():
            line = lines[number - 1]
            has_mention = self.mentions.are_in(line) or self.variables.search(line)
            if (is_sure and number in named) or (has_mention and not re.match(r"\s*(#|//)", line)):
                self.undecided.append(Note(Place(path, number), f"does not parse: {reason}"))

    def libraries_of(self, text: str) -> list[Expander]:
        """The files that a script reads with ".", and those that they read."""
        names = SOURCED.findall(text)
        for name in names:
            if name not in self.libraries:
                self.read_library(name)
        return list(dict.fromkeys(each for name in names for each in self.libraries[name]))

    def read_library(self, name: str) -> None:
        self.libraries[name] = []
        for path in self.tree.ending_in(name):
            text = self.texts.get(path, "")
            with suppress(NotShell):  # its variables stay unknown
                root, source, _ = parse_most(text, MOST_LOST)
                self.libraries[name].append(Expander(root, source, {}))
            self.libraries[name] += self.libraries_of(text)
