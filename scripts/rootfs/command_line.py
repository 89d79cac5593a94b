"""A call's command line, rewritten so that it reads no file of the build host.

The applet itself says which words are options, values and operands. The words keep their order,
so it reads them in the same way when it is asked what they need.
"""
import os
import re
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

from calls import Call
from tree import Tree
from words import HOLES, UNQUOTED_HOLE, fill, has_hole

# The keys that matter here. Both applets use the same, but only grep has the last two.
OPERAND, SCRIPT, SCRIPT_FILE, VERSION, EXCLUDE_FROM, FIXED = " ", "e", "f", "V", "<", "F"
NO_SCRIPT = " "  # an empty value would take the next word for its own


class Item(NamedTuple):
    """An option or an operand. Its value is the end of the word with that index."""
    index: int
    key: str
    value_length: int


@dataclass
class CommandLine:
    words: list[str] = field(default_factory=list)
    bare_words: list[str] = field(default_factory=list)  # the same, with blank scripts
    files: dict[str, str] = field(default_factory=dict)  # the texts of the -f files, by new name
    scripts: list[str] = field(default_factory=list)  # or patterns
    keys: set[str] = field(default_factory=set)
    values: list[str] = field(default_factory=list)  # of the other options
    doubts: list[str] = field(default_factory=list)
    has_fixed_strings: bool = False

    def has_holes(self) -> bool:
        return any(map(has_hole, self.scripts + self.values))

    def without_scripts(self) -> "CommandLine":
        return replace(self, words=self.bare_words, files=dict.fromkeys(self.files, ""), scripts=[])


def script_files(call: Call, name: str, tree: Tree) -> list[str]:
    """The texts that -f NAME may read."""
    if name in ("-", "/dev/stdin"):
        return [] if call.stdin is None else [call.stdin]
    tail = re.split(f"[{HOLES}]", name)[-1]
    beside = "" if tail != name else os.path.dirname(call.place.path)
    exact = tree.resolve(os.path.join(beside, tail))
    paths = [exact] if exact else tree.ending_in(tail)
    return [os.fsdecode(data) for data in map(tree.read, paths) if data is not None]


def add_script(line: CommandLine, script: str, applet: str) -> str:
    if script and not script.strip(HOLES) and applet == "sed":
        line.doubts.append("the script is known only at run time")
        script = NO_SCRIPT
    line.scripts.append(script)
    return script


def add_file(line: CommandLine, name: str, call: Call, tree: Tree) -> str:
    """Returns the name of a copy, which holds every file that may be meant."""
    texts = script_files(call, name, tree)
    if not texts and not line.has_fixed_strings:  # those need no syntax
        line.doubts.append(f"-f {fill(name, '$...')} is not in the tree")
    copy = f"script-{len(line.files) + 1}"
    line.files[copy] = "\n".join(texts)
    line.scripts += texts or [""]
    return copy


def rewrite(call: Call, tree: Tree, read: Callable[[list[str]], list[Item]]) -> CommandLine:
    given = [word.replace("\0", "") for word in call.arguments]
    # Only a value gets its holes back, so that no later filler changes how the options are read.
    filled = [re.sub(f"[{HOLES}]", "1", word) for word in given]
    items = read(filled)
    line = CommandLine(keys={item.key for item in items})
    line.has_fixed_strings = call.applet == "grep" and (call.plain_name == "fgrep"
                                                        or FIXED in line.keys)
    words, bare = dict(enumerate(filled)), dict(enumerate(filled))
    lacks_script = not line.keys & {SCRIPT, SCRIPT_FILE}
    in_values = {index: length for index, _, length in items}
    if any(has_hole(word[:len(word) - in_values.get(n, 0)]) for n, word in enumerate(given)
           if word.startswith("-")):
        line.doubts.append("an option is known only at run time")
    for n, (index, key, length) in enumerate(items):
        start = len(given[index]) - length
        option, value = filled[index][:start], given[index][start:]
        is_followed = any(later.key == OPERAND and given[later.index].strip(HOLES)
                          for later in items[n + 1:])
        if key == OPERAND and lacks_script and value == UNQUOTED_HOLE and is_followed:
            line.doubts.append("the options or the script are known only at run time")
            del words[index], bare[index]
        elif key == SCRIPT or (key == OPERAND and lacks_script):
            words[index] = option + add_script(line, value, call.applet)
            bare[index] = option + NO_SCRIPT
            lacks_script = False
        elif key == SCRIPT_FILE:
            words[index] = bare[index] = option + add_file(line, value, call, tree)
        elif call.applet == "grep" and key in (OPERAND, EXCLUDE_FROM):
            words[index] = bare[index] = option + os.devnull
        elif key != OPERAND:
            line.values.append(value)
            words[index] = bare[index] = option + value
    line.words, line.bare_words = list(words.values()), list(bare.values())
    return line
