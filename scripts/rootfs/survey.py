"""What the calls of a tree need, and which of them are in doubt or refused."""
import re
from collections import defaultdict
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

import host
import kconfig
from calls import Call, Note, Place
from command_line import VERSION, CommandLine, rewrite
from escapes import differences
from scan import Scan
from tree import Tree
from words import fill

DIALECT = "BUSYBOX_DIALECT"
SLOW_TO_BUILD = "FEATURE_FAST_PATH"  # and it changes no answer
ALWAYS_ON_HOST = {"DEBUG_OPTIONS", "EGREP", "FGREP", "FEATURE_GNU_NAMES"}


def symbols_of_name(call: Call) -> set[str]:
    """What it takes to answer to the name of the call."""
    symbols = {"FEATURE_GNU_NAMES"} if call.has_gnu_name else set()
    return symbols | ({call.plain_name.upper()} - {call.applet.upper()})


def doubt_about(call: Call, reason: str) -> Note:
    """A place in a binary has no line to quote, so the note holds the call."""
    quote = "" if call.place.line else f": {call.program} {fill(' '.join(call.arguments), '$...')}"
    return Note(call.place, reason + quote)


class Survey:
    def __init__(self, tree: Tree, scan: Scan, menu: dict[str, kconfig.Symbol],
                 directory: Path) -> None:
        self.menu = menu
        self.directory = directory
        self.lines = {
            call: rewrite(call, tree, partial(host.read_options, self.plain, call.program))
            for call in dict.fromkeys(scan.calls)}
        self.undecided = scan.undecided + [Note(Place(path, 0), f"cannot be read: {reason}")
                                           for path, reason in tree.unreadable]
        self.refused: list[Note] = []
        self.need_dialect: list[Note] = []
        self.differ: list[Note] = []
        self.accepted: dict[Call, CommandLine] = {}
        readings: dict[tuple[Place, str], list[Call]] = defaultdict(list)
        for call in self.lines:
            readings[call.place, call.applet].append(call)
        for calls in readings.values():
            for call in calls:
                if not self.lost_its_list(call, calls):
                    self.judge(call, len(calls) > 1)

    def lost_its_list(self, call: Call, readings: list[Call]) -> bool:
        """In "grep -F -f $list", where the script empties a variable of that name elsewhere."""
        return (self.lines[call].has_fixed_strings
                and any(re.fullmatch(r"-\w*f", word) for word in call.arguments[-1:])
                and any(other.arguments[:-1] == call.arguments for other in readings))

    def build_defconfig(self, name: str, more: set[str]) -> Path:
        symbols = kconfig.symbols_on(kconfig.settle_text(kconfig.shipped("defconfig")))
        config = kconfig.settle(self.menu, (symbols | more | ALWAYS_ON_HOST) - {SLOW_TO_BUILD})
        return host.build(self.directory / name, config)

    @cached_property
    def plain(self) -> Path:
        return self.build_defconfig("plain", set())

    @cached_property
    def dialect(self) -> Path:
        return self.build_defconfig("dialect", {DIALECT})

    def judge(self, call: Call, has_rivals: bool) -> None:
        line = self.lines[call]
        is_exact = call.is_certain and not line.has_holes() and not line.doubts
        self.undecided += [doubt_about(call, doubt) for doubt in line.doubts]
        refusal = host.ask(self.plain, call.program, line).refusal
        if not refusal:
            self.accepted[call] = line
            if not call.has_gnu_name:
                self.differ += [Note(call.place, text) for text in differences(line, call.applet)]
        elif (call.is_certain and not line.doubts and not call.has_gnu_name
              and not host.ask(self.dialect, call.program, line).refusal):
            self.accepted[call] = line
            self.need_dialect.append(Note(call.place, refusal))
        elif is_exact and not has_rivals:
            self.refused.append(Note(call.place, refusal))
        else:
            if not line.doubts:
                self.undecided.append(
                    doubt_about(call, f"refused as far as it is known: {refusal}"))
            bare = line.without_scripts()
            self.accepted[call] = bare if line.scripts else replace(bare, words=bare.words + [""])

    def probes(self) -> list[Note]:
        return [Note(call.place, "the answer names GNU; see what the script does with it")
                for call, line in self.lines.items() if VERSION in line.keys]

    def ask(self, box: Path, call: Call) -> frozenset[str]:
        """The symbols in the answer. A refusal that names none is one that no symbol cures."""
        line = self.accepted[call]
        answer = host.ask(box, call.program, line)
        if answer.refusal and not answer.symbols and line.scripts:
            self.refused.append(Note(call.place, f"in this config: {answer.refusal}"))
        return answer.symbols

    def calls_of(self, applet: str) -> dict[Call, CommandLine]:
        return {call: line for call, line in self.accepted.items() if call.applet == applet}

    def needs_of_sed(self, has_dialect: bool) -> dict[str, set[Place]]:
        needs = defaultdict(set)
        for call in self.calls_of("sed"):
            box = self.dialect if has_dialect and not call.has_gnu_name else self.plain
            for symbol in (self.ask(box, call) | symbols_of_name(call)) - {DIALECT}:
                needs[symbol].add(call.place)
        return needs

    def needs_of_grep(self, has_dialect: bool) -> dict[str, set[Place]]:
        """Builds a bare grep, and again with what its refusals name, until they name nothing."""
        calls = self.calls_of("grep")
        bare = kconfig.build_settings(self.menu) | {"GREP"} | ({DIALECT} if has_dialect else set())
        needs = defaultdict(set)
        for call in calls:
            for symbol in symbols_of_name(call):
                needs[symbol].add(call.place)
        while calls:
            symbols = kconfig.with_dependencies(self.menu, bare | set(needs))
            box = host.build(self.directory / "grep", kconfig.settle(self.menu, symbols))
            lacking = {call: self.ask(box, call) - symbols for call in calls}
            calls = {call: line for call, line in calls.items() if lacking[call]}
            for call in calls:
                for symbol in lacking[call]:
                    needs[symbol].add(call.place)
        return needs
