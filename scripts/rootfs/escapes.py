"""The escapes that a build with BUSYBOX_DIALECT and one without both accept, and read otherwise.

This goes by the text of a script, so it may name an escape that stands in a comment.
"""
import re
from typing import Iterator

from command_line import CommandLine

OPERATORS = b"\\.*[]^$+?(){}|"
BASES = {"x": 16, "d": 10, "o": 8}
ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{1,2}|d[0-9]{1,3}|o[0-7]{1,3}|x\{|.)", re.DOTALL)
TEXT_COMMAND = re.compile(r"(^|[\d$/;{}!\n])\s*[aic][\s\\]")
MEANINGS = {"d": "a digit", "D": "any character but a digit", "e": "ESC", "'": "a quote",
            "`": "a backquote", "x{": "the start of a character's code"}

# How a command of sed begins, piece by piece. "mark" is a delimiter.
DELIMITED = r"(?:\\.|(?!(?P=mark))[^\\])*(?P=mark)"
ADDRESS = re.compile(rf"[\s\d$,~+!;{{}}IM]*(?:\\|(?=/))(?P<mark>.){DELIMITED}", re.DOTALL)
SUBSTITUTION = re.compile(rf"[\s\d$,~+!;{{}}IM]*[sy](?P<mark>.){DELIMITED}{DELIMITED}", re.DOTALL)
OTHER_COMMAND = re.compile(r"[\s\d$,~+!;{}IM]*(?:[aic#](?:\\.|[^\n])*|[^;\n]*)", re.DOTALL)


def without_delimiters(script: str) -> str:
    """A backslash before a delimiter, as in the address \\'a', makes no escape."""
    result, at = "", 0
    while at < len(script):
        if piece := ADDRESS.match(script, at) or SUBSTITUTION.match(script, at):
            result += re.sub(r"(?s)\\(.)", lambda pair: "/" if pair[1] == piece["mark"]
                             else pair[0], piece[0])
        else:
            piece = OTHER_COMMAND.match(script, at)
            result += piece[0]
        at = piece.end()
    return result


def meaning_in_dialect(escape: re.Match[str], applet: str) -> str | None:
    name, script = escape[1], escape.string
    if name in MEANINGS:
        return MEANINGS[name]
    if applet == "grep":
        if name[0] == "d":
            return "a digit and a number"
        return "one character" if name in "afnrt" or name[0] == "x" else None
    if len(name) > 1 and int(name[1:], BASES[name[0]]) % 256 in OPERATORS:
        return "a plain character, never an operator"
    if name in "acfv" and script[escape.end():][:1].islower():
        return "a plain letter" if TEXT_COMMAND.search(script, 0, escape.start() + 1) else None
    return None


def differences(line: CommandLine, applet: str) -> Iterator[str]:
    if line.has_fixed_strings or "P" in line.keys:
        return
    for script in line.scripts:
        for escape in ESCAPE.finditer(without_delimiters(script) if applet == "sed" else script):
            if meaning := meaning_in_dialect(escape, applet):
                yield f"in the dialect, {escape[0]} is {meaning}"
