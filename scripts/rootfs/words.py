"""What the words of a shell script may expand to, found without running it.

A variable may have any value that the file gives it anywhere, except inside its own for loop.
What only the running script knows is a hole: one private-use character in the text.
"""
import codecs
import itertools
import re
from collections import defaultdict
from typing import Iterable

from syntax import Node, span_of, walk

HOLE = "\ue000"
UNQUOTED_HOLE = "\ue001"  # may be no word, or several
HOLES = HOLE + UNQUOTED_HOLE
BREAK = "\ue002"  # where a word splits into fields
QUOTES = "\ue003"  # keeps an empty field
MOST_READINGS = 64
MOST_NESTING = 4
LOOKUP = re.compile(r"(?:command +-p?v|which|type +-[pP]) +[\"']?([\w/.-]+)")
# A value with a pipeline is judged where it is set, and where its variable is used. It is a hole
# inside a further variable, whose options are for another program. A piece, which lacks both its
# start and its script, is a hole everywhere.
PIPELINE = re.compile(r"(?s).*\|\s*(?:\S*/)?[ef]?(?:sed|grep) .*")
PIECE = re.compile(rf"{HOLE}.*\|\s*(?:\S*/)?[ef]?(?:sed|grep)(?: +-\S+(?: \d+)?)* *")


def has_hole(text: str) -> bool:
    return any(hole in text for hole in HOLES)


def fill(text: str, filler: str) -> str:
    return re.sub(f"[{HOLES}]+", filler, text)


def combine(choices: list[list[str]]) -> list[str]:
    """One of each, joined. Where that makes too many, each choice still appears once."""
    picks: list[Iterable[str]] = list(itertools.islice(itertools.product(*choices), MOST_READINGS))
    if len(picks) == MOST_READINGS:
        picks = [[choice[n % len(choice)] for choice in choices]
                 for n in range(max(map(len, choices)))]
    return list(dict.fromkeys("".join(pick) for pick in picks))


def unescape(text: str, special: str) -> str:
    return re.sub(rf"\\({special})", lambda match: match[1].strip("\n"), text)


def decode_dollar_quotes(text: str) -> str:
    def decode(match: re.Match[str]) -> str:
        return codecs.decode(match[0], "unicode_escape")

    return re.sub(r"\\([abfnrtv\\'\"]|x[0-9a-fA-F]{2}|[0-3]?[0-7]{1,2})", decode, text)


class Expander:
    def __init__(self, root: Node, source: bytes, inherited: dict[str, list[str]]) -> None:
        self.source = source
        self.inherited = inherited  # for the variables to which this file gives no known value
        self.assigned: dict[str, list[Node]] = defaultdict(list)
        self.arrays: dict[str, list[list[Node]]] = defaultdict(list)
        self.loops: dict[str, list[Node]] = defaultdict(list)  # the outer before the inner
        self.libraries: list[Expander] = []  # of the files that this one reads with "."
        self.named: set[str] = set()  # as in "read NAME": a command may set these
        self.open: list[str] = []  # the variables that are being expanded
        self.known: dict[tuple[str, int], list[str]] = {}
        for node in walk(root):
            self.note(node)

    def note(self, node: Node) -> None:
        name = node.get("Name", {}).get("Value")
        if node.get("Type") == "CallExpr":
            self.named.update(part.get("Value", "") for word in node.get("Args", [])[1:]
                              for part in word["Parts"])
        elif node.get("Type") == "ForClause" and "Name" in node["Loop"]:
            self.loops[node["Loop"]["Name"]["Value"]].append(node)
        elif self.operator_of(node) == b"=":
            self.assigned[node["Param"]["Value"]].append(node["Exp"].get("Word", {}))
        elif name and "Array" in node:
            elements = node["Array"].get("Elems", [])
            self.arrays[name].append([each["Value"] for each in elements if "Value" in each])
        elif name and node.get("Type") == "WordIter":
            self.assigned[name] += node.get("Items", [])
        elif name and "Type" not in node and not node.get("Naked"):
            self.assigned[name].append(node.get("Value", {}))

    def operator_of(self, node: Node) -> bytes:
        """Of ${NAME:-WORD} and the like. shfmt numbers them differently in each version."""
        if "Exp" not in node or "Param" not in node:
            return b""
        start = node["Param"]["End"]["Offset"]
        operator = re.match(rb":?([-=+?])", self.source[start:start + 2])
        return operator[1] if operator else b""

    def text_of(self, node: Node) -> str:
        return self.source[slice(*span_of(node))].decode(errors="replace")

    def looked_up(self, node: Node) -> list[str]:
        """The programs whose path a substitution gives, as $(command -v sed) does."""
        text = self.text_of(node).lstrip("$(` ") if node.get("Type") == "CmdSubst" else ""
        return LOOKUP.findall(text) if LOOKUP.match(text) else []

    def values(self, name: str) -> list[str]:
        if name in self.open or len(self.open) >= MOST_NESTING:
            return [HOLE]
        key = name, len(self.open)
        if key not in self.known:
            self.known[key] = self.find_values(name)
        return self.known[key]

    def find_values(self, name: str) -> list[str]:
        self.open.append(name)
        found = [text for word in self.assigned.get(name, []) for text in self.texts(word)]
        found += [BREAK.join(fields) for array in self.arrays.get(name, [])
                  for fields in self.fields(array)]
        self.open.pop()
        found = [HOLE if (PIPELINE if self.open else PIECE).fullmatch(text) else text
                 for text in found]
        if not any(text.strip(HOLES) for text in found) and name in self.inherited:
            return self.inherited[name]
        if not found:
            found = [text for library in self.libraries if name in library.assigned
                     for text in library.values(name)] or [HOLE]
        return list(dict.fromkeys(found + [HOLE] * (name in self.named)))

    def values_at(self, name: str, offset: int) -> list[str]:
        for loop in reversed(self.loops.get(name, [])):
            if loop["DoPos"]["Offset"] < offset < loop["DonePos"]["Offset"]:
                if re.search(rf"\b{name}=".encode(), self.source[loop["DoPos"]["Offset"]:offset]):
                    break
                items = [item for line in self.fields(loop["Loop"].get("Items", []))
                         for item in line]
                return list(dict.fromkeys(fill(item, HOLE) for item in items)) or [HOLE]
        return self.values(name)

    def parameter(self, part: Node) -> list[str]:
        name = part.get("Param", {})
        if any(key in part for key in ("Length", "Excl", "Slice", "Repl")):
            return [HOLE]
        values = self.values_at(name.get("Value", ""), part["Pos"]["Offset"])
        if "Exp" not in part:
            return values
        operator = self.operator_of(part)
        if not operator:
            return [HOLE]
        word = self.texts(part["Exp"].get("Word", {}))
        return {b"+": word + [""], b"?": values}.get(operator, values + word)

    def part(self, part: Node, special: str, splits: bool) -> list[str]:
        kind, value = part["Type"], part.get("Value", "")
        if kind == "Lit":
            return [unescape(value, special)]
        if kind == "SglQuoted":
            return [QUOTES + (decode_dollar_quotes(value) if part.get("Dollar") else value)]
        if kind == "DblQuoted":
            inner = [self.part(each, r'[$`"\\\n]', False) for each in part.get("Parts", [])]
            return combine([[QUOTES], *inner])
        if kind == "ArithmExp":
            return [HOLE]
        values = self.parameter(part) if kind == "ParamExp" else self.looked_up(part) or [HOLE]
        if not splits:
            return values
        return [re.sub(r"[ \t\n]+", BREAK, text).replace(HOLE, UNQUOTED_HOLE) for text in values]

    def texts(self, word: Node, special: str = r"[\s\S]") -> list[str]:
        """The readings of a word that is not split, such as the value of an assignment."""
        parts = [self.part(part, special, False) for part in word.get("Parts", [])]
        return [text.replace(QUOTES, "") for text in combine(parts)]

    def here_document(self, redirection: Node) -> list[str]:
        start, end = (redirection["Word"][key]["Offset"] for key in ("Pos", "End"))
        is_quoted = re.search(rb"""['"\\]""", self.source[start:end])
        return self.texts(redirection["Hdoc"], "(?!)" if is_quoted else r"[$`\\\n]")

    def fields(self, words: list[Node]) -> list[list[str]]:
        """The readings of a command line."""
        choices: list[list[str]] = []
        for word in words:
            choices += [self.part(part, r"[\s\S]", True) for part in word["Parts"]] + [[BREAK]]
        return [[field.replace(QUOTES, "") for field in line.split(BREAK) if field]
                for line in combine(choices)]
