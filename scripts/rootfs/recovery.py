"""Parsing a script of which shfmt rejects some lines.

Each such line gives way to one that opens or closes the same block, so that the rest keeps its
structure and its line numbers.
"""
import math
import re
from typing import NamedTuple

from syntax import Node, NotShell, parse

# What a line looks like, and what may stand in for it.
STAND_INS = [
    (r"^\s*elif\b.*\bthen\b", "elif :; then"), (r"^\s*elif\b", "elif :"),
    (r"\bif\b.*\bthen\b", "if :; then"), (r"^\s*if\b", "if :"), (r"\bthen\b", ":; then"),
    (r"\b(for|while|until)\b.*\bdo\b", "while :; do"), (r"^\s*(for|while|until)\b", "while :"),
    (r"\bdo\b", ":; do"), (r"\bcase\b.*\bin\b", "case x in"), (r"^[^(]*\).*;;", "x) ;;"),
    (r";;", ";;"), (r"\)\s*$", "x)"), (r"\{\s*$", "{"), (r"\(\s*$", "("), (r"^\s*\}", "}"),
    (r"^\s*\)", ")"), (r"\bfi\b", "fi"), (r"\bdone\b", "done"), (r"\besac\b", "esac"),
    (r"\\$", ": \\"), (r"", ":"), (r"", ""),
]


class Recovered(NamedTuple):
    root: Node
    source: bytes
    lost: dict[int, str]  # the reasons, by line


def attempt(lines: list[str]) -> Node | NotShell:
    try:
        return parse("\n".join(lines).encode())
    except NotShell as error:
        return error


def replace_line(lines: list[str], index: int) -> Node | NotShell:
    """Puts there the stand-in with which the parser gets furthest."""
    outcomes: dict[str, Node | NotShell] = {}
    for stand_in in [text for pattern, text in STAND_INS if re.search(pattern, lines[index])]:
        lines[index] = stand_in
        outcome = outcomes[stand_in] = attempt(lines)
        if not isinstance(outcome, NotShell):
            break
    lines[index] = max(outcomes, key=lambda text: getattr(outcomes[text], "line", math.inf))
    return outcomes[lines[index]]


def parse_most(text: str, most_lost: int) -> Recovered:
    """Raises NotShell, for the first bad line, if more than that many are bad."""
    lines = text.split("\n")
    lost: dict[int, str] = {}
    first = outcome = attempt(lines)
    while isinstance(outcome, NotShell):
        number = min(outcome.line, len(lines))
        while number in lost:  # the fault is in what leads up to it
            number -= 1
        if not number or len(lost) == most_lost:
            raise first
        lost[number] = outcome.reason
        outcome = replace_line(lines, number - 1)
    return Recovered(outcome, "\n".join(lines).encode(), lost)
