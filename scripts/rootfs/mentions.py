"""The places where a text of any kind names one of the programs."""
import re
from typing import Iterator

from words import HOLE, HOLES, fill

# The name as a word of a sentence. Most words could be a pattern of grep.
PROSE = re.compile(r"(?:grep (?:is|was|and|or)|sed:? (?:is|was|and|or|not|to|in|for|with|has|does"
                   r"|could|failed|failure|error|scripts?|commands?|expressions?|pattern|binary"
                   r"|program|required|missing|version))(?:[ .,:!\"']|$)", re.MULTILINE)
PROSE_BEFORE = re.compile(r"[a-z] (?:to|not|the|no|of) $")
WIDTH = 100
PRINTABLE = re.compile(rb"[\t\n -~]*")
LONGEST_STRING = 65536


class Mentions:
    def __init__(self, programs: list[str]) -> None:
        self.programs = programs
        names = "|".join(sorted(programs, key=len, reverse=True))
        as_call = (rf"""(?:[ \t]+(?:--?\w|\\?["'$/^{HOLES}]|[sy][^\w\s]|\d\S*[a-z]|%s|\\$)"""
                   r"""|["'][ \t]*,)""")
        self.call = re.compile(rf"(?<![\w.])(?:{names}){as_call}", re.MULTILINE)
        # Not in parsed, keep.sed, --sed, sed-4.9 or sed/; but in \nsed, ${X:-sed} and $SED.
        self.name = re.compile(
            rf"(?:(?<![\w.$%])(?<![\w-]-)|(?<=\\[nt])|(?<=\$)(?=\w+{as_call}))(?:{names})"
            rf"(?![\w/=]|[.-]\w)"
            rf"|\$[{{(]?(?:{names.upper()})\b", re.MULTILINE)

    def find(self, text: str) -> Iterator[re.Match[str]]:
        if any(program in text or program.upper() in text for program in self.programs):
            yield from (match for match in self.name.finditer(text) if not self.is_prose(match))

    def is_prose(self, match: re.Match[str]) -> bool:
        text, start = match.string, match.start()
        follows_prose = PROSE_BEFORE.search(text, max(0, start - 8), start)
        return bool(PROSE.match(text, start) or follows_prose and not self.call.match(text, start))

    def are_in(self, text: str) -> bool:
        return any(self.find(text))

    def strings_of(self, data: bytes) -> Iterator[str]:
        """The strings of a binary that have a mention. A short one not between NULs is chance."""
        end = 0
        for hit in re.finditer(b"sed|grep", data):
            if hit.start() < end:
                continue
            backwards = data[max(end, hit.start() - LONGEST_STRING):hit.start()][::-1]
            start = hit.start() - len(PRINTABLE.match(backwards)[0])
            end = PRINTABLE.match(data, hit.end()).end()
            text = data[start:end].decode()
            is_named = any(text[match.end():][:1] not in (",", ".", ":")
                           for match in self.find(text))
            has_start = len(text) >= len("/bin/sed") or data[start - 1:start] in b"\0"
            if is_named and (has_start and data[end:end + 1] == b"\0" or self.call.search(text)):
                yield text + HOLE * (data[end:end + 1] != b"\0")

    def excerpt(self, text: str) -> str:
        """Short enough for a report, and with the first mention in it."""
        text = fill(" ".join(text.split()), "$...")
        start = next((match.start() for match in self.find(text)), 0)
        start = max(0, min(start - WIDTH // 4, len(text) - WIDTH))
        return "..." * (start > 0) + text[start:start + WIDTH] + "..." * (len(text) > start + WIDTH)
