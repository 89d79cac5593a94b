"""Finding the calls in shell code, and the mentions in it that are no call.

Each mention in the source is handed on with the command, assignment or here-document that holds
it, or is in a place where nothing runs it, or is listed as not decided.
"""
import re
from dataclasses import dataclass, field, replace
from typing import Iterator

from calls import Call, Note, Place, find_calls
from mentions import Mentions
from recovery import Recovered, parse_most
from syntax import Node, NotShell, line_of, span_of, walk
from words import BREAK, HOLE, LOOKUP, Expander

MOST_NESTING = 3
TESTS = {"[", "test", "hash"}
UNEXPLAINED = "a mention that is no known call"
VARIABLE = re.compile(r"\$\{?(\w+)")


@dataclass
class Findings:
    calls: list[Call] = field(default_factory=list)
    undecided: list[Note] = field(default_factory=list)
    holders: list[tuple[str, Place]] = field(default_factory=list)  # variables with a mention
    followed: set[str] = field(default_factory=set)  # those that were traced to a use
    last_lines: dict[Place, int] = field(default_factory=dict)  # of the commands that begin there


def own_spans(word: Node) -> Iterator[tuple[int, int]]:
    """The text of a word, without the commands that are substituted into it."""
    for part in word.get("Parts", []):
        if part["Type"] in ("Lit", "SglQuoted"):
            yield span_of(part)
        elif part["Type"] == "DblQuoted":
            yield from own_spans(part)
        elif part["Type"] == "ParamExp" and "Param" in part:
            yield span_of(part)[0], span_of(part["Param"])[1]
            yield from own_spans(part.get("Exp", {}).get("Word", {}))


class Script:
    """One file, or one string that may be run."""

    def __init__(self, mentions: Mentions, findings: Findings, start: Place, parsed: Recovered,
                 known: dict[str, list[str]], depth: int) -> None:
        self.mentions = mentions
        self.findings = findings
        self.start = start
        self.root = parsed.root
        self.expander = Expander(parsed.root, parsed.source, known)
        self.depth = depth
        self.accounted: list[tuple[int, int]] = []  # spans of the source
        self.lookups_end = 0  # of the last $(command -v ...), which stands for its program

    def place_at(self, line: int) -> Place:
        return Place(self.start.path, self.start.line and self.start.line + line - 1)

    def doubt(self, place: Place, reason: str, text: str) -> None:
        """A place in a binary has no line to quote, so the note holds the text."""
        quote = "" if place.line else f": {self.mentions.excerpt(text)}"
        self.findings.undecided.append(Note(place, reason + quote))

    def scan(self) -> None:
        for node in walk(self.root):
            place = self.place_at(line_of(node))
            self.scan_node(place, node)
            if "Hdoc" in node or node.get("Type") in ("CallExpr", "DeclClause", "WordIter"):
                ends, last = self.findings.last_lines, self.place_at(node["End"]["Line"]).line
                ends[place] = max(last, ends.get(place, 0))
        text = self.expander.source.decode("latin-1")  # so that offsets count bytes
        for mention in self.mentions.find(text):
            if not any(start <= mention.start() < end for start, end in self.accounted):
                line = text.count("\n", 0, mention.start()) + 1
                self.doubt(self.place_at(line), UNEXPLAINED, text)

    def account_for(self, words: list[Node]) -> None:
        self.accounted += [span for word in words for span in own_spans(word)]

    def variables_in(self, words: list[Node]) -> set[str]:
        return {name for word in words for name in VARIABLE.findall(self.expander.text_of(word))}

    def scan_node(self, place: Place, node: Node) -> None:
        kind, name = node.get("Type"), node.get("Name", {}).get("Value")
        if node.get("Cmd", {}).get("Type") == "CallExpr":
            self.scan_command(place, node)
        elif "Hdoc" in node:
            self.account_for([node["Hdoc"]])
            for text in self.expander.here_document(node):
                self.scan_string(self.place_at(line_of(node["Hdoc"])), text)
        elif "Hash" in node:
            self.accounted.append(span_of(node))
        elif "Patterns" in node:
            self.account_for(node["Patterns"])
        elif kind in ("UnaryTest", "BinaryTest"):
            self.account_for([node["X"], node.get("Y", {})])
        elif self.expander.looked_up(node):
            self.lookups_end = span_of(node)[1]
        elif self.expander.operator_of(node) == b"=":
            self.scan_values(place, node["Param"]["Value"], [node["Exp"].get("Word", {})])
        elif name and kind == "WordIter":
            self.scan_values(place, name, node.get("Items", []))
        elif name and not kind:
            elements = node.get("Array", {}).get("Elems", [])
            self.scan_values(place, name, [each.get("Value", {}) for each in [node, *elements]])

    def scan_values(self, place: Place, name: str, words: list[Node]) -> None:
        """A value such as "sed -i" is judged where it is used. A longer one may be a command."""
        self.account_for(words)
        for word in words:
            for text in filter(self.mentions.are_in, self.expander.texts(word)):
                self.findings.followed |= self.variables_in([word]) - {name}
                if re.fullmatch(r"(\S*busybox\S* )?\S+( +-\S+)* *", text):
                    self.findings.holders.append((name, place))
                else:
                    self.scan_string(place, text)

    def runs_nothing(self, statement: Node, fields: list[str]) -> bool:
        """Whether the command only asks if a program is there."""
        if fields[0] in ("type", "which") or LOOKUP.match(" ".join(fields)):
            return ("Redirs" in statement or span_of(statement)[0] < self.lookups_end
                    or (fields[0] == "type" and not fields[1].startswith("-")))
        return fields[0] in TESTS or fields[0] == ":"

    def scan_command(self, place: Place, statement: Node) -> None:
        words = statement["Cmd"].get("Args", [])
        self.account_for(words)
        documents = [text for redirection in statement.get("Redirs", []) if "Hdoc" in redirection
                     for text in self.expander.here_document(redirection)]
        for fields in self.expander.fields(words):
            if not any(map(self.mentions.are_in, fields)) or self.runs_nothing(statement, fields):
                continue
            self.findings.followed |= self.variables_in(words)
            if fields[0] == "eval":
                self.scan_string(place, " ".join(fields[1:]))
            else:
                self.scan_fields(place, fields, documents)

    def scan_fields(self, place: Place, fields: list[str], documents: list[str]) -> None:
        calls = dict(find_calls(place, fields, self.mentions.programs))
        if len(fields) == 1 and calls:  # a line of a list, or the start of a longer command
            self.doubt(place, UNEXPLAINED, fields[0])
            return
        self.findings.calls += [replace(call, stdin=stdin,
                                        is_certain=call.is_certain and not self.depth)
                                for call in calls.values() for stdin in documents or [None]]
        is_ours = False  # the arguments of sed and grep are data, but for a command of e
        for n, text in enumerate(fields):
            if n in calls:
                is_ours = calls[n].is_certain
            elif not is_ours or (re.search(r"\be\b|\de\b", text)
                                 and self.mentions.call.search(text)):
                # More words may follow an alias.
                self.scan_string(place, re.sub(r"^[\w.-]+=", "", text)
                                 + f" {HOLE}" * (fields[0] == "alias"))

    def scan_string(self, place: Place, text: str) -> None:
        """A string or a here-document may be a script: for sh -c, trap, cron, or a new file."""
        text = text.replace(BREAK, " ")
        if not self.mentions.are_in(text):
            return
        if self.depth == MOST_NESTING or not re.search(r"[\s$]", text):
            self.doubt(place, UNEXPLAINED, text)
            return
        known = {name: self.expander.values(name) for name in VARIABLE.findall(text)}
        try:
            parsed = parse_most(text, 0)
        except NotShell:
            for number, line in enumerate(text.split("\n")):
                if self.mentions.are_in(line) and not line.lstrip().startswith("#"):
                    self.doubt(Place(place.path, place.line and place.line + number),
                               "a mention in a string that does not parse", line)
            return
        Script(self.mentions, self.findings, place, parsed, known, self.depth + 1).scan()
